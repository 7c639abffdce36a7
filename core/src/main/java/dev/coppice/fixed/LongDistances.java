package dev.coppice.fixed;

import dev.coppice.fixed.heavylight.HeavyLight;

/**
 * Distances under fixed whole-number edge lengths, for 8 bytes a vertex. Immutable.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * long[] lengths = {0, 7, 1, 3}; // of the edge above each vertex
 * long distance = tree.distances(lengths).between(3, 2); // = 11
 * }</pre>
 */
public final class LongDistances {
  final FixedForest forest;
  private final long[] fromRoot; // by position

  LongDistances(FixedForest forest, long[] lengths) {
    this.forest = forest;
    fromRoot = new Elements(forest, true).byPosition(lengths);
    for (int at = 0; at < fromRoot.length; at++) {
      int parent = forest.layout.parent(at);
      if (parent != HeavyLight.NONE) {
        fromRoot[at] += fromRoot[parent];
      }
    }
  }

  /**
   * Returns the sum of the lengths between two vertices, in O(log n). It is exact whenever it fits
   * a {@code long}, and wraps around otherwise.
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  public long between(int u, int v) {
    forest.checkPath(u, v);
    int a = forest.position(u);
    int b = forest.position(v);
    return via(a, forest.layout.lca(a, b), b);
  }

  /** Takes the positions of two vertices, and between them that of their common ancestor. */
  long via(int a, int top, int b) {
    return fromRoot[a] + fromRoot[b] - 2 * fromRoot[top];
  }

  @Override
  public String toString() {
    return "distances in " + forest;
  }
}
