package dev.coppice.io;

import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Span;

/** The rows of an NCBI dump, whose fields each end with '|'. */
final class TaxonomyRows {
  private final Lines lines;
  private final String form;
  private final Span field = new Span();

  /** Takes how a row starts, in words. */
  TaxonomyRows(Lines lines, String form) {
    this.lines = lines;
    this.form = form;
  }

  boolean next() throws InputException {
    Span line = lines.line();
    while (lines.next()) {
      if (line.skipBlanks(0) < line.length() && !Rows.isComment(line, false)) {
        return true;
      }
    }
    return false;
  }

  /** The view is good until the next call. */
  Span field(int index) throws InputException {
    if (!moveTo(index)) {
      throw lines.error(lines.line().shown() + " lacks a '|'; " + form);
    }
    return field;
  }

  /** Returns a field that a row may end before, or may end with. */
  Span fieldOrEmpty(int index) {
    moveTo(index);
    return field;
  }

  /** Moves the view to a field, and returns whether a bar ends that. */
  private boolean moveTo(int index) {
    Span line = lines.line();
    int start = 0;
    int end = -1;
    for (int i = 0; i <= index; i++) {
      start = Math.min(end + 1, line.length());
      end = endOfField(line, start);
    }
    field.view(line, start, end).trim();
    return end < line.length();
  }

  Span id(int index) throws InputException {
    boolean isId = !field(index).isEmpty();
    for (int i = 0; i < field.length(); i++) {
      isId &= Span.isDigit(field.at(i));
    }
    if (!isId) {
      throw lines.error(field.shown() + " is not a taxon's id; " + form);
    }
    return field;
  }

  /** A bar in the middle of a word belongs to a name. */
  private static int endOfField(Span line, int start) {
    int bar = line.find('|', start);
    boolean hasTabs = start > 1 && line.at(start - 2) == '\t';
    while (hasTabs && bar < line.length() && bar > start && !Span.isBlank(line.at(bar - 1))) {
      bar = line.find('|', bar + 1);
    }
    return bar;
  }
}
