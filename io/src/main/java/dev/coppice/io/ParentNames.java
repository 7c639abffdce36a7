package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.List;
import java.util.Set;

/** Reads a column of parents as databases and data frames write it. */
final class ParentNames {
  static final List<String> MISSING = List.of("NULL", "null", "NA", "NaN", "nan", "\\N");
  private static final Set<String> MISSING_KEYS = Set.of("0", "-1");

  private final TextIndex names;
  private final boolean keyed;
  private final Lines lines;
  private boolean notedMissing;

  /** Takes the names of all children, and adds to them the parents that are no one's child. */
  ParentNames(TextIndex children, boolean keyed, Lines lines) {
    this.names = children;
    this.keyed = keyed;
    this.lines = lines;
  }

  /** Returns the vertex that a cell stands for, or NONE if it says that there is no parent. */
  int vertex(Span cell) throws InputException {
    if (cell.isEmpty()) {
      return NONE;
    }
    int known = names.find(cell);
    if (known != NONE) {
      return known;
    }
    Span name = withoutZeroFraction(cell);
    known = names.find(name);
    if (known != NONE) {
      return known;
    }
    if (!MISSING.contains(name.toString()) && !(keyed && MISSING_KEYS.contains(name.toString()))) {
      return Limits.add(names, name, lines);
    }
    if (!notedMissing) {
      lines.note(
          lines.number(),
          "the parent " + cell.shown() + " is read as none; give it a row if it is a vertex");
      notedMissing = true;
    }
    return NONE;
  }

  /** Returns 7 for 7.0, which is how a column of whole numbers with gaps is often saved. */
  static Span withoutZeroFraction(Span cell) {
    int point = cell.find('.', 0);
    boolean matches = point > 0 && point < cell.length() - 1 && Span.isDigit(cell.at(point - 1));
    for (int i = 0; matches && i < cell.length(); i++) {
      byte b = cell.at(i);
      matches = i > point ? b == '0' : i == point || Span.isDigit(b) || (i == 0 && b == '-');
    }
    return matches ? new Span().view(cell, 0, point) : cell;
  }
}
