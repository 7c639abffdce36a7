package dev.coppice.fixed;

/**
 * Order statistics of {@code long} values on paths. The {@linkplain dev.coppice.values rules of
 * layers} apply.
 *
 * <p>A question takes O(log n) while the values stand still. Once they change, questions and,
 * amortized, changes take O(w log n), where w ≤ 64 is the number of bits in the range of the
 * values.
 */
public final class LongPathRanks {
  private final PathRanks ranks;

  LongPathRanks(Elements elements, long[] initial) {
    ranks = new PathRanks(elements, initial);
  }

  /** Returns the value of {@code v}. */
  public long get(int v) {
    return ranks.get(v);
  }

  /** Replaces the value of {@code v}. */
  public void set(int v, long value) {
    ranks.set(v, value);
  }

  /**
   * Returns the value that would have the index {@code k}, from 0, if those on the path were
   * sorted.
   *
   * @throws IllegalArgumentException if the path has no such value
   */
  public long kthSmallest(int u, int v, int k) {
    return ranks.kthSmallest(u, v, k);
  }

  /** Returns the number of values on the path that are at most {@code limit}. */
  public int countAtMost(int u, int v, long limit) {
    return ranks.countAtMost(u, v, limit);
  }
}
