package dev.coppice.fixed;

import static dev.coppice.fixed.FixedForest.NONE;

import java.util.Arrays;

/**
 * The minimum, or the maximum, of {@code long} values that never change, on any path in O(1).
 * Immutable. The {@linkplain dev.coppice.values rules of layers} apply.
 */
public final class LongPathExtremes {
  private final PathExtremes extremes;
  private final long[] values;
  private final long identity;

  LongPathExtremes(Elements elements, long[] values, boolean greatest) {
    elements.checkValueCount(values.length);
    this.values = values.clone();
    identity = greatest ? Long.MIN_VALUE : Long.MAX_VALUE;
    long[] keys = this.values;
    extremes =
        new PathExtremes(
            elements, greatest ? keys : Arrays.stream(keys).map(key -> ~key).toArray());
  }

  /** Returns the extreme value on the path, or with no edge there the identity of the fold. */
  public long foldPath(int u, int v) {
    int element = locateOnPath(u, v);
    return element == NONE ? identity : values[element];
  }

  /** Returns where that value is, any one of a tie, or -1 if the path has no element. */
  public int locateOnPath(int u, int v) {
    return extremes.locate(u, v);
  }
}
