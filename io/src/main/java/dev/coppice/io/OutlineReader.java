package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.table.Heading;
import dev.coppice.io.table.NumberColumn;
import dev.coppice.io.table.Outline;
import dev.coppice.io.table.PathTree;
import dev.coppice.io.table.Roles;
import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** Reads a forest from a table whose rows give levels, paths or lineages. */
final class OutlineReader {
  private final Roles roles;
  private final Outline outline;
  private final Lines lines;
  private final PathTree tree;
  private final ByVertex lengths;
  private final ByVertex values;
  private final Ranks ranks = new Ranks(0);
  private final BitSet hasRow = new BitSet();
  private final IntList open = new IntList(); // by level, the vertex that the last row is under
  private int depth; // how many of those count
  private int topLevel = NONE;
  private boolean noted;

  OutlineReader(Roles roles, Outline outline, Lines lines) {
    this.roles = roles;
    this.outline = outline;
    this.lines = lines;
    tree = new PathTree(outline.joiner());
    lengths = new ByVertex(roles.length(), "length");
    values = new ByVertex(roles.value(), "value");
  }

  ForestFile read(Rows rows) throws InputException {
    while (rows.next()) {
      if (roles.header().isPresent()) {
        rows.checkWidth(roles.header().width(), "");
      }
      int vertex = outline.kind() == Outline.Kind.LEVEL ? atLevel(rows) : atPath(rows);
      if (hasRow.get(vertex) && outline.kind() == Outline.Kind.LEVEL) {
        noteOnce(
            rows,
            tree.printed(vertex).shown() + " comes twice under one parent, and is one vertex");
      }
      hasRow.set(vertex);
      lengths.read(rows, vertex);
      values.read(rows, vertex);
    }
    int lacking = hasRow.nextClearBit(0);
    if (outline.joiner() == '.' && outline.names() == NONE && lacking < tree.size()) {
      throw lines.error(
          1,
          "the names look like paths joined by '.', but %s has no row; add one, or give --columns if rows are edges"
              .formatted(tree.printed(lacking).shown()));
    }
    lines.reportOmission("its layout as levels or paths");
    int[] parents = new int[tree.size()];
    for (int vertex = 0; vertex < parents.length; vertex++) {
      parents[vertex] = tree.parent(vertex);
    }
    if (lengths.isPartial(parents)) {
      lines.warn(1, "only some vertices have a length; the rest get 1");
    }
    return new ForestFile(
        tree.names(lines), parents, lengths.ofEdges(parents), values.ofVertices(), ranks);
  }

  private int atLevel(Rows rows) throws InputException {
    Span cell = rows.cell(outline.places().get(0));
    int level = Outline.level(cell);
    if (level == NONE) {
      throw rows.error(cell.shown() + " is no level; write a whole number, such as 2");
    }
    topLevel = topLevel == NONE ? level : topLevel;
    if (level < topLevel || level - topLevel > depth) {
      throw rows.error(
          "level %s cannot follow level %s in a table that starts at %s; put each row below its parent's, or give --columns if rows are edges"
              .formatted(level, topLevel + depth - 1, topLevel));
    }
    depth = level - topLevel;
    Span name = rows.name(outline.names());
    if (name.isEmpty()) {
      throw rows.error("this row has nothing under " + roles.sample().shown(outline.names()));
    }
    return enter(name);
  }

  /** Goes one level down, to the vertex with this name. */
  private int enter(Span name) throws InputException {
    int vertex = tree.child(depth == 0 ? NONE : open.get(depth - 1), name, lines);
    if (vertex == ranks.size()) {
      ranks.assign(vertex, ranks.number(Ranks.ofPrefix(name)));
    }
    if (depth == open.size()) {
      open.add(vertex);
    }
    open.set(depth++, vertex);
    return vertex;
  }

  private int atPath(Rows rows) throws InputException {
    List<String> parts = new ArrayList<>();
    List<Heading> headings = new ArrayList<>(); // of the first parts, if each has a column
    if (outline.kind() == Outline.Kind.PATH) {
      parts = PathTree.split(rows.name(outline.places().get(0)).toString(), outline.joiner());
      depth = 0;
    } else {
      int indent = ranksOf(rows, parts, headings);
      if (indent > 0 && indent <= depth && outline.isIndented(roles.sample())) {
        noteOnce(rows, "empty cells at the start of a row are read as those of the row above");
        depth = indent;
      } else {
        depth = 0;
      }
    }
    if (outline.names() != NONE) {
      parts.add(rows.name(outline.names()).toString());
      parts.remove("");
    }
    if (parts.isEmpty()) {
      throw rows.error("this row has nothing under " + roles.sample().shown(outline.places()));
    }
    int vertex = NONE;
    for (int i = 0; i < parts.size(); i++) {
      int known = tree.size();
      vertex = enter(Span.of(parts.get(i)));
      if (vertex == known && i < headings.size() && headings.get(i).isRank()) {
        String rank = headings.get(i).text().toLowerCase(Locale.ROOT);
        ranks.assign(vertex, ranks.number(Span.of(rank)));
      }
    }
    depth -= outline.names() == NONE ? 0 : 1;
    return vertex;
  }

  /** Adds the ranks that have a name, and returns how many empty cells come before them. */
  private int ranksOf(Rows rows, List<String> parts, List<Heading> headings) throws InputException {
    int indent = 0;
    for (int column : outline.places()) {
      Span cell = rows.name(column);
      if (cell.isEmpty()) {
        indent += parts.isEmpty() ? 1 : 0;
      } else if (!outline.isUnnamedRank(cell, roles.sample())) {
        parts.add(cell.toString());
        headings.add(roles.sample().heading(column));
      }
    }
    return indent;
  }

  private void noteOnce(Rows rows, String guess) {
    if (!noted) {
      lines.note(rows.line(), guess);
      noted = true;
    }
  }

  /** A column of numbers, each of which belongs to its row's vertex. */
  private final class ByVertex {
    private final int column;
    private final String role;
    private final NumberColumn cells;
    private final Numbers numbers = new Numbers();
    private final IntList indexOf = new IntList(); // by vertex, or NONE

    ByVertex(int column, String role) {
      this.column = column;
      this.role = role;
      cells = new NumberColumn(roles.sample(), column, roles.header().separator(), lines);
    }

    void read(Rows rows, int vertex) throws InputException {
      while (indexOf.size() < tree.size()) {
        indexOf.add(NONE);
      }
      if (!Numeral.isMissing(rows.cell(column))) {
        if (indexOf.get(vertex) != NONE) {
          throw rows.error(
              "%s has a %s already; join its rows, or add a column of distinct names"
                  .formatted(tree.printed(vertex).shown(), role));
        }
        indexOf.set(vertex, numbers.size());
        numbers.add(cells.read(rows.cell(column), rows.line()));
      }
    }

    boolean isPartial(int[] parents) {
      for (int vertex = 0; vertex < parents.length && numbers.size() > 0; vertex++) {
        if (parents[vertex] != NONE && indexOf.get(vertex) == NONE) {
          return true;
        }
      }
      return false;
    }

    Numbers ofVertices() {
      return numbers.select(indexOf.toArray());
    }

    Numbers ofEdges(int[] parents) {
      int one = numbers.size();
      numbers.add(1);
      int[] indexes = indexOf.toArray();
      for (int v = 0; v < indexes.length; v++) {
        indexes[v] = parents[v] == NONE ? NONE : indexes[v] == NONE ? one : indexes[v];
      }
      return numbers.select(indexes);
    }
  }
}
