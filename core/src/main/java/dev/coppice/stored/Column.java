package dev.coppice.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;

/** A key or a value for each vertex, or for each edge. */
public sealed interface Column permits Texts, Digits {
  /** Bounds a decimal's digits and exponent, so that a few bytes cannot ask for a vast sum. */
  int MOST_DIGITS = 10_000;

  /**
   * Keeps decimals with their scales: as numbers if all fit, and otherwise as texts.
   *
   * @throws IllegalArgumentException if one is past {@link #MOST_DIGITS}
   */
  static Column ofDecimals(List<BigDecimal> decimals) {
    long[] words = new long[decimals.size()];
    short[] places = new short[words.length];
    for (int i = 0; i < words.length; i++) {
      BigDecimal decimal = decimals.get(i);
      if (decimal.scale() < 0
          || decimal.scale() > Digits.MOST_PLACES
          || decimal.unscaledValue().bitLength() >= Long.SIZE) {
        return Texts.of(decimals.stream().map(each -> checked(each).toString()).toList());
      }
      words[i] = decimal.unscaledValue().longValue();
      places[i] = (short) decimal.scale();
    }
    return new Digits(words, places);
  }

  int size();

  /**
   * Returns an item as text.
   *
   * @throws IllegalArgumentException if it is bytes that only a user's codec can read
   */
  String text(int index);

  /**
   * Returns an item as a decimal.
   *
   * @throws IllegalArgumentException if it is none
   */
  default BigDecimal decimal(int index) {
    String text = text(index);
    if (text.length() > 2 * MOST_DIGITS) {
      throw new IllegalArgumentException("a number has more than " + MOST_DIGITS + " digits");
    }
    try {
      return checked(new BigDecimal(text));
    } catch (NumberFormatException e) {
      String shown = text.replaceAll("\\p{Cc}", " ").replaceFirst("(?s)(.{40}).+", "$1...");
      throw new IllegalArgumentException("'" + shown + "' is no finite number", e);
    }
  }

  /**
   * Returns an item as a whole number.
   *
   * @throws IllegalArgumentException if it is none, or is past 64 bits
   */
  default long whole(int index) {
    try {
      return decimal(index).longValueExact();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(text(index) + " is no whole number of 64 bits", e);
    }
  }

  /**
   * Returns the nearest double to an item.
   *
   * @throws IllegalArgumentException if it is no number
   */
  default double asDouble(int index) {
    return decimal(index).doubleValue();
  }

  /** Returns an item's bytes, which for a number are those of its text. */
  default byte[] copy(int index) {
    return text(index).getBytes(UTF_8);
  }

  private static BigDecimal checked(BigDecimal decimal) {
    if (decimal.precision() > MOST_DIGITS || Math.abs((long) decimal.scale()) > MOST_DIGITS) {
      throw new IllegalArgumentException("a number has more than " + MOST_DIGITS + " digits");
    }
    return decimal;
  }
}
