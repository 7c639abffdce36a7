package dev.coppice.support;

import java.util.Arrays;

/** A stack of ints that can also be read by index, from the bottom. */
public final class IntStack {
  private static final int USUAL_CAPACITY = 256;
  private static final int[] EMPTY = {};

  private int[] items;
  private int size;

  public IntStack() {
    items = EMPTY;
  }

  public IntStack(int capacity) {
    items = capacity == 0 ? EMPTY : new int[capacity];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  /** Makes room for this many items in all, so that no push has to. */
  public void reserve(int capacity) {
    items = Arrays.copyOf(items, Math.max(items.length, capacity));
  }

  public void push(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Growth.beyond(size));
    }
    items[size++] = item;
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  /** Drops an item, and puts the last one in its place. */
  public void removeAt(int index) {
    items[index] = items[--size];
  }

  public int pop() {
    return items[--size];
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** Drops all items from an index on, and keeps their room. */
  public void truncate(int newSize) {
    size = newSize;
  }

  /** Also gives back the memory that one deep use took. */
  public void clear() {
    size = 0;
    if (items.length > USUAL_CAPACITY) {
      items = new int[USUAL_CAPACITY];
    }
  }
}
