package dev.coppice.io.table;

import static dev.coppice.io.table.Table.NONE;

import dev.coppice.io.InputException;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One of the first rows of a table, split at its own separator, since it may be the header. */
public record TopRow(long line, char separator, List<Heading> cells) {
  private static final Set<String> NOT_FINITE = Set.of("nan", "inf", "infinity");
  private static final Set<String> RANK = Set.of("rank", "taxonrank", "taxrank");
  private static final Heading EMPTY = Heading.of("");

  /** Stands for the header of a table that has none. */
  public static TopRow absent(char separator) {
    return new TopRow(0, separator, List.of());
  }

  /** Stands for a missing header, with the separator of the first row. */
  public static TopRow absent(List<TopRow> top) {
    return absent(top.isEmpty() ? ' ' : top.get(0).separator);
  }

  public boolean isPresent() {
    return line > 0;
  }

  public int width() {
    return cells.size();
  }

  public Heading cell(int column) {
    return column < width() ? cells.get(column) : EMPTY;
  }

  /** Returns the first column that is named as holding a taxon's rank, or NONE. */
  public int rankColumn() {
    for (int column = 0; column < width(); column++) {
      if (cell(column).is(RANK)) {
        return column;
      }
    }
    return NONE;
  }

  /** Returns how many cells have one of some usual names. */
  int count(Set<String> names) {
    int count = 0;
    for (Heading cell : cells) {
      count += cell.is(names) ? 1 : 0;
    }
    return count;
  }

  boolean has(Set<String> names) {
    return count(names) > 0;
  }

  boolean hasNumber(int column) {
    return NumberColumn.isNumber(Span.of(cell(column).text()));
  }

  boolean hasAnyNumber() {
    for (int column = 0; column < width(); column++) {
      if (hasNumber(column)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a cell is a word, rather than a number, an attempt at one or a gap. */
  boolean hasWord(int column) {
    String plain = cell(column).plain();
    return !plain.isEmpty()
        && !Character.isDigit(plain.charAt(0))
        && !NOT_FINITE.contains(plain)
        && !Numeral.isMissing(Span.of(cell(column).text()));
  }

  /** Returns the columns with just this name, or else with it in another case or spacing. */
  List<Integer> columnsCalled(String name) {
    String plain = Heading.of(name).plain();
    List<Integer> exact = new ArrayList<>();
    List<Integer> similar = new ArrayList<>();
    for (int column = 0; column < width(); column++) {
      if (cell(column).text().equals(name)) {
        exact.add(column);
      } else if (!plain.isEmpty() && cell(column).plain().equals(plain)) {
        similar.add(column);
      }
    }
    return exact.isEmpty() ? similar : exact;
  }

  /** Returns the column that a name such as {@code c2} stands for, or NONE. */
  static int position(String name) {
    return name.matches("[cC][1-9]\\d{0,6}") ? Integer.parseInt(name.substring(1)) - 1 : NONE;
  }

  /** As the header of a sample, returns the column that an option names or counts. */
  int chosen(String option, String name, Table sample, Lines lines) throws InputException {
    List<Integer> found = columnsCalled(name);
    int position = position(name);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.isEmpty() && position != NONE && position < sample.width()) {
      return position;
    }
    throw lines.error(
        Math.max(1, line),
        "%s: %s %s; the columns are %s"
            .formatted(
                option,
                Span.of(name).shown(),
                found.isEmpty() ? "is no column" : "is not one column of its own",
                sample.shown(sample.columns(any -> true))));
  }
}
