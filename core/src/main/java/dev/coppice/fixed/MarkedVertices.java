package dev.coppice.fixed;

import dev.coppice.fixed.centroid.BestMarks;
import dev.coppice.fixed.centroid.Lengths;
import dev.coppice.fixed.centroid.OneThirdTable;

/**
 * A set of marked vertices, with the nearest and the farthest one from any vertex in O(log n).
 * Marking and unmarking take O(log² n). All bounds hold in the worst case, and lengths may be
 * negative.
 *
 * <p>It rests on the one-third centroid decomposition, and takes O(n log n) time and space to
 * build. Of several vertices that tie, the same calls always give the same one. Threads may ask at
 * once while none changes a mark.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * long[] lengths = {0, 7, 1, 3}; // of the edge above each vertex
 * MarkedVertices depots = MarkedVertices.of(tree, lengths);
 * depots.mark(2);
 * depots.mark(3);
 * int nearest = depots.nearest(1); // = 3
 * }</pre>
 */
public final class MarkedVertices {
  private final FixedForest forest;
  private final OneThirdTable table;
  private final int[] marks;
  private final BestMarks nearest;
  private final BestMarks farthest;

  private MarkedVertices(FixedForest forest, Lengths lengths) {
    this.forest = forest;
    table = new OneThirdTable(forest.layout, lengths);
    marks = new int[(table.leaves() >> BestMarks.BLOCK_BITS) + 1];
    nearest = new BestMarks(table, marks, false);
    farthest = new BestMarks(table, marks, true);
  }

  /**
   * Returns an empty set, in O(n log n). {@code lengths[v]} belongs to the edge above {@code v},
   * and is ignored for a root.
   *
   * @throws IllegalArgumentException if there is not one length for each vertex
   * @throws ArithmeticException if a distance from a centroid reaches ±2^62
   */
  public static MarkedVertices of(FixedForest forest, long[] lengths) {
    return new MarkedVertices(forest, forest.lengths(lengths));
  }

  /**
   * Returns an empty set under {@code double} lengths, in O(n log n). {@code lengths[v]} belongs to
   * the edge above {@code v}, and is ignored for a root.
   *
   * @throws IllegalArgumentException if there is not one length for each vertex, or one is NaN
   * @throws ArithmeticException if a distance from a centroid reaches half the largest double
   */
  public static MarkedVertices of(FixedForest forest, double[] lengths) {
    return new MarkedVertices(forest, forest.lengths(lengths));
  }

  /**
   * Tells whether {@code v} is marked, in O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public boolean isMarked(int v) {
    return nearest.isMarked(table.leaf(v));
  }

  /**
   * Marks {@code v}, if it is not marked. A call takes O(log² n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public void mark(int v) {
    if (!isMarked(v)) {
      toggle(v);
    }
  }

  /**
   * Unmarks {@code v}, if it is marked. A call takes O(log² n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public void unmark(int v) {
    if (isMarked(v)) {
      toggle(v);
    }
  }

  /**
   * Returns the marked vertex of its tree at the least distance from {@code v}, or -1 if none is. A
   * call takes O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public int nearest(int v) {
    return nearest.from(v);
  }

  /**
   * Returns the marked vertex of its tree at the greatest distance from {@code v}, or -1. A call
   * takes O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public int farthest(int v) {
    return farthest.from(v);
  }

  private void toggle(int v) {
    int leaf = table.leaf(v);
    marks[leaf >> BestMarks.BLOCK_BITS] ^= 1 << leaf;
    nearest.toggled(v);
    farthest.toggled(v);
  }

  @Override
  public String toString() {
    return "marks on " + forest;
  }
}
