package dev.coppice.io.table;

import dev.coppice.io.InputException;
import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import dev.coppice.io.text.TextList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Some columns of a table's rows, in memory. The cells of the other columns read as empty. */
public final class Table {
  /** No column, or no row. */
  public static final int NONE = -1;

  private static final int MOST_LISTED = 30;
  private static final int PAGE_BITS = 13;
  private static final int PAGE_ROWS = 1 << PAGE_BITS;

  private final List<Heading> headings;
  private final long headerLine;
  private final int[] kept;
  private final int[] placeOf; // by column, among those kept
  private final List<Page> pages = new ArrayList<>();
  private final int[] bytesOf; // by place among the columns kept
  private long cellBytes;
  private int rows;

  /** Some rows. A large table grows a page at a time, and so is never copied. */
  private record Page(TextList cells, IntList lineOf) {}

  /** A table with no header has empty headings, and 0 for its header's line. */
  public Table(List<Heading> headings, long headerLine, Collection<Integer> columns) {
    this.headings = headings;
    this.headerLine = headerLine;
    placeOf = new int[headings.size()];
    Arrays.fill(placeOf, NONE);
    IntList distinct = new IntList();
    for (int column : columns) {
      if (column != NONE && column < placeOf.length && placeOf[column] == NONE) {
        placeOf[column] = distinct.size();
        distinct.add(column);
      }
    }
    kept = distinct.toArray();
    bytesOf = new int[kept.length];
  }

  /** Adds a row, given its cells by column. */
  public void add(long line, IntFunction<Span> row, Lines lines) throws InputException {
    Limits.checkRow(rows(), line, lines);
    Page page = rows % PAGE_ROWS == 0 ? newPage() : pages.get(rows >> PAGE_BITS);
    for (int place = 0; place < kept.length; place++) {
      Span cell = row.apply(kept[place]);
      if (bytes() + cell.length() > Limits.ALL_NAMES_BYTES) {
        throw lines.error(line, Limits.tooMany("bytes of names", Limits.ALL_NAMES_BYTES));
      }
      page.cells.add(cell);
      bytesOf[place] += cell.length();
      cellBytes += cell.length();
    }
    page.lineOf.add((int) line);
    rows++;
  }

  /** Takes the size from the page before, with a little to spare. */
  private Page newPage() {
    Page page = new Page(new TextList(), new IntList());
    if (rows > 0) {
      TextList last = pages.get(pages.size() - 1).cells;
      page.cells.reserve(last.size(), last.bytes() + Math.min(last.bytes() / 16, 1 << 20));
      page.lineOf.reserve(PAGE_ROWS);
    }
    pages.add(page);
    return page;
  }

  /** Returns the length of all cells of a column together. */
  public int bytes(int column) {
    return has(column) ? bytesOf[placeOf[column]] : 0;
  }

  /** Returns about how much memory the cells take. */
  public long bytes() {
    return cellBytes + 4L * rows * kept.length;
  }

  public int rows() {
    return rows;
  }

  public int width() {
    return headings.size();
  }

  public int line(int row) {
    return pages.get(row >> PAGE_BITS).lineOf.get(row & (PAGE_ROWS - 1));
  }

  public boolean hasHeader() {
    return headerLine > 0;
  }

  public Heading heading(int column) {
    return column < width() ? headings.get(column) : Heading.of("");
  }

  long headerLine() {
    return headerLine;
  }

  public Span cell(int row, int column) {
    return cell(row, column, new Span());
  }

  /** Moves {@code view} to a cell, and returns it. */
  public Span cell(int row, int column, Span view) {
    return has(column)
        ? pages
            .get(row >> PAGE_BITS)
            .cells
            .get((row & (PAGE_ROWS - 1)) * kept.length + placeOf[column], view)
        : view.view(view, 0, 0);
  }

  private boolean has(int column) {
    return column != NONE && column < placeOf.length && placeOf[column] != NONE;
  }

  /** Returns the columns in memory whose names pass a test. */
  public List<Integer> columns(Predicate<Heading> test) {
    List<Integer> found = new ArrayList<>();
    for (int column = 0; column < width(); column++) {
      if (has(column) && !heading(column).isRule() && test.test(heading(column))) {
        found.add(column);
      }
    }
    return found;
  }

  /** Returns how many cells of a column pass a test. */
  public int count(int column, Predicate<Span> test) {
    Span view = new Span();
    int count = 0;
    for (int row = 0; row < rows(); row++) {
      count += test.test(cell(row, column, view)) ? 1 : 0;
    }
    return count;
  }

  /** Returns whether a column has numbers, and more of them than words. */
  public boolean holdsNumbers(int column) {
    int numbers = count(column, NumberColumn::isNumber);
    return 2 * numbers > rows() - count(column, Numeral::isMissing);
  }

  /** Returns whether a column has numbers, and no words. */
  public boolean holdsOnlyNumbers(int column) {
    int numbers = count(column, NumberColumn::isNumber);
    return numbers > 0 && numbers == rows() - count(column, Numeral::isMissing);
  }

  /** Returns whether every row has a cell of its own in a column. */
  public boolean isDistinct(int column) {
    return texts(column).size() == rows();
  }

  /** Returns whether some name is in both columns, as it is where they are the ends of edges. */
  public boolean shareNames(int column, int other) {
    TextIndex names = texts(column);
    return count(other, cell -> names.find(cell) != NONE) > 0;
  }

  /** Returns the different cells of a column, other than the empty one. */
  TextIndex texts(int column) {
    TextIndex texts = new TextIndex();
    Span view = new Span();
    for (int row = 0; row < rows(); row++) {
      if (!cell(row, column, view).isEmpty()) {
        texts.add(view);
      }
    }
    return texts;
  }

  /** Returns a column as a message names it. */
  public String shown(int column) {
    return heading(column).text().isEmpty() ? "c" + (column + 1) : heading(column).shown();
  }

  /** Lists columns for a message. */
  public String shown(List<Integer> columns) {
    StringJoiner list = new StringJoiner(", ");
    for (int column : columns.subList(0, Math.min(columns.size(), MOST_LISTED))) {
      list.add(shown(column));
    }
    int more = columns.size() - MOST_LISTED;
    return list + (more > 0 ? " and " + more + " more" : "");
  }

  /** Says that the first two of some columns claim one role. */
  String both(List<Integer> columns, String role) {
    return "the columns %s and %s both give %s"
        .formatted(shown(columns.get(0)), shown(columns.get(1)), role);
  }

  /** Returns the argument that chooses these columns, as a shell takes it. */
  public String typed(int... columns) {
    StringJoiner names = new StringJoiner(",");
    for (int column : columns) {
      String text = heading(column).text();
      boolean isSafe =
          text.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_ .()#/-]{0,60}")
              && headings.indexOf(heading(column)) == headings.lastIndexOf(heading(column));
      names.add(isSafe ? text : "c" + (column + 1));
    }
    return names.toString().matches(".*[ ()#].*") ? "'" + names + "'" : names.toString();
  }

  /** Returns the refusal for evidence that is split, with the columns and the option to type. */
  public InputException undecided(Lines lines, String problem, String option) {
    List<Integer> all =
        IntStream.range(0, width()).filter(column -> !heading(column).isRule()).boxed().toList();
    return lines.error(
        Math.max(1, headerLine),
        "%s; the columns are %s; choose with %s".formatted(problem, shown(all), option));
  }
}
