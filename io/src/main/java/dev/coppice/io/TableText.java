package dev.coppice.io;

import dev.coppice.io.table.Goal;
import dev.coppice.io.table.Heading;
import dev.coppice.io.table.Sampler;
import dev.coppice.io.table.Table;
import dev.coppice.io.table.TopRow;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Separator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of a table. Only its start is held, until the roles of the columns are known. */
final class TableText implements Sampler {
  private static final int TOP_ROWS = 10;
  private static final int COMMENT_CHARS = 200;
  private static final int SAMPLE_BYTES = 1 << 21;
  private static final Pattern OTHER_SEPARATOR = Pattern.compile("[\\t,;|]|->");

  private final Lines lines;
  private final List<TopRow> top;
  private final Map<Long, HeaderEchoes> echoes = new HashMap<>(); // by line, of each top row
  private String comment = ""; // the last above all rows, without its sign
  private long commentLine;
  private @Nullable Table loaded;
  private @Nullable Rows lastPass;

  TableText(Lines lines, @Nullable Separator given) throws InputException {
    this.lines = lines;
    lines.hold();
    Separator stated = given;
    List<TopRow> rows = new ArrayList<>();
    while (rows.size() < TOP_ROWS && lines.next()) {
      String text = lines.line().toString();
      if (stated == null && lines.number() == 1 && Rows.isSpreadsheetHint(lines.line())) {
        stated = new Separator(text.charAt(text.length() - 1));
      }
      TopRow row = split(lines.number(), text, stated != null ? stated : Separator.of(text));
      if (row.width() > 0) {
        rows.add(row);
      } else if (rows.isEmpty() && Rows.isComment(lines.line(), false)) {
        comment = text.strip().substring(1);
        commentLine = lines.number();
      }
      if (row.width() > 1) {
        echoes.put(row.line(), new HeaderEchoes(row, text, lines));
      }
    }
    lines.rewind();
    top = stated != null ? rows : withoutStrayTabs(rows);
  }

  @Override
  public List<TopRow> top() {
    return top;
  }

  /** Returns the cells of the comment right above the first row, which may be a header. */
  TopRow lastTopComment() throws InputException {
    String start = comment.substring(0, Math.min(comment.length(), COMMENT_CHARS)).strip();
    return split(commentLine, start, Separator.of(start));
  }

  /** A tab that only indents or trails is no separator, unless other rows have one inside. */
  private List<TopRow> withoutStrayTabs(List<TopRow> rows) throws InputException {
    List<TopRow> mended = new ArrayList<>();
    for (TopRow row : rows) {
      if (row.separator() != '\t') {
        mended.add(row);
      } else if (row.width() - Collections.frequency(row.cells(), Heading.of("")) > 1) {
        return rows;
      } else {
        String text = row.cell(row.width() - 1).text();
        mended.add(split(row.line(), text, Separator.of(text)));
      }
    }
    return mended;
  }

