package dev.coppice.cli.jobs;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Writes the usual decimals eight digits at a time, since printing is most of the work in a large
 * table. A word holds a digit in each byte, the first in the lowest.
 */
final class Digits {
  /** The bytes that a call may overwrite. */
  static final int ROOM = 40;

  static final int UNUSUAL = -1;

  private static final int EIGHT_PLACES = 100_000_000;
  private static final int MOST_PLACES = 16;
  private static final int MOST_PLAIN_PLACES = 6;
  private static final long ZEROS = 0x3030303030303030L;
  private static final long[] POWERS = new long[MOST_PLACES + 1];
  private static final int[] FOURS = new int[10_000];
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  static {
    for (int i = 0; i < POWERS.length; i++) {
      POWERS[i] = i == 0 ? 1 : 10 * POWERS[i - 1];
    }
    for (int i = 1; i < FOURS.length; i++) {
      FOURS[i] = FOURS[i / 10] >>> Byte.SIZE | (i % 10) << 3 * Byte.SIZE;
    }
  }

  private Digits() {}

  /**
   * Writes {@code units} divided by ten to the power of {@code places}, and returns where it ends.
   * Returns {@link #UNUSUAL} instead for a number that is very long or needs an exponent.
   */
  static int write(long units, int places, byte[] bytes, int from) {
    long size = Math.abs(units);
    if (places > MOST_PLACES
        || size < 0
        || (places > MOST_PLAIN_PLACES && size < POWERS[places - MOST_PLAIN_PLACES] && size > 0)) {
      return UNUSUAL;
    }
    long whole = places == 0 ? size : size / POWERS[places];
    if (whole >= POWERS[MOST_PLACES]) {
      return UNUSUAL;
    }
    bytes[from] = '-';
    int end = whole(whole, bytes, units < 0 ? from + 1 : from);
    long fraction = size - whole * POWERS[places];
    return fraction == 0 ? end : fraction(fraction * POWERS[MOST_PLACES - places], bytes, end);
  }

  private static int whole(long number, byte[] bytes, int from) {
    if (number >= EIGHT_PLACES) {
      int end = whole(number / EIGHT_PLACES, bytes, from);
      WORDS.set(bytes, end, word((int) (number % EIGHT_PLACES)) | ZEROS);
      return end + Long.BYTES;
    }
    long word = word((int) number);
    int zeros = Math.min(Long.numberOfTrailingZeros(word) / Byte.SIZE, Long.BYTES - 1);
    WORDS.set(bytes, from, (word | ZEROS) >>> zeros * Byte.SIZE);
    return from + Long.BYTES - zeros;
  }

  /** Writes a point and sixteen places, but for the zeros at their end. */
  private static int fraction(long places, byte[] bytes, int from) {
    long first = word((int) (places / EIGHT_PLACES));
    long second = word((int) (places % EIGHT_PLACES));
    bytes[from] = '.';
    WORDS.set(bytes, from + 1, first | ZEROS);
    WORDS.set(bytes, from + 1 + Long.BYTES, second | ZEROS);
    int zeroBits = Long.numberOfLeadingZeros(second);
    zeroBits += second == 0 ? Long.numberOfLeadingZeros(first) : 0;
    return from + 1 + MOST_PLACES - zeroBits / Byte.SIZE;
  }

  private static long word(int eightDigits) {
    return FOURS[eightDigits / 10_000] | (long) FOURS[eightDigits % 10_000] << Integer.SIZE;
  }
}
