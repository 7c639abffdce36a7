package dev.coppice.examples;

import dev.coppice.algebra.LongAlgebra;

/** Maps x → cx + d modulo a prime. Each is packed into a {@code long}, so a layer boxes nothing. */
final class Affine {
  private static final int PRIME = 998_244_353;

  static final long IDENTITY = of(1, 0);

  /** Applies the earlier map first, so it does not commute. */
  static final LongAlgebra IN_ORDER = LongAlgebra.monoid(IDENTITY, Affine::andThen);

  private Affine() {}

  static long of(long slope, long offset) {
    return (long) reduce(slope) << Integer.SIZE | reduce(offset);
  }

  static int apply(long map, int x) {
    return reduce(applyToEach(map, x, 1));
  }

  /** Returns what a sum of {@code count} numbers becomes, not yet reduced. */
  static long applyToEach(long map, int sum, int count) {
    return slope(map) * sum + (long) offset(map) * count;
  }

  static int reduce(long number) {
    return Math.floorMod(number, PRIME);
  }

  static long andThen(long first, long second) {
    return of(slope(first) * slope(second), apply(second, offset(first)));
  }

  private static long slope(long map) {
    return map >>> Integer.SIZE;
  }

  private static int offset(long map) {
    return (int) map;
  }
}
