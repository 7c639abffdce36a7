package dev.coppice.fixed;

import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.support.Fenwick;

/**
 * Whole numbers that change one at a time, with sums over paths and subtrees, each in O(log n).
 * Sums wrap around as Java's {@code +} does. The {@linkplain dev.coppice.values rules of layers}
 * apply.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * long[] values = {5, 7, 1, 3};
 * PointAddSums sums = tree.vertexValues().pointAddSums(values);
 * sums.add(3, 10);
 * long total = sums.subtreeSum(1); // = 20
 * }</pre>
 */
public final class PointAddSums {
  private final Elements elements;
  private final HeavyLight layout;
  private final Fenwick values;
  private final Fenwick tour; // a value is added on entering its subtree, and taken off on leaving

  PointAddSums(Elements elements, long[] initial) {
    this.elements = elements;
    layout = elements.layout();
    long[] ordered = elements.byPosition(initial);
    long[] steps = ordered.clone();
    for (int at = 0; at < ordered.length; at++) {
      if (elements.subtreeEnd(at) < steps.length) {
        steps[elements.subtreeEnd(at)] -= ordered[at];
      }
    }
    values = new Fenwick(ordered);
    tour = new Fenwick(steps);
  }

  /**
   * Returns the value of {@code v}, in O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if values are on edges and {@code v} is a root
   */
  public long get(int v) {
    elements.check(v);
    return valueAt(layout.positionOf(v));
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
    int at = layout.positionOf(v);
    values.add(at, amount);
    tour.addToPrefixes(at, elements.subtreeEnd(at), amount);
  }

  /**
   * Returns the sum over the path between two vertices, in O(log n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  public long pathSum(int u, int v) {
    elements.forest().checkPath(u, v);
    int a = layout.positionOf(u);
    int b = layout.positionOf(v);
    int top = layout.lca(a, b);
    long belowTop = sumFromRoot(a) + sumFromRoot(b) - 2 * sumFromRoot(top);
    return elements.onEdges() ? belowTop : belowTop + valueAt(top);
  }

  /**
   * Returns the sum over the subtree of {@code v}, in O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public long subtreeSum(int v) {
    int at = elements.forest().position(v);
    return values.sum(elements.subtreeStart(at), elements.subtreeEnd(at));
  }

  /** Returns all values by vertex, in linear time. On edges, a root gets 0. */
  public long[] toArray() {
    return elements.byVertex(Fenwick.differences(values.prefixSums()));
  }

  private long valueAt(int at) {
    return values.sum(at, at + 1);
  }

  private long sumFromRoot(int at) {
    return tour.sumBefore(at + 1);
  }

  @Override
  public String toString() {
    return elements.describe("PointAddSums");
  }
}
