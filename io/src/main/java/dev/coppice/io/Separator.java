package dev.coppice.io;

import dev.coppice.io.text.Span;

/** What stands between the cells of a table, in order of preference. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BLANKS(' ');

  private final char sign;

  Separator(char sign) {
    this.sign = sign;
  }

  /** Returns the most preferred separator that a row has outside quotes. */
  static Separator of(String row) {
    String unquoted = row.replaceAll("(?<![^\\s,;\"])\"[^\"]*+\"", "");
    for (Separator separator : values()) {
      if (unquoted.indexOf(separator.sign) >= 0) {
        return separator;
      }
    }
    return BLANKS;
  }

  /** Returns where the cell that has reached {@code from} ends. */
  int endOfCell(Span line, int from) {
    return this == BLANKS ? line.skipWord(from) : line.find(sign, from);
  }

  /** Returns the first index from here on that is not mere padding. */
  int skipPadding(Span line, int from) {
    int index = from;
    while (index < line.length()
        && Span.isBlank(line.at(index))
        && (this != TAB || line.at(index) != sign)) {
      index++;
    }
    return index;
  }
}
