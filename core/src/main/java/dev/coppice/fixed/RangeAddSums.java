package dev.coppice.fixed;

import dev.coppice.fixed.heavylight.ChainWalk;
import dev.coppice.support.Fenwick;
import java.util.Arrays;

/**
 * Whole numbers that are added to and summed over paths in O(log² n), and over subtrees in O(log
 * n). Sums wrap around as Java's {@code +} does. The {@linkplain dev.coppice.values rules of
 * layers} apply.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * long[] values = {5, 7, 1, 3};
 * RangeAddSums sums = tree.vertexValues().rangeAddSums(values);
 * sums.addToSubtree(1, 10);
 * long total = sums.pathSum(1, 2); // = 23
 * }</pre>
 */
public final class RangeAddSums {
  private final Elements elements;

  // The step at position i adds to each position from i on, so to a prefix end - i times.
  private final Fenwick steps;
  private final Fenwick stepsTimesPositions;

  RangeAddSums(Elements elements, long[] initial) {
    this.elements = elements;
    long[] differences = Fenwick.differences(elements.byPosition(initial));
    long[] weighted = new long[differences.length];
    Arrays.setAll(weighted, at -> differences[at] * at);
    steps = new Fenwick(differences);
    stepsTimesPositions = new Fenwick(weighted);
  }

  /**
   * Returns the value of {@code v}, in O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if values are on edges and {@code v} is a root
   */
  public long get(int v) {
    elements.check(v);
    return steps.sumBefore(elements.layout().positionOf(v) + 1);
  }

  /**
   * Replaces the value of {@code v}, in O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if values are on edges and {@code v} is a root
   */
  public void set(int v, long value) {
    add(v, value - get(v));
  }

  /**
   * Adds to the value of {@code v}, in O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if values are on edges and {@code v} is a root
   */
  public void add(int v, long amount) {
    elements.check(v);
    int at = elements.layout().positionOf(v);
    addToRange(at, at + 1, amount);
  }

  /**
   * Adds to each value on the path between two vertices, in O(log² n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  public void addToPath(int u, int v, long amount) {
    try (ChainWalk walk = walk(u, v)) {
      for (; walk.hasRange(); walk.advance()) {
        addToRange(walk.from(), walk.to(), amount);
      }
    }
  }

  /**
   * Adds to each value in the subtree of {@code v}, in O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public void addToSubtree(int v, long amount) {
    int at = elements.forest().position(v);
    addToRange(elements.subtreeStart(at), elements.subtreeEnd(at), amount);
  }

  /**
   * Returns the sum over the path between two vertices, in O(log² n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  public long pathSum(int u, int v) {
    long sum = 0;
    try (ChainWalk walk = walk(u, v)) {
      for (; walk.hasRange(); walk.advance()) {
        sum += sumBefore(walk.to()) - sumBefore(walk.from());
      }
    }
    return sum;
  }

  /**
   * Returns the sum over the subtree of {@code v}, in O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public long subtreeSum(int v) {
    int at = elements.forest().position(v);
    return sumBefore(elements.subtreeEnd(at)) - sumBefore(elements.subtreeStart(at));
  }

  /** Returns all values by vertex, in linear time. On edges, a root gets 0. */
  public long[] toArray() {
    return elements.byVertex(steps.prefixSums());
  }

  private ChainWalk walk(int u, int v) {
    elements.forest().checkPath(u, v);
    return ChainWalk.ofPath(elements.layout(), u, v, elements.onEdges());
  }

  private void addToRange(int from, int to, long amount) {
    steps.addToPrefixes(from, to, amount);
    stepsTimesPositions.add(from, amount * from);
    stepsTimesPositions.add(to, -amount * to);
  }

  private long sumBefore(int end) {
    return steps.sumBefore(end) * end - stepsTimesPositions.sumBefore(end);
  }

  @Override
  public String toString() {
    return elements.describe("RangeAddSums");
  }
}
