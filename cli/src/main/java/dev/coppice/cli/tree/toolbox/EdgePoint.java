package dev.coppice.cli.tree.toolbox;

import dev.coppice.cli.numbers.Amounts;
import dev.coppice.cli.tree.values.Quantities;
import java.math.BigDecimal;

/** A vertex, or a point that parts the edge above it into so many units below and above. */
public record EdgePoint(int lower, boolean isVertex, BigDecimal below, BigDecimal above) {
  static EdgePoint at(int vertex) {
    return new EdgePoint(vertex, true, BigDecimal.ZERO, BigDecimal.ZERO);
  }

  public static EdgePoint halfway(int lower, Quantities lengths) {
    BigDecimal half = half(Amounts.toDecimal(lengths.unitsAt(lower)));
    return new EdgePoint(lower, false, half, half);
  }

  static BigDecimal half(BigDecimal units) {
    return units.multiply(BigDecimal.valueOf(5, 1));
  }
}
