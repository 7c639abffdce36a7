package dev.coppice.io;

import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Separator;
import dev.coppice.io.text.Span;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a neuron in SWC. An edge's length is the distance in space between its ends. */
final class SwcReader {
  private static final String FORM = "ID TYPE X Y Z RADIUS PARENT";
  private static final int WIDTH = 7;

  /** Fewer digits than a double has, so that 10.3 is 0.1 from 10.2. */
  private static final MathContext DIGITS = new MathContext(12);

  private record Point(double x, double y, double z, long parent, long line) {
    double distanceTo(Point other) {
      return Math.hypot(Math.hypot(x - other.x, y - other.y), z - other.z);
    }
  }

  private SwcReader() {}

  /** Wants a first row of the right form, and a root. */
  static boolean recognizes(Opening opening) {
    String first = opening.firstLine();
    if (first.length() < 2 * WIDTH - 1 || first.replace('\t', ' ').split(" ").length < WIDTH) {
      return false;
    }
    String whole = "\\d++(\\.0*+)?\\h++";
    String point = whole + "-?" + whole + "([-+.\\deE]++\\h++){3}\\S++\\h++";
    String root = point + "(-1|0)(\\.0*+)?\\s";
    return first.matches(point + "-?\\d++(\\.0*+)?(\\h.*)?")
        && (opening.isCutShort() || Pattern.compile("(?m)^" + root).matcher(opening.text()).find());
  }

  static ForestFile read(Lines lines) throws InputException {
    lines.release();
    Edges edges = new Edges(lines);
    List<Point> points = readPoints(lines, edges);
    Numeral length = new Numeral();
    for (int vertex = 0; vertex < points.size(); vertex++) {
      Point point = points.get(vertex);
      Span name = Span.of(Long.toString(point.parent));
      boolean isRoot =
          point.parent < 0 || (point.parent == 0 && edges.names().find(name) == DataFile.NONE);
      int parent = isRoot ? vertex : edges.vertex(name);
      edges.add(parent, vertex, parent != vertex, point.line);
      double distance = parent < points.size() ? point.distanceTo(points.get(parent)) : 0;
      if (!Double.isFinite(distance) || !length.read(written(distance))) {
        throw lines.error(point.line, "overflow: this point is too far from its parent");
      }
      edges.setLength(length);
    }
    BitSet hasRow = new BitSet();
    hasRow.set(0, points.size());
    edges.warnOfParentsWithNoRow(hasRow);
    lines.reportRole("lengths: the distances in space");
    lines.reportOmission("the coordinates, types and radii");
    return edges.toForest(Rooting.asGiven(edges));
  }

  /** Returns the points by vertex. */
  private static List<Point> readPoints(Lines lines, Edges edges) throws InputException {
    List<Point> points = new ArrayList<>();
    for (Rows rows = new Rows(lines, Separator.BLANKS, 0); rows.next(); ) {
      if (rows.width() < WIDTH) {
        throw rows.error("this row is too short; a row of SWC is " + FORM);
      }
      int vertex = edges.vertex(Span.of(Long.toString(id(rows, 0))));
      if (vertex < points.size()) {
        throw rows.error(
            "%s has a row already, on line %d; remove one of the two rows"
                .formatted(rows.cell(0).shown(), points.get(vertex).line));
      }
      points.add(
          new Point(
              rows.number(2).asDouble(),
              rows.number(3).asDouble(),
              rows.number(4).asDouble(),
              id(rows, 6),
              rows.line()));
    }
    return points;
  }

  /** Some programs write every column with decimals. */
  private static long id(Rows rows, int column) throws InputException {
    Numeral id = rows.number(column);
    if (!id.isWhole() && id.asDouble() != (int) id.asDouble()) {
      throw rows.error(rows.cell(column).shown() + " is no id; a row of SWC is " + FORM);
    }
    return id.isWhole() ? id.asLong() : (int) id.asDouble();
  }

  private static Span written(double distance) {
    BigDecimal rounded = BigDecimal.valueOf(distance).round(DIGITS).stripTrailingZeros();
    return Span.of(distance < 1e18 ? rounded.toPlainString() : rounded.toString());
  }
}
