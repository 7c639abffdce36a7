package dev.coppice.values;

/** A layer for paths that also folds subtrees, which its algebra's inverse makes possible. */
public interface LongSubtreeSums extends LongPathValues {
  /** Returns the fold of the values in the subtree of {@code v}. */
  long foldSubtree(int v);

  @Override
  Batch batch();

  /** A batch that also folds subtrees. */
  interface Batch extends LongPathValues.Batch {
    void foldSubtree(int v);
  }
}
