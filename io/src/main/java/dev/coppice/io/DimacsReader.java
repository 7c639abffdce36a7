package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Separator;
import dev.coppice.io.text.Span;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Reads the DIMACS formats, in which a line's first letter says what it holds, and those of the
 * PACE challenges, whose edges have no letter.
 */
final class DimacsReader {
  private static final int MOST_WORDS = 1000;
  private static final List<String> PACE = List.of("tw", "td", "tww", "cep", "ds", "vc");
  private static final List<String> GRAPHS = List.of("edge", "edges", "col", "clq", "sp", "max");

  private final Lines lines;
  private final Rows rows;
  private final String kind;
  private final Entries entries;
  private final PlainArc arc = new PlainArc();
  private int source = NONE;
  private int sink = NONE;
  private boolean hasExtras;

  private DimacsReader(Lines lines, String goal, List<String> kinds) throws InputException {
    this.lines = lines;
    lines.release();
    rows = new Rows(lines, Separator.BLANKS, 0).skipping(DimacsReader::isComment);
    if (!rows.next() || letter() != 'p') {
      throw lines.error(
          Math.max(1, rows.line()), "a DIMACS file starts with a line such as 'p max 5 7'");
    }
    kind = rows.cell(1).toString().toLowerCase(Locale.ROOT);
    if (!kinds.contains(kind)) {
      throw rows.error(
          "a DIMACS or PACE problem of the kind %s is not %s; that has 'p %s'"
              .formatted(rows.cell(1).shown(), goal, kinds.get(0)));
    }
    Entries.checkWidth(rows, 4, "p KIND VERTICES EDGES");
    entries = new Entries(lines, rows, 2, 3);
  }

  /** Looks for the 'p' line under any number of comments. Leaves {@code lines} rewound. */
  static boolean recognizes(Opening opening, Lines lines) throws InputException {
    String text = opening.text();
    int at = 0;
    while (text.regionMatches(true, at, "c", 0, 1)) {
      at = text.indexOf('\n', at) + 1;
    }
    if (at < text.length() || !opening.isCutShort()) {
      return isProblem(text.substring(at, Math.max(at, text.indexOf('\n', at))));
    }
    // A table of names that all start with c is not followed to its end.
    String rest = "";
    int words = 0;
    while (rest.isEmpty() && words < MOST_WORDS && lines.next()) {
      Span line = lines.line();
      if (isComment(line)) {
        words += line.skipWord(line.skipBlanks(0)) > line.skipBlanks(0) + 1 ? 1 : 0;
      } else if (!Rows.isComment(line, false)) {
        rest = line.toString().strip();
      }
    }
    lines.rewind();
    return isProblem(rest);
  }

  private static boolean isProblem(String line) {
    return line.regionMatches(true, 0, "p", 0, 1)
        && line.matches("(?i)p\\h+([a-z]+(\\h+-?\\d+){2,4}|aux\\h+sp\\h+\\w+\\h+\\d+)");
  }

  static FlowFile readFlow(Lines lines) throws InputException {
    DimacsReader reader = new DimacsReader(lines, "a flow problem", List.of("max"));
    Capacities capacities = new Capacities();
    while (reader.nextEdge()) {
      capacities.add(reader.rows, 3);
      reader.readPlainArcs(capacities);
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
    DimacsReader reader =
        new DimacsReader(lines, "a graph", Stream.concat(GRAPHS.stream(), PACE.stream()).toList());
    Numbers weights = new Numbers();
    while (reader.nextEdge()) {
      reader.entries.addWeight(weights, reader.firstEnd() + 2);
    }
    if (reader.source != NONE || reader.sink != NONE) {
      lines.reportOmission("the source and the sink");
    }
    return reader.entries.toGraph(weights);
  }

  private void readPlainArcs(Capacities capacities) throws InputException {
    while (lines.next()) {
      if (!arc.read(lines.line()) || !entries.tryToAdd(arc.tail, arc.head)) {
        rows.keepLine();
        return;
      }
      capacities.add(arc.capacity);
    }
  }

  private boolean nextEdge() throws InputException {
    while (rows.next()) {
      int letter = letter();
      if (letter == 'a' || letter == 'e' || firstEnd() == 0) {
        Entries.checkWidth(rows, firstEnd() + 3, firstEnd() == 0 ? "FROM TO" : "a FROM TO NUMBER");
        entries.add(firstEnd());
        return true;
      } else if (letter == 'n' && kind.equals("max")) {
        readTerminal();
      } else if (letter == 'n' || letter == 'd' || letter == 'v' || letter == 'x') {
        passOver();
      } else {
        throw rows.error(
            rows.cell(0).shown()
                + " cannot start a line here; after the 'p' line come c, n, a, e, d, v and x");
      }
    }
    entries.checkComplete();
    return false;
  }

  /** Returns the cell in which the current row would have the first end of an edge. */
  private int firstEnd() {
    return !rows.cell(0).isEmpty() && Span.isDigit(rows.cell(0).at(0)) && !kind.equals("max")
        ? 0
        : 1;
  }

  private void passOver() {
    if (!hasExtras) {
      lines.note(rows.line(), "lines that start with n, d, v or x hold no edge, and are not used");
      lines.reportOmission("the lines that start with n, d, v or x");
      hasExtras = true;
    }
  }

  private void readTerminal() throws InputException {
    Entries.checkWidth(rows, 3, "n VERTEX s, or n VERTEX t");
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
