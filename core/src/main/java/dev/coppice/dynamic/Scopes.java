package dev.coppice.dynamic;

import dev.coppice.support.IntStack;
import dev.coppice.values.layer.Scope;
import java.util.Arrays;

/** Lists what an operation covers. */
final class Scopes {
  private Scopes() {}

  /** Returns the vertices of a scope that exists, or the lower ends of its edges. */
  static int[] elements(DynamicForest forest, Scope scope, int u, int v, boolean onEdges) {
    int[] vertices =
        switch (scope) {
          case ELEMENT -> new int[] {u};
          case PATH -> forest.path(u, v);
          case SUBTREE -> side(forest, u, forest.parent(u));
          case SIDE -> side(forest, u, v);
          case TREE -> side(forest, u, DynamicForest.NONE);
        };
    if (!onEdges || scope == Scope.ELEMENT) {
      return vertices;
    }
    int top =
        switch (scope) {
          case PATH -> forest.lca(u, v);
          case SUBTREE -> u;
          default -> scope == Scope.SIDE && forest.lowerEnd(u, v) == u ? u : forest.root(u);
        };
    return Arrays.stream(vertices).filter(w -> w != top).toArray();
  }

  /** Returns what {@code start} reaches without passing through one of its neighbours. */
  private static int[] side(DynamicForest forest, int start, int barred) {
    IntStack reached = new IntStack();
    IntStack cameFrom = new IntStack();
    reached.push(start);
    cameFrom.push(barred);
    for (int i = 0; i < reached.size(); i++) {
      for (int next : forest.neighbours(reached.get(i))) {
        if (next != cameFrom.get(i)) {
          reached.push(next);
          cameFrom.push(reached.get(i));
        }
      }
    }
    return reached.toArray();
  }
}
