package dev.coppice.fixed;

/**
 * A dynamic forest and some of its layers, as they were at one moment. It is immutable, so any
 * number of threads may ask it while the forest goes on changing. It is not for you to implement.
 *
 * <pre>{@code
 * LinkCutForest forest = LinkCutForest.fromParents(-1, 0, 0);
 * var pay = forest.vertexValues().forPathsAndSubtreeSums(LongAlgebra.ADD_SUM, new long[] {9, 7, 6}, 0);
 * ForestView<RootedForest> view = forest.view(pay);
 * forest.cut(1);
 * int parent = view.forest().parent(1); // = 0
 * long total = view.open(pay).foldSubtree(0); // = 22
 * }</pre>
 *
 * @param <F> the type of the shape
 */
public interface ForestView<F> {
  /** Returns the shape, in O(1). */
  F forest();

  /**
   * Returns a new layer with the values that the given one had, in O(1). As with {@link
   * Snapshot#open}, changing it changes nothing else, and threads may share it while none does.
   *
   * @throws IllegalArgumentException if the view was made without that layer
   */
  <L> L open(L layer);
}
