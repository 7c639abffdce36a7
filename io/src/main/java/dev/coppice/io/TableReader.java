package dev.coppice.io;

import static dev.coppice.io.Edges.FIRST;
import static dev.coppice.io.Edges.SECOND;
import static dev.coppice.io.ForestFile.NONE;

import dev.coppice.io.Columns.Ends;
import dev.coppice.io.text.InputException;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a forest from a table with one edge a row. */
final class TableReader {
  private static final String ROW_FORM = "PARENT CHILD [LENGTH]";
  private static final Pattern OTHER_SEPARATOR = Pattern.compile("[\\t,;|]|->");

  private final Lines lines;
  private final Separator separator;
  private final Columns columns;
  private final Edges edges;
  private boolean anyLength;
  private long firstLineWithoutLength;
  private boolean warnedOfLoneName;

  private TableReader(Lines lines, Separator separator, Columns columns) {
    this.lines = lines;
    this.separator = separator;
    this.columns = columns;
    this.edges = new Edges(lines);
  }

  static ForestFile read(Lines lines) throws InputException {
    List<TopRow> top = TopRow.of(lines);
    Columns columns = Columns.of(top, lines);
    TopRow header = columns.header();
    if (header == null) {
      return new TableReader(lines, TopRow.separatorOf(top), columns).readWithoutHeader();
    }
    header.noteUnread(
        top, List.of(columns.first(), columns.second(), columns.length(), columns.value()), lines);
    TableReader reader = new TableReader(lines, header.separator(), columns);
    return columns.ends() == Ends.UNDIRECTED
        ? reader.readUndirected(header)
        : reader.readDirected(header);
  }

  private ForestFile readWithoutHeader() throws InputException {
    lines.release();
    addUndirected(new Rows(lines, separator, 0), 3);
    if (edges.rowCount() > 0
        && !edges.namesRoot(0)
        && edges.firstRowWith(edges.end(0, FIRST), 1) == NONE
        && edges.firstRowWith(edges.end(0, SECOND), 1) == NONE) {
      edges.note(
          0,
          "this row is read as an edge, though neither %s nor %s comes again; if it is a header,"
                  .formatted(edges.shown(edges.end(0, FIRST)), edges.shown(edges.end(0, SECOND)))
              + " use names such as 'parent child'");
    }
    return toForest(Rooting.guessed(edges));
  }

  private ForestFile readUndirected(TopRow header) throws InputException {
    Rows rows = header.rowsBelow(lines);
    lines.release();
    addUndirected(rows, header.cells().size());
    return toForest(Rooting.guessed(edges));
  }

  private void addUndirected(Rows rows, int width) throws InputException {
    while (rows.next()) {
      rows.checkWidth(width, ROW_FORM);
      int first = vertexOrNone(rows.name(columns.first()));
      int second = vertexOrNone(rows.name(columns.second()));
      if (first == NONE || second == NONE) {
        first = second = Math.max(first, second);
        checkLoneName(rows, first);
      }
      add(rows, first, second);
    }
    for (String missing : ParentNames.MISSING) {
      int vertex = edges.names().find(Span.of(missing));
      if (vertex != NONE) {
        edges.note(
            edges.firstRowWith(vertex, 0),
            "'" + missing + "' is read as a name; it means no parent only under a 'parent' header");
      }
    }
  }

  /** What a parent's name means depends on who the children are, so this takes two passes. */
  private ForestFile readDirected(TopRow header) throws InputException {
    for (Rows rows = header.rowsBelow(lines); rows.next(); ) {
      rows.checkWidth(header.cells().size(), ROW_FORM);
      int child = vertexOrNone(rows.name(childColumn(rows)));
      if (child == NONE) {
        throw rows.error("this row has nothing under " + header.shown(columns.second()));
      }
      checkDivided(rows);
    }
    BitSet children = new BitSet();
    children.set(0, edges.vertexCount());
    boolean keyed = columns.ends() == Ends.PARENT_AND_KEY;
    ParentNames parents = new ParentNames(edges.names(), keyed, lines);
    for (Rows rows = header.rowsBelow(lines); rows.next(); ) {
      int child = edges.vertex(rows.cell(childColumn(rows)));
      int parent = parents.vertex(rows.name(columns.first()));
      add(rows, parent == NONE ? child : parent, child);
    }
    if (keyed) {
      edges.warnOfParentsWithNoRow(children);
    }
    return toForest(Rooting.asGiven(edges));
  }

  /** Blanks cannot show an empty first cell, so there a lone name is a child with no parent. */
  private int childColumn(Rows rows) {
    return separator == Separator.BLANKS && rows.width() == 1 ? 0 : columns.second();
  }

  private int vertexOrNone(Span name) {
    return name.isEmpty() ? NONE : edges.vertex(name);
  }

  private void add(Rows rows, int first, int second) throws InputException {
    edges.add(first, second, rows.line());
    if (!rows.cell(columns.value()).isEmpty()) {
      edges.setValue(rows.number(columns.value()));
    }
    if (first != second && !rows.cell(columns.length()).isEmpty()) {
      edges.setLength(rows.number(columns.length()));
      anyLength = true;
    } else if (first != second && firstLineWithoutLength == 0) {
      firstLineWithoutLength = rows.line();
    }
  }

  private void checkLoneName(Rows rows, int vertex) throws InputException {
    if (vertex == NONE) {
      throw rows.error("this row names no vertex; a row is " + ROW_FORM);
    }
    checkDivided(rows);
    if (!rows.cell(columns.length()).isEmpty()) {
      rows.number(columns.length()); // a name here means that two separators stand together
    }
    if (!warnedOfLoneName) {
      lines.warn(rows.line(), edges.shown(vertex) + " is the only name here, so it is a root");
      warnedOfLoneName = true;
    }
  }

  /** Refuses a row that is one cell only because it uses another separator. */
  private void checkDivided(Rows rows) throws InputException {
    if (!rows.isUndivided()) {
      return;
    }
    String cell = rows.cell(0).toString();
    // Where the child comes first, a root such as "New York" needs no separator after it.
    boolean mayEndEarly = columns.header() != null && columns.second() == 0;
    if (OTHER_SEPARATOR.matcher(cell).find()
        || (separator != Separator.BLANKS && !mayEndEarly && cell.contains(" "))) {
      throw rows.error(
          rows.cell(0).shown()
              + " is a single cell; use one separator throughout: tab, semicolon, comma or spaces");
    }
  }

  private ForestFile toForest(int[] rowOf) {
    if (anyLength && firstLineWithoutLength > 0) {
      lines.warn(firstLineWithoutLength, "only some rows have a length; the rest get 1");
    }
    return edges.toForest(rowOf);
  }
}
