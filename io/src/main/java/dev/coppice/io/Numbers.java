package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.Capacity;
import dev.coppice.io.text.Numeral;
import java.util.Arrays;
import java.util.Objects;

/** A list of numbers that are all whole, or all doubles once one of them is a decimal. */
public final class Numbers {
  private long[] words; // the numbers, or the bits of the doubles
  private int size;
  private boolean whole;

  Numbers() {
    this(new long[0], true);
  }

  private Numbers(long[] words, boolean whole) {
    this.words = words;
    this.size = words.length;
    this.whole = whole;
  }

  /** Copies an array. */
  public static Numbers of(long[] numbers) {
    return new Numbers(numbers.clone(), true);
  }

  /** Copies an array. */
  public static Numbers of(double[] numbers) {
    long[] words = new long[numbers.length];
    Arrays.setAll(words, i -> Double.doubleToRawLongBits(numbers[i]));
    return new Numbers(words, false);
  }

  /** Returns how many there are. */
  public int size() {
    return size;
  }

  /** Tells whether all are whole. */
  public boolean isWhole() {
    return whole;
  }

  /**
   * Returns the numbers.
   *
   * @throws IllegalStateException unless they are whole
   */
  public long[] toLongs() {
    if (!whole) {
      throw new IllegalStateException("the numbers are decimals; use toDoubles");
    }
    return Arrays.copyOf(words, size);
  }

  /** Returns the nearest doubles. */
  public double[] toDoubles() {
    double[] numbers = new double[size];
    Arrays.setAll(numbers, this::asDouble);
    return numbers;
  }

  /** Returns the greatest absolute value, or 0 if the list is empty. */
  public double magnitude() {
    double greatest = 0;
    for (int i = 0; i < size; i++) {
      greatest = Math.max(greatest, Math.abs(asDouble(i)));
    }
    return greatest;
  }

  /** Returns the numbers at these indexes, with 0 for {@link DataFile#NONE}. */
  public Numbers select(int[] indexes) {
    long[] selected = new long[indexes.length];
    for (int i = 0; i < indexes.length; i++) {
      selected[i] = indexes[i] == NONE ? 0 : words[Objects.checkIndex(indexes[i], size)];
    }
    return new Numbers(selected, whole);
  }

  /** Returns a {@link Long} or a {@link Double}. */
  public Number get(int index) {
    Objects.checkIndex(index, size);
    return whole ? (Number) words[index] : (Number) asDouble(index);
  }

  void add(long number) {
    addWord(whole ? number : Double.doubleToRawLongBits((double) number));
  }

  void add(Numeral number) {
    if (number.isWhole()) {
      add(number.asLong());
      return;
    }
    if (whole) {
      words = of(toDoubles()).words;
      whole = false;
    }
    addWord(Double.doubleToRawLongBits(number.asDouble()));
  }

  private void addWord(long word) {
    if (size == words.length) {
      words = Arrays.copyOf(words, Capacity.toHold(size + 1L));
    }
    words[size++] = word;
  }

  /** Returns the nearest double. */
  public double asDouble(int index) {
    Objects.checkIndex(index, size);
    return whole ? (double) words[index] : Double.longBitsToDouble(words[index]);
  }
}
