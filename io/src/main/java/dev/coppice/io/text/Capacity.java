package dev.coppice.io.text;

/** How arrays grow. */
public final class Capacity {
  private static final int LARGEST = Integer.MAX_VALUE - 8;

  private Capacity() {}

  /** Returns a length with room for {@code needed} elements and as many again, if arrays allow. */
  public static int toHold(long needed) {
    if (needed > LARGEST) {
      throw new OutOfMemoryError("the input needs an array of more than 2^31 elements");
    }
    return (int) Math.min(2 * needed, LARGEST);
  }
}
