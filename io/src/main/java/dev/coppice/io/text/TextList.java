package dev.coppice.io.text;

import java.util.Arrays;

/** Many short texts, end to end in one array. The last is built a piece at a time. */
public final class TextList {
  private final IntList ends = new IntList();
  private byte[] bytes = new byte[64];
  private int used;

  /** Makes room for just so many texts in all, of so many bytes together. */
  public void reserve(int count, int length) {
    ends.reserve(count);
    if (length > bytes.length) {
      bytes = Arrays.copyOf(bytes, length);
    }
  }

  /** Returns the number of finished texts. */
  public int size() {
    return ends.size();
  }

  /** Returns the length of all texts, the unfinished one included. */
  public int bytes() {
    return used;
  }

  /** Moves {@code view} to a finished text, and returns it. */
  public Span get(int index, Span view) {
    return view.view(bytes, index == 0 ? 0 : ends.get(index - 1), ends.get(index));
  }

  /** Tells whether a finished text is the same as another. */
  boolean has(int index, Span text) {
    return text.sameAs(bytes, index == 0 ? 0 : ends.get(index - 1), ends.get(index));
  }

  /** Returns the array in which the texts lie, from its start, until the next is added. */
  public byte[] array() {
    return bytes;
  }

  /** Returns where each finished text ends. */
  public int[] ends() {
    return ends.toArray();
  }

  /** Reads a byte of each text whose index is not negative, and returns their sum. */
  int prefetch(int[] indexes, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += indexes[i] > 0 ? bytes[Math.max(0, ends.get(indexes[i]) - 1)] : 0;
    }
    return sum;
  }

  /** Extends the unfinished text. */
  public void append(byte b) {
    reserve(1);
    bytes[used++] = b;
  }

  /** Finishes the text that has been appended, which may be empty. */
  public void finish() {
    ends.add(used);
  }

  /** Appends {@code text} and finishes it. */
  public void add(Span text) {
    reserve(text.length());
    text.copyTo(bytes, used);
    used += text.length();
    finish();
  }

  /** Drops the last finished text, and any unfinished one. */
  void removeLast() {
    ends.removeLast();
    used = size() == 0 ? 0 : ends.get(size() - 1);
  }

  public void clear() {
    ends.clear();
    used = 0;
  }

  private void reserve(int count) {
    if (count > bytes.length - used) {
      bytes = Arrays.copyOf(bytes, Capacity.toHold((long) used + count));
    }
  }
}