  private TopRow split(long line, String text, Separator separator) throws InputException {
    Rows row = new Rows(Lines.of(text, "", note -> {}), separator, 0);
    int width;
    try {
      width = row.next() ? row.width() : 0;
    } catch (InputException brokenQuotes) { // fine in a title, and reported later in a row of data
      return new TopRow(line, separator.sign(), List.of(Heading.of(text)));
    }
    if (width > Limits.COLUMNS) {
      throw lines.error(line, Limits.tooMany("columns", Limits.COLUMNS));
    }
    List<Heading> cells = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      cells.add(Heading.of(row.cell(column).toString()));
    }
    return new TopRow(line, separator.sign(), cells);
  }

  @Override
  public Table sample(TopRow header) throws InputException {
    List<Heading> headings = header.cells();
    if (!header.isPresent()) {
      int width = 0;
      Rows rows = rowsBelow(header);
      for (int row = 0; row < TOP_ROWS && rows.nextIfSound(); row++) {
        width = Math.max(width, Math.min(rows.width(), Limits.COLUMNS));
      }
      headings = Collections.nCopies(width, Heading.of(""));
    }
    List<Integer> all = new ArrayList<>();
    while (all.size() < headings.size()) {
      all.add(all.size());
    }
    Table sample = new Table(headings, header.line(), all);
    Rows rows = rowsBelow(header);
    while (sample.rows() < SAMPLE_ROWS && sample.bytes() < SAMPLE_BYTES && rows.nextIfSound()) {
      sample.add(rows.line(), rows::cell, lines);
    }
    HeaderEchoes ofHeader = echoes.get(header.line());
    if (ofHeader != null) {
      ofHeader.compareWith(sample);
    }
    return sample;
  }

  @Override
  public Table load(TopRow header, List<Integer> parents, List<Integer> keys, List<Integer> numbers)
      throws InputException {
    if (loaded != null) {
      return loaded;
    }
    List<Integer> kept = new ArrayList<>(parents);
    kept.addAll(keys);
    kept.addAll(numbers);
    kept.add(header.rankColumn());
    int width = header.isPresent() ? header.width() : Collections.max(kept) + 1;
    List<Heading> headings =
        header.isPresent() ? header.cells() : Collections.nCopies(width, Heading.of(""));
    Table table = new Table(headings, header.line(), kept);
    boolean mayEndEarly = keys.contains(0);
    for (Rows rows = lastPass(header); rows.next(); ) {
      if (header.isPresent()) {
        rows.checkWidth(width, Goal.FOREST.rowForm);
      }
      checkDivided(rows, header, mayEndEarly);
      if (header.separator() == ' ' && rows.width() == 1) {
        // Blanks cannot show an empty first cell, so there a lone name is a child with no parent.
        table.add(rows.line(), column -> rows.cell(keys.contains(column) ? 0 : Table.NONE), lines);
      } else {
        table.add(rows.line(), rows::cell, lines);
      }
    }
    loaded = table;
    return table;
  }

  /** Starts the one pass over all rows, which holds no text. */
  Rows lastPass(TopRow header) {
    Rows rows = rowsBelow(header);
    lines.release();
    lastPass = rows;
    return rows;
  }

  private Rows rowsBelow(TopRow header) {
    lines.rewind();
    Rows rows = new Rows(lines, new Separator(header.separator()), header.line());
    HeaderEchoes ofHeader = echoes.get(header.line());
    return ofHeader == null ? rows : rows.skipping(ofHeader);
  }

  /**
   * Refuses a row that is one cell only because it uses another separator. Where the child comes
   * first a row may end early, as a root such as "New York" needs no separator after it.
   */
  static void checkDivided(Rows rows, TopRow header, boolean mayEndEarly) throws InputException {
    if (!rows.isUndivided()) {
      return;
    }
    String cell = rows.cell(0).toString();
    if (OTHER_SEPARATOR.matcher(cell).find()
        || (header.separator() != ' ' && !mayEndEarly && cell.contains(" "))) {
      throw rows.error(
          rows.cell(0).shown()
              + " is a single cell; use one separator throughout, and give --separator if it is no tab, semicolon, comma or space");
    }
  }

  /** After the last pass, tells what was left unread: a title, comments and other columns. */
  void reportUnread(TopRow header, Table sample, List<Integer> used, String advice) {
    if (header.isPresent() && top.get(0).line() < header.line()) {
      lines.note(header.line(), "this row is read as the header, and the rows above it as a title");
      lines.reportOmission("the title above the header");
    }
    HeaderEchoes ofHeader = echoes.get(header.line());
    if (ofHeader != null) {
      ofHeader.report();
    }
    if (lastPass != null && lastPass.skippedComments()) {
      lines.reportOmission("comments");
    }
    int width = Math.max(sample.width(), lastPass == null ? 0 : lastPass.greatestWidth());
    List<Integer> unused = new ArrayList<>();
    for (int column = 0; column < Math.min(width, Limits.COLUMNS); column++) {
      if (!used.contains(column) && !sample.heading(column).isRule()) {
        unused.add(column);
      }
    }
    if (!unused.isEmpty()) {
      String shown = sample.shown(unused);
      lines.note(Math.max(1, header.line()), "columns that are not used: " + shown + "; " + advice);
      lines.reportOmission((unused.size() > 1 ? "the columns " : "the column ") + shown);
    }
  }
}
