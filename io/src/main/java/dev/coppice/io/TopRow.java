package dev.coppice.io;

import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One of the first rows of a table, split at its own separator, since it may be the header. */
record TopRow(long line, Separator separator, List<String> cells) {
  private static final int MOST = 10;
  private static final Set<String> NOT_FINITE = Set.of("nan", "inf", "infinity");

  /** Returns the rows among which a header may be, and leaves {@code lines} held and rewound. */
  static List<TopRow> of(Lines lines, @Nullable Separator given) throws InputException {
    lines.hold();
    Separator stated = given;
    List<TopRow> rows = new ArrayList<>();
    while (rows.size() < MOST && lines.next()) {
      String text = lines.line().toString();
      if (stated == null && lines.number() == 1 && Rows.isSpreadsheetHint(lines.line())) {
        stated = new Separator(text.charAt(text.length() - 1));
      }
      Separator separator = stated != null ? stated : Separator.of(text);
      List<String> cells = split(text, separator);
      if (!cells.isEmpty()) {
        rows.add(new TopRow(lines.number(), separator, cells));
      }
    }
    lines.rewind();
    return stated != null ? rows : withoutStrayTabs(rows);
  }

  /** Returns the separator of a table with no header. */
  static Separator separatorOf(List<TopRow> top) {
    return top.isEmpty() ? Separator.BLANKS : top.get(0).separator;
  }

  /** A tab that only indents or trails is no separator, unless other rows have one inside. */
  private static List<TopRow> withoutStrayTabs(List<TopRow> rows) {
    List<TopRow> mended = new ArrayList<>();
    for (TopRow row : rows) {
      if (!row.separator.equals(Separator.TAB)) {
        mended.add(row);
      } else if (row.cells.stream().filter(cell -> !cell.isEmpty()).count() > 1) {
        return rows;
      } else {
        String text = row.cell(row.cells.size() - 1);
        mended.add(new TopRow(row.line, Separator.of(text), split(text, Separator.of(text))));
      }
    }
    return mended;
  }

  private static List<String> split(String text, Separator separator) {
    Rows row = new Rows(Lines.of(text, "", note -> {}), separator, 0);
    try {
      List<String> cells = new ArrayList<>();
      for (int column = 0, width = row.next() ? row.width() : 0; column < width; column++) {
        cells.add(row.cell(column).toString());
      }
      return cells;
    } catch (InputException brokenQuotes) {
      return List.of(text); // fine in a title, and reported later in a row of data
    }
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  String shown(int column) {
    return Span.of(cell(column)).shown();
  }

  /** Returns the columns that have one of these names, whatever their case and spacing. */
  List<Integer> columnsNamed(Set<String> names) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < cells.size(); column++) {
      if (names.contains(plain(cell(column)))) {
        columns.add(column);
      }
    }
    return columns;
  }

  /**
   * Returns the columns with just this name, or else those that differ from it in case or spacing.
   */
  List<Integer> columnsCalled(String name) {
    List<Integer> exact =
        IntStream.range(0, cells.size())
            .filter(column -> cell(column).equals(name))
            .boxed()
            .toList();
    return exact.isEmpty() && !plain(name).isEmpty() ? columnsNamed(Set.of(plain(name))) : exact;
  }

  /** Returns the only column with one of these names, or NONE. */
  int columnNamed(Set<String> names, String role, Lines lines) throws InputException {
    List<Integer> columns = columnsNamed(names);
    if (columns.size() > 1) {
      throw lines.error(
          line,
          "the columns %s and %s both give %s; choose with --columns"
              .formatted(shown(columns.get(0)), shown(columns.get(1)), role));
    }
    return columns.isEmpty() ? ForestFile.NONE : columns.get(0);
  }

  /** As the header, returns the first of these columns with the most cells that pass a test. */
  int columnWithMost(List<Integer> columns, Predicate<Span> test, Lines lines)
      throws InputException {
    int[] counts = new int[columns.size()];
    for (Rows rows = rowsBelow(lines); rows.next(); ) {
      for (int i = 0; i < counts.length; i++) {
        counts[i] += test.test(rows.cell(columns.get(i))) ? 1 : 0;
      }
    }
    int best = 0;
    for (int i = 1; i < counts.length; i++) {
      best = counts[i] > counts[best] ? i : best;
    }
    return columns.get(best);
  }

  /** As the header, starts a pass over the table. */
  Rows rowsBelow(Lines lines) {
    lines.rewind();
    return new Rows(lines, separator, line);
  }

  boolean hasNumber(int column) {
    return new Numeral().read(Span.of(cell(column).replace(',', '.')));
  }

  /** Returns whether a cell is a word, rather than a number or an attempt at one. */
  boolean hasWord(int column) {
    String plain = plain(cell(column));
    return !plain.isEmpty() && !Character.isDigit(plain.charAt(0)) && !NOT_FINITE.contains(plain);
  }

  /** As the header, tells what it leaves unread: a title above it, and its other columns. */
  void noteUnread(List<TopRow> top, List<Integer> usedColumns, Lines lines) {
    if (top.get(0).line < line) {
      lines.note(line, "this row is read as the header, and the rows above it as a title");
    }
    StringJoiner unused = new StringJoiner(", ");
    for (int column = 0; column < cells.size(); column++) {
      if (!usedColumns.contains(column)) {
        unused.add(cell(column).isEmpty() ? "number " + (column + 1) : shown(column));
      }
    }
    if (unused.length() > 0) {
      lines.note(line, "columns that are not used: " + unused + "; --columns chooses others");
    }
  }

  /** Returns a column's name without its case, spacing and punctuation. */
  static String plain(String name) {
    StringBuilder letters = new StringBuilder();
    for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        letters.append(c);
      }
    }
    return letters.toString();
  }
}
