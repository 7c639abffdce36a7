package dev.coppice.values;

/** A {@code long} on each vertex or edge, folded and changed along paths and over subtrees. */
public interface LongTreeValues extends LongPathValues, LongSubtreeValues {
  @Override
  Batch batch();

  /** A batch that takes operations on paths and subtrees. */
  interface Batch extends LongPathValues.Batch, LongSubtreeValues.Batch {}
}
