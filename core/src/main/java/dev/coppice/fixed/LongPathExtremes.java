package dev.coppice.fixed;

import static dev.coppice.fixed.FixedForest.NONE;

import java.util.Arrays;

/**
 * The minimum, or the maximum, of {@code long} values that never change, on any path in O(1).
 * Immutable. The {@linkplain dev.coppice.values rules of layers} apply.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * long[] values = {5, 7, 1, 3};
 * long greatest = tree.vertexValues().maxima(values).foldPath(3, 2); // = 7
 * }</pre>
 */
public final class LongPathExtremes {
  private final Elements elements;
  private final PathExtremes extremes;
  private final long[] values;
  private final long identity;

  LongPathExtremes(Elements elements, long[] values, boolean greatest) {
    elements.checkValueCount(values.length);
    this.elements = elements;
    this.values = values.clone();
    identity = greatest ? Long.MIN_VALUE : Long.MAX_VALUE;
    long[] keys = this.values;
    extremes =
        new PathExtremes(
            elements, greatest ? keys : Arrays.stream(keys).map(key -> ~key).toArray());
  }

  /**
   * Returns the extreme value on the path, or with no edge there the identity of the fold. A call
   * takes O(1).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  public long foldPath(int u, int v) {
    int element = locateOnPath(u, v);
    return element == NONE ? identity : values[element];
  }

  /**
   * Returns where the extreme value on the path is, any one of a tie, or -1 if the path has no
   * element. A call takes O(1).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  public int locateOnPath(int u, int v) {
    return extremes.locate(u, v);
  }

  @Override
  public String toString() {
    return elements.describe(identity < 0 ? "maxima" : "minima");
  }
}
