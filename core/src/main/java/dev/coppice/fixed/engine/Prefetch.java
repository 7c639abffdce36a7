package dev.coppice.fixed.engine;

import dev.coppice.fixed.layout.HeavyLight;
import java.util.function.IntToLongFunction;

/** Prefetching for the engines that keep their slots in the order of positions. */
final class Prefetch {
  /** Chains further up are shared by so many paths that they are cached already. */
  private static final int CHAINS = Integer.getInteger("rounds", 4);

  private Prefetch() {}

  /**
   * Climbs from all the vertices in lock-step, so that no read waits for another, and touches each
   * position at which a chain is entered. Returns a digest of the reads.
   */
  static long climb(HeavyLight layout, int[] ends, int count, IntToLongFunction touch) {
    for (int i = 0; i < count; i++) {
      ends[i] = layout.positionOf(ends[i]);
    }
    long digest = 0;
    for (int round = 0; round < CHAINS; round++) {
      for (int i = 0; i < count; i++) {
        digest += touch.applyAsLong(ends[i]) + layout.head(ends[i]);
      }
      for (int i = 0; i < count; i++) {
        ends[i] = Math.max(0, layout.above(layout.head(ends[i])));
      }
    }
    return digest;
  }
}
