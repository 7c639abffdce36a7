package dev.coppice.io.text;

import dev.coppice.io.InputException;
import java.util.function.Predicate;

/** The rows of a table, split into cells with CSV quoting. Comments and empty rows are skipped. */
public final class Rows {
  private final Lines lines;
  private final Span line;
  private final Separator separator;
  private final long headerLine;
  private final IntList bounds = new IntList(); // in the line, two a cell, if it has no quotes
  private final TextList cells = new TextList(); // otherwise
  private final Span view = new Span();
  private final Numeral number = new Numeral();
  private long firstLine; // a quoted cell may run over several
  private int width;
  private int greatestWidth;
  private int headerTabs;
  private boolean isQuoted;
  private boolean isBroken;
  private boolean isLineAhead; // the current line was only looked at, and starts the next row
  private boolean skippedComments;
  private Predicate<Span> isSkipped = text -> false;

  /** Reads the rows below {@code headerLine}, which is 0 if there is no header. */
  public Rows(Lines lines, Separator separator, long headerLine) {
    this.lines = lines;
    this.line = lines.line();
    this.separator = separator;
    this.headerLine = headerLine;
  }

  /** Also skips the lines that pass a test, before any quote in them counts. */
  public Rows skipping(Predicate<Span> test) {
    isSkipped = test;
    return this;
  }

  /** Below a header, a name such as {@code #general} may start a row. */
  public static boolean isComment(Span line, boolean belowHeader) {
    int at = Separator.TAB.skipPadding(line, 0);
    return at < line.length()
        && (line.at(at) == '#' || line.at(at) == '%')
        && (!belowHeader || at + 1 == line.length() || Span.isBlank(line.at(at + 1)));
  }

