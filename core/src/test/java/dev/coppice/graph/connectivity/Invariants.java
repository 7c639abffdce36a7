package dev.coppice.graph.connectivity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.graph.DynamicGraph;
import dev.coppice.graph.adjacency.Adjacency;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Checks whichever spanning forest a graph has now. */
public final class Invariants {
  private Invariants() {}

  public static boolean isOnCheapPath(Connectivity connectivity) {
    return connectivity.forest() instanceof RankedForest;
  }

  /** Returns the highest level of any edge. */
  public static int check(DynamicGraph graph, Connectivity connectivity) {
    if (connectivity.forest() instanceof LevelledForest sure) {
      return checkClusters(graph, connectivity, sure.clusters);
    }
    checkRanks(graph, connectivity, ((RankedForest) connectivity.forest()).ranks);
    return 0;
  }

  private static void checkRanks(DynamicGraph graph, Connectivity connectivity, RankRecords ranks) {
    Adjacency adjacency = connectivity.adjacency;
    int roots = 0;
    for (int v = 0; v < connectivity.vertexCount(); v++) {
      int arc = ranks.arcUp(v);
      assertThat(ranks.mark(v)).isZero();
      if (arc == Adjacency.NONE) {
        roots++;
      } else {
        assertThat(graph.containsEdge(Adjacency.edgeOf(arc))).isTrue();
        assertThat(adjacency.tail(arc)).isEqualTo(v);
        assertThat(ranks.rank(adjacency.head(arc))).as("order").isLessThan(ranks.rank(v));
        assertThat(connectivity.component(adjacency.head(arc)))
            .isEqualTo(connectivity.component(v));
      }
    }
    assertThat(roots).isEqualTo(connectivity.componentCount());
  }

  /** Works out the clusters afresh from the levels of the edges, and compares. */
  private static int checkClusters(
      DynamicGraph graph, Connectivity connectivity, ClusterForest clusters) {
    Adjacency adjacency = connectivity.adjacency;
    int n = connectivity.vertexCount();
    int[] edges = IntStream.range(0, graph.edgeIdLimit()).filter(graph::containsEdge).toArray();
    int highest = Arrays.stream(edges).map(adjacency::level).max().orElse(0);
    int[] labels = IntStream.range(0, n).toArray();
    for (int level = highest + 1; level >= 0; level--) {
      for (int kind : new int[] {Adjacency.TREE, Adjacency.NON_TREE}) {
        for (int edge : edges) {
          if (adjacency.level(edge) == level && adjacency.kind(edge) == kind) {
            int a = labels[graph.end(edge)];
            int b = labels[graph.otherEnd(edge)];
            assertThat(a == b).as("spanning").isEqualTo(kind == Adjacency.NON_TREE);
            if (a != b) {
              Arrays.setAll(labels, v -> labels[v] == a ? b : labels[v]);
            }
          }
        }
      }
      int[] sizes = new int[n];
      Arrays.stream(labels).forEach(label -> sizes[label]++);
      for (int v = 0; v < n && level > 0; v++) {
        int first = clusters.first(v, level);
        assertThat(labels[first]).isEqualTo(labels[v]);
        assertThat(clusters.size(first, clusters.last(v, level))).isEqualTo(sizes[labels[v]]);
        assertThat(sizes[labels[v]]).as("halving").isLessThanOrEqualTo(Math.max(1, n >> level));
      }
    }
    assertThat(IntStream.range(0, n).filter(v -> clusters.first(v, 1) == v))
        .allMatch(clusters::isConsistent);
    return highest;
  }
}
