package dev.coppice.values.words;

/**
 * A monoid on words. A word is a {@code long} itself, the bits of a {@code double}, or a handle
 * from {@link Handles}.
 */
public interface WordMonoid {
  long identity();

  long combine(long earlier, long later);

  /** Whether two words stand for equal values. */
  boolean same(long a, long b);
}
