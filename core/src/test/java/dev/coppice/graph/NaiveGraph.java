package dev.coppice.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The twin of a graph: it searches afresh for each question, and is copied for each checkpoint. */
record NaiveGraph(NavigableMap<Integer, Long> values, NavigableMap<Integer, List<Integer>> edges) {
  NaiveGraph copy() {
    return new NaiveGraph(new TreeMap<>(values), new TreeMap<>(edges));
  }

  Set<Integer> component(int v) {
    return component(v, neighbours());
  }

  Set<Integer> componentEdges(int v) {
    Set<Integer> vertices = component(v);
    Set<Integer> found = new TreeSet<>(edges.keySet());
    found.removeIf(edge -> !vertices.contains(edges.get(edge).get(0)));
    return found;
  }

  List<Set<Integer>> components() {
    Map<Integer, List<Integer>> neighbours = neighbours();
    List<Set<Integer>> components = new ArrayList<>();
    for (Set<Integer> left = new TreeSet<>(values.keySet()); !left.isEmpty(); ) {
      components.add(component(left.iterator().next(), neighbours));
      left.removeAll(components.get(components.size() - 1));
    }
    return components;
  }

  private Set<Integer> component(int v, Map<Integer, List<Integer>> neighbours) {
    Set<Integer> reached = new TreeSet<>();
    Deque<Integer> waiting = new ArrayDeque<>(values.containsKey(v) ? List.of(v) : List.of());
    while (!waiting.isEmpty()) {
      int at = waiting.pop();
      if (reached.add(at)) {
        waiting.addAll(neighbours.getOrDefault(at, List.of()));
      }
    }
    return reached;
  }

  private Map<Integer, List<Integer>> neighbours() {
    Map<Integer, List<Integer>> neighbours = new HashMap<>();
    for (List<Integer> ends : edges.values()) {
      neighbours.computeIfAbsent(ends.get(0), v -> new ArrayList<>()).add(ends.get(1));
      neighbours.computeIfAbsent(ends.get(1), v -> new ArrayList<>()).add(ends.get(0));
    }
    return neighbours;
  }
}
