package dev.coppice.fixed;

import dev.coppice.fixed.centroid.CentroidTree;
import dev.coppice.fixed.centroid.HopRings;
import dev.coppice.fixed.centroid.PairCounts;
import java.util.function.Consumer;

/**
 * Divide and conquer on a forest. A <em>centroid</em> is a vertex without which no piece of its
 * tree has more than half the vertices. It is taken out, and each piece is treated alike. So each
 * vertex is in at most 1 + log₂ n components, and each path passes the centroid of the last one
 * that holds it.
 *
 * <p>It is built in O(n log n), and takes 9 bytes a vertex. It is immutable, so threads may share
 * it.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * long[] lengths = {0, 7, 1, 3}; // of the edge above each vertex
 * CentroidDecomposition centroids = CentroidDecomposition.of(tree);
 * long pairs = centroids.pairsWithin(lengths, 7); // = 3
 * long[] byHops = centroids.hopHistogram(); // = [0, 3, 2, 1]
 * }</pre>
 */
public final class CentroidDecomposition {
  private final FixedForest forest;
  private final CentroidTree tree;

  private CentroidDecomposition(FixedForest forest) {
    this.forest = forest;
    tree = new CentroidTree(forest.layout);
  }

  /** Decomposes a forest, in O(n log n). */
  public static CentroidDecomposition of(FixedForest forest) {
    return new CentroidDecomposition(forest);
  }

  /**
   * Returns the centroid whose removal made the component of {@code v}, or -1 for a tree's first. A
   * call takes O(1).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   */
  public int parent(int v) {
    return forest.layout.vertexAt(tree.parent(forest.position(v)));
  }

  /**
   * Returns the number of centroids that were taken out of the way before {@code v}, in O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public int level(int v) {
    return tree.level(forest.position(v));
  }

  /** Visits the component of every centroid, each before those within it, in O(n log n) in all. */
  public void forEach(Consumer<? super CentroidComponent> visitor) {
    tree.forEach(scan -> visitor.accept(new CentroidComponent(scan)));
  }

  /**
   * Returns the number of unordered pairs of different vertices whose distance is at most {@code
   * limit}, in O(n log² n). {@code lengths[v]} belongs to the edge above {@code v}, and may be
   * negative.
   *
   * @throws ArithmeticException if a distance from a centroid reaches ±2^62
   * @throws IllegalArgumentException if there is not one length for each vertex
   */
  public long pairsWithin(long[] lengths, long limit) {
    return PairCounts.within(tree, forest.lengths(lengths), limit);
  }

  /**
   * Returns the number of unordered pairs of different vertices whose distance is at most {@code
   * limit}, in O(n log² n). {@code lengths[v]} belongs to the edge above {@code v}, and may be
   * negative. A pair within rounding of the limit may count either way.
   *
   * @throws IllegalArgumentException if there is not one length for each vertex, or a length or the
   *     limit is NaN
   * @throws ArithmeticException if a distance from a centroid reaches half the largest double
   */
  public long pairsWithin(double[] lengths, double limit) {
    return PairCounts.within(tree, forest.lengths(lengths), Elements.key(limit));
  }

  /**
   * Returns, for each k below n, the number of unordered pairs of different vertices that are k
   * edges apart, in O(n log² n).
   */
  public long[] hopHistogram() {
    return PairCounts.byHops(tree);
  }

  /**
   * Builds sums over the vertices at a range of hops, under point changes, in O(n log n).
   *
   * @throws IllegalArgumentException if there is not one value for each vertex
   */
  public HopSums hopSums(long[] initial) {
    return new HopSums(new HopRings(tree), initial);
  }

  /**
   * Builds additions to the vertices at a range of hops, under point reads, in O(n log n).
   *
   * @throws IllegalArgumentException if there is not one value for each vertex
   */
  public HopAdds hopAdds(long[] initial) {
    return new HopAdds(new HopRings(tree), initial);
  }

  @Override
  public String toString() {
    return "the centroid decomposition of " + forest;
  }
}
