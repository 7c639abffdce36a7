package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Links.LEFT;
import static dev.coppice.dynamic.engine.Links.NIL;
import static dev.coppice.dynamic.engine.Links.RIGHT;

import dev.coppice.values.layer.Scope;
import dev.coppice.values.layer.WordValues;
import java.util.Arrays;
import java.util.function.LongPredicate;

/**
 * A layer on a link-cut or top tree. A path is the two subtrees that lead down from its highest
 * node, so no path operation reroots. A subtree is an exposed vertex and its branches.
 */
final class SplayValues implements WordValues {
  private final SplayShape shape;
  private final PreferredPaths paths;
  private final Links links;
  private final Folds folds;

  SplayValues(SplayShape shape, Folds folds) {
    this.shape = shape;
    this.folds = folds;
    paths = shape.paths;
    links = paths.links;
  }

  @Override
  public long fold(Scope scope, int u, int v) {
    if (scope == Scope.ELEMENT) {
      return folds.value(shape.access(u));
    }
    if (scope == Scope.PATH) {
      int top = paths.meet(shape.node(u), shape.node(v));
      long climb = folds.foldFrom(links.right(top), RIGHT);
      return folds.combine(climb, folds.value(top), folds.fold(paths.turn(top, shape.node(v))));
    }
    int root = rerootForSide(scope, u, v);
    int top = exposeTop(scope, u);
    long fold = folds.arithmetic.combine(folds.value(top), folds.foldBranches(top));
    restore(root);
    return fold;
  }

  @Override
  public void change(Scope scope, int u, int v, boolean assigns, long operand) {
    folds.slots.begin(assigns, operand);
    if (scope == Scope.ELEMENT) {
      changeAndPull(shape.access(u));
    } else if (scope == Scope.PATH) {
      int top = paths.meet(shape.node(u), shape.node(v));
      folds.change(links.right(top));
      folds.change(paths.turn(top, shape.node(v)));
      changeAndPull(top);
    } else {
      int root = rerootForSide(scope, u, v);
      int top = exposeTop(scope, u);
      folds.changeBranches(top);
      changeAndPull(top);
      restore(root);
    }
  }

  @Override
  public int locate(Scope scope, int u, int v) {
    Search search = Search.forWinner(folds, paths::push);
    return scope == Scope.PATH
        ? searchPath(u, v, search)
        : shape.name(search.finishBelow(exposeTop(scope, u), (RakedFolds) folds));
  }

  @Override
  public int searchPath(int u, int v, LongPredicate test) {
    return searchPath(u, v, Search.forFailure(folds, paths::push, test));
  }

  @Override
  public long[] words() {
    return Arrays.stream(shape.settleElements()).mapToLong(folds::value).toArray();
  }

  @Override
  public void prefetch(int[] vertices, int count) {
    shape.prefetch(vertices, count);
  }

  private int searchPath(int u, int v, Search search) {
    int top = paths.meet(shape.node(u), shape.node(v));
    search.offerSubtree(links.right(top), RIGHT);
    search.offerNode(top);
    search.offerSubtree(paths.turn(top, shape.node(v)), LEFT);
    return shape.name(search.finish());
  }

  private void changeAndPull(int top) {
    folds.changeValue(top);
    paths.pull(top);
  }

  private int exposeTop(Scope scope, int v) {
    int top = shape.node(scope == Scope.TREE ? shape.root(v) : v);
    paths.expose(top);
    return top;
  }

  /** Makes a side the subtree of its vertex, and returns the root to restore, or {@code NIL}. */
  private int rerootForSide(Scope scope, int v, int neighbour) {
    if (scope != Scope.SIDE || shape.parent(v) == neighbour) {
      return NIL;
    }
    int root = shape.node(shape.root(v));
    shape.reroot(neighbour);
    return root;
  }

  private void restore(int root) {
    if (root != NIL) {
      paths.evert(root);
    }
  }
}
