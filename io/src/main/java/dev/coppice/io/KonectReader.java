package dev.coppice.io;

import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Separator;
import dev.coppice.io.text.Span;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a KONECT network. Its rows are {@code A B [NUMBER [TIME]]}, and its banner says whether the
 * two columns of ends count different things, and what the number is.
 */
final class KonectReader {
  private static final String FORM = "A B [WEIGHT [TIME]]";
  private static final String BANNER =
      "(?im)^%\\h*(sym|asym|bip)\\h+(unweighted|positive|dynamic|(?:multi)?(?:posweighted|signed|weighted))"
          + "\\b.*\n(?:%\\h*(\\d{1,18})\\h+\\d+\\h+\\d+\n)?";

  private final Lines lines;
  private final Rows rows;
  private final Edges edges;
  private final boolean isBipartite;
  private final boolean hasCounts;
  private long rowCount;
  private long weighted;
  private boolean notedCounts;
  private boolean notedTimes;

  private KonectReader(Lines lines, boolean isBipartite, boolean hasCounts) {
    this.lines = lines;
    this.isBipartite = isBipartite;
    this.hasCounts = hasCounts;
    rows = new Rows(lines, Separator.BLANKS, 0);
    edges = new Edges(lines);
  }

  /** A table with a header, or with another separator, may have kept the banner. */
  static boolean recognizes(Opening opening) {
    return opening.comments().startsWith("%")
        && Pattern.compile(BANNER).matcher(opening.comments()).find()
        && opening.firstLine().matches("(\\d+\\h+\\d+(\\h.*)?)?");
  }

  static Edges read(Lines lines) throws InputException {
    Matcher banner = Pattern.compile(BANNER).matcher(Opening.of(lines).comments());
    lines.release();
    if (!banner.find()) {
      throw lines.error(1, "a KONECT network starts with a banner such as '% sym unweighted'");
    }
    String kind = banner.group(2).toLowerCase(Locale.ROOT);
    if (kind.equals("dynamic")) {
      throw lines.error(
          1,
          "a dynamic KONECT network is a history of changes, not one graph;"
              + " turn its rows into a script of link and cut");
    }
    boolean isBipartite = banner.group(1).equalsIgnoreCase("bip");
    if (isBipartite) {
      lines.note(
          1,
          "this network is bipartite, so its two sides are named L1, L2... and R1, R2...;"
              + " --format table takes both columns for the same vertices");
    }
    KonectReader reader =
        new KonectReader(lines, isBipartite, kind.equals("positive") || kind.equals("unweighted"));
    while (reader.rows.next()) {
      reader.readRow();
    }
    if (reader.weighted > 0 && reader.weighted < reader.rowCount) {
      lines.warn(1, "only some rows have a weight; the rest get 1");
    }
    long declared = banner.group(3) == null ? 0 : Long.parseLong(banner.group(3));
    if (reader.edges.rowCount() < declared) {
      lines.warn(
          2,
          "this declares %d rows, but the file has %d; was it cut short?"
              .formatted(declared, reader.rowCount));
    }
    return reader.edges;
  }

  private void readRow() throws InputException {
    Entries.checkWidth(rows, 4, FORM);
    if (rows.width() < 2) {
      throw rows.error("this row has only one end; a row of KONECT is " + FORM);
    }
    rowCount++;
    int first = vertex(0, "L");
    int second = vertex(1, "R");
    boolean hasNumber = rows.width() > 2;
    for (long left = hasNumber && hasCounts ? count() : 1; left > 0; left--) {
      edges.add(first, second, true, rows.line());
    }
    if (hasNumber && !hasCounts) {
      edges.setLength(rows.number(2));
      weighted++;
    }
    if (rows.width() > 3 && !notedTimes) {
      lines.note(rows.line(), "the fourth column holds times, which are not used");
      lines.reportOmission("the timestamps");
      notedTimes = true;
    }
  }

  private int vertex(int column, String side) throws InputException {
    return edges.vertex(isBipartite ? Span.of(side + rows.name(column)) : rows.name(column));
  }

  private long count() throws InputException {
    Numeral number = rows.number(2);
    double count = number.asDouble();
    if (count < 1 || count != Math.rint(count)) {
      throw rows.error(
          rows.cell(2).shown()
              + " is no number of edges, which KONECT's banner says that it is;"
              + " --columns c1,c2,c3 reads it as a weight");
    }
    if (count > Limits.EDGES - edges.rowCount()) {
      throw rows.error(
          Limits.tooMany("edges", Limits.EDGES) + ", or give --columns c1,c2 for one edge a row");
    }
    if (count > 1 && !notedCounts) {
      lines.note(
          rows.line(),
          "by KONECT's banner the third column counts parallel edges;"
              + " --columns c1,c2,c3 reads it as a weight");
      notedCounts = true;
    }
    return (long) count;
  }
}
