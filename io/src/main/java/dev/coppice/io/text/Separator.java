package dev.coppice.io.text;

import java.util.List;

/** What stands between the cells of a table. A space stands for any white space. */
public record Separator(char sign) {
  public static final Separator TAB = new Separator('\t');
  public static final Separator SEMICOLON = new Separator(';');
  public static final Separator COMMA = new Separator(',');
  public static final Separator BLANKS = new Separator(' ');

  public boolean isBlanks() {
    return sign == ' ';
  }

  /** Returns the most preferred separator that a row has outside quotes. */
  public static Separator of(String row) {
    String unquoted = row.replaceAll("(?<![^\\s,;\"])\"[^\"]*+\"", "");
    for (Separator separator : List.of(TAB, SEMICOLON, COMMA)) {
      if (unquoted.indexOf(separator.sign) >= 0) {
        return separator;
      }
    }
    return BLANKS;
  }

  /** Returns where the cell that has reached {@code from} ends. */
  public int endOfCell(Span line, int from) {
    return isBlanks() ? line.skipWord(from) : line.find(sign, from);
  }

  /** Returns the first index from here on that is not mere padding. */
  public int skipPadding(Span line, int from) {
    int index = from;
    while (index < line.length()
        && Span.isBlank(line.at(index))
        && (sign != '\t' || line.at(index) != sign)) {
      index++;
    }
    return index;
  }
}
