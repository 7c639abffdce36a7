package dev.coppice.fixed;

import dev.coppice.support.DepthFirst;
import dev.coppice.support.IntStack;
import dev.coppice.values.layer.Refusals;
import java.util.stream.IntStream;

/**
 * The questions about shape that every forest answers, fixed or dynamic. It is not for you to
 * implement.
 *
 * <p>Where the answer is a vertex and there is none, it is {@link FixedForest#NONE}. An argument
 * that is no vertex is an {@link IndexOutOfBoundsException}. Arrays are new. A question takes O(log
 * n) unless it, or the forest, says otherwise.
 *
 * <pre>{@code
 * RootedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * int[] below = tree.descendants(0); // = [1, 3, 2]
 * int[] tips = tree.leaves(0); // = [3, 2]
 * int[] way = tree.lineage(3); // = [0, 1, 3]
 * }</pre>
 */
public interface RootedForest {
  /** Returns the number of vertices, in O(1). */
  int vertexCount();

  /** Returns the length of arrays by vertex, in O(1). Every id is below it. */
  int vertexIdLimit();

  /** Tells whether an id is a vertex, in O(1). */
  boolean containsVertex(int v);

  /** Returns the parent of {@code v}, or {@code NONE} for a root. */
  int parent(int v);

  /** Returns all parents by vertex, in linear time. A removed vertex has {@code NONE}. */
  int[] parents();

  /** Returns the k children of {@code v} in ascending order, in O(k log k + log n). */
  int[] children(int v);

  /** Returns the root of the tree of {@code v}. */
  int root(int v);

  /** Returns the number of vertices in the subtree of {@code v}, itself included. */
  int subtreeSize(int v);

  /** Tells whether two vertices are in the same tree. */
  boolean connected(int u, int v);

  /** Tells whether {@code ancestor} is {@code v} or above it. */
  boolean isAncestor(int ancestor, int v);

  /**
   * Returns the present shape with the same ids, in linear time at most. A removed vertex is a tree
   * by itself there.
   */
  FixedForest toFixed();

  /** Returns the roots in ascending order, in linear time. */
  default int[] roots() {
    int[] parents = parents();
    return IntStream.range(0, parents.length)
        .filter(v -> parents[v] == FixedForest.NONE && containsVertex(v))
        .toArray();
  }

  /**
   * Returns the k vertices below {@code v} in preorder, which puts each before its {@link
   * #children}, in O(k log n).
   */
  default int[] descendants(int v) {
    return DepthFirst.descendants(v, this::children);
  }

  /**
   * Returns the vertices with no child in the subtree of {@code v}, in preorder. That is {@code v}
   * itself if it has none. A call takes as long as {@link #descendants}.
   */
  default int[] leaves(int v) {
    return DepthFirst.leaves(v, this::children);
  }

  /** Returns the k vertices from the root down to {@code v}, both included, in O(k log n). */
  default int[] lineage(int v) {
    IntStack upward = new IntStack();
    upward.push(v);
    for (int at = parent(v); at != FixedForest.NONE; at = parent(at)) {
      upward.push(at);
    }
    int[] lineage = new int[upward.size()];
    for (int i = 0; i < lineage.length; i++) {
      lineage[i] = upward.pop();
    }
    return lineage;
  }

  /** Returns the number of edges from {@code v} up to its root. */
  default int depth(int v) {
    return lineage(v).length - 1;
  }

  /** Returns the lowest common ancestor, or {@code NONE} for vertices of different trees. */
  default int lca(int u, int v) {
    int at = connected(u, v) ? u : FixedForest.NONE;
    while (at != FixedForest.NONE && !isAncestor(at, v)) {
      at = parent(at);
    }
    return at;
  }

  /**
   * Returns the vertex {@code k} edges above {@code v}, or {@code NONE} if that is past the root.
   *
   * @throws IllegalArgumentException if {@code k} is negative
   */
  default int ancestor(int v, int k) {
    int[] lineage = lineage(v);
    Refusals.checkSteps(k);
    return k < lineage.length ? lineage[lineage.length - 1 - k] : FixedForest.NONE;
  }

  /**
   * Returns the vertex {@code k} edges from {@code u} toward {@code v}, or {@code NONE} if that is
   * past {@code v} or there is no path.
   *
   * @throws IllegalArgumentException if {@code k} is negative
   */
  default int jump(int u, int v, int k) {
    Refusals.checkSteps(k);
    int hops = connected(u, v) ? hops(u, v) : -1;
    if (k > hops) {
      return FixedForest.NONE;
    }
    return k <= depth(u) - depth(lca(u, v)) ? ancestor(u, k) : ancestor(v, hops - k);
  }

  /**
   * Returns the number of edges between two vertices.
   *
   * @throws IllegalArgumentException if they are in different trees
   */
  default int hops(int u, int v) {
    int top = lca(u, v);
    if (top == FixedForest.NONE) {
      throw Refusals.noPath(u, v);
    }
    return depth(u) + depth(v) - 2 * depth(top);
  }

  /**
   * Returns the k vertices from {@code u} to {@code v}, both included, in O(k log n).
   *
   * @throws IllegalArgumentException if they are in different trees
   */
  default int[] path(int u, int v) {
    int[] path = new int[hops(u, v) + 1];
    int top = lca(u, v);
    int climbed = 0;
    for (int at = u; at != top; at = parent(at)) {
      path[climbed++] = at;
    }
    for (int i = path.length - 1, at = v; i >= climbed; i--, at = parent(at)) {
      path[i] = at;
    }
    return path;
  }
}
