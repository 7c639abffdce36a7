package dev.coppice.fixed.heavylight.fold;

import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.support.EarlyReads;
import java.util.function.IntToLongFunction;

/** Makes the {@link EarlyReads} of a climb over chains. */
final class Prefetch {
  /** Chains further up are shared by so many paths that they are cached already. */
  static final int CHAINS = 4;

  private Prefetch() {}

  /** Climbs from both ends of a path at once, and touches the positions where it enters chains. */
  static void path(HeavyLight layout, int u, int v, IntToLongFunction touch) {
    int a = layout.positionOf(u);
    int b = layout.positionOf(v);
    // Ends that lie close together meet soon, and what is above them is not needed.
    int distanceBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(a - b));
    long digest = 0;
    for (int rounds = Math.min(CHAINS, distanceBits / 2); rounds > 0; rounds--) {
      digest += touch.applyAsLong(a) + touch.applyAsLong(b);
      if (layout.head(a) == layout.head(b)) {
        break;
      }
      a = nextChain(layout, a);
      b = nextChain(layout, b);
    }
    EarlyReads.keep(digest + a + b);
  }

  /** Like {@link #path}, from many vertices in lock-step. Overwrites them. */
  static void group(HeavyLight layout, int[] ends, int count, IntToLongFunction touch) {
    for (int i = 0; i < count; i++) {
      ends[i] = layout.positionOf(ends[i]);
    }
    long digest = 0;
    for (int round = 0; round < CHAINS; round++) {
      for (int i = 0; i < count; i++) {
        digest += touch.applyAsLong(ends[i]) + layout.head(ends[i]);
      }
      for (int i = 0; i < count; i++) {
        ends[i] = nextChain(layout, ends[i]);
      }
    }
    EarlyReads.keep(digest);
  }

  /** Above a root, any position will do. */
  private static int nextChain(HeavyLight layout, int at) {
    return Math.max(0, layout.above(layout.head(at)));
  }
}
