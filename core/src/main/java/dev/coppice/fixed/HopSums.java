package dev.coppice.fixed;

import dev.coppice.fixed.centroid.HopRings;
import dev.coppice.support.Descriptions;
import dev.coppice.support.Fenwick;
import dev.coppice.values.layer.Refusals;

/**
 * Whole numbers on vertices that change one at a time, with sums over the vertices at a range of
 * hops, each in O(log² n). Sums wrap around as Java's {@code +} does. It takes O(n log n) space.
 * The {@linkplain dev.coppice.values rules of layers} apply.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * long[] values = {5, 7, 1, 3};
 * HopSums sums = CentroidDecomposition.of(tree).hopSums(values);
 * long ofNeighbours = sums.sum(1, 1, 2); // = 8
 * }</pre>
 */
public final class HopSums {
  private final HopRings rings;
  private final long[] values;
  private final long[] cells; // a Fenwick tree for each block

  HopSums(HopRings rings, long[] initial) {
    Refusals.checkValueCount(initial.length, rings.layout.count());
    this.rings = rings;
    values = initial.clone();
    cells = new long[rings.cells()];
    for (int at = 0; at < values.length; at++) {
      int v = rings.layout.vertexAt(at);
      long value = values[v];
      rings.ofVertex(v, (block, size, cell, end, sign) -> cells[block + cell] += value);
    }
    rings.forEachBlock(
        (block, size, first, end, sign) -> {
          Fenwick.build(cells, block, size);
          return 0;
        });
  }

  /**
   * Returns the value of {@code v}, in O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public long get(int v) {
    return values[Refusals.checkVertex(v, values.length)];
  }

  /**
   * Replaces the value of {@code v}, in O(log² n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public void set(int v, long value) {
    add(v, value - get(v));
  }

  /**
   * Adds to the value of {@code v}, in O(log² n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public void add(int v, long amount) {
    rings.ofVertex(
        v,
        (block, size, cell, end, sign) -> {
          Fenwick.add(cells, block, size, cell, amount);
          return 0;
        });
    values[v] += amount;
  }

  /**
   * Returns the sum over the vertices at least {@code from} and fewer than {@code to} edges from
   * {@code v}, in O(log² n). The range may reach past the farthest one.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException unless {@code 0 <= from <= to}
   */
  public long sum(int v, int from, int to) {
    return rings.ofRing(
        v,
        from,
        to,
        (block, size, first, end, sign) -> sign * Fenwick.sum(cells, block, first, end));
  }

  @Override
  public String toString() {
    return "HopSums on " + Descriptions.count(rings.layout.count(), "vertex", "vertices");
  }
}
