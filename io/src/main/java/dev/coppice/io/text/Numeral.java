package dev.coppice.io.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The number that was read last: a whole one of 64 bits, or a finite decimal. */
public final class Numeral {
  private static final int DIGITS_IN_LONG = 18;

  /** Longer text is not searched for an exact value, as that takes quadratic time. */
  private static final int LONGEST_EXACT = 1000;

  private static final Set<String> MISSING = Set.of("n/a", "#n/a", "na", "n.a.", "null", "\\n");

  private boolean isWhole = true;
  private boolean isExact = true;
  private long digits;
  private int places;
  private int writtenPlaces;
  private double rounded; // unless it is exact
  private @Nullable String rareDecimal;

  /** Returns whether the number was written with neither a point nor an exponent. */
  public boolean isWhole() {
    return isWhole;
  }

  /** Returns whether {@link #digits} and {@link #places} hold the number. */
  public boolean isExact() {
    return isExact;
  }

  /** Returns the number, if it {@link #isWhole}. */
  public long asLong() {
    return digits;
  }

  /** Returns the number times ten to the {@link #places}, if it {@link #isExact}. */
  public long digits() {
    return digits;
  }

  /** Returns the fewest decimal places that the number needs, from 0, if it {@link #isExact}. */
  public int places() {
    return places;
  }

  /** Returns the nearest double. */
  public double asDouble() {
    return isExact ? FixedPoint.toDouble(digits, places) : rounded;
  }

  /** Returns the number just as it was written. */
  public BigDecimal asWritten() {
    if (isWhole || rareDecimal == null) {
      return BigDecimal.valueOf(digits, places).setScale(isWhole ? 0 : writtenPlaces);
    }
    return asDouble() == 0
        ? BigDecimal.ZERO
        : new BigDecimal(rareDecimal); // 0e9999999999 is no BigDecimal
  }

  /** Takes on the number that {@code other} holds now. */
  public void copy(Numeral other) {
    isWhole = other.isWhole;
    isExact = other.isExact;
    digits = other.digits;
    places = other.places;
    writtenPlaces = other.writtenPlaces;
    rounded = other.rounded;
    rareDecimal = other.rareDecimal;
  }

  /** Reads {@code text}, and returns whether it is a number in range. */
  public boolean read(Span text) {
    int length = text.length();
    boolean negative = length > 0 && text.at(0) == '-';
    long size = 0;
    int digitCount = 0;
    int point = -1;
    for (int i = negative ? 1 : 0; i < length; i++) {
      byte b = text.at(i);
      if (Span.isDigit(b)) {
        size = 10 * size + b - '0';
        digitCount++;
      } else if (b == '.' && point < 0) {
        point = i;
      } else {
        return readRare(text.toString());
      }
    }
    if (digitCount == 0 || (digitCount > DIGITS_IN_LONG && !isShortAfterZeros(text))) {
      return readRare(text.toString());
    }
    isWhole = point < 0;
    isExact = true;
    digits = negative ? -size : size;
    places = 0;
    if (!isWhole) {
      rareDecimal = null;
      writtenPlaces = length - 1 - point;
      for (places = writtenPlaces; places > 0 && digits % 10 == 0; places--) {
        digits /= 10;
      }
    }
    return true;
  }

  /** Returns whether a long holds the digits of a number such as 0.0012345678901234567. */
  private static boolean isShortAfterZeros(Span text) {
    for (int i = 0; i < text.length() - DIGITS_IN_LONG; i++) {
      if (text.at(i) > '0') { // the sign and the point come before it in ASCII
        return false;
      }
    }
    return text.length() <= FixedPoint.MOST_PLACES;
  }

  private boolean readRare(String written) {
    String text = written.replace('\u2212', '-'); // the minus sign of typeset text
    isWhole = Syntax.WHOLE.matcher(text).matches();
    isExact = true;
    places = 0;
    if (isWhole) {
      try {
        digits = Long.parseLong(text);
        return true;
      } catch (NumberFormatException tooLarge) {
        return false;
      }
    }
    if (!Syntax.DECIMAL.matcher(text).matches()) {
      return false;
    }
    rareDecimal = text;
    rounded = Double.parseDouble(text);
    digits = 0;
    isExact =
        rounded == 0
            || (Math.abs(rounded) <= 0x1p63
                && text.length() <= LONGEST_EXACT
                && takeExactly(new BigDecimal(text)));
    return Double.isFinite(rounded);
  }

  private boolean takeExactly(BigDecimal number) {
    places = Math.max(0, number.stripTrailingZeros().scale());
    BigInteger units = number.scaleByPowerOfTen(places).toBigInteger();
    digits = units.longValue();
    return places <= FixedPoint.MOST_PLACES && units.bitLength() < Long.SIZE;
  }

  /** Returns whether a cell is empty, or says that there is no number. */
  public static boolean isMissing(Span cell) {
    return cell.isEmpty()
        || (cell.length() <= 4
            && cell.at(0) != '-'
            && !Span.isDigit(cell.at(0))
            && MISSING.contains(cell.toString().toLowerCase(Locale.ROOT)));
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
