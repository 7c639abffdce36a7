package dev.coppice.values;

/** A {@code long} on each vertex or edge, folded and changed over subtrees. */
public interface LongSubtreeValues extends LongValues {
  /** Returns the fold of the values in the subtree of {@code v}. */
  long foldSubtree(int v);

  /** Replaces each value in the subtree of {@code v}. */
  void setSubtree(int v, long value);

  /** Applies the algebra's update to each value in the subtree of {@code v}. */
  void updateSubtree(int v, long update);

  /** Like {@link LongPathValues#locateOnPath}, in a subtree. A tie goes to any one element. */
  int locateInSubtree(int v);

  /** Returns the fold of the values on the side of {@code v} of its edge to {@code neighbour}. */
  long foldSide(int v, int neighbour);

  /** Replaces each value on the side of {@code v} of its edge to {@code neighbour}. */
  void setSide(int v, int neighbour, long value);

  /** Updates each value on the side of {@code v} of its edge to {@code neighbour}. */
  void updateSide(int v, int neighbour, long update);

  /** Returns the fold of the values in the whole tree of {@code v}. */
  long foldTree(int v);

  /** Replaces each value in the whole tree of {@code v}. */
  void setTree(int v, long value);

  /** Applies the algebra's update to each value in the whole tree of {@code v}. */
  void updateTree(int v, long update);

  @Override
  Batch batch();

  /** A batch that takes operations on subtrees. */
  interface Batch extends LongValues.Batch {
    void foldSubtree(int v);

    void setSubtree(int v, long value);

    void updateSubtree(int v, long update);
  }
}
