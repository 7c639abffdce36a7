package dev.coppice.io;

import dev.coppice.io.names.CountedNames;
import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Span;

/**
 * Reads a METIS graph: a line {@code VERTICES EDGES [FORMAT [WEIGHTS]]}, and then a line of
 * neighbours for each vertex.
 *
 * <p>Nothing marks the format, and an edge list can look like it. What tells them apart is that
 * each edge is listed at both its ends. So the guess is a trial reading, which an edge list fails
 * within its first lines.
 */
final class MetisReader {
  private static final String HEADER = "VERTICES EDGES [FORMAT [WEIGHTS]]";
  private static final int CHECKED_IN_TRIAL = 1 << 16;
  private static final int CONVINCING = 64;
  private static final int WIDEST_EDGE_ROW = 3;

  private final Lines lines;
  private final Span line;
  private final boolean isTrial;
  private final Span word = new Span();
  private final Numeral number = new Numeral();
  private final IntList ends = new IntList();
  private final IntList otherEnds = new IntList();
  private final Numbers weights = new Numbers();
  private final Numbers values = new Numbers();
  private int at; // in the line
  private int width; // of the line so far
  private int widest;
  private int narrowest = Integer.MAX_VALUE;

  private long headerLine;
  private int vertices;
  private int declared;
  private boolean hasSizes;
  private int valueCount;
  private boolean hasWeights;

  private long[] owed = {}; // by vertex: a checksum of the edges that earlier lines gave it
  private int edges;
  private int repaid; // how many vertices have listed just the edges that they owed

  private MetisReader(Lines lines, boolean isTrial) {
    this.lines = lines;
    this.line = lines.line();
    this.isTrial = isTrial;
  }

  /** Takes {@code lines} held, and leaves them rewound. */
  static boolean recognizes(Opening opening, Lines lines) {
    String first = opening.firstLine();
    if (first.isEmpty() || !Character.isDigit(first.charAt(0)) || first.indexOf(',') >= 0) {
      return false;
    }
    MetisReader trial = new MetisReader(lines, true);
    try {
      trial.readHeader();
      int missing = trial.readVertices();
      return trial.declared > 0 && (missing == 0 || trial.narrowest != trial.widest);
    } catch (InputException fault) {
      // If no table could be this, the reader should say what is wrong with it.
      return trial.repaid > 0 && trial.widest > WIDEST_EDGE_ROW;
    } finally {
      lines.rewind();
    }
  }

  static GraphFile read(Lines lines, boolean isGuessed) throws InputException {
    lines.release();
    MetisReader reader = new MetisReader(lines, false);
    reader.readHeader();
    int missing = reader.readVertices();
    if (isGuessed) {
      lines.note(reader.headerLine, "read as a METIS graph; --format table reads an edge list");
    }
    if (missing > 1) {
      lines.warn(
          reader.headerLine, "the last " + missing + " vertices have no line, and so no edges");
    }
    if (reader.hasSizes || reader.valueCount > 1) {
      lines.note(
          reader.headerLine, "a vertex's size, and its weights after the first, are not used");
      lines.reportOmission("the vertices' sizes or further weights");
    }
    if (reader.valueCount > 0) {
      lines.reportRole("values: each vertex's first weight");
    }
    return new GraphFile(
        new CountedNames(reader.vertices),
        reader.ends.toArray(),
        reader.otherEnds.toArray(),
        reader.weights,
        reader.valueCount > 0 ? reader.values : Numbers.of(new long[reader.vertices]));
  }

  private void readHeader() throws InputException {
    do {
      if (!nextLine()) {
        throw lines.error(Math.max(1, lines.number()), "a METIS graph starts with " + HEADER);
      }
    } while (!hasWord());
    headerLine = lines.number();
    vertices = whole(0, Limits.VERTICES, "a number of vertices");
    declared = whole(0, Limits.EDGES, "a number of edges");
    int format = hasWord() ? whole(0, 111, "a format") : 0;
    int count = hasWord() ? whole(0, Limits.LINE_BYTES, "a number of weights") : 0;
    hasSizes = format / 100 == 1;
    valueCount = format / 10 % 10 == 1 ? Math.max(count, 1) : 0;
    hasWeights = format % 10 == 1;
    if (hasWord() || format % 10 > 1 || format / 10 % 10 > 1 || count > Math.max(valueCount, 1)) {
      throw lines.error(line.shown() + " is not " + HEADER + ", with a format such as 0, 1 or 011");
    }
    owed = new long[isTrial ? Math.min(vertices, CHECKED_IN_TRIAL) : vertices];
  }

