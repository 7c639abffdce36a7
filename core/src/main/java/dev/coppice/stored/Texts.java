package dev.coppice.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.coppice.support.IntStack;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;

/** Strings of bytes, end to end in an array that is shared. They are UTF-8 unless opaque. */
public final class Texts implements Column {
  private static final long SPACES = 0x2020202020202020L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final int BLOCK_WORDS = 64;

  private final byte[] bytes;
  private final int first;
  private final int[] ends;
  private final boolean isOpaque;
  private final int[] unusual;

  /** Takes where in the array the first text starts, and where each ends. */
  public Texts(byte[] bytes, int first, int[] ends, boolean isOpaque) {
    this.bytes = bytes;
    this.first = first;
    this.ends = ends;
    this.isOpaque = isOpaque;
    unusual = isOpaque ? new int[0] : findUnusual();
  }

  /**
   * Encodes strings.
   *
   * @throws IllegalArgumentException if one has half of a surrogate pair, which UTF-8 cannot hold
   */
  public static Texts of(List<String> strings) {
    return joined(strings.stream().map(Texts::encoded).toList(), false);
  }

  public static Texts opaque(List<byte[]> items) {
    return joined(items, true);
  }

  @Override
  public int size() {
    return ends.length;
  }

  public boolean isOpaque() {
    return isOpaque;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start(int index) {
    return index == 0 ? first : ends[index - 1];
  }

  public int end(int index) {
    return ends[index];
  }

  @Override
  public byte[] copy(int index) {
    return Arrays.copyOfRange(bytes, start(index), end(index));
  }

  @Override
  public String text(int index) {
    if (isOpaque) {
      throw new IllegalArgumentException("a program wrote them with a codec of its own");
    }
    return new String(bytes, start(index), end(index) - start(index), UTF_8);
  }

  /** Tells whether no text has a line end or a zero byte. */
  public boolean areLines() {
    for (int index : unusual) {
      for (int at = start(index); at < end(index); at++) {
        if (bytes[at] == '\n' || bytes[at] == '\r' || bytes[at] == 0) {
          return false;
        }
      }
    }
    return true;
  }

  boolean isUtf8() {
    for (int index : unusual) {
      if (!Arrays.equals(text(index).getBytes(UTF_8), copy(index))) {
        return false;
      }
    }
    return true;
  }

  /** Lists the texts that have a control character or are not ASCII. Few do, as a rule. */
  private int[] findUnusual() {
    IntStack found = new IntStack(0);
    int last = start(size());
    LongBuffer words =
        ByteBuffer.wrap(bytes, first, last - first).order(ByteOrder.nativeOrder()).asLongBuffer();
    long[] block = new long[BLOCK_WORDS];
    int index = 0;
    int listed = -1;
    for (int from = first, to; from < last; from = to) {
      to = from + Math.min(BLOCK_WORDS * Long.BYTES, last - from);
      if (words.remaining() >= BLOCK_WORDS && isPlain(words, block)) {
        continue;
      }
      for (int at = from; at < to; at++) {
        if (bytes[at] < ' ') {
          while (ends[index] <= at) {
            index++;
          }
          if (index > listed) {
            found.push(index);
            listed = index;
          }
        }
      }
    }
    return found.toArray();
  }

  /** In plain form: no byte of the next block is less than a space, taken with its sign. */
  private static boolean isPlain(LongBuffer words, long[] block) {
    words.get(block);
    long signs = 0;
    for (long word : block) {
      signs |= word | (word - SPACES);
    }
    return (signs & HIGH_BITS) == 0;
  }

  private static byte[] encoded(String string) {
    byte[] bytes = string.getBytes(UTF_8);
    if (!new String(bytes, UTF_8).equals(string)) {
      throw new IllegalArgumentException(
          "'" + string + "' has half of a surrogate pair, so it is no Unicode text");
    }
    return bytes;
  }

  private static Texts joined(List<byte[]> items, boolean isOpaque) {
    long total = items.stream().mapToLong(item -> item.length).sum();
    if (total > Container.MOST_SECTION_BYTES) {
      throw new IllegalArgumentException("these keys or values are past the limit of 2 GiB");
    }
    ByteBuffer all = ByteBuffer.allocate((int) total);
    int[] ends = new int[items.size()];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = all.put(items.get(i)).position();
    }
    return new Texts(all.array(), 0, ends, isOpaque);
  }
}
