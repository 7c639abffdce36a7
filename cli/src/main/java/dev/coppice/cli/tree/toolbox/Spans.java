package dev.coppice.cli.tree.toolbox;

import dev.coppice.cli.tree.values.Quantities;
import dev.coppice.fixed.RootedForest;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * Answers {@code span}, in O(k log k log n) for k vertices. A round trip through them in preorder
 * takes each edge of the subtree that joins them twice.
 */
public final class Spans {
  private Spans() {}

  /** Takes vertices of one tree, and returns units. */
  public static BigDecimal of(RootedForest shape, Quantities lengths, int[] vertices) {
    List<Integer> trip =
        Arrays.stream(vertices).boxed().sorted((u, v) -> compareInPreorder(shape, u, v)).toList();
    BigDecimal units = BigDecimal.ZERO;
    for (int i = 0; i < trip.size(); i++) {
      units = units.add(lengths.unitsOnPath(trip.get(i), trip.get((i + 1) % trip.size())));
    }
    return EdgePoint.half(units);
  }

  /** A dynamic forest keeps no preorder, so this asks where the ways to the two part. */
  private static int compareInPreorder(RootedForest shape, int u, int v) {
    int top = shape.lca(u, v);
    // The jump is NONE for the top itself, which so comes before its children.
    return Integer.compare(shape.jump(top, u, 1), shape.jump(top, v, 1));
  }
}
