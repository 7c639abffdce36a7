package dev.coppice.fixed;

/**
 * Order statistics of {@code long} values on paths. The {@linkplain dev.coppice.values rules of
 * layers} apply.
 *
 * <p>A question takes O(log n) while the values stand still. Once they change, questions and,
 * amortized, changes take O(w log n), where w ≤ 64 is the number of bits in the range of the
 * values.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * long[] values = {5, 7, 1, 3};
 * long second = tree.vertexValues().ranks(values).kthSmallest(3, 2, 1); // = 3
 * }</pre>
 */
public final class LongPathRanks {
  private final PathRanks ranks;

  LongPathRanks(Elements elements, long[] initial) {
    ranks = new PathRanks(elements, initial);
  }

  /**
   * Returns the value of {@code v}, in O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if values are on edges and {@code v} is a root
   */
  public long get(int v) {
    return ranks.get(v);
  }

  /**
   * Replaces the value of {@code v}. A call takes amortized O(w log n), for values that span w
   * bits.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if values are on edges and {@code v} is a root
   */
  public void set(int v, long value) {
    ranks.set(v, value);
  }

  /**
   * Returns the value that would have the index {@code k}, from 0, if those on the path were
   * sorted. A call takes O(log n), or once values have changed O(w log n) for w bits.
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees, or the path has no such value
   */
  public long kthSmallest(int u, int v, int k) {
    return ranks.kthSmallest(u, v, k);
  }

  /**
   * Returns the number of values on the path that are at most {@code limit}. A call takes O(log n),
   * or once values have changed O(w log n) for w bits.
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  public int countAtMost(int u, int v, long limit) {
    return ranks.countAtMost(u, v, limit);
  }

  @Override
  public String toString() {
    return ranks.toString();
  }
}
