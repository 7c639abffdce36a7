package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which column of an edge list holds what. A role that no column has is NONE.
 *
 * @param header the row that names the columns, if there is one
 */
record Columns(@Nullable TopRow header, Ends ends, int first, int second, int length, int value) {
  /** What the two ends in a row are. */
  enum Ends {
    UNDIRECTED,
    PARENT_AND_CHILD,
    PARENT_AND_KEY
  }

  static final Set<String> KEY = Set.of("id", "name", "employee", "employeeid");
  static final Set<String> VALUE = Set.of("value");
  private static final Set<String> VERTEX_VALUE = Set.of("vertexvalue");
  private static final Set<String> CHILD = Set.of("child");
  private static final Set<String> PARENT =
      Set.of("parent", "parentid", "manager", "managerid", "reportsto");
  private static final Set<String> SOURCE = Set.of("source", "from", "src");
  private static final Set<String> TARGET = Set.of("target", "to", "dst");
  private static final Set<String> CAPACITY = Set.of("capacity");
  private static final Set<String> LENGTH =
      Set.of("length", "weight", "capacity", "distance", "cost");
  private static final Set<String> LENGTH_OR_VALUE =
      Set.of("length", "weight", "capacity", "distance", "cost", "value");

  /** Finds the columns from the top rows of {@code lines}, which must be held. */
  static Columns of(List<TopRow> top, boolean forFlow, Lines lines) throws InputException {
    List<TopRow> usual = top.stream().filter(Columns::namesBothEnds).toList();
    if (!usual.isEmpty()) {
      TopRow header =
          usual.stream().filter(row -> !mayBeSentence(row)).findFirst().orElse(usual.get(0));
      return ofUsualNames(header, forFlow && has(header, CAPACITY), lines);
    }
    return startsWithOtherNames(top)
        ? ofOtherNames(top.get(0), lines)
        : new Columns(null, Ends.UNDIRECTED, 0, 1, 2, NONE);
  }

  /** Takes the columns that the user has named. Unusual names are a forest's parent and child. */
  static Columns named(List<String> names, List<TopRow> top, boolean forForest, Lines lines)
      throws InputException {
    if (top.isEmpty()) {
      return of(top, false, lines);
    }
    TopRow header =
        Collections.max(
            top,
            Comparator.comparingLong(
                row -> names.stream().filter(name -> !row.columnsCalled(name).isEmpty()).count()));
    List<Integer> chosen = new ArrayList<>();
    for (String name : names) {
      List<Integer> found = header.columnsCalled(name);
      if (found.size() != 1 || chosen.contains(found.get(0))) {
        throw lines.error(
            header.line(),
            "--columns: %s %s; this row has %s"
                .formatted(
                    Span.of(name).shown(),
                    found.isEmpty() ? "is no column" : "is not one column of its own",
                    Span.of(String.join(", ", header.cells())).shown()));
      }
      chosen.add(found.get(0));
    }
    String first = TopRow.plain(names.get(0));
    boolean isDirected = PARENT.contains(first) || (forForest && !SOURCE.contains(first));
    Ends ends =
        !isDirected
            ? Ends.UNDIRECTED
            : KEY.contains(TopRow.plain(names.get(1)))
                ? Ends.PARENT_AND_KEY
                : Ends.PARENT_AND_CHILD;
    int value = isDirected ? header.columnNamed(VALUE, "the value", lines) : NONE;
    return new Columns(
        header,
        ends,
        chosen.get(0),
        chosen.get(1),
        chosen.size() > 2 ? chosen.get(2) : NONE,
        chosen.contains(value) ? NONE : value);
  }

  /** A graph's values are in a column of their own, on rows that name one vertex. */
  Columns forGraph(Lines lines) throws InputException {
    return withValue(
        header != null && ends == Ends.UNDIRECTED
            ? header.columnNamed(VERTEX_VALUE, "the value", lines)
            : NONE);
  }

  Columns withValue(int column) {
    return new Columns(header, ends, first, second, length, column);
  }

