package dev.coppice.fixed;

import dev.coppice.fixed.heavylight.PathRuns;
import java.util.List;

/**
 * A preorder of a forest that visits each vertex's largest child first. In it a subtree is one
 * range of positions and a path is O(log n) ranges, so any structure for ranges of an array will
 * serve for a tree. To keep values on edges, put each at the position of its lower vertex.
 * Immutable.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * HeavyFirstOrder.Range range = tree.order().subtree(1);
 * int[] ends = {range.from(), range.to()}; // = [1, 3]
 * }</pre>
 */
public final class HeavyFirstOrder {
  private final FixedForest forest;

  HeavyFirstOrder(FixedForest forest) {
    this.forest = forest;
  }

  /**
   * Returns the position of {@code v}, from 0 to n - 1, in O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public int position(int v) {
    return forest.position(v);
  }

  /**
   * Returns the vertex at a position, in O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such position
   */
  public int vertexAt(int position) {
    if (position < 0 || position >= forest.vertexCount()) {
      throw new IndexOutOfBoundsException(
          "there is no position "
              + position
              + ": the order has "
              + forest.vertexCount()
              + ", numbered from 0");
    }
    return forest.layout.vertexAt(position);
  }

  /**
   * Returns the positions of the subtree of {@code v}, which is itself the first of them. A call
   * takes O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public Range subtree(int v) {
    return new Range(position(v), position(v) + forest.subtreeSize(v), false);
  }

  /**
   * Returns the positions of the vertices from {@code u} to {@code v}, in that order, in O(log n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  public List<Range> pathVertices(int u, int v) {
    return ranges(u, v, false);
  }

  /**
   * Returns the positions of the edges from {@code u} to {@code v}, in that order, in O(log n). An
   * edge has the position of its lower vertex.
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  public List<Range> pathEdges(int u, int v) {
    return ranges(u, v, true);
  }

  private List<Range> ranges(int u, int v, boolean skipTop) {
    forest.checkPath(u, v);
    return PathRuns.of(forest.layout, u, v, skipTop).stream()
        .map(
            run ->
                run.step() > 0
                    ? new Range(run.first(), run.last() + 1, false)
                    : new Range(run.last(), run.first() + 1, true))
        .toList();
  }

  /**
   * Consecutive positions, at least one.
   *
   * @param from the least position
   * @param to the position after the greatest
   * @param reversed whether the path runs through them from the greatest to the least
   */
  public record Range(int from, int to, boolean reversed) {}

  @Override
  public String toString() {
    return "the heavy-first order of " + forest;
  }
}
