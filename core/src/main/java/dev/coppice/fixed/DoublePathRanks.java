package dev.coppice.fixed;

import dev.coppice.support.OrderedKeys;

/**
 * Order statistics of {@code double} values on paths. NaN is refused, and -0.0 is taken as 0.0. The
 * {@linkplain dev.coppice.values rules of layers} apply.
 *
 * <p>A question takes O(log n) while the values stand still. Once they change, questions and,
 * amortized, changes take O(w log n), where w ≤ 64 is the number of bits in the range of the
 * values.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * double[] values = {0.5, 1.5, 4, 2};
 * int small = tree.vertexValues().ranks(values).countAtMost(3, 2, 1.5); // = 2
 * }</pre>
 */
public final class DoublePathRanks {
  private final PathRanks ranks;

  DoublePathRanks(Elements elements, double[] initial) {
    ranks = new PathRanks(elements, elements.keys(initial));
  }

  /**
   * Returns the value of {@code v}, in O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if values are on edges and {@code v} is a root
   */
  public double get(int v) {
    return OrderedKeys.toDouble(ranks.get(v));
  }

  /**
   * Replaces the value of {@code v}. A call takes amortized O(w log n), for values that span w
   * bits.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if values are on edges and {@code v} is a root, or the value
   *     is NaN
   */
  public void set(int v, double value) {
    ranks.set(v, Elements.key(value));
  }

  /**
   * Returns the value that would have the index {@code k}, from 0, if those on the path were
   * sorted. A call takes O(log n), or once values have changed O(w log n) for w bits.
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees, or the path has no such value
   */
  public double kthSmallest(int u, int v, int k) {
    return OrderedKeys.toDouble(ranks.kthSmallest(u, v, k));
  }

  /**
   * Returns the number of values on the path that are at most {@code limit}. A call takes O(log n),
   * or once values have changed O(w log n) for w bits.
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees, or the limit is NaN
   */
  public int countAtMost(int u, int v, double limit) {
    return ranks.countAtMost(u, v, Elements.key(limit));
  }

  @Override
  public String toString() {
    return ranks.toString();
  }
}
