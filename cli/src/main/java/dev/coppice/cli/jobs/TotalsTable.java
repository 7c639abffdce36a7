package dev.coppice.cli.jobs;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.numbers.SumType;
import dev.coppice.io.Numbers;
import dev.coppice.io.names.Names;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The table of {@code coppice totals}: a row for each vertex, with its subtree's size and sum. */
public final class TotalsTable implements Job {
  private static final String HEADER = "name,parent,depth,size,value,total\n";
  private static final int ROWS_A_PART = 8192;
  private static final int ROWS_AT_ONCE = 256;

  /** Prints a number that each vertex has. */
  private interface Column {
    void print(int vertex, Chunk out);
  }

  private final Names names;
  private final int[] parents;
  private final int @Nullable [] ids; // if names are numbers: each vertex's, then its parent's
  private final char separator;
  private final long[] units; // the values, or zeros if they are doubles
  private final Subtrees subtrees;
  private final Column values;
  private final Column totals;

  @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping a prefetch's reads
  private long fetched;

  public TotalsTable(Names names, int[] parents, Numbers numbers, char separator) {
    this.names = names;
    this.parents = parents;
    this.separator = separator;
    ids = idsIfNumbers(names, parents);
    Scale scale = new Scale(numbers.places());
    units = scale.isExact() ? numbers.toUnits() : new long[parents.length];
    subtrees = new Subtrees(parents, units);
    values =
        scale.isExact()
            ? (v, out) -> out.units(scale, units[v])
            : (v, out) -> out.decimal(numbers.asDouble(v));
    double greatest = numbers.magnitude() * Math.pow(10, Math.max(0, scale.places()));
    totals =
        switch (SumType.of(scale, greatest * parents.length)) {
          case LONGS -> (v, out) -> out.units(scale, subtrees.sum(v));
          case DOUBLES -> doubleSums(numbers.toDoubles());
          case WIDE -> wideSums(numbers, scale);
        };
  }

  /** A number is printed sooner than its text is fetched from memory. */
  private static int @Nullable [] idsIfNumbers(Names names, int[] parents) {
    Span name = new Span();
    if (parents.length == 0 || TextIndex.smallNumber(names.name(0, name)) < 0) {
      return null;
    }
    int[] ids = new int[2 * parents.length];
    for (int v = 0; v < parents.length; v++) {
      ids[2 * v] = TextIndex.smallNumber(names.name(v, name));
      if (ids[2 * v] < 0) {
        return null;
      }
    }
    for (int v = 0; v < parents.length; v++) {
      ids[2 * v + 1] = parents[v] == NONE ? NONE : ids[2 * parents[v]];
    }
    return ids;
  }

  private Column doubleSums(double[] sums) {
    for (int turn = 0; turn < sums.length; turn++) {
      int v = subtrees.peeledAt(turn);
      if (parents[v] != NONE) {
        sums[parents[v]] += sums[v];
      }
    }
    return (v, out) -> out.decimal(sums[v]);
  }

  private Column wideSums(Numbers numbers, Scale scale) {
    BigDecimal[] sums = new BigDecimal[units.length];
    Arrays.setAll(
        sums,
        v -> scale.isExact() ? BigDecimal.valueOf(units[v]) : new BigDecimal(numbers.asDouble(v)));
    for (int turn = 0; turn < sums.length; turn++) {
      int v = subtrees.peeledAt(turn);
      if (parents[v] != NONE) {
        sums[parents[v]] = SumType.wideSum(sums[parents[v]], sums[v]);
      }
    }
    return (v, out) -> out.units(scale, sums[v]);
  }

  @Override
  public void run(Pipeline out) throws IOException {
    out.add(chunk -> chunk.put(HEADER.replace(',', separator)));
    int[] order = names.inOrderOfAppearance();
    for (int row = 0; row < order.length; row += ROWS_A_PART) {
      int[] part = Arrays.copyOfRange(order, row, Math.min(order.length, row + ROWS_A_PART));
      out.add(chunk -> print(part, chunk));
      out.progress((double) row / order.length);
    }
  }

  private void print(int[] vertices, Chunk out) {
    Span[] own = Span.views(ROWS_AT_ONCE);
    Span[] above = Span.views(ROWS_AT_ONCE);
    for (int from = 0; from < vertices.length; from += ROWS_AT_ONCE) {
      int count = Math.min(ROWS_AT_ONCE, vertices.length - from);
      if (ids != null) {
        printByIds(vertices, from, count, ids, out);
      } else {
        fetch(vertices, from, count, own, above);
        for (int i = 0; i < count; i++) {
          printRow(vertices[from + i], own[i], above[i], out);
        }
      }
    }
  }

  private void printByIds(int[] vertices, int from, int count, int[] ids, Chunk out) {
    long sum = 0;
    for (int i = from; i < from + count; i++) {
      sum += subtrees.sum(vertices[i]) + units[vertices[i]] + ids[2 * vertices[i]];
    }
    fetched = sum;
    for (int i = from; i < from + count; i++) {
      int v = vertices[i];
      out.whole(ids[2 * v]).put(separator);
      if (ids[2 * v + 1] != NONE) {
        out.whole(ids[2 * v + 1]);
      }
      printNumbers(v, out);
    }
  }

  /** Finds the names for some rows, in short loops whose cache misses overlap. */
  private void fetch(int[] vertices, int from, int count, Span[] own, Span[] above) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int v = vertices[from + i];
      sum += subtrees.sum(v) + units[v] + parents[v];
      names.name(v, own[i]);
    }
    for (int i = 0; i < count; i++) {
      int v = vertices[from + i];
      names.name(parents[v] == NONE ? v : parents[v], above[i]);
    }
    fetched = sum + Span.prefetch(own, count) + Span.prefetch(above, count);
  }

  private void printRow(int v, Span name, Span parent, Chunk out) {
    out.cell(name).put(separator);
    if (parents[v] != NONE) {
      out.cell(parent);
    }
    printNumbers(v, out);
  }

  private void printNumbers(int v, Chunk out) {
    out.put(separator).whole(subtrees.depth(v)).put(separator).whole(subtrees.size(v));
    values.print(v, out.put(separator));
    totals.print(v, out.put(separator));
    out.put('\n');
  }
}
