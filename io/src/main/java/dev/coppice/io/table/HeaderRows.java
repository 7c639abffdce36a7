package dev.coppice.io.table;

import static dev.coppice.io.table.Heading.CHILD;
import static dev.coppice.io.table.Heading.KEY;
import static dev.coppice.io.table.Heading.LENGTH;
import static dev.coppice.io.table.Heading.PARENT;
import static dev.coppice.io.table.Heading.SOURCE;
import static dev.coppice.io.table.Heading.TARGET;
import static dev.coppice.io.table.Heading.VALUE;

import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The evidence that a row is a header, rather than a title or an edge. */
final class HeaderRows {
  private HeaderRows() {}

  /** Returns the first row that has usual names for both ends of an edge, if there is one. */
  static @Nullable TopRow withUsualNames(List<TopRow> top) {
    TopRow sentence = null;
    for (TopRow row : top) {
      if (namesParentAndChild(row) || (row.has(SOURCE) && row.has(TARGET))) {
        if (!mayBeSentence(row)) {
          return row;
        }
        sentence = sentence == null ? row : sentence;
      }
    }
    return sentence;
  }

  static boolean namesParentAndChild(TopRow row) {
    return row.has(PARENT) && (row.has(CHILD) || row.has(KEY));
  }

  /** A title such as "Roads from Ayr to Oban" has usual names too. */
  static boolean mayBeSentence(TopRow row) {
    int usual = 0;
    for (Set<String> names : List.of(PARENT, CHILD, KEY, SOURCE, TARGET, LENGTH, VALUE)) {
      usual += row.count(names);
    }
    return row.separator() == ' ' && usual < row.width();
  }

  /** Returns whether the first row is plainly an edge: its ends are numbers, or one comes again. */
  static boolean startsWithEdge(List<TopRow> top) {
    TopRow first = top.get(0);
    List<String> ends = List.of(first.cell(0).text(), first.cell(1).text());
    if (TextIndex.smallNumber(Span.of(ends.get(0))) >= 0
        && TextIndex.smallNumber(Span.of(ends.get(1))) >= 0) {
      return true;
    }
    boolean comesAgain = false;
    for (int i = 0; i < top.size(); i++) {
      TopRow row = top.get(i);
      String one = row.cell(0).text();
      String other = row.cell(1).text();
      if (row.separator() != first.separator()
          || row.width() > 3
          || row.hasWord(2)
          || Outline.hasJoiner(one)
          || Outline.hasJoiner(other)) {
        return false;
      }
      comesAgain |= i > 0 && (ends.contains(one) || ends.contains(other));
    }
    return comesAgain && !ends.contains("");
  }

  /** Returns the rows that have nothing but a title above them, the lowest first. */
  static List<TopRow> belowTitles(List<TopRow> top) {
    List<TopRow> rows = new ArrayList<>();
    for (int i = 0; i < top.size(); i++) {
      TopRow row = top.get(i);
      if (top.subList(0, i).stream().allMatch(above -> isTitleOf(above, row))) {
        rows.add(0, row);
      }
    }
    // Words above a row that has another separator are a title.
    rows.removeIf(row -> !isSplitLikeNext(row, top));
    return rows;
  }

  private static boolean isSplitLikeNext(TopRow row, List<TopRow> top) {
    int next = top.indexOf(row) + 1;
    if (next == top.size()) {
      return next == 1;
    }
    TopRow below = top.get(next);
    return below.separator() == row.separator()
        || row.separator() != ' '
        || row.width() == 1
        || below.width() == 1;
  }

  private static boolean isTitleOf(TopRow above, TopRow row) {
    boolean isOneCell = above.width() == 1 || (above.separator() == ' ' && row.separator() != ' ');
    return row.width() > 1 && (isOneCell || (row.width() > 3 && above.width() == 2));
  }

  /** Returns whether a row's third cell is a word, where the next to have one is a number. */
  static boolean hasWordForLength(TopRow row, Table below) {
    for (int i = 0; i < below.rows() && row.hasWord(2); i++) {
      if (!Numeral.isMissing(below.cell(i, 2))) {
        return NumberColumn.isNumber(below.cell(i, 2));
      }
    }
    return false;
  }

  /** Returns whether the first column repeats a row's labels, beside nothing but numbers. */
  static boolean labelsMatrix(TopRow row, Table below) {
    for (int column = 1; column < row.width() && column <= below.rows(); column++) {
      if (!below.cell(column - 1, 0).toString().equals(row.cell(column).text())
          || below.count(column, cell -> !cell.isEmpty() && !NumberColumn.isNumber(cell)) > 0) {
        return false;
      }
    }
    return below.rows() >= 2 && below.rows() < row.width();
  }

  /** R and pandas number the rows in a first column with no name, which is then no end. */
  static boolean hasEndsAfterRowNumbers(TopRow row, Table below) {
    String name = row.cell(0).plain();
    if (!(name.isEmpty() || name.equals("unnamed0"))
        || !row.hasWord(1)
        || row.cell(2).suggestsNumber()
        || below.count(1, Span::isEmpty) > 0
        || !below.isDistinct(0)
        || below.count(0, cell -> TextIndex.smallNumber(cell) < 0) > 0) {
      return false;
    }
    return row.cell(1).words().get(0).equals(row.cell(2).words().get(0)) || below.shareNames(1, 2);
  }

  static boolean hasWordAboveNumbers(TopRow row, Table below) {
    for (int column = 0; column < row.width(); column++) {
      if (row.hasWord(column) && below.holdsOnlyNumbers(column)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether a row could well be the edge between two of its cells. A vertex may be called
   * {@code boss} or {@code node1}, but then its name comes again, or others like it do.
   */
  static boolean mayBeEdge(TopRow row, int one, int other, Table below) {
    if (row.width() > 3 || hasWordForLength(row, below)) {
      return false;
    }
    return row.hasAnyNumber()
        || comesAgain(row.cell(one), below)
        || comesAgain(row.cell(other), below);
  }

  static boolean comesAgain(Heading name, Table below) {
    Span stem = Span.of(name.text().replaceFirst("\\d+$", ""));
    for (int column = 0; column < below.width() && !stem.isEmpty(); column++) {
      if (below.count(column, cell -> isNumbered(cell, stem)) > 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNumbered(Span cell, Span stem) {
    int end = cell.length();
    while (end > 0 && Span.isDigit(cell.at(end - 1))) {
      end--;
    }
    return end == stem.length() && new Span().view(cell, 0, end).sameAs(stem);
  }

  /** Returns whether a row labels the columns below it, whatever their roles are. */
  static boolean isLabels(TopRow row, Table below) {
    int telling = 0;
    for (Heading name : row.cells()) {
      boolean tells =
          name.suggestsPath()
              || name.suggestsKey()
              || name.suggestsParent()
              || name.suggestsNumber()
              || name.isRank()
              || name.isNumberedLevel();
      if (tells && !name.text().matches(".*[/;|].*") && !startsCells(name, below)) {
        telling++;
      }
    }
    return hasWordAboveNumbers(row, below)
        || (telling > 0 && !row.hasAnyNumber())
        || (telling > 1 && row.width() > 3);
  }

  /** The first row of a listing is the root, with which the paths below it start. */
  private static boolean startsCells(Heading name, Table below) {
    String stem = name.text().replaceFirst("[._ -]?\\d+$", "");
    for (int column = 0; column < Math.min(below.width(), 3); column++) {
      if (2 * below.count(column, cell -> cell.toString().startsWith(stem)) > below.rows()) {
        return true;
      }
    }
    return false;
  }
}