  /** Returns how many lines are missing at the end, where editors drop empty ones. */
  private int readVertices() throws InputException {
    int vertex = 0;
    for (; vertex < vertices && nextLine(); vertex++) {
      readVertex(vertex);
      if (isTrial && repaid == CONVINCING) {
        return 0;
      }
    }
    while (nextLine()) {
      if (hasWord()) {
        throw lines.error(tooMany(vertices + " vertices"));
      }
    }
    boolean isComplete = edges == declared && (vertex == vertices || valueCount == 0);
    for (int absent = vertex; absent < owed.length; absent++) {
      isComplete &= owed[absent] == 0;
    }
    if (!isComplete || (isTrial && repaid == 0 && vertex < vertices)) {
      throw lines.error(
          headerLine,
          "this METIS graph declares %d vertices and %d edges, but lists %d and %d; was it cut short?"
              .formatted(vertices, declared, vertex, edges));
    }
    return vertices - vertex;
  }

  private void readVertex(int vertex) throws InputException {
    if (hasSizes) {
      number("the vertex's size");
    }
    for (int i = 0; i < valueCount; i++) {
      Numeral value = number("the vertex's weight");
      if (i == 0 && !isTrial) {
        values.add(value);
      }
    }
    long listed = 0;
    while (hasWord()) {
      int neighbour = whole(1, vertices, "a vertex") - 1;
      double weight = hasWeights ? number("the edge's weight").asDouble() : 1;
      if (neighbour < vertex) {
        listed += hash(neighbour, weight);
      } else {
        addEdge(vertex, neighbour, weight);
      }
    }
    narrowest = Math.min(narrowest, width);
    if (vertex < owed.length) {
      if (listed != owed[vertex]) {
        throw lines.error(
            "vertex %d and the lines above disagree on its edges; METIS lists each edge at both ends, with one weight"
                .formatted(vertex + 1));
      }
      repaid += listed != 0 ? 1 : 0;
    }
  }

  private void addEdge(int vertex, int neighbour, double weight) throws InputException {
    if (edges++ == declared) {
      throw lines.error(tooMany(declared + " edges"));
    }
    if (neighbour == vertex) {
      if (isTrial && repaid == 0 && widest <= WIDEST_EDGE_ROW) {
        throw lines.error("a loop is more likely a row of an edge list");
      }
    } else if (neighbour < owed.length) {
      owed[neighbour] += hash(vertex, weight);
    }
    if (!isTrial) {
      ends.add(vertex);
      otherEnds.add(neighbour);
      if (hasWeights) {
        weights.add(number);
      } else {
        weights.add(1);
      }
    }
  }

  private String tooMany(String things) {
    return "this is past the " + things + " that the METIS header declares; correct that number";
  }

  private static long hash(int vertex, double weight) {
    long bits = (vertex + 1) * 0x9E3779B97F4A7C15L + Double.doubleToLongBits(weight + 0);
    bits = (bits ^ bits >>> 32) * 0xBF58476D1CE4E5B9L;
    return bits ^ bits >>> 29;
  }

  /** Skips comments, but not an empty line, which is a vertex with no edges. */
  private boolean nextLine() throws InputException {
    while (lines.next()) {
      if (!Rows.isComment(line, false)) {
        at = 0;
        width = 0;
        return true;
      }
    }
    return false;
  }

  private boolean hasWord() {
    at = line.skipBlanks(at);
    return at < line.length();
  }

  private Numeral number(String role) throws InputException {
    if (!hasWord()) {
      throw lines.error("this line of a METIS graph ends where " + role + " should follow");
    }
    int start = at;
    at = line.skipWord(start);
    widest = lines.number() > headerLine && headerLine > 0 ? Math.max(widest, ++width) : 0;
    if (!number.read(word.view(line, start, at))) {
      throw lines.error(Numeral.whyNot(word));
    }
    return number;
  }

  private int whole(int least, int most, String role) throws InputException {
    if (!number(role).isWhole() || number.asLong() < least || number.asLong() > most) {
      throw lines.error(
          word.shown()
              + " is out of range; in this METIS graph "
              + role
              + " is "
              + least
              + " to "
              + most);
    }
    return (int) number.asLong();
  }
}
