package dev.coppice.values;

/** A {@code long} on each vertex or edge, folded and changed along paths and over subtrees. */
public interface LongTreeValues extends LongPathValues {
  /** Returns the fold of the values in the subtree of {@code v}. */
  long foldSubtree(int v);

  /** Replaces each value in the subtree of {@code v}. */
  void setSubtree(int v, long value);

  /** Applies the algebra's update to each value in the subtree of {@code v}. */
  void updateSubtree(int v, long update);

  /** Like {@link #locateOnPath}, in the subtree of {@code v}. A tie goes to any one element. */
  int locateInSubtree(int v);

  @Override
  Batch batch();

  /** A batch that also takes operations on subtrees. */
  interface Batch extends LongPathValues.Batch {
    void foldSubtree(int v);

    void setSubtree(int v, long value);

    void updateSubtree(int v, long update);
  }
}
