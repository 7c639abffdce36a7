package dev.coppice.io.text;

import dev.coppice.io.InputException;
import java.util.Locale;

/** The most that a text may hold. Each limit is checked before memory is taken for what is over. */
public final class Limits {
  public static final int NAME_BYTES = 1 << 20;
  public static final int LINE_BYTES = 1 << 24;

  /** Few enough for every engine. */
  public static final int VERTICES = 80_000_000;

  /** In the stored form: as many as a fixed forest takes, so that any of those can be sent. */
  public static final int STORED_VERTICES = 250_000_000;

  public static final int EDGES = 250_000_000;

  /** Packed or unpacked. */
  static final int WORKBOOK_BYTES = 1 << 30;

  /** In the rectangle that a sheet uses. */
  static final int WORKBOOK_CELLS = 250_000_000;

  /** The names of a file lie in one array. */
  public static final int ALL_NAMES_BYTES = 2_000_000_000;

  /** Of a table of edges or values. */
  public static final int COLUMNS = 100_000;

  private Limits() {}

  /** Numbers a name on the current line, which may be new. */
  public static int add(TextIndex names, Span name, Lines lines) throws InputException {
    return add(names, name, lines, lines.number());
  }

  /** Adds a name that was read on the given line, and returns its id. */
  public static int add(TextIndex names, Span name, Lines lines, long line) throws InputException {
    if (name.length() > NAME_BYTES) {
      throw lines.error(line, tooLong("the name " + name.shown(), NAME_BYTES));
    }
    boolean fits = names.size() < VERTICES && names.bytes() <= ALL_NAMES_BYTES - name.length();
    if (!fits && names.find(name) == TextIndex.ABSENT) {
      throw lines.error(
          line,
          names.size() < VERTICES
              ? tooMany("bytes of names", ALL_NAMES_BYTES)
              : tooMany("vertices", VERTICES));
    }
    return names.add(name);
  }

  /** Refuses one more row, after so many, if it or its line is past the limit. */
  public static void checkRow(int rows, long line, Lines lines) throws InputException {
    if (rows == EDGES) {
      throw lines.error(line, tooMany("rows", EDGES));
    }
    if (line > Integer.MAX_VALUE) {
      throw lines.error(line, tooMany("lines", Integer.MAX_VALUE));
    }
  }

  public static String tooLong(String what, int bytes) {
    return what + " is longer than the limit of " + (bytes >> 20) + " MiB";
  }

  public static String tooMany(String things, int most) {
    return String.format(
        Locale.ROOT, "this is past the limit of %,d %s; split the input", most, things);
  }
}
