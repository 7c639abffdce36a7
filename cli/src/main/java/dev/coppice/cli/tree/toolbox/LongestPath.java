package dev.coppice.cli.tree.toolbox;

import static dev.coppice.fixed.FixedForest.NONE;

import dev.coppice.cli.numbers.Amounts;
import dev.coppice.cli.tree.values.Quantities;
import dev.coppice.fixed.RootedForest;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * A longest path of one tree, found in one walk. Lengths may be negative, so the path need not end
 * at leaves, and may be a single vertex. Vertices go by their indexes in the walk.
 */
public final class LongestPath {
  /** Doubles have been rounded, so a vertex this near the middle, as a share of all, is there. */
  private static final BigDecimal ROUNDING = new BigDecimal("1e-15");

  final Walk tree;
  private final boolean isExact;
  private final BigDecimal[] reaches; // the length of the longest way down
  private final int[] ways; // the child through which that goes, or NONE
  private BigDecimal length = BigDecimal.ZERO;
  private int top; // of equally long paths, that of the highest

  /** Takes any vertex of the tree. */
  public LongestPath(RootedForest shape, Quantities lengths, int vertex) {
    tree = new Walk(shape, shape.root(vertex), Integer.MAX_VALUE);
    isExact = lengths.scale().isExact();
    reaches = new BigDecimal[tree.size()];
    ways = new int[tree.size()];
    Arrays.fill(reaches, BigDecimal.ZERO);
    Arrays.fill(ways, NONE);
    for (int i = tree.size() - 1; i > 0; i--) {
      BigDecimal way = reaches[i].add(Amounts.toDecimal(lengths.unitsAt(tree.vertex(i))));
      int parent = tree.predecessor(i);
      BigDecimal through = way.add(reaches[parent]);
      if (through.signum() > 0 && through.compareTo(length) >= 0) {
        length = through;
        top = parent;
      }
      if (way.compareTo(reaches[parent]) > 0) {
        reaches[parent] = way;
        ways[parent] = i;
      }
    }
  }

  /** Returns units. */
  BigDecimal length() {
    return length;
  }

  /**
   * Returns the point halfway along, which lies on the longer of the path's two ways down. Of
   * several vertices there it is the highest, and if no path is longer than 0 it is the root.
   */
  public EdgePoint midpoint() {
    BigDecimal half = EdgePoint.half(length);
    BigDecimal slack = isExact ? BigDecimal.ZERO : length.multiply(ROUNDING);
    for (int i = top; i != NONE; i = ways[i]) {
      if (reaches[i].subtract(half).abs().compareTo(slack) <= 0) {
        return EdgePoint.at(tree.vertex(i));
      }
    }
    int upper = top;
    while (reaches[ways[upper]].compareTo(half) > 0) {
      upper = ways[upper];
    }
    int lower = ways[upper];
    return new EdgePoint(
        tree.vertex(lower), false, half.subtract(reaches[lower]), reaches[upper].subtract(half));
  }
}
