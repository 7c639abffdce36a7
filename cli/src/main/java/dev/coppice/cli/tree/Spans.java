package dev.coppice.cli.tree;

import dev.coppice.cli.script.CommandException;
import dev.coppice.fixed.CentroidDecomposition;
import dev.coppice.io.Numbers;
import dev.coppice.io.text.Numeral;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * Answers {@code diameter} and {@code pairs-within}, and remembers diameters until an edge changes.
 */
final class Spans {
  private final Supplier<Forest> shape;
  private final Quantities lengths;
  private Map<Integer, BigDecimal> diameterOf =
      new HashMap<>(); // by root; a reroot leaves every entry right

  Spans(Supplier<Forest> shape, Quantities lengths) {
    this.shape = shape;
    this.lengths = lengths;
  }

  BigDecimal diameter(int v) {
    return diameterOf.computeIfAbsent(shape.get().root(v), this::measure);
  }

  long pairsWithin(Numeral limit) {
    CentroidDecomposition centroids = CentroidDecomposition.of(shape.get().toFixed());
    Numbers all = lengths.current();
    OptionalLong floor = Exact.floor(limit);
    try {
      return lengths.isWhole()
          ? centroids.pairsWithin(
              all.toLongs(), floor.orElse(Long.MIN_VALUE)) // which no distance reaches
          : centroids.pairsWithin(all.toDoubles(), limit.asDouble());
    } catch (ArithmeticException tooLong) {
      throw new CommandException(String.valueOf(tooLong.getMessage()));
    }
  }

  void edgesChanged() {
    diameterOf = diameterOf.isEmpty() ? diameterOf : new HashMap<>();
  }

  private BigDecimal measure(int root) {
    Walk tree = new Walk(shape.get(), root, Integer.MAX_VALUE);
    BigDecimal[] reaches = new BigDecimal[tree.size()]; // the longest way down
    Arrays.fill(reaches, BigDecimal.ZERO);
    BigDecimal diameter = BigDecimal.ZERO;
    for (int i = tree.size() - 1; i > 0; i--) {
      BigDecimal way = reaches[i].add(Exact.of(lengths.at(tree.vertex(i))));
      int parent = tree.predecessor(i);
      diameter = diameter.max(way.add(reaches[parent]));
      reaches[parent] = reaches[parent].max(way);
    }
    return diameter;
  }
}