  /** Moves to the next row, and returns whether there is one. */
  public boolean next() throws InputException {
    while (nextUnsplit()) {
      split();
      if (width > 0) {
        greatestWidth = Math.max(greatestWidth, width);
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line that may start a row, and leaves it to the caller to {@link #split}. */
  public boolean nextUnsplit() throws InputException {
    while (isLineAhead || lines.next()) {
      isLineAhead = false;
      firstLine = lines.number();
      if (firstLine == headerLine) {
        headerTabs = separator.sign() == '\t' ? tabsInLine() : 0;
      } else if (isComment(line, headerLine > 0 && firstLine > headerLine)) {
        skippedComments = true;
      } else if (firstLine > headerLine
          && !(firstLine == 1 && isSpreadsheetHint(line))
          && !isSkipped.test(line)) {
        return true;
      }
    }
    return false;
  }

  /** Lets the next row start on the current line, to which the caller has moved by itself. */
  public void keepLine() {
    isLineAhead = true;
  }

  /**
   * Moves to the next row of a reading that is only being tried, which ends where its quotes go
   * wrong.
   */
  public boolean nextIfSound() throws InputException {
    try {
      return next();
    } catch (InputException e) {
      if (!isBroken) {
        throw e;
      }
      return false;
    }
  }

  public boolean skippedComments() {
    return skippedComments;
  }

  public int greatestWidth() {
    return greatestWidth;
  }

  public long line() {
    return firstLine;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int width() {
    return width;
  }

  /** Returns whether the row is a single cell with no separator after it. */
  public boolean isUndivided() {
    return separator.isBlanks() ? width == 1 : cellCount() == 1;
  }

  /** Returns the number of cells, with the empty ones at the end. */
  public int cellCount() {
    return isQuoted ? cells.size() : bounds.size() / 2;
  }

  /** Returns a cell, which is empty if the row lacks it. The view is good until the next call. */
  public Span cell(int column) {
    if (column < 0 || column >= width) {
      return view.view(line, 0, 0);
    }
    return isQuoted
        ? cells.get(column, view)
        : view.view(line, bounds.get(2 * column), bounds.get(2 * column + 1)).trim();
  }

  /** Returns a cell that is to be printed on one line, without a {@link Formulas} guard. */
  public Span name(int column) throws InputException {
    Span name = cell(column);
    return isQuoted || headerLine > 0 ? asName(name, headerLine > 0, firstLine, lines) : name;
  }

  /** Returns a cell that was kept as a {@link #name}, and may move its view. */
  public static Span asName(Span cell, boolean belowHeader, long line, Lines lines)
      throws InputException {
    if (cell.find('\n', 0) < cell.length()) {
      throw lines.error(
          line, "the name " + cell.shown() + " runs over a line end; is a quote missing?");
    }
    return belowHeader && Formulas.isGuarded(cell) ? cell.view(cell, 1, cell.length()) : cell;
  }

  /** Returns the plain number in a cell. It is good until the next call. */
  public Numeral number(int column) throws InputException {
    if (!number.read(cell(column))) {
      throw error(Numeral.whyNot(cell(column)));
    }
    return number;
  }

  /** Refuses a row with more than {@code limit} cells. */
  public void checkWidth(int limit, String form) throws InputException {
    if (width > limit) {
      throw error(
          "%s is in cell %s, but %s; put a cell that holds the separator in double quotes%s"
              .formatted(
                  cell(width - 1).shown(),
                  width,
                  headerLine > 0 ? "the header has only " + limit : "a row is " + form,
                  headerLine > 0 ? "" : ", or choose columns by position, as c1, c2 and so on"));
    }
  }

  public InputException error(String problem) {
    return lines.error(firstLine, problem);
  }

  /** A first line such as {@code sep=;} tells Excel the separator. */
  public static boolean isSpreadsheetHint(Span line) {
    return line.length() == 5 && line.toString().startsWith("sep=");
  }

  /** Finds the cells of the row that starts on the current line. */
  public void split() throws InputException {
    bounds.clear();
    isQuoted = false;
    width = 0;
    int end = -1;
    do {
      int start = separator.skipPadding(line, end + 1);
      if (start < line.length() && line.at(start) == '"') {
        splitQuoted();
        return;
      }
      end = separator.endOfCell(line, start);
      bounds.add(start);
      bounds.add(end);
      if (start < end && (line.at(start) > 0 || !view.view(line, start, end).trim().isEmpty())) {
        width = bounds.size() / 2;
      }
    } while (end < line.length());
  }

  private void splitQuoted() throws InputException {
    cells.clear();
    isQuoted = true;
    width = 0;
    boolean mayHaveStrays = headerTabs > 0 && tabsInLine() == headerTabs;
    int end = -1;
    do {
      int start = separator.skipPadding(line, end + 1);
      boolean opens = start < line.length() && line.at(start) == '"';
      if (opens && mayHaveStrays && closingQuote(start + 1) == line.length()) {
        // The quote is an ordinary character if the next line has the header's width too.
        Span rest = Span.of(view.view(line, start, line.length()).toString());
        isLineAhead = lines.next();
        if (!isLineAhead || tabsInLine() == headerTabs) {
          addUnquoted(rest);
          return;
        }
        end = addQuoted(rest, 1);
        mayHaveStrays = false;
      } else if (opens && (!mayHaveStrays || endsCell(closingQuote(start + 1)))) {
        end = addQuoted(line, start + 1);
      } else {
        end = separator.endOfCell(line, start);
        cells.add(view.view(line, start, end).trim());
      }
      countCell();
    } while (end < line.length());
  }

  private void addUnquoted(Span text) {
    int end = -1;
    do {
      int start = end + 1;
      end = separator.endOfCell(text, start);
      cells.add(view.view(text, start, end).trim());
      countCell();
    } while (end < text.length());
  }

  private void countCell() {
    if (!cells.get(cells.size() - 1, view).isEmpty()) {
      width = cells.size();
    }
  }

  private int tabsInLine() {
    int tabs = 0;
    for (int i = 0; i < line.length(); i++) {
      tabs += line.at(i) == '\t' ? 1 : 0;
    }
    return tabs;
  }

  /** Returns where the line has a quote that is not doubled, or else its length. */
  private int closingQuote(int from) {
    int at = line.find('"', from);
    while (at + 1 < line.length() && line.at(at + 1) == '"') {
      at = line.find('"', at + 2);
    }
    return at;
  }

  private boolean endsCell(int quote) {
    return view.view(line, quote + 1, separator.endOfCell(line, quote + 1)).trim().isEmpty();
  }

  /** Adds the cell that starts at {@code from} in a text, and returns where in the line it ends. */
  private int addQuoted(Span start, int from) throws InputException {
    Span text = start;
    int at = from;
    while (true) {
      if (at == text.length()) {
        if (!isLineAhead && !lines.next()) {
          throw broken("a '\"' opens a cell and nothing closes it; add the closing quote");
        }
        if (cells.bytes() + line.length() > Limits.LINE_BYTES) {
          throw broken(
              Limits.tooLong("this row", Limits.LINE_BYTES) + "; is a closing quote missing?");
        }
        cells.append((byte) '\n');
        isLineAhead = false;
        text = line;
        at = 0;
      } else if (text.at(at) != '"') {
        cells.append(text.at(at++));
      } else if (at + 1 < text.length() && text.at(at + 1) == '"') {
        cells.append((byte) '"');
        at += 2;
      } else {
        break;
      }
    }
    cells.finish();
    if (!endsCell(at)) {
      throw broken(view.shown() + " follows a closing quote; write a quote inside quotes as \"\"");
    }
    return separator.endOfCell(line, at + 1);
  }

  private InputException broken(String problem) {
    isBroken = true;
    return error(problem);
  }
}
