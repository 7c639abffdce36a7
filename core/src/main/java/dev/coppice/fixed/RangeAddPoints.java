package dev.coppice.fixed;

import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.support.Fenwick;
import java.util.Arrays;

/**
 * Whole numbers that are added to over paths and subtrees and read one at a time, each in O(log n).
 * They wrap around as Java's {@code +} does. The {@linkplain dev.coppice.values rules of layers}
 * apply.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * RangeAddPoints visits = tree.vertexValues().rangeAddPoints(new long[4]);
 * visits.addToPath(3, 0, 1);
 * long[] all = visits.toArray(); // = [1, 1, 0, 1]
 * }</pre>
 */
public final class RangeAddPoints {
  private final Elements elements;
  private final HeavyLight layout;
  private final Fenwick steps; // the differences between neighbours in preorder
  private final Fenwick toRoot; // what was added from each position all the way up

  RangeAddPoints(Elements elements, long[] initial) {
    this.elements = elements;
    layout = elements.layout();
    steps = new Fenwick(Fenwick.differences(elements.byPosition(initial)));
    toRoot = new Fenwick(new long[layout.count()]);
  }

  /**
   * Returns the value of {@code v}, in O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if values are on edges and {@code v} is a root
   */
  public long get(int v) {
    elements.check(v);
    int at = layout.positionOf(v);
    return steps.sumBefore(at + 1) + toRoot.sum(at, elements.subtreeEnd(at));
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
    addAt(layout.positionOf(v), amount);
  }

  /**
   * Adds to each value on the path between two vertices, in O(log n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  public void addToPath(int u, int v, long amount) {
    elements.forest().checkPath(u, v);
    int a = layout.positionOf(u);
    int b = layout.positionOf(v);
    int top = layout.lca(a, b);
    toRoot.add(a, amount);
    toRoot.add(b, amount);
    toRoot.add(top, -2 * amount);
    if (!elements.onEdges()) {
      addAt(top, amount);
    }
  }

  /**
   * Adds to each value in the subtree of {@code v}, in O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public void addToSubtree(int v, long amount) {
    int at = elements.forest().position(v);
    steps.addToPrefixes(elements.subtreeStart(at), elements.subtreeEnd(at), amount);
  }

  /** Returns all values by vertex, in linear time. On edges, a root gets 0. */
  public long[] toArray() {
    long[] values = steps.prefixSums();
    long[] fromBelow = toRoot.prefixSums();
    Arrays.setAll(
        values,
        at ->
            values[at]
                + fromBelow[elements.subtreeEnd(at) - 1]
                - (at == 0 ? 0 : fromBelow[at - 1]));
    return elements.byVertex(values);
  }

  private void addAt(int at, long amount) {
    steps.addToPrefixes(at, at + 1, amount);
  }

  @Override
  public String toString() {
    return elements.describe("RangeAddPoints");
  }
}
