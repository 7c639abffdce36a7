package dev.coppice.values;

/**
 * An object on each vertex or edge, folded and changed along paths and over subtrees.
 *
 * @param <T> the type of values and of their folds
 * @param <U> the type of updates
 */
public interface TreeValues<T, U> extends PathValues<T, U> {
  /** Returns the fold of the values in the subtree of {@code v}. */
  T foldSubtree(int v);

  /** Replaces each value in the subtree of {@code v}. */
  void setSubtree(int v, T value);

  /** Applies the algebra's update to each value in the subtree of {@code v}. */
  void updateSubtree(int v, U update);

  /** Like {@link #locateOnPath}, in the subtree of {@code v}. A tie goes to any one element. */
  int locateInSubtree(int v);

  @Override
  Batch<T, U> batch();

  /** A batch that also takes operations on subtrees. */
  interface Batch<T, U> extends PathValues.Batch<T, U> {
    void foldSubtree(int v);

    void setSubtree(int v, T value);

    void updateSubtree(int v, U update);
  }
}