  private static boolean namesBothEnds(TopRow row) {
    return (has(row, PARENT) && (has(row, CHILD) || has(row, KEY)))
        || (has(row, SOURCE) && has(row, TARGET));
  }

  /** A title such as "Roads from Ayr to Oban" has usual names too. */
  private static boolean mayBeSentence(TopRow row) {
    int usualNames =
        Stream.of(PARENT, CHILD, KEY, SOURCE, TARGET, LENGTH_OR_VALUE)
            .mapToInt(names -> row.columnsNamed(names).size())
            .sum();
    return row.separator().isBlanks() && usualNames < row.cells().size();
  }

  private static Columns ofUsualNames(TopRow header, boolean byCapacity, Lines lines)
      throws InputException {
    Set<String> length = byCapacity ? CAPACITY : LENGTH;
    if (has(header, PARENT) && has(header, CHILD)) {
      return directed(
          header,
          Ends.PARENT_AND_CHILD,
          header.columnNamed(CHILD, "the child", lines),
          length,
          lines);
    }
    if (has(header, PARENT) && has(header, KEY)) {
      return directed(header, Ends.PARENT_AND_KEY, keyColumn(header, lines), length, lines);
    }
    return new Columns(
        header,
        Ends.UNDIRECTED,
        header.columnNamed(SOURCE, "an edge's first end", lines),
        header.columnNamed(TARGET, "an edge's second end", lines),
        header.columnNamed(byCapacity ? CAPACITY : LENGTH_OR_VALUE, "the length", lines),
        NONE);
  }

  private static boolean has(TopRow row, Set<String> names) {
    return !row.columnsNamed(names).isEmpty();
  }

  private static Columns directed(
      TopRow header, Ends ends, int child, Set<String> length, Lines lines) throws InputException {
    return new Columns(
        header,
        ends,
        header.columnNamed(PARENT, "the parent", lines),
        child,
        header.columnNamed(length, "the length", lines),
        header.columnNamed(VALUE, "the value", lines));
  }

  /** A first row is a header if its third cell is a word where the next to have one is a number. */
  private static boolean startsWithOtherNames(List<TopRow> top) {
    for (int i = 1; i < top.size(); i++) {
      if (!top.get(i).cell(2).isEmpty()) {
        return top.get(0).hasWord(2) && top.get(i).hasNumber(2);
      }
    }
    return false;
  }

  private static Columns ofOtherNames(TopRow header, Lines lines) throws InputException {
    int parent = header.columnNamed(PARENT, "the parent", lines);
    if (parent > 1) {
      throw lines.error(
          header.line(),
          "no column goes with "
              + header.shown(parent)
              + "; give --columns, or name one 'child' or 'id'");
    }
    boolean isValue = parent != NONE && header.columnsNamed(VALUE).contains(2);
    lines.note(
        header.line(),
        "this row is read as a header, with %s as the %s; give --columns to be sure"
            .formatted(header.shown(2), isValue ? "value" : "length"));
    return parent == NONE
        ? new Columns(header, Ends.UNDIRECTED, 0, 1, 2, NONE)
        : new Columns(
            header,
            Ends.PARENT_AND_CHILD,
            parent,
            1 - parent,
            isValue ? NONE : 2,
            isValue ? 2 : NONE);
  }

  /** Of several columns that could be the rows' keys, takes the one with the most parents. */
  private static int keyColumn(TopRow header, Lines lines) throws InputException {
    List<Integer> candidates = header.columnsNamed(KEY);
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    int parent = header.columnNamed(PARENT, "the parent", lines);
    TextIndex parents = new TextIndex();
    for (Rows rows = header.rowsBelow(lines); rows.next(); ) {
      if (!rows.cell(parent).isEmpty()) {
        parents.add(rows.cell(parent));
        parents.add(ParentNames.withoutZeroFraction(rows.cell(parent)));
      }
    }
    return header.columnWithMost(candidates, name -> parents.find(name) != NONE, lines);
  }
}
