package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import java.util.List;
import java.util.Locale;

/** Reads the DIMACS formats, in which a line's first letter says what it holds. */
final class DimacsReader {
  private final Lines lines;
  private final Rows rows;
  private final String kind;
  private final long problemLine;
  private final Entries entries;
  private int source = NONE;
  private int sink = NONE;

  private DimacsReader(Lines lines) throws InputException {
    this.lines = lines;
    lines.release();
    rows = new Rows(lines, Separator.BLANKS, 0).skipping(DimacsReader::isComment);
    if (!rows.next() || letter() != 'p') {
      throw lines.error(
          Math.max(1, rows.line()), "a DIMACS file starts with a line such as 'p max 5 7'");
    }
    rows.checkWidth(4, "p KIND VERTICES EDGES");
    kind = rows.cell(1).toString().toLowerCase(Locale.ROOT);
    problemLine = rows.line();
    entries = new Entries(lines, rows, 2, 3);
  }

  static FlowFile readFlow(Lines lines) throws InputException {
    DimacsReader reader = new DimacsReader(lines);
    reader.checkKind("a flow problem", "max");
    Capacities capacities = new Capacities();
    while (reader.nextEdge()) {
      capacities.add(reader.rows, 3);
    }
    Entries arcs = reader.entries;
    return new FlowFile(
        arcs.names(),
        arcs.tails.toArray(),
        arcs.heads.toArray(),
        capacities,
        reader.source,
        reader.sink);
  }

  static GraphFile readGraph(Lines lines) throws InputException {
    DimacsReader reader = new DimacsReader(lines);
    reader.checkKind("a graph", "edge", "edges", "col", "sp", "max");
    Numbers weights = new Numbers();
    while (reader.nextEdge()) {
      reader.entries.addWeight(weights, 3);
    }
    return reader.entries.toGraphOfPairs(weights);
  }

  private void checkKind(String goal, String... kinds) throws InputException {
    if (!List.of(kinds).contains(kind)) {
      throw lines.error(
          problemLine,
          "a problem of the kind %s is not %s; that has 'p %s'"
              .formatted(Span.of(kind).shown(), goal, kinds[0]));
    }
  }

  private boolean nextEdge() throws InputException {
    while (rows.next()) {
      if (letter() == 'a' || letter() == 'e') {
        rows.checkWidth(4, "a FROM TO NUMBER");
        entries.add(1);
        return true;
      } else if (letter() != 'n') {
        throw rows.error(
            rows.cell(0).shown()
                + " cannot start a line here; after the 'p' line come c, n, a and e");
      } else if (kind.equals("max")) {
        readTerminal();
      }
    }
    entries.checkComplete();
    return false;
  }

  private void readTerminal() throws InputException {
    rows.checkWidth(3, "n VERTEX s, or n VERTEX t");
    int vertex = entries.vertex(1);
    String role = rows.cell(2).toString();
    if (role.equalsIgnoreCase("s") && (source == NONE || source == vertex)) {
      source = vertex;
    } else if (role.equalsIgnoreCase("t") && (sink == NONE || sink == vertex)) {
      sink = vertex;
    } else {
      throw rows.error(
          rows.cell(2).shown()
              + " is not wanted here; a problem has one source, s, and one sink, t");
    }
    if (source == sink) {
      throw rows.error(rows.cell(1).shown() + " is both the source and the sink");
    }
  }

  private int letter() {
    return rows.cell(0).length() == 1 ? Character.toLowerCase(rows.cell(0).at(0)) : NONE;
  }

  private static boolean isComment(Span line) {
    int at = line.skipBlanks(0);
    return at < line.length() && Character.toLowerCase(line.at(at)) == 'c';
  }
}
