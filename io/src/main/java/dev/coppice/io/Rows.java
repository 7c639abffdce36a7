package dev.coppice.io;

import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextList;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The rows of a table, split into cells with CSV quoting. Comments and empty rows are skipped. */
final class Rows {
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private final Lines lines;
  private final Span line;
  private final Separator separator;
  private final long headerLine;
  private final TextList cells = new TextList();
  private final Span view = new Span();
  private final Numeral number = new Numeral();
  private long firstLine; // a quoted cell may run over several
  private int width;
  private boolean notedThousands;
  private Predicate<Span> isSkipped = text -> false;

  /** Reads the rows below {@code headerLine}, which is 0 if there is no header. */
  Rows(Lines lines, Separator separator, long headerLine) {
    this.lines = lines;
    this.line = lines.line();
    this.separator = separator;
    this.headerLine = headerLine;
  }

  /** Also skips the lines that pass a test, before any quote in them counts. */
  Rows skipping(Predicate<Span> test) {
    isSkipped = test;
    return this;
  }

  /** Below a header, a name such as {@code #general} may start a row. */
  static boolean isComment(Span line, boolean belowHeader) {
    int at = Separator.TAB.skipPadding(line, 0);
    return at < line.length()
        && (line.at(at) == '#' || line.at(at) == '%')
        && (!belowHeader || at + 1 == line.length() || Span.isBlank(line.at(at + 1)));
  }

  /** Moves to the next row, and returns whether there is one. */
  boolean next() throws InputException {
    while (lines.next()) {
      firstLine = lines.number();
      if (firstLine > headerLine
          && !isComment(line, headerLine > 0)
          && !(firstLine == 1 && isSpreadsheetHint(line))
          && !isSkipped.test(line)) {
        split();
        if (width > 0) {
          return true;
        }
      }
    }
    return false;
  }

  long line() {
    return firstLine;
  }

  /** Returns the number of cells up to the last that is not empty. */
  int width() {
    return width;
  }

  /** Returns whether the row is a single cell with no separator after it. */
  boolean isUndivided() {
    return separator.isBlanks() ? width == 1 : cells.size() == 1;
  }

  /** Returns a cell, which is empty if the row lacks it. The view is good until the next call. */
  Span cell(int column) {
    return column >= 0 && column < width ? cells.get(column, view) : view.view(line, 0, 0);
  }

  /** Returns a cell that is to be printed on one line, without a {@link Formulas} guard. */
  Span name(int column) throws InputException {
    Span name = cell(column);
    if (lines.number() > firstLine && name.find('\n', 0) < name.length()) {
      throw error("the name " + name.shown() + " runs over a line end; is a quote missing?");
    }
    if (headerLine > 0 && Formulas.isGuarded(name)) {
      name.view(name, 1, name.length());
    }
    return name;
  }

  /** Returns the number in a cell. It is good until the next call. */
  Numeral number(int column) throws InputException {
    Span text = cell(column);
    if (separator.equals(Separator.SEMICOLON)) {
      String written = text.toString();
      text = Span.of(written.replace(',', '.'));
      if (!notedThousands && MAYBE_THOUSANDS.matcher(written).matches()) {
        lines.note(
            firstLine,
            "'%s' is read as the decimal %s; if it means thousands, write %s"
                .formatted(written, text, written.replaceAll("[.,]", "")));
        notedThousands = true;
      }
    }
    if (!number.read(text)) {
      throw error(Numeral.whyNot(cell(column)));
    }
    return number;
  }

  /** Refuses a row with more than {@code limit} cells. */
  void checkWidth(int limit, String form) throws InputException {
    if (width > limit) {
      throw error(
          "%s is in cell %s, but %s; put a cell that holds the separator in double quotes"
              .formatted(
                  cell(width - 1).shown(),
                  width,
                  headerLine > 0 ? "the header has only " + limit : "a row is " + form));
    }
  }

  InputException error(String problem) {
    return lines.error(firstLine, problem);
  }

  /** A first line such as {@code sep=;} tells Excel the separator. */
  static boolean isSpreadsheetHint(Span line) {
    return line.length() == 5 && line.toString().startsWith("sep=");
  }

  private void split() throws InputException {
    cells.clear();
    width = 0;
    int end = -1;
    do {
      int start = separator.skipPadding(line, end + 1);
      if (start < line.length() && line.at(start) == '"') {
        end = addQuoted(start + 1);
      } else {
        end = separator.endOfCell(line, start);
        cells.add(view.view(line, start, end).trim());
      }
      if (!cells.get(cells.size() - 1, view).isEmpty()) {
        width = cells.size();
      }
    } while (end < line.length());
  }

  /** Adds the cell whose text starts at {@code from}, and returns where it ends. */
  private int addQuoted(int from) throws InputException {
    int at = from;
    while (true) {
      if (at == line.length()) {
        if (!lines.next()) {
          throw error("a '\"' opens a cell and nothing closes it; add the closing quote");
        }
        if (cells.bytes() + line.length() > Limits.LINE_BYTES) {
          throw error(
              Limits.tooLong("this row", Limits.LINE_BYTES) + "; is a closing quote missing?");
        }
        cells.append((byte) '\n');
        at = 0;
      } else if (line.at(at) != '"') {
        cells.append(line.at(at++));
      } else if (at + 1 < line.length() && line.at(at + 1) == '"') {
        cells.append((byte) '"');
        at += 2;
      } else {
        break;
      }
    }
    cells.finish();
    int end = separator.endOfCell(line, at + 1);
    if (!view.view(line, at + 1, end).trim().isEmpty()) {
      throw error(view.shown() + " follows a closing quote; write a quote inside quotes as \"\"");
    }
    return end;
  }
}
