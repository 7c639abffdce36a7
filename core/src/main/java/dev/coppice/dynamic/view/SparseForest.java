package dev.coppice.dynamic.view;

import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.RootedForest;
import dev.coppice.support.Descriptions;
import dev.coppice.support.Ids;

/** A fixed forest without those of its vertices that stand for removed ids. */
public final class SparseForest implements RootedForest {
  private final FixedForest shape;
  private final Ids ids;

  /** Keeps the ids, which must no longer change. */
  public SparseForest(FixedForest shape, Ids ids) {
    this.shape = shape;
    this.ids = ids;
  }

  @Override
  public int vertexCount() {
    return ids.count();
  }

  @Override
  public int vertexIdLimit() {
    return ids.limit();
  }

  @Override
  public boolean containsVertex(int v) {
    return ids.contains(v);
  }

  @Override
  public int[] parents() {
    return shape.parents();
  }

  @Override
  public int parent(int v) {
    return shape.parent(checked(v));
  }

  @Override
  public int[] children(int v) {
    return shape.children(checked(v));
  }

  @Override
  public int root(int v) {
    return shape.root(checked(v));
  }

  @Override
  public int subtreeSize(int v) {
    return shape.subtreeSize(checked(v));
  }

  @Override
  public boolean connected(int u, int v) {
    return shape.connected(checked(u), checked(v));
  }

  @Override
  public boolean isAncestor(int ancestor, int v) {
    return shape.isAncestor(checked(ancestor), checked(v));
  }

  @Override
  public int depth(int v) {
    return shape.depth(checked(v));
  }

  @Override
  public int lca(int u, int v) {
    return shape.lca(checked(u), checked(v));
  }

  @Override
  public int ancestor(int v, int k) {
    return shape.ancestor(checked(v), k);
  }

  @Override
  public FixedForest toFixed() {
    return shape;
  }

  @Override
  public String toString() {
    return "RootedForest["
        + Descriptions.forest(ids.count(), ids::toArray, this::parents, v -> v)
        + "]";
  }

  private int checked(int v) {
    ids.check(v);
    return v;
  }
}
