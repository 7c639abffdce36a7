package dev.coppice.cli.jobs;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Writes the usual decimals eight digits at a time, since printing is most of the work in a large
 * table. A word holds a digit in each byte, the first in the lowest.
 */
final class DecimalDigits {
  /** The bytes that a call may overwrite. */
  static final int ROOM = 40;

  static final int UNUSUAL = -1;

  private static final int EIGHT_PLACES = 100_000_000;
  private static final long SIXTEEN_PLACES = (long) EIGHT_PLACES * EIGHT_PLACES;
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
      FOURS[i] = FOURS[i / 10] >>> Byte.SIZE | (i % 10) << (3 * Byte.SIZE);
    }
  }

  private DecimalDigits() {}

  /**
   * Writes {@code units} divided by ten to the power of {@code places}, and returns where it ends.
   * Returns {@link #UNUSUAL} instead for a number that has more than sixteen places or needs an
   * exponent.
   */
  static int write(long units, int places, byte[] bytes, int from) {
    if (places == 0 && units >= 0) {
      return whole(units, bytes, from);
    }
    long size = Math.abs(units);
    if (places > MOST_PLACES
        || size < 0
        || (places > MOST_PLAIN_PLACES && size < POWERS[places - MOST_PLAIN_PLACES] && size > 0)) {
      return UNUSUAL;
    }
    long whole = places == 0 ? size : size / POWERS[places];
    bytes[from] = '-';
    int end = whole(whole, bytes, units < 0 ? from + 1 : from);
    return fraction((size - whole * POWERS[places]) * POWERS[MOST_PLACES - places], bytes, end);
  }

  /**
   * Writes numbers from an index on, each after a separator, for as long as they lie between a
   * millionth and a hundred, as most distances do. This loop takes half the time of single calls,
   * since it divides only by constants. Returns the index at which it stopped.
   */
  static int writeSmall(long[] units, int index, int places, char separator, Chunk out) {
    if (places > MOST_PLACES) {
      return index;
    }
    long least = POWERS[Math.max(0, places - MOST_PLAIN_PLACES)];
    long limit = 100 * POWERS[places];
    long factor = POWERS[MOST_PLACES - places];
    out.reserve((long) ROOM * (units.length - index));
    byte[] bytes = out.bytes;
    int end = out.size;
    int i = index;
    for (; i < units.length && least <= units[i] && units[i] < limit; i++) {
      long scaled = units[i] * factor;
      long whole = scaled / SIXTEEN_PLACES;
      bytes[end] = (byte) separator;
      end = fraction(scaled - whole * SIXTEEN_PLACES, bytes, whole(whole, bytes, end + 1));
    }
    out.size = end;
    return i;
  }

  private static int whole(long number, byte[] bytes, int from) {
    if (number < 10) {
      bytes[from] = (byte) ('0' + number);
      return from + 1;
    }
    if (number >= EIGHT_PLACES) {
      int end = whole(number / EIGHT_PLACES, bytes, from);
      WORDS.set(bytes, end, word((int) (number % EIGHT_PLACES)) | ZEROS);
      return end + Long.BYTES;
    }
    long word = word((int) number);
    int zeros = Long.numberOfTrailingZeros(word) >> 3;
    WORDS.set(bytes, from, (word | ZEROS) >>> (zeros * Byte.SIZE));
    return from + Long.BYTES - zeros;
  }

  /** Writes a point and sixteen places, but for the zeros at their end. */
  private static int fraction(long places, byte[] bytes, int from) {
    if (places == 0) {
      return from;
    }
    long firstEight = places / EIGHT_PLACES;
    long first = word((int) firstEight);
    long second = word((int) (places - firstEight * EIGHT_PLACES));
    bytes[from] = '.';
    WORDS.set(bytes, from + 1, first | ZEROS);
    WORDS.set(bytes, from + 1 + Long.BYTES, second | ZEROS);
    int zeroBits = Long.numberOfLeadingZeros(second);
    zeroBits += second == 0 ? Long.numberOfLeadingZeros(first) : 0;
    return from + 1 + MOST_PLACES - (zeroBits >> 3);
  }

  private static long word(int eightDigits) {
    int first = eightDigits / 10_000;
    return FOURS[first] | (long) FOURS[eightDigits - first * 10_000] << Integer.SIZE;
  }
}
