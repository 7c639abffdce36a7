package dev.coppice.fixed;

import dev.coppice.fixed.heavylight.HeavyLight;

/**
 * Lowest common ancestors in O(1), for 16 bytes a vertex. Immutable.
 *
 * <p>This is Schieber and Vishkin's method. A vertex's <em>label</em> is the preorder number in its
 * subtree that ends in the most zero bits, and that count is its <em>height</em>. The vertices of
 * one label form a path, and labels are related as nodes of a complete binary tree are, so a few
 * bit operations find the path that holds the answer and the vertices at which both sides enter it.
 *
 * <p>See B. Schieber and U. Vishkin, "On finding lowest common ancestors: simplification and
 * parallelization", SIAM Journal on Computing 17(6), 1988.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * LcaIndex index = tree.lcaIndex();
 * int meeting = index.lca(3, 2); // = 0
 * }</pre>
 */
public final class LcaIndex {
  private final FixedForest forest;
  private final long[] labels; // by vertex: its label, then a bit for each height on its way up
  private final long[] exits; // by label: the position of the parent of its path, then that vertex

  LcaIndex(FixedForest forest) {
    this.forest = forest;
    HeavyLight layout = forest.layout;
    int n = layout.count();
    labels = new long[n];
    exits = new long[n + 1];
    int[] heights = new int[n]; // by position
    for (int at = 0; at < n; at++) {
      int label = label(layout, at);
      int parent = layout.parent(at);
      heights[at] = Integer.lowestOneBit(label);
      if (parent != HeavyLight.NONE) {
        heights[at] |= heights[parent];
        if (label(layout, parent) != label) {
          exits[label] = pack(parent, layout.vertexAt(parent));
        }
      }
      labels[layout.vertexAt(at)] = pack(label, heights[at]);
    }
  }

  /**
   * Returns the lowest common ancestor, or {@link FixedForest#NONE} across two trees. A call takes
   * O(1).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   */
  public int lca(int u, int v) {
    if (!forest.connected(u, v)) {
      return FixedForest.NONE;
    }
    // The answer's path has the least height that both ways up have, from their labels' ancestor
    // on.
    int differing = (int) ((labels[u] ^ labels[v]) >>> Integer.SIZE);
    int shared = (int) (labels[u] & labels[v]) & -Integer.highestOneBit(differing | 1);
    int below = Integer.lowestOneBit(shared) - 1;
    return (int) Math.min(entry(u, below), entry(v, below));
  }

  /**
   * Returns the subtree that k vertices induce, in O(k log k); in several trees, one in each.
   *
   * @throws IndexOutOfBoundsException if one of them is no vertex
   */
  public InducedSubtree induce(int... vertices) {
    return new InducedSubtree(forest, this, vertices);
  }

  /** Returns the first ancestor of {@code v} with none of the given heights, packed as in exits. */
  private long entry(int v, int lowHeights) {
    int last = Integer.highestOneBit((int) labels[v] & lowHeights);
    return last == 0
        ? pack(forest.layout.positionOf(v), v)
        : exits[((int) (labels[v] >>> Integer.SIZE) & -last) | last];
  }

  /** Preorder numbers start at 1, so the subtree has those after {@code at} up to its end. */
  private static int label(HeavyLight layout, int at) {
    int last = at + layout.size(at);
    return last & -Integer.highestOneBit(at ^ last);
  }

  private static long pack(int high, int low) {
    return (long) high << Integer.SIZE | low;
  }

  @Override
  public String toString() {
    return "common ancestors in " + forest;
  }
}
