package dev.coppice.values;

/** A layer for paths that also folds subtrees, which its algebra's inverse makes possible. */
public interface SubtreeSums<T, U> extends PathValues<T, U> {
  /** Returns the fold of the values in the subtree of {@code v}. */
  T foldSubtree(int v);

  @Override
  Batch<T, U> batch();

  /** A batch that also folds subtrees. */
  interface Batch<T, U> extends PathValues.Batch<T, U> {
    void foldSubtree(int v);
  }
}
