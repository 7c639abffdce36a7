package dev.coppice.cli.jobs;

import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.numbers.SumType;
import dev.coppice.cli.script.CommandException;
import dev.coppice.fixed.DoubleDistances;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.LongDistances;
import dev.coppice.io.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/** Writes the rows of a distance matrix, on any thread. Tips of two trees get an empty cell. */
interface DistanceRows {
  /** Writes the distance from the tip of a row to every tip, each after a separator. */
  void write(int row, char separator, Chunk out);

  /** Writes the distance between two vertices of one tree. */
  interface Cell {
    void write(int u, int v, Chunk out);
  }

  /** Chooses the cheapest arithmetic that is sure to hold the distances. */
  static DistanceRows of(FixedForest forest, Numbers lengths, int[] tips) {
    Scale scale = new Scale(lengths.places());
    if (!scale.isExact()) {
      return cellByCell(forest, tips, inDoubles(forest.distances(lengths.toDoubles())));
    }
    long[] units = lengths.toUnits();
    int deepest = Arrays.stream(tips).map(forest::depth).max().orElse(0);
    return SumType.of(scale, 2.0 * deepest * Numbers.of(units).magnitude()) == SumType.LONGS
        ? new SweptRows(forest, units, scale, tips)
        : cellByCell(forest, tips, pastLongs(forest, units, scale));
  }

  private static DistanceRows cellByCell(FixedForest forest, int[] tips, Cell cell) {
    return (row, separator, out) -> {
      for (int tip : tips) {
        out.put(separator);
        if (forest.connected(tips[row], tip)) {
          cell.write(tips[row], tip, out);
        }
      }
    };
  }

  private static Cell inDoubles(DoubleDistances distances) {
    return (u, v, out) -> {
      double distance = distances.between(u, v);
      if (!Double.isFinite(distance)) {
        throw new CommandException("overflow: a distance is too large for a double");
      }
      out.decimal(distance);
    };
  }

  /** A sum of longs is right but for how often it wrapped around, which a double can tell. */
  private static Cell pastLongs(FixedForest forest, long[] units, Scale scale) {
    LongDistances wrapped = forest.distances(units);
    DoubleDistances rough = forest.distances(Numbers.of(units).toDoubles());
    return (u, v, out) -> {
      long low = wrapped.between(u, v);
      long wraps = Math.round((rough.between(u, v) - (double) low) / 0x1p64);
      if (wraps == 0) {
        out.units(scale, low);
      } else {
        BigInteger sum =
            BigInteger.valueOf(wraps).shiftLeft(Long.SIZE).add(BigInteger.valueOf(low));
        out.units(scale, new BigDecimal(sum));
      }
    };
  }
}
