package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.table.KeyFinder;
import dev.coppice.io.table.Table;
import dev.coppice.io.text.Formulas;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;

/** Reads a column of parents as databases and data frames write it. */
final class ParentNames {
  private static final int BATCH = 256;

  private final TextIndex names;
  private final boolean keyed;
  private final boolean notesZero;
  private final Lines lines;
  private boolean notedMissing;

  /** Takes the names of all children, and adds to them the parents that are no one's child. */
  ParentNames(TextIndex children, boolean keyed, boolean notesZero, Lines lines) {
    this.notesZero = notesZero;
    this.names = children;
    this.keyed = keyed;
    this.lines = lines;
  }

  /**
   * Returns by row the child whose name a column has just as it is, or NONE where {@link #vertex}
   * must decide. Batches of names are found together, so that their cache misses overlap.
   */
  int[] known(Table table, int column) {
    int[] vertices = new int[table.rows()];
    Span[] cells = Span.views(BATCH);
    int[] found = new int[BATCH];
    for (int from = 0; from < vertices.length; from += BATCH) {
      int count = Math.min(BATCH, vertices.length - from);
      for (int i = 0; i < count; i++) {
        table.cell(from + i, column, cells[i]);
      }
      names.findAll(cells, count, found);
      for (int i = 0; i < count; i++) {
        vertices[from + i] = Formulas.isGuarded(cells[i]) ? NONE : found[i];
      }
    }
    return vertices;
  }

  /** Returns the vertex that a cell stands for, or NONE if it says that there is no parent. */
  int vertex(Span cell, long line) throws InputException {
    if (cell.isEmpty()) {
      return NONE;
    }
    int known = names.find(cell);
    if (known != NONE) {
      return known;
    }
    Span name = KeyFinder.withoutZeroFraction(cell);
    known = names.find(name);
    if (known != NONE) {
      return known;
    }
    boolean isZero = KeyFinder.MISSING_KEYS.contains(name.toString());
    if (!KeyFinder.MISSING.contains(name.toString()) && !(keyed && isZero)) {
      if (isZero && notesZero) {
        lines.note(
            line,
            "the parent %s has no row, and is read as a vertex; if it means none, call the child's column 'id'"
                .formatted(cell.shown()));
      }
      return Limits.add(names, name, lines, line);
    }
    if (!notedMissing) {
      lines.note(
          line, "the parent " + cell.shown() + " is read as none; give it a row if it is a vertex");
      notedMissing = true;
    }
    return NONE;
  }
}
