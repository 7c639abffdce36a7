package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.names.Names;
import dev.coppice.io.table.NumberColumn;
import dev.coppice.io.table.TopRow;
import dev.coppice.io.table.ValueRoles;
import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Span;
import java.util.Arrays;
import java.util.List;

/** Reads a table of names and their values. */
final class ValuesReader {
  private final Lines lines;
  private final Names names;
  private final ReadOptions options;
  private long skipped;
  private long firstSkippedLine;
  private String firstSkipped = "";

  private ValuesReader(Lines lines, Names names, ReadOptions options) {
    this.lines = lines;
    this.names = names;
    this.options = options;
  }

  /** Returns a value for each vertex, which is 0 for those that have no row. */
  static Numbers read(Lines lines, Names names, ReadOptions options) throws InputException {
    TableText text = new TableText(lines, options.separator);
    if (text.top().stream().allMatch(row -> row.width() < 2)) {
      text = new TableText(lines, null); // the separator was meant for the main file
    }
    ValueRoles roles = ValueRoles.choose(text, names, options.valueColumn, lines);
    lines.reportRole("name column of the values: " + roles.sample().shown(roles.name()));
    lines.reportRole("value column: " + roles.sample().shown(roles.value()));
    Numbers values =
        new ValuesReader(lines, names, options).readRows(text.lastPass(roles.header()), roles);
    text.reportUnread(
        roles.header(),
        roles.sample(),
        List.of(roles.name(), roles.value()),
        "--value-column chooses another");
    return values;
  }

  private Numbers readRows(Rows rows, ValueRoles roles) throws InputException {
    TopRow header = roles.header();
    int width =
        header.isPresent() ? header.width() : options.valueColumn == null ? 2 : Integer.MAX_VALUE;
    NumberColumn cells = new NumberColumn(roles.sample(), roles.value(), header.separator(), lines);
    Numbers values = new Numbers();
    IntList lineOf = new IntList();
    int[] rowOf = new int[names.count()];
    Arrays.fill(rowOf, NONE);
    while (rows.next()) {
      rows.checkWidth(width, "NAME VALUE, unless --value-column is given");
      Span name = rows.name(roles.name());
      int vertex = names.find(name);
      if (vertex == NONE) {
        skip(name, rows);
        continue;
      }
      if (rowOf[vertex] != NONE) {
        throw rows.error(
            "%s has a value already, on line %s; remove one of the two rows"
                .formatted(name.shown(), lineOf.get(rowOf[vertex])));
      }
      if (rows.isUndivided()) {
        throw rows.error(name.shown() + " has no value; a row is NAME VALUE");
      }
      Limits.checkRow(values.size(), rows.line(), lines);
      rowOf[vertex] = values.size();
      lineOf.add((int) rows.line());
      if (Numeral.isMissing(rows.cell(roles.value()))) {
        values.add(0);
      } else {
        values.add(cells.read(rows.cell(roles.value()), rows.line()));
      }
    }
    if (skipped > 0) {
      String count =
          skipped + (skipped == 1 ? " row with an unknown name" : " rows with unknown names");
      lines.note(firstSkippedLine, "skipped " + count + ", starting with " + firstSkipped);
      lines.reportOmission(count);
    }
    if (values.size() == 0) {
      lines.warn(1, "this file holds no values, so every vertex starts at 0");
    }
    return values.select(rowOf);
  }

  /** A name that several vertices share is not unknown, and its value would be lost. */
  private void skip(Span name, Rows rows) throws InputException {
    boolean isShared = !name.isEmpty() && names.isShared(name);
    if (isShared || !options.skipsUnknown) {
      throw rows.error(
          name.isEmpty()
              ? "this row has no name"
              : names.whyNot(name) + (isShared ? "" : " (--skip-unknown passes over such rows)"));
    }
    if (skipped++ == 0) {
      firstSkippedLine = rows.line();
      firstSkipped = name.shown();
    }
  }
}
