package dev.coppice.io;

import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Separator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a square Matrix Market matrix in coordinate form, whose entries are a graph's edges. */
final class MatrixMarketReader {
  private static final Pattern BANNER =
      Pattern.compile(
          "(?i)%%?MatrixMarket\\s+matrix\\s+coordinate\\s+(real|double|integer|pattern)\\s+(general|symmetric|skew-symmetric)");

  private MatrixMarketReader() {}

  static GraphFile read(Lines lines, OppositeEdges opposites) throws InputException {
    lines.release();
    boolean isGeneral = readBanner(lines);
    Rows rows = new Rows(lines, Separator.BLANKS, 0);
    if (!rows.next()) {
      throw lines.error("the line ROWS COLUMNS ENTRIES is missing");
    }
    Entries.checkWidth(rows, 3, "ROWS COLUMNS ENTRIES");
    Entries entries = new Entries(lines, rows, 0, 2);
    if (rows.number(1).asDouble() != entries.names().count()) {
      throw rows.error(
          "this matrix is not square, so its rows and columns are not the same vertices");
    }
    Numbers weights = new Numbers();
    while (rows.next()) {
      Entries.checkWidth(rows, 3, "ROW COLUMN [NUMBER]");
      entries.add(0);
      entries.addWeight(weights, 2);
    }
    entries.checkComplete();
    GraphFile graph = entries.toGraph(weights);
    return isGeneral ? opposites.mergeEach(graph) : opposites.mergeNone(graph);
  }

  /** Returns whether the matrix is given whole, rather than by one half. */
  private static boolean readBanner(Lines lines) throws InputException {
    while (lines.next() && lines.line().trim().isEmpty()) {
      // Only blank lines come before it.
    }
    Matcher banner = BANNER.matcher(lines.line().toString());
    if (!banner.lookingAt()) {
      throw lines.error(
          Math.max(1, lines.number()),
          lines.line().shown()
              + " is not the banner of a sparse real matrix, such as '%%MatrixMarket matrix coordinate real symmetric'");
    }
    return banner.group(2).equalsIgnoreCase("general");
  }
}
