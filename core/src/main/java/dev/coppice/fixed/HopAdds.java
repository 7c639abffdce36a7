package dev.coppice.fixed;

import dev.coppice.fixed.centroid.HopRings;
import dev.coppice.support.Descriptions;
import dev.coppice.support.Fenwick;
import dev.coppice.values.layer.Refusals;

/**
 * Whole numbers on vertices, with additions to the vertices at a range of hops and reads of single
 * values, each in O(log² n). They wrap around as Java's {@code +} does. It takes O(n log n) space.
 * The {@linkplain dev.coppice.values rules of layers} apply.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * HopAdds adds = CentroidDecomposition.of(tree).hopAdds(new long[4]);
 * adds.add(1, 0, 2, 10); // to 1 and its neighbours
 * long value = adds.get(3); // = 10
 * }</pre>
 */
public final class HopAdds {
  private final HopRings rings;
  private final long[] initial;
  private final long[] cells; // a Fenwick tree for each block

  HopAdds(HopRings rings, long[] initial) {
    Refusals.checkValueCount(initial.length, rings.layout.count());
    this.rings = rings;
    this.initial = initial.clone();
    cells = new long[rings.cells()];
  }

  /**
   * Returns the value of {@code v}, in O(log² n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public long get(int v) {
    return rings.ofVertex(v, (block, size, cell, end, sign) -> Fenwick.sum(cells, block, 0, end))
        + initial[v];
  }

  /**
   * Adds to the vertices at least {@code from} and fewer than {@code to} edges from {@code v}, in
   * O(log² n). The range may reach past the farthest one.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException unless {@code 0 <= from <= to}
   */
  public void add(int v, int from, int to, long amount) {
    rings.ofRing(
        v,
        from,
        to,
        (block, size, first, end, sign) -> {
          Fenwick.addToPrefixes(cells, block, size, first, end, sign * amount);
          return 0;
        });
  }

  @Override
  public String toString() {
    return "HopAdds on " + Descriptions.count(rings.layout.count(), "vertex", "vertices");
  }
}
