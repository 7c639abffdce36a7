package dev.coppice.support;

/** The one rule by which arrays grow: by half, so that adding takes amortized constant time. */
public final class Growth {
  private static final int LEAST = 4;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Growth() {}

  /** Returns the length for an array that has no room at an index. */
  public static int beyond(int index) {
    return beyond(index, LONGEST_ARRAY);
  }

  /** Like {@link #beyond(int)}, but returns no more than {@code most}. */
  public static int beyond(int index, int most) {
    return (int) Math.min((long) index + index / 2 + LEAST, most);
  }
}
