package dev.coppice.cli.jobs;

import dev.coppice.io.InputException;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Separator;
import dev.coppice.io.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The header of a table with a row for each tip and a column for each sample. It is the first row
 * of several cells that has data below it. Whatever stands above it is a title.
 *
 * @param headings by column, of which the first holds the tips
 */
record SampleHeader(long line, Separator separator, List<String> headings) {
  private static final int TOP_ROWS = 12;
  private static final String FORM = "a row is a tip and then its amount in each sample";

  /** What QIIME, biom and mothur call the column of text that they put beside the samples. */
  private static final Pattern LINEAGE =
      Pattern.compile("(?i)taxonomy|taxon|(consensus[ ._]?)?lineage");

  /** One of the first lines of the table. */
  private record TopLine(long number, String text) {
    Separator separator() {
      return Separator.of(text);
    }

    /** Returns the cells up to the last that is not empty, even if the first starts with a #. */
    List<String> cells(Separator separator) throws InputException {
      String row = text.replaceFirst("^\\s*[#%]", "_");
      Rows rows = new Rows(Lines.of(row, "", note -> {}), separator, 0);
      List<String> cells = new ArrayList<>();
      for (int i = 0, width = rows.nextIfSound() ? rows.width() : 0; i < width; i++) {
        cells.add(Rows.asName(rows.cell(i), true, number, Lines.of("", "", note -> {})).toString());
      }
      return cells;
    }
  }

  /** Leaves the lines at their start. */
  static SampleHeader read(NameFinder finder) throws InputException {
    Lines lines = finder.lines;
    List<TopLine> top = top(lines);
    int index = indexIn(top, finder);
    TopLine header = top.get(index);
    Separator separator = header.separator();
    List<String> headings = header.cells(separator);
    List<String> below = index + 1 < top.size() ? top.get(index + 1).cells(separator) : List.of();
    if (finder.knows(Span.of(headings.get(0)))
        && headings.stream().skip(1).anyMatch(SampleHeader::isNumber)) {
      throw lines.error(
          header.number, "there is no header; add a first row that names the samples");
    }
    if (index > 0 && !top.get(index - 1).text.startsWith("#")) {
      lines.note(header.number, "this is taken for the header, and the rows above for a title");
    }
    if (isRStyle(header, headings, below)) {
      lines.note(header.number, "the header is one cell short, so its first is taken for a sample");
      headings.add(0, "");
    }
    SampleHeader found = new SampleHeader(header.number, separator, headings);
    for (int column = 1; column < headings.size(); column++) {
      if (!found.isSample(column)) {
        lines.note(
            header.number, "the column " + found.shown(column) + " is no sample, and is not read");
      }
    }
    return found;
  }

  boolean isSample(int column) {
    return column > 0 && !LINEAGE.matcher(headings.get(column)).matches();
  }

  String shown(int column) {
    return Span.of(headings.get(column)).shown();
  }

  private static List<TopLine> top(Lines lines) throws InputException {
    List<TopLine> top = new ArrayList<>();
    lines.hold();
    while (top.size() < TOP_ROWS && lines.next()) {
      String text = lines.line().toString();
      boolean isComment = Rows.isComment(lines.line(), true) && !text.strip().contains("\t");
      if (!isComment && !text.matches("[\\s,;]*+") && !Rows.isSpreadsheetHint(lines.line())) {
        top.add(new TopLine(lines.number(), text));
      }
    }
    lines.rewind();
    lines.release();
    return top;
  }

  private static int indexIn(List<TopLine> top, NameFinder finder) throws InputException {
    int firstOfSeveral = -1;
    for (int i = 0; i < top.size(); i++) {
      Separator separator = top.get(i).separator();
      boolean hasNext = i + 1 < top.size();
      int width = top.get(i).cells(separator).size();
      // Any title has several cells if white space parts them.
      if (width == 0
          || (separator.isBlanks() && hasNext && !top.get(i + 1).separator().isBlanks())) {
        continue;
      }
      List<String> below = hasNext ? top.get(i + 1).cells(separator) : List.of();
      if (isRStyle(top.get(i), top.get(i).cells(separator), below)
          || (width > 1 && isData(below, finder))) {
        return i;
      }
      firstOfSeveral = firstOfSeveral < 0 && width > 1 ? i : firstOfSeveral;
    }
    if (firstOfSeveral < 0) {
      throw finder.lines.error(1, "this table has no header that names samples; " + FORM);
    }
    return firstOfSeveral;
  }

  private static boolean isData(List<String> cells, NameFinder finder) {
    return !cells.isEmpty()
        && (finder.knows(Span.of(cells.get(0)))
            || cells.stream().skip(1).anyMatch(SampleHeader::isNumber));
  }

  /** R writes no heading above the names of the rows. */
  private static boolean isRStyle(TopLine header, List<String> headings, List<String> below) {
    return below.size() == headings.size() + 1
        && !headings.get(0).isEmpty()
        && !header.text.startsWith("#")
        && !header.text.endsWith(String.valueOf(header.separator().sign()))
        && isNumber(below.get(below.size() - 1));
  }

  private static boolean isNumber(String cell) {
    return new Numeral().read(Span.of(cell.replace(',', '.')));
  }
}
