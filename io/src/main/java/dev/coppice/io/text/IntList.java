package dev.coppice.io.text;

import java.util.Arrays;

/** A growing list of unboxed ints. */
public final class IntList {
  private int[] items = new int[16];
  private int size;

  /** Makes room for just so many in all, which saves the copies that growing would leave. */
  public void reserve(int count) {
    if (count > items.length) {
      items = Arrays.copyOf(items, count);
    }
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Capacity.toHold(size + 1L));
    }
    items[size++] = item;
  }

  public void removeLast() {
    size--;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
