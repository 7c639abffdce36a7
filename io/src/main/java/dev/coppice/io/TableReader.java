package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;
import static dev.coppice.io.Edges.FIRST;
import static dev.coppice.io.Edges.SECOND;

import dev.coppice.io.table.Goal;
import dev.coppice.io.table.KeyFinder;
import dev.coppice.io.table.NumberColumn;
import dev.coppice.io.table.Outline;
import dev.coppice.io.table.RoleChooser;
import dev.coppice.io.table.Roles;
import dev.coppice.io.table.Roles.Ends;
import dev.coppice.io.table.Table;
import dev.coppice.io.table.TopRow;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Span;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Reads a forest, a graph or a flow problem from a table with one edge a row. */
final class TableReader {
  private final Lines lines;
  private final Goal goal;
  private final TableText text;
  private final Roles roles;
  private final TopRow header;
  private final boolean isChosen;
  private final Edges edges;
  private final Capacities capacities = new Capacities();
  private NumberColumn lengths;
  private NumberColumn values;
  private boolean anyLength;
  private boolean anyRootLength;
  private long firstLineWithoutLength;
  private boolean warnedOfLoneName;

  private TableReader(Lines lines, Goal goal, ReadOptions options) throws InputException {
    this.lines = lines;
    this.goal = goal;
    edges = new Edges(lines);
    text = new TableText(lines, options.separator);
    roles = new RoleChooser(text, goal, options.valueColumn, lines).choose(options.columns);
    roles.report(goal, lines);
    header = roles.header();
    isChosen = !options.columns.isEmpty();
    lengths = numbersIn(roles.sample(), roles.length());
    values = numbersIn(roles.sample(), roles.value());
  }

  static ForestFile read(Lines lines, ReadOptions options) throws InputException {
    TableReader reader = new TableReader(lines, Goal.FOREST, options);
    ForestFile forest = reader.readForest();
    reader.noteTotal(forest);
    return forest;
  }

  private ForestFile readForest() throws InputException {
    Outline outline = roles.outline();
    if (outline != null) {
      return readOutline(outline);
    }
    readRows();
    if (roles.ends() != Ends.UNDIRECTED) {
      return edges.toForest(Rooting.asGiven(edges), edges.appearance(leftEnd()));
    }
    int[] rowOf = Rooting.guessed(edges);
    if (!header.isPresent()) {
      new HeaderlessDoubts(edges, lines).checkDirection(text.lastTopComment(), rowOf);
    }
    return edges.toForest(rowOf, leftEnd() == FIRST ? null : edges.appearance(SECOND));
  }

  private int leftEnd() {
    return roles.first() < roles.second() ? FIRST : SECOND;
  }

  /** A spreadsheet often ends in a row of sums, which becomes a tree of one vertex. */
  private void noteTotal(ForestFile forest) {
    for (String word : List.of("Total", "TOTAL", "total", "Grand Total", "Grand total")) {
      int total = forest.names.find(Span.of(word));
      if (total != NONE
          && forest.parents[total] == NONE
          && Arrays.stream(forest.parents).noneMatch(parent -> parent == total)
          && forest.values().asDouble(total) != 0) {
        lines.note(
            lines.number(), "'" + word + "' is read as a root; remove its row if that holds sums");
      }
    }
  }

  static GraphFile readGraph(Lines lines, ReadOptions options) throws InputException {
    TableReader reader = new TableReader(lines, Goal.GRAPH, options);
    Roles roles = reader.roles;
    Outline outline = roles.outline();
    if (outline != null) {
      return Readers.edgesOf(reader.readOutline(outline));
    }
    GraphFile graph = reader.readRows().toGraph(reader.leftEnd());
    graph.mayListBothWays = roles.ends() == Ends.UNDIRECTED && roles.value() == NONE;
    return graph;
  }

  static FlowFile readFlow(Lines lines, ReadOptions options) throws InputException {
    TableReader reader = new TableReader(lines, Goal.FLOW, options);
    GraphFile arcs = reader.readRows().toGraph(FIRST);
    return new FlowFile(arcs.names, arcs.ends, arcs.otherEnds, reader.capacities, NONE, NONE);
  }

  private NumberColumn numbersIn(Table known, int column) {
    return new NumberColumn(known, column, header.separator(), lines);
  }

  private ForestFile readOutline(Outline outline) throws InputException {
    ForestFile forest = new OutlineReader(roles, outline, lines).read(text.lastPass(header));
    reportUnread();
    return forest;
  }

  private Edges readRows() throws InputException {
    if (roles.ends() == Ends.UNDIRECTED) {
      readUndirected();
    } else {
      readDirected();
    }
    if (anyLength && firstLineWithoutLength > 0) {
      lines.warn(
          firstLineWithoutLength, "only some rows have a " + goal.number + "; the rest get 1");
    }
    if (anyRootLength) {
      lines.reportOmission("the " + goal.number + " on a row that gives no edge");
    }
    reportUnread();
    return edges;
  }

  private void reportUnread() {
    boolean mayWantValues = goal == Goal.FOREST && roles.value() == NONE;
    String ranks =
        hasRanks() ? roles.sample().shown(header.rankColumn()) + " serves lca --ranks, and " : "";
    text.reportUnread(
        header,
        roles.sample(),
        roles.used(),
        ranks
            + "--columns chooses others"
            + (mayWantValues ? ", and --value-column one of values" : ""));
  }

