package dev.coppice.io.table;

import dev.coppice.io.InputException;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one column as spreadsheets write them. Most cells say for themselves which
 * sign is the decimal one. For those that do not, such as {@code 1,200}, the others settle it.
 */
public final class NumberColumn {
  private static final int LONGEST_GROUPED = 64;

  /** What a cell shows of its column's notation. */
  private enum Form {
    DECIMAL_POINT,
    DECIMAL_COMMA,
    EITHER,
    SPACED_WHOLE,
    OTHER
  }

  private final Lines lines;
  private final char separator;
  private final Numeral number = new Numeral();
  private boolean hasPoints;
  private boolean hasCommas;
  private boolean hasGroups;
  private boolean hasWholes;
  private String firstDoubt = "";
  private char signInDoubt; // the decimal sign by which that was read

  /** Takes the rows that are known so far, and the sign between their cells. */
  public NumberColumn(Table known, int column, char separator, Lines lines) {
    this.lines = lines;
    this.separator = separator;
    Span cell = new Span();
    for (int row = 0; column != Table.NONE && row < known.rows(); row++) {
      if (!readPlain(known.cell(row, column, cell))) {
        observe(cell.toString());
      }
    }
  }

  /** Returns whether a cell is a number in some notation. */
  public static boolean isNumber(Span cell) {
    if (cell.isEmpty() || !(Span.isDigit(cell.at(cell.length() - 1)) || cell.at(0) <= '9')) {
      return false;
    }
    return new Numeral().read(cell) || formOf(cell.toString()) != Form.OTHER;
  }

  /** Returns the number in a cell. It is good until the next call. */
  public Numeral read(Span cell, long line) throws InputException {
    if (readPlain(cell) && firstDoubt.isEmpty()) {
      return number;
    }
    String written = cell.toString();
    Form form = observe(written);
    if (!firstDoubt.isEmpty() && hasGroups && settledSign() != 0 && settledSign() != signInDoubt) {
      throw lines.error(
          line,
          "%s shows that '%s' above was misread; write the column without thousands separators"
              .formatted(cell.shown(), firstDoubt));
    }
    String plain =
        switch (form) {
          case DECIMAL_POINT, SPACED_WHOLE -> withDecimalSign(written, '.');
          case DECIMAL_COMMA ->
              separator == ';' || hasGroups ? withDecimalSign(written, ',') : written;
          case EITHER -> resolved(written, line);
          case OTHER -> separator == ';' ? written.replace(',', '.') : written;
        };
    if (!number.read(Span.of(plain))) {
      throw lines.error(line, Numeral.whyNot(cell));
    }
    return number;
  }

  /** Reads a cell if no notation could change its meaning, and returns whether it did. */
  private boolean readPlain(Span cell) {
    int point = cell.length() - 4;
    boolean mayGroup = point > 0 && cell.at(point) == '.' && (separator == ';' || hasCommas);
    if (mayGroup || cell.isEmpty() || !number.read(cell)) {
      return false;
    }
    hasWholes |= number.isWhole();
    hasPoints |= !number.isWhole() && (point <= 0 || cell.at(point) != '.');
    return true;
  }

  private Form observe(String written) {
    Form form = formOf(written);
    hasPoints |= form == Form.DECIMAL_POINT;
    hasCommas |= form == Form.DECIMAL_COMMA;
    if (form == Form.DECIMAL_POINT || form == Form.DECIMAL_COMMA) {
      hasGroups |= !Syntax.UNGROUPED.matcher(written).matches();
    }
    return form;
  }

  private char settledSign() {
    return hasPoints == hasCommas ? 0 : hasPoints ? '.' : ',';
  }

  private String resolved(String written, long line) throws InputException {
    boolean hasComma = written.contains(",");
    char sign = settledSign();
    if (separator != ';' && !hasComma && !(sign == ',' && hasGroups)) {
      return written;
    }
    boolean isGuess = sign == 0;
    if (isGuess && separator == ';') {
      sign = hasComma ? ',' : '.';
    } else if (isGuess && (separator == ',' || hasWholes)) {
      sign = '.';
    } else if (isGuess) {
      throw lines.error(
          line,
          "'%s' could be %s or %s; write one of those"
              .formatted(written, written.replace(",", ""), written.replace(',', '.')));
    }
    String plain = withDecimalSign(written, sign);
    if (firstDoubt.isEmpty() && (isGuess || !hasGroups)) {
      lines.note(
          line,
          plain.contains(".")
              ? "'%s' is read as the decimal %s; if it means thousands, write %s"
                  .formatted(written, plain, plain.replace(".", ""))
              : "'%s' is read as %s; if it is a decimal, give it a fourth place"
                  .formatted(written, plain));
      firstDoubt = written;
      signInDoubt = sign;
    }
    return plain;
  }

  private static String withDecimalSign(String written, char sign) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      if (c == sign) {
        plain.append('.');
      } else if (c == '-' || (c >= '0' && c <= '9')) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  private static Form formOf(String written) {
    if (written.length() > LONGEST_GROUPED || written.chars().allMatch(Character::isDigit)) {
      return Form.OTHER;
    }
    if (Syntax.EITHER.matcher(written).matches()) {
      return Form.EITHER;
    }
    if (Syntax.SPACED_WHOLE.matcher(written).matches()) {
      return Form.SPACED_WHOLE;
    }
    if (Syntax.DECIMAL_POINT.matcher(written).matches()) {
      return Form.DECIMAL_POINT;
    }
    return Syntax.DECIMAL_COMMA.matcher(written).matches() ? Form.DECIMAL_COMMA : Form.OTHER;
  }

  /** Apart, so that a file of plain numbers compiles no pattern. */
  private static final class Syntax {
    private static final String SPACED = "[1-9]\\d{0,2}([ '\u2019\u00a0\u202f]\\d{3})+";

    static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    static final Pattern SPACED_WHOLE = Pattern.compile("[+-]?" + SPACED);
    static final Pattern UNGROUPED = Pattern.compile("[+-]?\\d*[.,]\\d*");
    static final Pattern DECIMAL_POINT =
        Pattern.compile(
            "[+-]?([1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d+)?|(\\d+|" + SPACED + ")\\.\\d+)");
    static final Pattern DECIMAL_COMMA =
        Pattern.compile("[+-]?(([1-9]\\d{0,2}(\\.\\d{3})+|" + SPACED + ")(,\\d+)?|\\d+,\\d+)");
  }
}
