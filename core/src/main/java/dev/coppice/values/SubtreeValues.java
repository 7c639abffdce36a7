package dev.coppice.values;

/** An object on each vertex or edge, folded and changed over subtrees. */
public interface SubtreeValues<T, U> extends Values<T, U> {
  /** Returns the fold of the values in the subtree of {@code v}. */
  T foldSubtree(int v);

  /** Replaces each value in the subtree of {@code v}. */
  void setSubtree(int v, T value);

  /** Applies the algebra's update to each value in the subtree of {@code v}. */
  void updateSubtree(int v, U update);

  /** Like {@link PathValues#locateOnPath}, in a subtree. A tie goes to any one element. */
  int locateInSubtree(int v);

  /** Returns the fold of the values on the side of {@code v} of its edge to {@code neighbour}. */
  T foldSide(int v, int neighbour);

  /** Replaces each value on the side of {@code v} of its edge to {@code neighbour}. */
  void setSide(int v, int neighbour, T value);

  /** Updates each value on the side of {@code v} of its edge to {@code neighbour}. */
  void updateSide(int v, int neighbour, U update);

  /** Returns the fold of the values in the whole tree of {@code v}. */
  T foldTree(int v);

  /** Replaces each value in the whole tree of {@code v}. */
  void setTree(int v, T value);

  /** Applies the algebra's update to each value in the whole tree of {@code v}. */
  void updateTree(int v, U update);

  @Override
  Batch<T, U> batch();

  /** A batch that takes operations on subtrees. */
  interface Batch<T, U> extends Values.Batch<T, U> {
    void foldSubtree(int v);

    void setSubtree(int v, T value);

    void updateSubtree(int v, U update);
  }
}
