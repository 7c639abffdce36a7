package dev.coppice.values;

/** An object on each vertex or edge, folded and changed along paths and over subtrees. */
public interface TreeValues<T, U> extends PathValues<T, U>, SubtreeValues<T, U> {
  @Override
  Batch<T, U> batch();

  /** A batch that takes operations on paths and subtrees. */
  interface Batch<T, U> extends PathValues.Batch<T, U>, SubtreeValues.Batch<T, U> {}
}
