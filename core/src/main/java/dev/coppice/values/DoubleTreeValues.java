package dev.coppice.values;

/** A {@code double} on each vertex or edge, folded and changed along paths and over subtrees. */
public interface DoubleTreeValues extends DoublePathValues, DoubleSubtreeValues {
  @Override
  Batch batch();

  /** A batch that takes operations on paths and subtrees. */
  interface Batch extends DoublePathValues.Batch, DoubleSubtreeValues.Batch {}
}
