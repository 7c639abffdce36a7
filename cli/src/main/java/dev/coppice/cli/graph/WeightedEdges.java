package dev.coppice.cli.graph;

import static dev.coppice.graph.DynamicGraph.NONE;

import com.carrotsearch.hppc.LongArrayList;
import dev.coppice.cli.numbers.Amounts;
import dev.coppice.cli.script.Undo;
import dev.coppice.graph.DynamicGraph;
import dev.coppice.io.Numbers;
import java.util.Comparator;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the newest edge by its ends, and perhaps its weight, in constant expected time. */
final class WeightedEdges {
  final Weights weights;
  private final long scrambler =
      ThreadLocalRandom.current().nextLong() | 1; // so that none can aim keys
  private final DynamicGraph graph;
  private final Undo undo;
  private final Chains byEnds;
  private final Chains byEndsAndWeight; // by a hash, so a chain may hold strangers

  private final LongArrayList births = new LongArrayList(); // by edge, as ids are used again
  private long clock;

  WeightedEdges(DynamicGraph graph, Numbers loaded, Undo undo) {
    this.graph = graph;
    this.undo = undo;
    weights = new Weights(graph, loaded);
    byEnds = new Chains(loaded.size());
    byEndsAndWeight = new Chains(loaded.size());
    for (int edge = 0; edge < loaded.size(); edge++) {
      index(edge, weights.get(edge));
    }
  }

  void add(int u, int v, Number weight) {
    int edge = weights.addEdge(u, v, weight);
    index(edge, weight);
    undo.onRollback(() -> forget(edge, key(u, v)));
  }

  /** Returns the newest edge between two vertices, of a weight if one is given, or {@code NONE}. */
  int find(int u, int v, @Nullable Number weight) {
    long ends = key(u, v);
    if (weight == null) {
      return byEnds.newest(ends);
    }
    int edge = byEndsAndWeight.newest(key(ends, weight));
    while (edge != NONE
        && !(keyOfEnds(edge) == ends && Amounts.areEqual(weights.get(edge), weight))) {
      edge = byEndsAndWeight.older(edge);
    }
    return edge;
  }

  void remove(int edge) {
    long ends = keyOfEnds(edge);
    graph.removeEdge(edge);
    forget(edge, ends);
    undo.onRollback(
        () -> {
          weights.count(edge, 1);
          byEnds.restore(ends, edge);
          byEndsAndWeight.restore(key(ends, weights.get(edge)), edge);
        });
  }

  int[] oldestFirst() {
    return oldestFirst(IntStream.range(0, graph.edgeIdLimit()).filter(graph::containsEdge));
  }

  int[] oldestFirst(IntStream some) {
    return some.boxed()
        .sorted(Comparator.comparingLong(births::get))
        .mapToInt(edge -> edge)
        .toArray();
  }

  private void index(int edge, Number weight) {
    births.resize(Math.max(births.size(), edge + 1));
    births.set(edge, clock++);
    byEnds.add(keyOfEnds(edge), edge);
    byEndsAndWeight.add(key(keyOfEnds(edge), weight), edge);
  }

  private void forget(int edge, long ends) {
    weights.count(edge, -1);
    byEnds.remove(ends, edge);
    byEndsAndWeight.remove(key(ends, weights.get(edge)), edge);
  }

  private long keyOfEnds(int edge) {
    return key(graph.end(edge), graph.otherEnd(edge));
  }

  private long key(int u, int v) {
    return scramble(((long) Math.min(u, v) << Integer.SIZE) | Math.max(u, v));
  }

  private long key(long ends, Number weight) {
    return ends + scramble(Double.doubleToLongBits(weight.doubleValue() + 0.0)); // -0.0 becomes 0.0
  }

  private long scramble(long bits) {
    return Long.rotateLeft(bits * scrambler, Integer.SIZE) * scrambler;
  }
}
