package dev.coppice.stored;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;

/**
 * A section that is being read, a field at a time. A right checksum does not make it trusted: each
 * count is checked against the bytes that are left, before memory is taken.
 */
public final class Section {
  /** Stands for a count that is not known beforehand. */
  public static final int ANY = -1;

  // The kinds of column.
  static final int TEXTS = 1;
  static final int NUMBERS = 2;
  static final int BYTES = 3;

  final String tag;
  private final byte[] payload;
  private final ByteBuffer bytes;

  Section(String tag, byte[] payload) {
    this.tag = tag;
    this.payload = payload;
    bytes = ByteBuffer.wrap(payload).order(LITTLE_ENDIAN);
  }

  /** Reads one byte, from 0 to {@code most}. */
  public int code(int most) throws FormException {
    int code = take(1).get() & 0xFF;
    check(code <= most, "an unknown code");
    return code;
  }

  /** Reads so many whole numbers, or {@link #ANY} count, from {@code least} to {@code most}. */
  public int[] integers(int count, int least, int most) throws FormException {
    Run run = run(count);
    int[] numbers = new int[run.count];
    if (run.width == Integer.BYTES) {
      run.bytes.asIntBuffer().get(numbers);
    } else {
      for (int i = 0; i < numbers.length; i++) {
        long number = run.get(i);
        check(number == (int) number, "a number out of range");
        numbers[i] = (int) number;
      }
    }
    check(areWithin(numbers, least, most), "a number out of range");
    return numbers;
  }

  public String text() throws FormException {
    return texts(1).text(0);
  }

  /** Reads so many texts in UTF-8, or {@link #ANY} count. */
  public Texts texts(int count) throws FormException {
    Texts texts = strings(count, false);
    check(texts.isUtf8(), "a text that is not UTF-8");
    return texts;
  }

  private Column column(int count) throws FormException {
    return switch (code(BYTES)) {
      case TEXTS -> texts(count);
      case NUMBERS -> digits(count);
      case BYTES -> strings(count, true);
      default -> throw damaged("an unknown code");
    };
  }

  /** Reads a column of so many items, or of {@link #ANY} count, which must end the section. */
  public Column lastColumn(int count) throws FormException {
    Column column = column(count);
    finish();
    return column;
  }

  /** Checks that all has been read. */
  public void finish() throws FormException {
    check(!bytes.hasRemaining(), "bytes left over");
  }

  /** Refuses the file unless a condition holds. The fault is what the section would then have. */
  public void check(boolean holds, String fault) throws FormException {
    if (!holds) {
      throw damaged(fault);
    }
  }

  private FormException damaged(String fault) {
    return FormException.damaged("its section " + tag + " has " + fault);
  }

  private Digits digits(int count) throws FormException {
    Run run = run(count);
    long[] words = new long[run.count];
    for (int i = 0; i < words.length; i++) {
      words[i] = run.get(i);
    }
    int[] stated = integers(ANY, Digits.DOUBLE, Digits.MOST_PLACES);
    check(stated.length == 0 || stated.length == words.length, "a list of the wrong length");
    short[] places = new short[stated.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = (short) stated[i];
    }
    return new Digits(words, places);
  }

  private Texts strings(int count, boolean isOpaque) throws FormException {
    int[] ends = integers(count, 0, Integer.MAX_VALUE);
    int start = bytes.position();
    long end = start;
    for (int i = 0; i < ends.length; i++) {
      end += ends[i];
      ends[i] = (int) end;
    }
    take(end - start);
    return new Texts(payload, start, ends, isOpaque);
  }

  private Run run(int wanted) throws FormException {
    int count = take(Integer.BYTES).getInt();
    int width = code(Long.BYTES);
    check(Integer.bitCount(width) == 1, "numbers of an unknown width");
    check(count >= 0 && (wanted == ANY || count == wanted), "a list of the wrong length");
    return new Run(count, width, take((long) count * width));
  }

  private ByteBuffer take(long length) throws FormException {
    check(length <= bytes.remaining(), "a list that is longer than itself");
    ByteBuffer taken = bytes.slice(bytes.position(), (int) length).order(LITTLE_ENDIAN);
    bytes.position(bytes.position() + (int) length);
    return taken;
  }

  private static boolean areWithin(int[] numbers, int least, int most) {
    for (int number : numbers) {
      if (number < least || number > most) {
        return false;
      }
    }
    return true;
  }

  /** Whole numbers as they lie in the section. */
  private record Run(int count, int width, ByteBuffer bytes) {
    long get(int i) {
      return switch (width) {
        case 1 -> bytes.get(i);
        case 2 -> bytes.getShort(2 * i);
        case 4 -> bytes.getInt(4 * i);
        default -> bytes.getLong(8 * i);
      };
    }
  }
}
