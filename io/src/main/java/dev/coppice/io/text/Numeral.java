package dev.coppice.io.text;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The number that was read last: a whole one of 64 bits, or a finite decimal. */
public final class Numeral {
  private static final int DIGITS_IN_LONG = 18;
  private static final int DIGITS_IN_DOUBLE = 15;

  private boolean isWhole = true;
  private long whole;
  private double decimal;
  private int places; // of a decimal, whose digits are then in whole
  private @Nullable String rareDecimal;

  /** Returns whether the number was written with neither a point nor an exponent. */
  public boolean isWhole() {
    return isWhole;
  }

  /** Returns the number, if it {@link #isWhole}. */
  public long asLong() {
    return whole;
  }

  /** Returns the nearest double. */
  public double asDouble() {
    return isWhole ? (double) whole : decimal;
  }

  /** Returns the number just as it was written. */
  public BigDecimal asWritten() {
    if (isWhole || rareDecimal == null) {
      return BigDecimal.valueOf(whole, isWhole ? 0 : places);
    }
    return decimal == 0
        ? BigDecimal.ZERO
        : new BigDecimal(rareDecimal); // 0e9999999999 is no BigDecimal
  }

  /** Takes on the number that {@code other} holds now. */
  public void copy(Numeral other) {
    isWhole = other.isWhole;
    whole = other.whole;
    decimal = other.decimal;
    places = other.places;
    rareDecimal = other.rareDecimal;
  }

  /** Reads {@code text}, and returns whether it is a number in range. */
  public boolean read(Span text) {
    int length = text.length();
    boolean negative = length > 0 && text.at(0) == '-';
    long digits = 0;
    int digitCount = 0;
    int point = -1;
    for (int i = negative ? 1 : 0; i < length; i++) {
      byte b = text.at(i);
      if (Span.isDigit(b)) {
        digits = 10 * digits + b - '0';
        digitCount++;
      } else if (b == '.' && point < 0) {
        point = i;
      } else {
        return readRare(text.toString());
      }
    }
    isWhole = point < 0;
    if (digitCount == 0 || digitCount > (isWhole ? DIGITS_IN_LONG : DIGITS_IN_DOUBLE)) {
      return readRare(text.toString());
    }
    whole = negative ? -digits : digits;
    if (!isWhole) {
      places = length - 1 - point;
      rareDecimal = null;
      decimal = whole / Math.pow(10, places); // both exact, so rounded only once
    }
    return true;
  }

  private boolean readRare(String written) {
    String text = written.replace('\u2212', '-'); // the minus sign of typeset text
    isWhole = Syntax.WHOLE.matcher(text).matches();
    if (isWhole) {
      try {
        whole = Long.parseLong(text);
        return true;
      } catch (NumberFormatException tooLarge) {
        return false;
      }
    }
    rareDecimal = text;
    decimal = Syntax.DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(decimal);
  }

  /** Says why {@link #read} refused {@code text}. */
  public static String whyNot(Span text) {
    if (Syntax.WHOLE.matcher(text.toString()).matches()) {
      return "overflow: " + text.shown() + " does not fit in 64 bits; add .0 to make it a decimal";
    }
    if (Syntax.DECIMAL.matcher(text.toString()).matches()) {
      return "overflow: " + text.shown() + " is too large for a double";
    }
    return text.shown() + " is not a number; write one such as 1200, -0.5 or 3e-8";
  }

  /** Apart, so that a run with only plain numbers compiles no pattern. */
  private static final class Syntax {
    static final Pattern WHOLE = Pattern.compile("[+-]?\\d++");
    static final Pattern DECIMAL =
        Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  }
}
