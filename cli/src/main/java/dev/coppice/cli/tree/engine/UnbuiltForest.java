package dev.coppice.cli.tree.engine;

import static dev.coppice.fixed.FixedForest.NONE;

import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.RootedForest;
import org.jspecify.annotations.Nullable;

/**
 * A fixed forest that is laid out only once that pays. Until then it answers about ancestors by
 * walking up from parent to parent, so a few questions about millions of vertices cost next to
 * nothing. It trusts that its arguments are vertices.
 */
public final class UnbuiltForest implements RootedForest {
  /** The walks may take a step for so many vertices, which adds little to a layout that follows. */
  private static final int VERTICES_PER_STEP = 32;

  private final int count;
  private int[] parents; // until it is built
  private long stepsLeft;
  private @Nullable FixedForest built;

  /** Keeps the parents, which must make a forest. */
  public UnbuiltForest(int[] parents) {
    this.parents = parents;
    count = parents.length;
    stepsLeft = count / VERTICES_PER_STEP;
  }

  @Override
  public FixedForest toFixed() {
    if (built == null) {
      built = FixedForest.fromParents(parents);
      parents = new int[0];
      stepsLeft = 0;
    }
    return built;
  }

  @Override
  public int vertexCount() {
    return count;
  }

  @Override
  public int vertexIdLimit() {
    return count;
  }

  @Override
  public boolean containsVertex(int v) {
    return v >= 0 && v < count;
  }

  @Override
  public int parent(int v) {
    return built == null ? parents[v] : built.parent(v);
  }

  @Override
  public int[] parents() {
    return built == null ? parents.clone() : built.parents();
  }

  @Override
  public int depth(int v) {
    if (stepsLeft <= 0) {
      return toFixed().depth(v);
    }
    int depth = 0;
    for (int at = v; parents[at] != NONE; at = parents[at]) {
      depth++;
    }
    stepsLeft -= depth + 1;
    return depth;
  }

  @Override
  public int ancestor(int v, int k) {
    if (stepsLeft <= 0) {
      return toFixed().ancestor(v, k);
    }
    int at = v;
    for (int step = 0; step < k && at != NONE; step++) {
      at = parents[at];
      stepsLeft--;
    }
    return at;
  }

  @Override
  public int root(int v) {
    return stepsLeft <= 0 ? toFixed().root(v) : ancestor(v, depth(v));
  }

  @Override
  public int lca(int u, int v) {
    if (stepsLeft <= 0) {
      return toFixed().lca(u, v);
    }
    int excess = depth(u) - depth(v);
    int a = ancestor(u, Math.max(0, excess));
    int b = ancestor(v, Math.max(0, -excess));
    while (a != b) {
      a = parent(a);
      b = parent(b);
    }
    return a;
  }

  @Override
  public boolean connected(int u, int v) {
    return stepsLeft <= 0 ? toFixed().connected(u, v) : root(u) == root(v);
  }

  @Override
  public boolean isAncestor(int ancestor, int v) {
    return stepsLeft <= 0 ? toFixed().isAncestor(ancestor, v) : lca(ancestor, v) == ancestor;
  }

  @Override
  public int hops(int u, int v) {
    return stepsLeft <= 0 ? toFixed().hops(u, v) : RootedForest.super.hops(u, v);
  }

  @Override
  public int jump(int u, int v, int k) {
    return stepsLeft <= 0 ? toFixed().jump(u, v, k) : RootedForest.super.jump(u, v, k);
  }

  @Override
  public int[] path(int u, int v) {
    return stepsLeft <= 0 ? toFixed().path(u, v) : RootedForest.super.path(u, v);
  }

  @Override
  public int[] children(int v) {
    return toFixed().children(v);
  }

  @Override
  public int subtreeSize(int v) {
    return toFixed().subtreeSize(v);
  }
}
