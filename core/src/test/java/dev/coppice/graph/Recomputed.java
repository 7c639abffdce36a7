package dev.coppice.graph;

import static dev.coppice.graph.DynamicGraph.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Spanning forests, bridges and pieces of a set of edges, each from nothing but union-find. */
record Recomputed(int vertices, Map<Integer, Edge> edges) {
  record Edge(int u, int v, long weight) {}

  /** Returns Kruskal's forest, lightest first. */
  List<Integer> forest() {
    int[] leaders = leaders(edge -> false);
    List<Integer> forest = new ArrayList<>();
    edges.keySet().stream()
        .sorted(Comparator.<Integer>comparingLong(e -> edges.get(e).weight).thenComparing(e -> e))
        .filter(edge -> unite(leaders, edge))
        .forEachOrdered(forest::add);
    return forest;
  }

  int bottleneck(int u, int v) {
    int[] leaders = leaders(edge -> false);
    for (int edge : u == v ? List.<Integer>of() : forest()) {
      unite(leaders, edge);
      if (leader(leaders, u) == leader(leaders, v)) {
        return edge;
      }
    }
    return NONE;
  }

  /** A forest edge is a bridge unless some other edge's ends walk up over it. */
  Set<Integer> bridges() {
    Set<Integer> forest = new TreeSet<>(forest());
    int[] above = new int[vertices];
    int[] depths = new int[vertices];
    List<List<Integer>> incident =
        IntStream.range(0, vertices).<List<Integer>>mapToObj(v -> new ArrayList<>()).toList();
    forest.forEach(
        e -> List.of(edges.get(e).u, edges.get(e).v).forEach(v -> incident.get(v).add(e)));
    for (int v = 0; v < vertices; v++) {
      descend(v, 1, incident, above, depths, NONE);
    }
    Set<Integer> bridges = new TreeSet<>(forest);
    edges.forEach(
        (id, edge) -> {
          for (int x = edge.u, y = edge.v; !forest.contains(id) && x != y; ) {
            int lower = depths[x] > depths[y] ? x : y;
            y ^= x ^ lower;
            bridges.remove(above[lower]);
            x = across(above[lower], lower);
          }
        });
    return bridges;
  }

  boolean connected(int u, int v, IntPredicate mayUse) {
    int[] leaders = leaders(mayUse);
    return leader(leaders, u) == leader(leaders, v);
  }

  long piecesWithout(int v) {
    IntPredicate touches = e -> edges.get(e).u == v || edges.get(e).v == v;
    int[] leaders = leaders(touches.negate());
    return edges.keySet().stream()
        .filter(e -> touches.test(e) && across(e, v) != v)
        .map(e -> leader(leaders, across(e, v)))
        .distinct()
        .count();
  }

  private void descend(
      int v, int depth, List<List<Integer>> incident, int[] above, int[] depths, int by) {
    if (depths[v] == 0) {
      depths[v] = depth;
      above[v] = by;
      incident.get(v).forEach(e -> descend(across(e, v), depth + 1, incident, above, depths, e));
    }
  }

  private int across(int edge, int v) {
    return edges.get(edge).u ^ edges.get(edge).v ^ v;
  }

  private int[] leaders(IntPredicate mayUse) {
    int[] leaders = IntStream.range(0, vertices).toArray();
    edges.keySet().stream().filter(mayUse::test).forEach(edge -> unite(leaders, edge));
    return leaders;
  }

  private boolean unite(int[] leaders, int edge) {
    int a = leader(leaders, edges.get(edge).u);
    int b = leader(leaders, edges.get(edge).v);
    leaders[a] = b;
    return a != b;
  }

  private static int leader(int[] leaders, int v) {
    leaders[v] = leaders[v] == v ? v : leader(leaders, leaders[v]);
    return leaders[v];
  }
}
