package dev.coppice.cli.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.coppice.io.text.Span;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Writes answers, with a space between those on one line. */
public final class Output {
  /** All that a double is sure to hold, so that 0.1 + 0.2 prints as 0.3. */
  private static final int DIGITS = 15;

  private static final int MOST_PLAIN_DIGITS = 21;
  private static final int LONGEST_NUMBER = 32;
  private static final Span NONE = Span.of("none");
  private static final Span ERROR = Span.of("error");
  private static final Pattern WHITE_SPACE = Pattern.compile("\\p{IsWhite_Space}");

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] digits = new byte[LONGEST_NUMBER];
  private int used;
  private boolean midLine;

  public Output(OutputStream out) {
    this.out = out;
  }

  /** Writes text as it is. */
  public Output text(String text) {
    for (byte b : text.getBytes(UTF_8)) {
      put(b);
    }
    return this;
  }

  /** Writes ASCII as it is. */
  public Output word(String word) {
    separate();
    for (int i = 0; i < word.length(); i++) {
      put(word.charAt(i));
    }
    return this;
  }

  /** Writes a name as a script would. */
  public Output name(Span name) {
    separate();
    boolean quoted = needsQuotes(name);
    if (quoted) {
      put('"');
    }
    for (int i = 0; i < name.length(); i++) {
      if (quoted && Words.needsEscape(name.at(i))) {
        put('\\');
      }
      put(name.at(i));
    }
    if (quoted) {
      put('"');
    }
    return this;
  }

  /** Writes a {@link Double} as a decimal, and any other number as a whole one. */
  public Output number(Number number) {
    return number instanceof Double ? decimal(number.doubleValue()) : whole(number.longValue());
  }

  public Output whole(long number) {
    return fixedPoint(number, 0);
  }

  public Output decimal(double number) {
    int places = plainPlaces(number);
    if (places < 0) {
      return decimal(new BigDecimal(number));
    }
    long scaled = rounded(number, places);
    for (; places > 0 && scaled % 10 == 0; places--) {
      scaled /= 10;
    }
    return fixedPoint(scaled, places);
  }

  /** Returns the places to which a double is rounded, or -1 if it is very large or very small. */
  public static int plainPlaces(double number) {
    double size = Math.abs(number);
    if (number == Math.rint(number) && size < 0x1p63) {
      return 0;
    }
    return size < 1e-6 || size >= 1e14 ? -1 : DIGITS - 1 - (int) Math.floor(Math.log10(size));
  }

  /** Returns a double in units of its {@link #plainPlaces}. */
  public static long rounded(double number, int places) {
    return Math.round(number * Math.pow(10, places));
  }

  /** Writes a decimal of any size, with an exponent if it is very large or very small. */
  public Output decimal(BigDecimal number) {
    BigDecimal rounded = number.round(new MathContext(DIGITS));
    if (Double.isInfinite(rounded.doubleValue())) {
      rounded = number.round(new MathContext(DIGITS + 2)); // so the largest double can be read back
    }
    return exact(rounded);
  }

  /** Prints a decimal with all its digits. */
  public Output exact(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    boolean isPlain = bare.scale() <= 0 && bare.precision() - bare.scale() <= MOST_PLAIN_DIGITS;
    return word(isPlain ? bare.toPlainString() : bare.toString().replace('E', 'e'));
  }

  public void endLine() {
    put('\n');
    midLine = false;
  }

  public void flush() {
    int length = used;
    used = 0;
    try {
      out.write(buffer, 0, length);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** Writes {@code scaled} divided by ten to the power of {@code places}, which is 0 to 29. */
  public Output fixedPoint(long scaled, int places) {
    separate();
    int start = digits.length;
    long rest = scaled < 0 ? scaled : -scaled; // negative, which has room for the least long
    for (int place = -places; rest != 0 || place <= 0; place++) {
      if (place == 0 && places > 0) {
        digits[--start] = '.';
      }
      digits[--start] = (byte) ('0' - rest % 10);
      rest /= 10;
    }
    if (scaled < 0) {
      digits[--start] = '-';
    }
    while (start < digits.length) {
      put(digits[start++]);
    }
    return this;
  }

  public static boolean needsQuotes(Span name) {
    for (int i = 0; i < name.length(); i++) {
      if (Span.isBlank(name.at(i)) || name.at(i) == '"') {
        return true;
      }
    }
    return name.isAscii()
        ? name.sameAs(NONE) || name.sameAs(ERROR)
        : WHITE_SPACE.matcher(name.toString()).find();
  }

  private void separate() {
    if (midLine) {
      put(' ');
    }
    midLine = true;
  }

  private void put(int b) {
    if (used == buffer.length) {
      flush();
    }
    buffer[used++] = (byte) b;
  }
}
