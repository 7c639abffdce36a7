package dev.coppice.cli.tree.toolbox;

import dev.coppice.cli.tree.values.Quantities;
import dev.coppice.fixed.DoublePathRanks;
import dev.coppice.fixed.Layers;
import dev.coppice.fixed.LongPathRanks;
import dev.coppice.fixed.RootedForest;
import dev.coppice.io.Numbers;
import dev.coppice.io.text.Numeral;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Answers {@code path-kth} and {@code path-count}. */
public final class OrderStatistics {
  public final LazyIndex<Object> index; // of longs or of doubles
  private final Supplier<RootedForest> shape;
  private final Quantities values;

  public OrderStatistics(Supplier<RootedForest> shape, Quantities values) {
    this.shape = shape;
    this.values = values;
    index = new LazyIndex<>(this::build, () -> shape.get().vertexCount(), 1);
  }

  /** Takes a rank from 0 that the path has, and returns units. */
  public Number kthSmallest(int a, int b, int rank) {
    Object ranks = index.get();
    if (ranks instanceof LongPathRanks longs) {
      return longs.kthSmallest(a, b, rank);
    }
    if (ranks instanceof DoublePathRanks doubles) {
      return doubles.kthSmallest(a, b, rank);
    }
    Comparator<Number> order =
        values.scale().isExact()
            ? Comparator.comparingLong(Number::longValue)
            : Comparator.comparingDouble(Number::doubleValue);
    return walk(a, b).sorted(order).toList().get(rank);
  }

  public long countAtMost(int a, int b, Numeral limit) {
    Object ranks = index.get();
    if (!values.scale().isExact()) {
      return ranks instanceof DoublePathRanks doubles
          ? doubles.countAtMost(a, b, limit.asDouble())
          : walk(a, b).filter(value -> value.doubleValue() <= limit.asDouble()).count();
    }
    BigInteger units = values.scale().floor(limit);
    if (units.bitLength() >= Long.SIZE) {
      return units.signum() < 0 ? 0 : shape.get().hops(a, b) + 1;
    }
    long floor = units.longValue();
    return ranks instanceof LongPathRanks longs
        ? longs.countAtMost(a, b, floor)
        : walk(a, b).filter(value -> value.longValue() <= floor).count();
  }

  public void valueChanged(int v) {
    index.update(
        ranks -> {
          if (ranks instanceof DoublePathRanks doubles) {
            doubles.set(v, values.unitsAt(v).doubleValue());
          } else {
            ((LongPathRanks) ranks).set(v, values.unitsAt(v).longValue());
          }
          return true;
        });
  }

  private Stream<Number> walk(int a, int b) {
    int[] path = shape.get().path(a, b);
    index.charge(path.length);
    return Arrays.stream(path).mapToObj(values::unitsAt);
  }

  private Object build() {
    Layers layers = shape.get().toFixed().vertexValues();
    Numbers all = values.units();
    return values.scale().isExact() ? layers.ranks(all.toLongs()) : layers.ranks(all.toDoubles());
  }
}
