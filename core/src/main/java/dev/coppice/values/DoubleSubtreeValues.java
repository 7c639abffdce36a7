package dev.coppice.values;

/** A {@code double} on each vertex or edge, folded and changed over subtrees. */
public interface DoubleSubtreeValues extends DoubleValues {
  /** Returns the fold of the values in the subtree of {@code v}. */
  double foldSubtree(int v);

  /** Replaces each value in the subtree of {@code v}. */
  void setSubtree(int v, double value);

  /** Applies the algebra's update to each value in the subtree of {@code v}. */
  void updateSubtree(int v, double update);

  /** Like {@link DoublePathValues#locateOnPath}, in a subtree. A tie goes to any one element. */
  int locateInSubtree(int v);

  /** Returns the fold of the values on the side of {@code v} of its edge to {@code neighbour}. */
  double foldSide(int v, int neighbour);

  /** Replaces each value on the side of {@code v} of its edge to {@code neighbour}. */
  void setSide(int v, int neighbour, double value);

  /** Updates each value on the side of {@code v} of its edge to {@code neighbour}. */
  void updateSide(int v, int neighbour, double update);

  /** Returns the fold of the values in the whole tree of {@code v}. */
  double foldTree(int v);

  /** Replaces each value in the whole tree of {@code v}. */
  void setTree(int v, double value);

  /** Applies the algebra's update to each value in the whole tree of {@code v}. */
  void updateTree(int v, double update);

  @Override
  Batch batch();

  /** A batch that takes operations on subtrees. */
  interface Batch extends DoubleValues.Batch {
    void foldSubtree(int v);

    void setSubtree(int v, double value);

    void updateSubtree(int v, double update);
  }
}
