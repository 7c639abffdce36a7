package dev.coppice.cli.jobs;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.fixed.HeavyFirstOrder;
import dev.coppice.io.InputException;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Answers a stretch of the rows of an {@link AncestorTable}.
 *
 * <p>The common ancestor of several vertices is that of the first and the last in preorder. A row
 * takes some twenty cache misses, each of which needs the one before. So each step is a short loop
 * over a batch of rows, in which the misses of different rows overlap.
 */
final class AncestorRows {
  private static final int BATCH = 64;

  private final AncestorTable table;
  private final HeavyFirstOrder order;
  private final TextList rows;
  private final long firstLine;
  private final Span row = new Span();
  private final Span cell = new Span();

  // By name in the batch.
  private Span[] names = {};
  private int[] found = {}; // its vertex, and later that one's position

  // By row in the batch.
  private final int[] starts = new int[BATCH + 1]; // of its names
  private final boolean[] isPlain = new boolean[BATCH]; // it has names, and all are known
  private final int[] firsts = new int[BATCH];
  private final int[] lasts = new int[BATCH];
  private final int[][] answers; // by column of the output first; a vertex or NONE
  private final Span[][] texts; // likewise

  @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping a prefetch's reads
  private int fetched;

  AncestorRows(AncestorTable table, TextList rows, long firstLine) {
    this.table = table;
    this.order = table.forest.order();
    this.rows = rows;
    this.firstLine = firstLine;
    answers = new int[1 + table.ranks.size()][BATCH];
    texts = new Span[answers.length][];
    Arrays.setAll(texts, column -> Span.views(BATCH));
  }

  /** Prints all rows, or those before a faulty one. */
  void print(Chunk out) throws InputException {
    for (int from = 0; from < rows.size(); from += BATCH) {
      int count = Math.min(BATCH, rows.size() - from);
      for (int i = 0; i < count; i++) {
        starts[i + 1] = split(rows.get(from + i, row), starts[i]);
      }
      if (starts[count] > 0) {
        table.cells.hasNames = true;
      }
      table.names.findAll(names, starts[count], found);
      meetPlainRows(count);
      int answered = 0;
      try {
        for (; answered < count; answered++) {
          meetUnlessPlain(from, answered);
        }
      } finally {
        printBatch(from, answered, out);
      }
    }
  }

  /** Adds the names of a row after so many, and returns how many there are then. */
  private int split(Span line, int known) {
    int count = known;
    if (!NameCells.isNoRow(line) && table.cells.locate(line, cell)) {
      for (int start = 0, end; start < cell.length(); start = end + 1) {
        end = cell.find(',', start);
        if (count == names.length) {
          growNames();
        }
        count += names[count].view(cell, start, end).trim().isEmpty() ? 0 : 1;
      }
    }
    return count;
  }

  private void growNames() {
    Span[] more = Span.views(2 * names.length + BATCH);
    System.arraycopy(names, 0, more, 0, names.length);
    names = more;
    found = new int[more.length];
  }

  private void meetPlainRows(int count) {
    for (int i = 0; i < starts[count]; i++) {
      found[i] = found[i] == NONE ? NONE : order.position(found[i]);
    }
    for (int i = 0; i < count; i++) {
      int first = Integer.MAX_VALUE;
      int last = NONE;
      for (int name = starts[i]; name < starts[i + 1]; name++) {
        first = Math.min(first, found[name]);
        last = Math.max(last, found[name]);
      }
      isPlain[i] = first != NONE && last != NONE;
      firsts[i] = first;
      lasts[i] = last;
    }
    for (int i = 0; i < count; i++) {
      if (isPlain[i]) {
        firsts[i] = order.vertexAt(firsts[i]);
        lasts[i] = order.vertexAt(lasts[i]);
      }
    }
    for (int i = 0; i < count; i++) {
      answers[0][i] = isPlain[i] ? table.forest.lca(firsts[i], lasts[i]) : NONE;
    }
  }

  private void meetUnlessPlain(int from, int i) throws InputException {
    if (!isPlain[i] && !NameCells.isNoRow(rows.get(from + i, row))) {
      answers[0][i] = table.forest.lca(table.cells.vertices(row, firstLine + from + i));
    }
  }

  private void printBatch(int from, int count, Chunk out) {
    for (int column = 0; column < answers.length; column++) {
      fetch(column, count);
    }
    for (int i = 0; i < count; i++) {
      out.put(rows.get(from + i, row));
      for (int column = 0; column < answers.length && !NameCells.isNoRow(row); column++) {
        out.put('\t');
        if (answers[column][i] != NONE) {
          out.cell(texts[column][i]);
        }
      }
      out.put('\n');
    }
  }

  /** Finds the answers in a column, and their names. */
  private void fetch(int column, int count) {
    int[] vertices = answers[column];
    Span[] views = texts[column];
    if (column > 0) {
      IntUnaryOperator ancestors = table.ranks.get(column - 1).ancestors();
      for (int i = 0; i < count; i++) {
        vertices[i] = answers[0][i] == NONE ? NONE : ancestors.applyAsInt(answers[0][i]);
      }
    }
    for (int i = 0; i < count; i++) {
      if (vertices[i] != NONE && column == 0) {
        table.names.name(vertices[i], views[i]);
      } else if (vertices[i] != NONE) {
        table.names.taxon(vertices[i], views[i]);
      }
    }
    fetched = Span.prefetch(views, count);
  }
}
