package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Names;
import dev.coppice.io.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a table of names and their values. */
final class ValuesReader {
  private static final Set<String> VERTEX = Set.of("vertex", "node", "child", "label", "taxon");

  private final Lines lines;
  private final Names names;

  private ValuesReader(Lines lines, Names names) {
    this.lines = lines;
    this.names = names;
  }

  /** Returns a value for each vertex, which is 0 for those that have no row. */
  static Numbers read(Lines lines, Names names, @Nullable Separator ofMainFile)
      throws InputException {
    return new ValuesReader(lines, names).read(ofMainFile);
  }

  private Numbers read(@Nullable Separator ofMainFile) throws InputException {
    List<TopRow> top = TopRow.of(lines, ofMainFile);
    if (top.stream().allMatch(row -> row.cells().size() < 2)) {
      top = TopRow.of(lines, null);
    }
    for (TopRow row : top) {
      List<Integer> keys = new ArrayList<>(row.columnsNamed(Columns.KEY));
      keys.addAll(row.columnsNamed(VERTEX));
      if (!keys.isEmpty() && !row.columnsNamed(Columns.VALUE).isEmpty()) {
        int key = row.columnWithMost(keys, name -> names.find(name) != NONE, lines);
        return readBelow(row, top, key, row.columnNamed(Columns.VALUE, "the value", lines));
      }
    }
    int firstData = 0;
    while (firstData < top.size() && !isData(top.get(firstData))) {
      firstData++;
    }
    if (firstData > 0 && firstData < top.size() && top.get(firstData - 1).hasWord(1)) {
      TopRow header = top.get(firstData - 1);
      lines.note(
          header.line(), "this row is read as a header, with values under " + header.shown(1));
      return readBelow(header, top, 0, 1);
    }
    return readRows(new Rows(lines, TopRow.separatorOf(top), 0), 2, 0, 1);
  }

  private boolean isData(TopRow row) {
    return row.hasNumber(1) || names.find(Span.of(row.cell(0))) != NONE;
  }

  private Numbers readBelow(TopRow header, List<TopRow> top, int nameColumn, int valueColumn)
      throws InputException {
    header.noteUnread(top, List.of(nameColumn, valueColumn), lines);
    return readRows(header.rowsBelow(lines), header.cells().size(), nameColumn, valueColumn);
  }

  private Numbers readRows(Rows rows, int width, int nameColumn, int valueColumn)
      throws InputException {
    lines.release();
    Numbers values = new Numbers();
    IntList lineOf = new IntList();
    int[] rowOf = new int[names.count()];
    Arrays.fill(rowOf, NONE);
    while (rows.next()) {
      rows.checkWidth(width, "NAME VALUE");
      Span name = rows.name(nameColumn);
      int vertex = names.find(name);
      if (vertex == NONE) {
        throw rows.error(name.isEmpty() ? "this row has no name" : names.whyNot(name));
      }
      if (rowOf[vertex] != NONE) {
        throw rows.error(
            "%s has a value already, on line %s; remove one of the two rows"
                .formatted(name.shown(), lineOf.get(rowOf[vertex])));
      }
      if (rows.isUndivided()) {
        throw rows.error(name.shown() + " has no value; a row is NAME VALUE");
      }
      rowOf[vertex] = values.size();
      lineOf.add(Math.toIntExact(rows.line()));
      if (rows.cell(valueColumn).isEmpty()) {
        values.add(0);
      } else {
        values.add(rows.number(valueColumn));
      }
    }
    if (values.size() == 0) {
      lines.warn(1, "this file holds no values, so every vertex starts at 0");
    }
    return values.select(rowOf);
  }
}
