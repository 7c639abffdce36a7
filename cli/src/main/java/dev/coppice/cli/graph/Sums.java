package dev.coppice.cli.graph;

import static java.math.MathContext.DECIMAL128;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import dev.coppice.cli.script.Output;
import dev.coppice.graph.ComponentLayer;
import dev.coppice.graph.ComponentValues;
import dev.coppice.graph.DoubleComponentValues;
import dev.coppice.graph.DynamicGraph;
import dev.coppice.graph.LongComponentValues;
import java.math.BigDecimal;
import java.util.List;

/** A layer that sums the values of each component, whatever its type of number. */
sealed interface Sums {
  ComponentLayer layer();

  void set(int v, Number value);

  void print(int v, boolean whole, Output output);

  /** The types of number, from the cheapest to the one that serves always. */
  enum Kind {
    WHOLE,
    DECIMAL,
    WIDE;

    /** Returns the first kind from this one on that can hold a sum of a given size. */
    Kind widenedFor(boolean whole, double largestSum) {
      if (whole && this == WHOLE) {
        return largestSum <= 0x1p62 ? WHOLE : WIDE;
      }
      double limit = whole ? 0x1p52 : Double.MAX_VALUE / 4; // whole again after a rollback
      return (this != WIDE && largestSum <= limit) ? DECIMAL : WIDE;
    }

    Sums attach(DynamicGraph graph, List<Number> values) {
      return switch (this) {
        case WHOLE ->
            new Whole(
                graph.vertexValues(
                    LongAlgebra.ADD_SUM,
                    values.stream().mapToLong(Number::longValue).toArray(),
                    0));
        case DECIMAL ->
            new Decimal(
                graph.vertexValues(
                    DoubleAlgebra.ADD_SUM,
                    values.stream().mapToDouble(Number::doubleValue).toArray(),
                    0));
        case WIDE ->
            new Wide(
                graph.vertexValues(
                    Wide.SUM, values.stream().map(Wide::widened).toList(), BigDecimal.ZERO));
      };
    }
  }

  record Whole(LongComponentValues layer) implements Sums {
    @Override
    public void set(int v, Number value) {
      layer.set(v, value.longValue());
    }

    @Override
    public void print(int v, boolean whole, Output output) {
      output.whole(layer.foldComponent(v));
    }
  }

  record Decimal(DoubleComponentValues layer) implements Sums {
    @Override
    public void set(int v, Number value) {
      layer.set(v, value.doubleValue());
    }

    @Override
    public void print(int v, boolean whole, Output output) {
      output.decimal(layer.foldComponent(v));
    }
  }

  /** It keeps 34 digits, so sums of longs stay exact. */
  record Wide(ComponentValues<BigDecimal, BigDecimal> layer) implements Sums {
    private static final Algebra.Commutative<BigDecimal, BigDecimal> SUM =
        Algebra.commutativeMonoid(BigDecimal.ZERO, (a, b) -> a.add(b, DECIMAL128));

    @Override
    public void set(int v, Number value) {
      layer.set(v, widened(value));
    }

    @Override
    public void print(int v, boolean whole, Output output) {
      if (whole) {
        output.word(layer.foldComponent(v).toPlainString());
      } else {
        output.decimal(layer.foldComponent(v));
      }
    }

    private static BigDecimal widened(Number value) {
      return value instanceof Long
          ? BigDecimal.valueOf(value.longValue())
          : BigDecimal.valueOf(value.doubleValue());
    }
  }
}
