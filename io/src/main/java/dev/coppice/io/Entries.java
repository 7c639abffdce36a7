package dev.coppice.io;

import dev.coppice.io.names.CountedNames;
import dev.coppice.io.names.Names;
import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Rows;

/** The edges of a file that declares their number, and numbers its vertices from 1. */
final class Entries {

  final IntList tails = new IntList();
  final IntList heads = new IntList();
  private final Lines lines;
  private final Rows rows;
  private final long declaredAt;
  private final int vertices;
  private final int declared;
  private boolean isWeighted;
  private boolean warnedOfWeights;

  /** Takes the counts from two cells of the current row. */
  Entries(Lines lines, Rows rows, int verticesColumn, int entriesColumn) throws InputException {
    this.lines = lines;
    this.rows = rows;
    declaredAt = rows.line();
    vertices = whole(verticesColumn, 0, Limits.VERTICES, "a number of vertices");
    declared = whole(entriesColumn, 0, Limits.EDGES, "a number of edges");
  }

  /**
   * Refuses a row with more than {@code limit} cells, in a format to which quotes are no remedy.
   */
  static void checkWidth(Rows rows, int limit, String form) throws InputException {
    if (rows.width() > limit) {
      throw rows.error(rows.cell(limit).shown() + " is one word too many; a line here is " + form);
    }
  }

  Names names() {
    return new CountedNames(vertices);
  }

  int vertex(int column) throws InputException {
    return whole(column, 1, vertices, "a vertex") - 1;
  }

  /** Adds the edge whose ends are in a cell of the current row and the next. */
  void add(int column) throws InputException {
    if (tails.size() == declared) {
      throw rows.error(
          "this is one more than the %d entries that line %d declares; correct that number"
              .formatted(declared, declaredAt));
    }
    tails.add(vertex(column));
    heads.add(vertex(column + 1));
  }

  /**
   * Adds an edge by the file's numbers, unless that would be an error, and returns whether it did.
   */
  boolean tryToAdd(long tail, long head) {
    boolean fits =
        tails.size() < declared && Math.min(tail, head) >= 1 && Math.max(tail, head) <= vertices;
    if (fits) {
      tails.add((int) tail - 1);
      heads.add((int) head - 1);
    }
    return fits;
  }

  /** Adds the number in a cell of the current row, or 1 if the row ends before it. */
  void addWeight(Numbers weights, int column) throws InputException {
    if (tails.size() == 1) {
      isWeighted = rows.width() > column;
    } else if (isWeighted != (rows.width() > column) && !warnedOfWeights) {
      lines.warn(rows.line(), "only some entries have a weight; the rest get 1");
      warnedOfWeights = true;
    }
    if (rows.width() > column) {
      weights.add(rows.number(column));
    } else {
      weights.add(1);
    }
  }

  void checkComplete() throws InputException {
    if (tails.size() < declared) {
      throw lines.error(
          declaredAt,
          "this line declares %d entries, but the file has only %d; was it cut short?"
              .formatted(declared, tails.size()));
    }
  }

  GraphFile toGraph(Numbers weights) {
    return new GraphFile(names(), tails.toArray(), heads.toArray(), weights);
  }

  private int whole(int column, int least, int most, String role) throws InputException {
    if (rows.cell(column).isEmpty()) {
      throw rows.error("this line ends where " + role + " should follow");
    }
    Numeral number = rows.number(column);
    if (!number.isWhole() || number.asLong() < least || number.asLong() > most) {
      throw rows.error(
          "%s is out of range; %s is %d to %d"
              .formatted(rows.cell(column).shown(), role, least, most));
    }
    return (int) number.asLong();
  }
}
