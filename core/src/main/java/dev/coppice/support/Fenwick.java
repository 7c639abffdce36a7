package dev.coppice.support;

import dev.coppice.probe.Probe;

/**
 * Prefix sums under point additions. They wrap, so differences are exact whenever they fit.
 *
 * <p>The static methods work on a tree that is a slice of an array, from {@code start} on, so that
 * many small trees can share one.
 */
public final class Fenwick {
  private final long[] sums; // sums[i] covers from i with its trailing one bits cleared, to i

  /** Takes over the array, in linear time. */
  public Fenwick(long[] values) {
    sums = values;
    build(sums, 0, sums.length);
  }

  /** Turns values into their tree, in linear time. */
  public static void build(long[] sums, int start, int size) {
    for (int i = 0; i < size; i++) {
      if ((i | (i + 1)) < size) {
        sums[start + (i | (i + 1))] += sums[start + i];
      }
    }
  }

  /** Replaces each value by its difference from the one before, and returns the array. */
  public static long[] differences(long[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      values[i] -= values[i - 1];
    }
    return values;
  }

  /** Returns the sum up to and including each index, in linear time. */
  public long[] prefixSums() {
    long[] prefixes = new long[sums.length];
    for (int i = 0; i < sums.length; i++) {
      int start = i & (i + 1);
      prefixes[i] = sums[i] + (start == 0 ? 0 : prefixes[start - 1]);
    }
    return prefixes;
  }

  /** An index past the end is allowed, and changes nothing. */
  public void add(int index, long amount) {
    add(sums, 0, sums.length, index, amount);
  }

  public static void add(long[] sums, int start, int size, int index, long amount) {
    for (int i = index; i < size; i |= i + 1) {
      Probe.step();
      sums[start + i] += amount;
    }
  }

  public long sumBefore(int end) {
    return sum(sums, 0, 0, end);
  }

  public long sum(int from, int to) {
    return sum(sums, 0, from, to);
  }

  /** The two walks stop where they meet, so a short range is cheap. */
  public static long sum(long[] sums, int start, int from, int to) {
    long sum = 0;
    int high = to;
    for (; high > from; high &= high - 1) {
      Probe.step();
      sum += sums[start + high - 1];
    }
    for (int low = from; low > high; low &= low - 1) {
      Probe.step();
      sum -= sums[start + low - 1];
    }
    return sum;
  }

  /** Adds to {@code sumBefore(i + 1)} for each i from {@code from} up to {@code to}. */
  public void addToPrefixes(int from, int to, long amount) {
    addToPrefixes(sums, 0, sums.length, from, to, amount);
  }

  /** Adds at {@code from} and takes off at {@code to}. Where those walks meet, they cancel. */
  public static void addToPrefixes(
      long[] sums, int start, int size, int from, int to, long amount) {
    int low = from;
    for (; low < Math.min(to, size); low |= low + 1) {
      Probe.step();
      sums[start + low] += amount;
    }
    add(sums, start, Math.min(low, size), to, -amount);
  }
}
