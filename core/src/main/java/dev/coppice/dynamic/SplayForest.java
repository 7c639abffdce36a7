package dev.coppice.dynamic;

import dev.coppice.dynamic.shape.DynamicKind;
import dev.coppice.dynamic.shape.ForestShape;
import dev.coppice.dynamic.shape.Neighbours;
import dev.coppice.values.layer.Refusals;
import org.jspecify.annotations.Nullable;

/**
 * A dynamic forest that adjusts itself to how it is used, and knows its paths. Every operation,
 * questions included, takes amortized O(log n): one call may take linear time, but building the
 * forest and any m calls take O(n + m log n).
 *
 * <p>The first call that needs the edges at a vertex, such as {@link #children} or {@link
 * #removeVertex}, takes linear time, as those are kept only from then on.
 */
public abstract sealed class SplayForest extends DynamicForest
    permits LinkCutForest, TopTreeForest {
  private @Nullable Neighbours neighbours;

  SplayForest(int[] parents) {
    super(DynamicKind.LINK_CUT, parents);
  }

  /**
   * Returns the number of edges from {@code v} up to its root, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  @Override
  public final int depth(int v) {
    ids.check(v);
    return replicas.ask((shape, a, b) -> withPaths(shape).depth(a), v, NONE);
  }

  /**
   * Returns the lowest common ancestor, or {@link #NONE} for vertices of different trees. A call
   * takes amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   */
  @Override
  public final int lca(int u, int v) {
    ids.check(u);
    ids.check(v);
    return replicas.ask((shape, a, b) -> withPaths(shape).lca(a, b), u, v);
  }

  /**
   * Returns the vertex {@code k} edges above {@code v}, or {@link #NONE} if that is past the root.
   * A call takes amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if {@code k} is negative
   */
  @Override
  public final int ancestor(int v, int k) {
    ids.check(v);
    Refusals.checkSteps(k);
    return replicas.ask((shape, a, b) -> withPaths(shape).ancestor(a, b), v, k);
  }

  /**
   * Returns the vertex {@code k} edges from {@code u} toward {@code v}, or {@link #NONE} if that is
   * past {@code v} or there is no path. A call takes amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if {@code u} or {@code v} is no vertex
   * @throws IllegalArgumentException if {@code k} is negative
   */
  @Override
  public final int jump(int u, int v, int k) {
    return super.jump(u, v, k);
  }

  /**
   * Returns the number of edges between two vertices, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  @Override
  public final int hops(int u, int v) {
    return super.hops(u, v);
  }

  /**
   * Returns the k vertices from {@code u} to {@code v}, both included, in amortized O(k log n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  @Override
  public final int[] path(int u, int v) {
    return super.path(u, v);
  }

  @Override
  final Neighbours neighbours() {
    if (neighbours == null) {
      neighbours = new Neighbours(replicas.read(ForestShape::parents));
    }
    return neighbours;
  }

  @Override
  final void grew(int capacity) {
    if (neighbours != null) {
      neighbours.grow(capacity);
    }
  }

  @Override
  final void edgeAdded(int u, int v) {
    if (neighbours != null) {
      neighbours.add(u, v);
    }
  }

  @Override
  final void edgeRemoved(int u, int v) {
    if (neighbours != null) {
      neighbours.remove(u, v);
    }
  }

  private static ForestShape.WithPaths withPaths(ForestShape shape) {
    return (ForestShape.WithPaths) shape;
  }
}
