package dev.coppice.dynamic;

import dev.coppice.dynamic.shape.DynamicKind;
import dev.coppice.dynamic.shape.ForestShape;
import dev.coppice.dynamic.shape.Neighbours;
import dev.coppice.fixed.FixedForest;

/**
 * An Euler-tour tree: the dynamic forest for subtrees, and for when no single call may be slow.
 *
 * <p>Each operation takes O(log n) in the worst case. Those that have to find the parent of a
 * vertex with d edges take O(log d · log n): {@link #parent}, {@link #cut(int)}, {@link #move},
 * {@link #isAncestor}, and whatever names a subtree or an edge by one vertex. Naming an edge by
 * both ends avoids that. A tour does not know its paths, so {@link #depth}, {@link #lca} and the
 * other questions about them climb to the root, one {@link #parent} at a time.
 *
 * <pre>{@code
 * EulerTourForest forest = EulerTourForest.fromParents(-1, 0, 0, 1);
 * long[] loads = {5, 7, 1, 3};
 * LongSubtreeValues sums = forest.vertexValues().forSubtrees(LongAlgebra.ADD_SUM, loads, 0);
 * forest.cut(0, 1);
 * long cutOff = sums.foldTree(1); // = 10
 * forest.link(2, 3);
 * long below = sums.foldSubtree(2); // = 11
 * }</pre>
 */
public final class EulerTourForest extends DynamicForest {
  private EulerTourForest(int[] parents) {
    super(DynamicKind.EULER_TOUR, parents);
  }

  /**
   * Returns a forest of the vertices {@code 0} to {@code vertexCount - 1}, with no edges, in linear
   * time.
   *
   * @throws IllegalArgumentException if the count is negative, or more than a forest holds
   */
  public static EulerTourForest withVertices(int vertexCount) {
    return new EulerTourForest(withoutEdges(vertexCount));
  }

  /**
   * Builds, in linear time, the forest in which {@code parents[v]} is the parent of {@code v}, or
   * {@link #NONE} for a root.
   *
   * @throws IllegalArgumentException if the parents form a cycle, one is out of range, or there are
   *     more than a forest holds
   */
  public static EulerTourForest fromParents(int... parents) {
    return new EulerTourForest(checked(parents));
  }

  /**
   * Builds a forest in the shape of a fixed one, in linear time.
   *
   * @throws IllegalArgumentException if it has more vertices than a dynamic forest holds
   */
  public static EulerTourForest from(FixedForest shape) {
    return new EulerTourForest(shape.parents());
  }

  /** Returns the makers of layers with a value on each vertex, in O(1). */
  public EulerTourLayers vertexValues() {
    return new EulerTourLayers(new LayerMaker(this, false));
  }

  /**
   * Returns the makers of layers with a value on each edge, which is named by its lower vertex. A
   * call takes O(1).
   */
  public EulerTourLayers edgeValues() {
    return new EulerTourLayers(new LayerMaker(this, true));
  }

  /**
   * Returns the k vertices of the tree of {@code v}, in no particular order, in O(k).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public int[] treeVertices(int v) {
    ids.check(v);
    return replicas.read(shape -> ((ForestShape.WithSubtrees) shape).treeVertices(v));
  }

  @Override
  Neighbours neighbours() {
    return ((ForestShape.WithSubtrees) replicas.shapes()[0]).neighbours();
  }
}
