package dev.coppice.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A movable view of UTF-8 text in someone else's array. */
public final class Span {
  private static final int VECTOR_BYTES = 32;
  private static final int LONGEST_SHOWN = 200;

  private byte[] bytes = {};
  private int from;
  private int length;

  /** Returns a view of a copy of {@code text}. */
  public static Span of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return new Span().view(bytes, 0, bytes.length);
  }

  /** Returns so many empty views. */
  public static Span[] views(int count) {
    Span[] views = new Span[count];
    for (int i = 0; i < count; i++) {
      views[i] = new Span();
    }
    return views;
  }

  /** Reads the start of some texts, so that their cache misses overlap, and returns the sum. */
  public static int prefetch(Span[] views, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      Span view = views[i];
      if (!view.isEmpty()) {
        // A text may reach into the next cache line, and a copy reads a whole vector's width.
        sum += view.at(0) + view.bytes[Math.min(view.from + VECTOR_BYTES, view.bytes.length) - 1];
      }
    }
    return sum;
  }

  /** Returns whether a byte is a space, a tab or another control character. */
  public static boolean isBlank(byte b) {
    return b >= 0 && b <= ' ';
  }

  /** Returns whether a byte is one of 0 to 9. */
  public static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  /** Moves this view to {@code bytes[from, to)}, and returns it. */
  public Span view(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.from = from;
    this.length = to - from;
    return this;
  }

  /** Moves this view to a part of {@code whole}, and returns it. */
  public Span view(Span whole, int from, int to) {
    return view(whole.bytes, whole.from + from, whole.from + to);
  }

  public int length() {
    return length;
  }

  public boolean isEmpty() {
    return length == 0;
  }

  public byte at(int index) {
    return bytes[from + index];
  }

  /** Returns the first index from {@code start} on that holds {@code c}, or the length. */
  public int find(char c, int start) {
    int index = start;
    while (index < length && at(index) != c) {
      index++;
    }
    return index;
  }

  /** Returns the first index from {@code start} on that is not blank, or the length. */
  public int skipBlanks(int start) {
    int index = start;
    while (index < length && isBlank(at(index))) {
      index++;
    }
    return index;
  }

  /** Returns the first index from {@code start} on that is blank, or the length. */
  public int skipWord(int start) {
    int index = start;
    while (index < length && !isBlank(at(index))) {
      index++;
    }
    return index;
  }

  /** Returns the first index from {@code start} on whose byte is not in a table, or {@code end}. */
  public int skip(boolean[] isSkipped, int start, int end) {
    byte[] text = bytes; // in locals, which the quick compiler does not see to
    int stop = from + end;
    int index = from + start;
    while (index < stop && isSkipped[text[index] & 0xFF]) {
      index++;
    }
    return index - from;
  }

  /** Drops blanks and no-break spaces from both ends of this view, and returns it. */
  public Span trim() {
    while (length > 0 && (isBlank(at(0)) || isNoBreakSpace(0))) {
      view(this, isBlank(at(0)) ? 1 : 2, length);
    }
    while (length > 0 && (isBlank(at(length - 1)) || isNoBreakSpace(length - 2))) {
      length -= isBlank(at(length - 1)) ? 1 : 2;
    }
    return this;
  }

  private boolean isNoBreakSpace(int index) {
    return index >= 0
        && index + 1 < length
        && at(index) == (byte) 0xC2
        && at(index + 1) == (byte) 0xA0;
  }

  public boolean isAscii() {
    for (int i = 0; i < length; i++) {
      if (at(i) < 0) {
        return false;
      }
    }
    return true;
  }

  public boolean sameAs(Span other) {
    return sameAs(other.bytes, other.from, other.from + other.length);
  }

  boolean sameAs(byte[] other, int start, int end) {
    return Arrays.equals(bytes, from, from + length, other, start, end);
  }

  public void copyTo(byte[] target, int at) {
    System.arraycopy(bytes, from, target, at, length);
  }

  /** Returns the text for a message: in quotes, on one line, and cut short if it is very long. */
  public String shown() {
    String start = new String(bytes, from, Math.min(length, LONGEST_SHOWN), UTF_8);
    return "'" + start.replaceAll("\\p{Cc}", " ") + (length > LONGEST_SHOWN ? "...'" : "'");
  }

  @Override
  public String toString() {
    return new String(bytes, from, length, UTF_8);
  }
}
