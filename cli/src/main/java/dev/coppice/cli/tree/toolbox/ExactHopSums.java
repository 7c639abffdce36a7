package dev.coppice.cli.tree.toolbox;

import dev.coppice.fixed.CentroidDecomposition;
import dev.coppice.fixed.HopSums;
import dev.coppice.fixed.RootedForest;
import dev.coppice.io.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sums by hops of any longs or doubles. {@link HopSums} subtracts, which would lose small doubles
 * beside large ones, and it wraps. So each number is written in binary fixed point, and each run of
 * bits, a <em>limb</em>, gets sums of its own, in which nothing is rounded and nothing overflows.
 */
final class ExactHopSums {
  private static final int MOST_LIMBS = 8;

  private final int limbBits;
  private final int lowestBit;
  private final HopSums[] limbs;

  private ExactHopSums(
      RootedForest shape, Numbers values, int limbBits, int lowestBit, int limbCount) {
    this.limbBits = limbBits;
    this.lowestBit = lowestBit;
    limbs = new HopSums[limbCount];
    CentroidDecomposition centroids = CentroidDecomposition.of(shape.toFixed());
    Arrays.setAll(
        limbs,
        limb ->
            centroids.hopSums(
                IntStream.range(0, values.size())
                    .mapToLong(v -> limb(Binary.of(values.get(v)), limb))
                    .toArray()));
  }

  /** Returns null if the values differ too widely in size. */
  static @Nullable ExactHopSums of(RootedForest shape, Numbers values) {
    int limbBits = Long.SIZE - 1 - (Integer.SIZE - Integer.numberOfLeadingZeros(values.size()));
    int lowest = 0;
    int highest = 1;
    for (int v = 0; v < values.size(); v++) {
      Binary value = Binary.of(values.get(v));
      lowest = Math.min(lowest, value.lowestBit());
      highest = Math.max(highest, value.endBit());
    }
    int room = values.isWhole() ? 0 : limbBits / 2; // on each side, for values to come
    int limbCount = (highest - lowest + 2 * room - 1) / limbBits + 1;
    return limbCount > MOST_LIMBS
        ? null
        : new ExactHopSums(shape, values, limbBits, lowest - room, limbCount);
  }

  /** Returns whether the limbs can hold the value. */
  boolean trySet(int v, Number number) {
    Binary value = Binary.of(number);
    boolean fits =
        value.lowestBit() >= lowestBit && value.endBit() <= lowestBit + limbs.length * limbBits;
    for (int limb = 0; fits && limb < limbs.length; limb++) {
      limbs[limb].set(v, limb(value, limb));
    }
    return fits;
  }

  BigDecimal within(int v, int radius) {
    int end = radius == Integer.MAX_VALUE ? radius : radius + 1;
    BigInteger sum = BigInteger.ZERO;
    for (int limb = limbs.length - 1; limb >= 0; limb--) {
      sum = sum.shiftLeft(limbBits).add(BigInteger.valueOf(limbs[limb].sum(v, 0, end)));
    }
    return new BigDecimal(
        sum.multiply(BigInteger.valueOf(5).pow(-lowestBit)), -lowestBit); // 1/2 is 5/10
  }

  private long limb(Binary value, int limb) {
    int shift = value.exponent - lowestBit - limb * limbBits;
    long bits =
        Math.abs(shift) >= Long.SIZE
            ? 0
            : shift >= 0 ? value.magnitude << shift : value.magnitude >>> -shift;
    return value.sign * (bits & ((1L << limbBits) - 1));
  }

  /** The number sign · magnitude · 2^exponent. The magnitude is unsigned. */
  private record Binary(int sign, long magnitude, int exponent) {
    private static final int FRACTION_BITS = 52;

    static Binary of(Number number) {
      if (number instanceof Long || number.doubleValue() == 0) {
        return new Binary(Long.signum(number.longValue()), Math.abs(number.longValue()), 0);
      }
      double value = number.doubleValue();
      int exponent = Math.getExponent(value) - FRACTION_BITS;
      return new Binary(
          value < 0 ? -1 : 1, (long) Math.scalb(Math.abs(value), -exponent), exponent);
    }

    int lowestBit() {
      return magnitude == 0 ? 0 : exponent + Long.numberOfTrailingZeros(magnitude);
    }

    int endBit() {
      return exponent + Long.SIZE - Long.numberOfLeadingZeros(magnitude);
    }
  }
}
