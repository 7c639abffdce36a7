package dev.coppice.powsybl;

import dev.coppice.named.NamedGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The components of a graph as it is now, the largest first. Of two of one size, that with the
 * older vertex comes first, as in Open Load Flow's naive connectivity. The giant is not listed
 * unless it is asked for.
 */
final class Ranking<V> {
  private final NamedGraph<V, ?> graph;
  private final List<V> representatives = new ArrayList<>();
  private final Map<V, Integer> numbers = new HashMap<>(); // of all vertices outside the giant
  private final Map<Integer, Set<V>> listed = new HashMap<>();

  /** Takes a vertex of the giant, if any, and some vertices of which every component has one. */
  Ranking(NamedGraph<V, ?> graph, @Nullable V giant, Stream<V> candidates, Comparator<V> byAge) {
    this.graph = graph;
    Set<V> seen = new HashSet<>();
    List<List<V>> others = new ArrayList<>();
    candidates.forEach(
        v -> {
          if (!seen.contains(v) && !(giant != null && graph.connected(v, giant))) {
            List<V> component = graph.componentVertices(v);
            component.sort(byAge);
            seen.addAll(component);
            others.add(component);
          }
        });
    others.sort(
        Comparator.<List<V>>comparingInt(component -> -component.size())
            .thenComparing(component -> component.get(0), byAge));
    if (giant != null) {
      representatives.add(giant);
    }
    for (List<V> component : others) {
      component.forEach(v -> numbers.put(v, representatives.size()));
      representatives.add(component.get(0));
    }
  }

  List<V> representatives() {
    return representatives;
  }

  int number(V v) {
    return numbers.getOrDefault(v, 0);
  }

  Set<V> component(int number) {
    return listed.computeIfAbsent(
        number,
        unused -> new LinkedHashSet<>(graph.componentVertices(representatives.get(number))));
  }
}
