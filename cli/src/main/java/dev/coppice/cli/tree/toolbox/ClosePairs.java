package dev.coppice.cli.tree.toolbox;

import dev.coppice.cli.numbers.Amounts;
import dev.coppice.cli.tree.values.Quantities;
import dev.coppice.fixed.CentroidComponent;
import dev.coppice.fixed.CentroidDecomposition;
import dev.coppice.fixed.RootedForest;
import dev.coppice.io.Numbers;
import dev.coppice.io.text.Numeral;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers {@code pairs-within}, and keeps the centroids until an edge changes. */
public final class ClosePairs {
  private final Supplier<RootedForest> shape;
  private final Quantities lengths;
  private @Nullable Layout layout;

  /** Both parts are for the same roots, which need not be today's. */
  private record Layout(CentroidDecomposition centroids, Numbers units) {}

  public ClosePairs(Supplier<RootedForest> shape, Quantities lengths) {
    this.shape = shape;
    this.lengths = lengths;
  }

  public long within(Numeral limit) {
    if (layout == null) {
      layout = new Layout(CentroidDecomposition.of(shape.get().toFixed()), lengths.units());
    }
    if (!lengths.scale().isExact()) {
      try {
        return layout.centroids.pairsWithin(layout.units.toDoubles(), limit.asDouble());
      } catch (ArithmeticException tooLong) {
        return countWide(layout, BigDecimal.valueOf(limit.asDouble()));
      }
    }
    BigInteger floor = lengths.scale().floor(limit);
    try {
      return layout.centroids.pairsWithin(layout.units.toLongs(), floor.longValueExact());
    } catch (ArithmeticException tooLong) {
      return countWide(layout, new BigDecimal(floor));
    }
  }

  public void outdate() {
    layout = null;
  }

  /** Counts the pairs through each centroid: all in its component, less those in one branch. */
  private static long countWide(Layout layout, BigDecimal limit) {
    LongAdder pairs = new LongAdder();
    layout.centroids.forEach(
        component -> {
          BigDecimal[] distances = distances(component, layout.units);
          for (int branch = 0; branch < component.branchCount(); branch++) {
            int from = component.branchStart(branch);
            pairs.add(-countSums(distances, from, component.branchStart(branch + 1), limit));
          }
          pairs.add(countSums(distances, 0, distances.length, limit));
        });
    return pairs.sum();
  }

  private static BigDecimal[] distances(CentroidComponent component, Numbers units) {
    BigDecimal[] distances = new BigDecimal[component.size()];
    distances[0] = BigDecimal.ZERO;
    for (int i = 1; i < distances.length; i++) {
      distances[i] =
          distances[component.predecessor(i)].add(Amounts.toDecimal(units.get(component.edge(i))));
    }
    return distances;
  }

  /** Sorts a range, and counts the pairs in it whose sum is at most the limit. */
  private static long countSums(BigDecimal[] distances, int from, int to, BigDecimal limit) {
    Arrays.sort(distances, from, to);
    long pairs = 0;
    for (int low = from, high = to - 1; low < high; ) {
      if (distances[low].add(distances[high]).compareTo(limit) <= 0) {
        pairs += high - low;
        low++;
      } else {
        high--;
      }
    }
    return pairs;
  }
}
