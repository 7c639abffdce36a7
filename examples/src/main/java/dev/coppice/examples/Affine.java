package dev.coppice.examples;

import dev.coppice.algebra.LongAlgebra;

/** Maps x → cx + d modulo a prime. Each is packed into a {@code long}, so a layer boxes nothing. */
final class Affine {
  private static final int PRIME = 998_244_353;

  /** Applies the earlier map first, so it does not commute. */
  static final LongAlgebra IN_ORDER = LongAlgebra.monoid(of(1, 0), Affine::andThen);

  private Affine() {}

  static long of(long slope, long offset) {
    return (long) Math.floorMod(slope, PRIME) << Integer.SIZE | Math.floorMod(offset, PRIME);
  }

  static int apply(long map, int x) {
    return Math.floorMod(slope(map) * x + offset(map), PRIME);
  }

  private static long andThen(long first, long second) {
    return of(slope(first) * slope(second), apply(second, offset(first)));
  }

  private static long slope(long map) {
    return map >>> Integer.SIZE;
  }

  private static int offset(long map) {
    return (int) map;
  }
}
