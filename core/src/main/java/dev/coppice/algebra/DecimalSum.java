package dev.coppice.algebra;

import java.math.BigDecimal;
import java.util.function.BinaryOperator;

/**
 * Adds exactly, and gives each sum the least scale that holds it, but at least {@code scale}. So
 * how a sum is written depends on its amount alone, and not on what once went into it.
 */
record DecimalSum(int scale)
    implements BinaryOperator<BigDecimal>, Algebra.Action<BigDecimal, BigDecimal> {
  @Override
  public BigDecimal apply(BigDecimal a, BigDecimal b) {
    BigDecimal sum = a.add(b);
    BigDecimal shortest = sum.scale() > scale ? sum.stripTrailingZeros() : sum;
    return shortest.scale() < scale ? shortest.setScale(scale) : shortest;
  }

  @Override
  public BigDecimal apply(BigDecimal amount, BigDecimal sum, int count) {
    return apply(sum, count == 1 ? amount : amount.multiply(BigDecimal.valueOf(count)));
  }
}
