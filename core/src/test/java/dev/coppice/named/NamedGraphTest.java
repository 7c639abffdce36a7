package dev.coppice.named;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NamedGraphTest {
  /** A graph as plain collections, of which a checkpoint is a copy. */
  private record Twin(Set<String> vertices, Map<Integer, List<String>> edges) {
    Twin copy() {
      return new Twin(new HashSet<>(vertices), new HashMap<>(edges));
    }

    Set<String> component(String v) {
      Set<String> found = new HashSet<>(Set.of(v));
      for (int round = 0; round < vertices.size(); round++) {
        edges.values().stream()
            .filter(ends -> !Collections.disjoint(ends, found))
            .forEach(found::addAll);
      }
      return found;
    }

    Set<Integer> componentEdges(String v) {
      Set<String> component = component(v);
      return edges.keySet().stream()
          .filter(e -> component.containsAll(edges.get(e)))
          .collect(Collectors.toSet());
    }
  }

  @Test
  void aLayerAttachedUnderACheckpointKnowsWhatTheRollbackBringsBack() {
    NamedGraph<String, String> graph = triangleWithTail();
    graph.checkpoint();
    graph.removeVertex("d");
    var forest = graph.longMinimumSpanningForest(edge -> 20, 99);
    var values = graph.vertexValues(DoubleAlgebra.ADD_SUM, v -> 1.5, 99);
    graph.rollback();
    assertThat(forest.totalWeight()).isEqualTo(60);
    assertThat(values.foldComponent("a")).isEqualTo(6);
  }

  @Test
  void aLoopOverTheEdgesMayTakeEachOutInTurn() {
    NamedGraph<String, String> graph = triangleWithTail();
    List<String> outages = new ArrayList<>();
    for (String edge : graph.edges()) {
      graph.checkpoint();
      outages.add(edge + graph.removeEdgeAndListSmallerSide(edge));
      assertThat(graph.edges()).hasSize(3).doesNotContain(edge);
      graph.rollback();
    }
    assertThat(outages).containsExactly("ab[]", "bc[]", "ca[]", "cd[d]");
  }

  @Test
  void aBadStartingValueIsRefusedByItsKey() {
    NamedGraph<String, String> graph = triangleWithTail();
    assertThatThrownBy(() -> graph.doubleMinimumSpanningForest(edge -> Double.NaN, 0))
        .hasMessageContaining("the value of ab is NaN");
    assertThatThrownBy(
            () -> graph.vertexValues(Algebra.commutativeMonoid(0, Integer::sum), v -> null, 0))
        .hasMessageContaining("the value of a is null");
  }

  @Test
  void bridgesAndArticulationPointsGoByKey() {
    NamedGraph<String, String> graph = triangleWithTail();
    NamedBridges<String, String> bridges = graph.trackBridges();
    assertThat(bridges.count()).isOne();
    assertThat(graph.edges().stream().filter(bridges::isBridge)).containsExactly("cd");
    assertThat(graph.vertices().stream().filter(graph::isArticulationPoint)).containsExactly("c");
    assertThat(graph.vertices().stream().filter(v -> bridges.twoEdgeConnected("a", v)))
        .containsExactly("a", "b", "c");
    assertThat(bridges.separatingBridge("a", "d")).contains("cd");
  }

  @Test
  void aRemovalTellsWhetherItSplitAndFreesTheKey() {
    NamedGraph<String, String> graph = triangleWithTail();
    assertThat(graph.removeEdge("ab")).isFalse();
    assertThat(graph.removeEdge("cd")).isTrue();
    graph.longMinimumSpanningForest(edge -> 1, 0).removeEdge("bc");
    assertThat(graph.edges()).containsExactly("ca");
  }

  @Test
  void objectsOnVerticesAreSetUpdatedAndDetached() {
    NamedGraph<String, String> graph = triangleWithTail();
    var sums =
        Algebra.commutativeMonoid(0, Integer::sum)
            .withUpdate((Integer add, Integer sum, int count) -> sum + add * count, Integer::sum);
    var load = graph.vertexValues(sums, v -> 1, 0);
    load.set("a", 10);
    load.update("b", 100);
    assertThat(load.foldComponent("d")).isEqualTo(113);
    graph.detach(load);
    assertThatThrownBy(() -> load.get("a")).hasMessageContaining("detached");
  }

  private static NamedGraph<String, String> triangleWithTail() {
    return NamedGraph.fromEdges(
        List.of("a", "b", "c", "d"),
        List.of("ab", "bc", "ca", "cd"),
        edge -> edge.substring(0, 1),
        edge -> edge.substring(1));
  }

  @Test
  void keysComeBackAndGoAgainUnderCheckpoints() {
    var random = new SplittableRandom(1);
    NamedGraph<String, Integer> graph = NamedGraph.empty();
    Twin now = new Twin(new HashSet<>(Set.of("v0")), new HashMap<>());
    graph.addVertex("v0");
    Deque<Twin> saved = new ArrayDeque<>();
    for (int step = 0; step < 20_000; step++) {
      String u = "v" + random.nextInt(7);
      String v = "v" + random.nextInt(7);
      int edge = random.nextInt(12);
      int action = random.nextInt(16);
      if (action < 2) {
        assertThat(graph.addVertex(u)).isEqualTo(now.vertices.add(u));
      } else if (action == 2 && !u.equals("v0") && now.vertices.remove(u)) {
        graph.removeVertex(u);
        now.edges.values().removeIf(ends -> ends.contains(u));
      } else if (action == 3 && saved.size() < 3) {
        graph.checkpoint();
        saved.push(now.copy());
      } else if (action == 4 && !saved.isEmpty() && random.nextBoolean()) {
        graph.commit();
        saved.pop();
      } else if (action == 4 && !saved.isEmpty()) {
        graph.rollback();
        now = saved.pop();
      } else if (now.edges.remove(edge) != null) {
        graph.removeEdge(edge);
      } else if (now.vertices.containsAll(List.of(u, v))) {
        graph.addEdge(u, v, edge);
        now.edges.put(edge, List.of(u, v));
      }
      assertThat(graph.vertices()).isEqualTo(now.vertices);
      assertThat(graph.edges()).isEqualTo(now.edges.keySet());
      if (!saved.isEmpty()) {
        Twin then = saved.element();
        assertDifference(graph.lostVertices("v0"), then.component("v0"), now.component("v0"));
        assertDifference(graph.gainedVertices("v0"), now.component("v0"), then.component("v0"));
        assertDifference(
            graph.lostEdges("v0"), then.componentEdges("v0"), now.componentEdges("v0"));
        assertDifference(
            graph.gainedEdges("v0"), now.componentEdges("v0"), then.componentEdges("v0"));
      }
    }
  }

  private static <K> void assertDifference(List<K> answer, Set<K> all, Set<K> others) {
    all.removeAll(others);
    assertThat(answer).containsExactlyInAnyOrderElementsOf(all);
  }

  @Test
  void layersGoByKey() {
    var graph =
        NamedGraph.fromEdges(
            List.of('a', 'b', 'c', 'd'),
            List.of("ab", "bc", "ca!", "cd"),
            e -> e.charAt(0),
            e -> e.charAt(1));
    var forest = graph.longMinimumSpanningForest(String::length, 0);
    var bridges = graph.trackBridges();
    var load = graph.vertexValues(LongAlgebra.ADD_SUM, v -> v - 'a', 0);
    try (var unused = graph.checkpoint()) {
      assertThat(forest.removeEdge("ab"))
          .isEqualTo(new NamedExchange<>(Optional.of("ca!"), Optional.of("ab")));
      assertThat(forest.addEdge('d', 'a', "da", 1L).left()).contains("ca!");
      assertThat(bridges.list()).containsExactly("bc");
      load.update('d', 10L);
      assertThat(load.foldComponent('a')).isEqualTo(16);
    }
    assertThat(forest.edges()).containsExactlyInAnyOrder("ab", "bc", "cd");
    assertThat(forest.setWeight("cd", 9L).entered()).isEmpty();
    assertThat(forest.bottleneck('a', 'd'))
        .contains("cd")
        .isEqualTo(bridges.separatingBridge('a', 'd'));
    assertThat(forest.totalWeight()).isEqualTo(13);
    assertThat(load.get('d')).isEqualTo(3);
    assertThatThrownBy(() -> graph.removeEdge("da")).hasMessage("there is no edge da");
    assertThatThrownBy(() -> graph.addEdge('a', 'd', "ab"))
        .hasMessageContaining("ab is there already");
  }
}