  private void readUndirected() throws InputException {
    boolean isByPosition = isChosen || roles.value() != NONE;
    int width = header.isPresent() ? header.width() : isByPosition ? Integer.MAX_VALUE : 3;
    Span length = new Span();
    for (Rows rows = text.lastPass(header); rows.next(); ) {
      rows.checkWidth(width, goal.rowForm);
      int first = vertexOrNone(rows.name(roles.first()));
      int second = vertexOrNone(rows.name(roles.second()));
      boolean isEdge = first != second || goal != Goal.FOREST;
      if (first == NONE || second == NONE) {
        first = Math.max(first, second);
        second = first;
        isEdge = false;
        checkLoneName(rows, first);
      }
      Span cell = rows.cell(roles.length());
      length.view(cell, 0, cell.length());
      add(first, second, isEdge, length, rows.cell(roles.value()), rows.line());
    }
    for (String missing : KeyFinder.MISSING) {
      int vertex = edges.names().find(Span.of(missing));
      if (vertex != NONE && roles.value() == NONE) { // with values, each vertex has its own row
        edges.note(
            edges.firstRowWith(vertex, 0),
            "'" + missing + "' is read as a name; it means no parent only under a 'parent' header");
      }
    }
    if (!header.isPresent()) {
      noteIfFirstRowMayBeHeader();
    }
  }

  private void noteIfFirstRowMayBeHeader() {
    new HeaderlessDoubts(edges, lines)
        .checkFirstRow(
            isChosen
                ? "give --columns its names"
                : "give --columns, or use names such as '" + goal.usualHeader + "'");
  }

  /** What a parent's name means depends on who the children are, so this takes two passes. */
  private void readDirected() throws InputException {
    Table table =
        text.load(
            header,
            List.of(roles.first()),
            List.of(roles.second()),
            List.of(roles.length(), roles.value()));
    lengths = numbersIn(table, roles.length());
    values = numbersIn(table, roles.value());
    Span name = new Span();
    edges.reserve(table.rows(), table.bytes(roles.second()), roles.value() != NONE);
    int[] childOf = new int[table.rows()];
    for (int row = 0; row < table.rows(); row++) {
      if (name(table, row, roles.second(), name).isEmpty()) {
        throw lines.error(
            table.line(row), "this row has nothing under " + table.shown(roles.second()));
      }
      childOf[row] = Limits.add(edges.names(), name, lines, table.line(row));
    }
    BitSet children = new BitSet();
    children.set(0, edges.vertexCount());
    boolean keyed = roles.ends() == Ends.PARENT_AND_KEY;
    ParentNames parents =
        new ParentNames(edges.names(), keyed, isChosen && header.isPresent(), lines);
    int[] parentOf = parents.known(table, roles.first());
    Span length = new Span();
    Span value = new Span();
    int rankColumn = hasRanks() ? header.rankColumn() : NONE;
    for (int row = 0; row < table.rows(); row++) {
      int child = childOf[row];
      int parent = parentOf[row];
      if (parent == NONE) {
        parent = parents.vertex(name(table, row, roles.first(), name), table.line(row));
      }
      add(
          parent == NONE ? child : parent,
          child,
          parent != NONE && parent != child,
          table.cell(row, roles.length(), length),
          table.cell(row, roles.value(), value),
          table.line(row));
      if (rankColumn != NONE) {
        edges.setRank(table.cell(row, rankColumn, name));
      }
    }
    if (keyed) {
      edges.warnOfParentsWithNoRow(children);
    } else if (!header.isPresent()) {
      noteIfFirstRowMayBeHeader();
    }
  }

  private boolean hasRanks() {
    return goal == Goal.FOREST
        && roles.ends() != Ends.UNDIRECTED
        && roles.outline() == null
        && header.rankColumn() != NONE
        && !roles.used().contains(header.rankColumn());
  }

  private Span name(Table table, int row, int column, Span view) throws InputException {
    return Rows.asName(table.cell(row, column, view), header.isPresent(), table.line(row), lines);
  }

  private int vertexOrNone(Span name) throws InputException {
    return name.isEmpty() ? NONE : edges.vertex(name);
  }

  private void add(int first, int second, boolean isEdge, Span length, Span value, long line)
      throws InputException {
    edges.add(first, second, isEdge, line);
    if (!Numeral.isMissing(value)) {
      if (isEdge && goal == Goal.GRAPH && roles.ends() == Ends.UNDIRECTED) {
        throw lines.error(
            line, "an edge's row cannot give a vertex's value; put that on a row with one name");
      }
      edges.setValue(values.read(value, line));
    }
    if (!isEdge) {
      anyRootLength |= !Numeral.isMissing(length);
    } else if (goal == Goal.FLOW) {
      capacities.add(length, lengths, line, lines);
    } else if (!Numeral.isMissing(length)) {
      edges.setLength(lengths.read(length, line));
      anyLength = true;
    } else if (firstLineWithoutLength == 0) {
      firstLineWithoutLength = line;
    }
  }

  private void checkLoneName(Rows rows, int vertex) throws InputException {
    if (vertex == NONE) {
      throw rows.error("this row names no vertex; a row is " + goal.rowForm);
    }
    TableText.checkDivided(rows, header, header.isPresent() && roles.second() == 0);
    if (!Numeral.isMissing(rows.cell(roles.length()))) {
      // A name here means that two separators stand together.
      lengths.read(rows.cell(roles.length()), rows.line());
    }
    if (!warnedOfLoneName && roles.value() == NONE) {
      lines.warn(rows.line(), edges.shown(vertex) + " is the only name here, so " + goal.loneName);
      warnedOfLoneName = true;
    }
  }
}
