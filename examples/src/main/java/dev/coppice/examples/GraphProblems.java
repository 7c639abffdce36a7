package dev.coppice.examples;

import dev.coppice.algebra.LongAlgebra;
import dev.coppice.graph.DynamicGraph;
import dev.coppice.graph.Exchange;
import dev.coppice.graph.LongComponentValues;
import dev.coppice.graph.LongSpanningForest;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongConsumer;

/** The judge's problems on graphs. */
final class GraphProblems {
  private GraphProblems() {}

  static void vertexAddComponentSum(Input in, LongConsumer out) {
    int vertices = in.nextVertexCount();
    int operations = in.nextInt();
    DynamicGraph graph = DynamicGraph.withVertices(vertices);
    LongComponentValues sums = graph.vertexValues(LongAlgebra.ADD_SUM, in.nextValues(vertices), 0);
    Map<Ends, Integer> edges = new HashMap<>(); // the judge's graphs have no parallel ones
    for (int i = 0; i < operations; i++) {
      switch (in.nextInt()) {
        case 0 -> {
          Ends ends = Ends.of(in.nextInt(), in.nextInt());
          edges.put(ends, graph.addEdge(ends.lower, ends.higher));
        }
        case 1 -> {
          Ends ends = Ends.of(in.nextInt(), in.nextInt());
          graph.removeEdge(edges.getOrDefault(ends, DynamicGraph.NONE));
          edges.remove(ends);
        }
        case 2 -> sums.update(in.nextInt(), in.nextLong());
        default -> out.accept(sums.foldComponent(in.nextInt()));
      }
    }
  }

  static void incrementalSpanningForest(Input in, LongConsumer out) {
    LongSpanningForest forest =
        DynamicGraph.withVertices(in.nextVertexCount()).minimumSpanningForest(new long[0], 0);
    for (int i = in.nextInt(); i > 0; i--) {
      Exchange exchange = forest.addEdge(in.nextInt(), in.nextInt(), in.nextLong());
      out.accept(exchange.entered() == DynamicGraph.NONE ? exchange.edge() : exchange.left());
    }
  }

  private record Ends(int lower, int higher) implements Comparable<Ends> {
    static Ends of(int u, int v) {
      return new Ends(Math.min(u, v), Math.max(u, v));
    }

    /** Keeps the map quick where many hash codes are the same. */
    @Override
    public int compareTo(Ends other) {
      return lower != other.lower ? lower - other.lower : higher - other.higher;
    }
  }
}
