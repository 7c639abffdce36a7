package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Links.ELEMENT;
import static dev.coppice.dynamic.engine.Links.NIL;
import static java.util.Objects.requireNonNull;

import dev.coppice.values.ClusterValues;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A layer of clusters on a top tree. Nothing here checks its arguments. */
final class ClusterEngine<C, U> implements ClusterValues<C, U> {
  private final SplayShape shape;
  private final PreferredPaths paths;
  private final Clusters<C, U> clusters;

  ClusterEngine(SplayShape shape, Clusters<C, U> clusters) {
    this.shape = shape;
    this.clusters = clusters;
    paths = shape.paths;
  }

  @Override
  public C getVertex(int v) {
    return clusters.leaf(expose(v));
  }

  @Override
  public void setVertex(int v, C cluster) {
    setLeaf(expose(v), cluster);
  }

  @Override
  public C getEdge(int v) {
    return clusters.leaf(exposeEdge(v));
  }

  @Override
  public void setEdge(int v, C cluster) {
    setLeaf(exposeEdge(v), cluster);
  }

  @Override
  public C expose(int top, int bottom) {
    return onPath(top, bottom, x -> requireNonNull(clusters.whole(x)));
  }

  @Override
  public void update(int top, int bottom, U update) {
    onPath(
        top,
        bottom,
        x -> {
          clusters.updateWhole(x, update);
          return x;
        });
  }

  @Override
  public C subtree(int v) {
    return clusters.own(expose(v));
  }

  @Override
  public void updateSubtree(int v, U update) {
    int x = expose(v);
    clusters.updateOwn(x, update);
    paths.pull(x);
  }

  @Override
  public Place search(int v, Chooser<C> chooser) {
    return placeOf(new ClusterSearch<>(paths, clusters, chooser).everywhere(expose(v)));
  }

  @Override
  public Place searchPath(int u, int v, Chooser<C> chooser) {
    return onPath(u, v, x -> placeOf(new ClusterSearch<>(paths, clusters, chooser).alongPath(x)));
  }

  @Override
  public List<C> vertexList() {
    int vertices = shape.settleElements().length;
    return IntStream.range(0, vertices).mapToObj(v -> clusters.leaf(shape.node(v))).toList();
  }

  @Override
  public List<C> edgeList() {
    return Arrays.stream(shape.settleElements())
        .mapToObj(edge -> edge == NIL ? clusters.freshEdge : clusters.leaf(edge))
        .toList();
  }

  private int expose(int v) {
    paths.expose(shape.node(v));
    return shape.node(v);
  }

  private int exposeEdge(int v) {
    expose(v);
    return shape.element(v);
  }

  private void setLeaf(int top, C cluster) {
    clusters.setLeaf(top, cluster);
    paths.pull(top);
  }

  /**
   * Works on the node of a whole tree whose path has the given ends, and then restores the root.
   */
  private <R> R onPath(int top, int bottom, IntFunction<R> work) {
    int root = shape.root(top);
    shape.reroot(top);
    R result = work.apply(expose(bottom));
    if (root != top) {
      shape.reroot(root);
    }
    return result;
  }

  private Place placeOf(int x) {
    if (!paths.links.has(x, ELEMENT)) {
      paths.expose(x);
      return new Place(shape.vertex(x), shape.vertex(x));
    }
    int lower = shape.name(x);
    return new Place(shape.parent(lower), lower);
  }
}
