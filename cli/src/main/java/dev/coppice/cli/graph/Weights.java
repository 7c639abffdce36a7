package dev.coppice.cli.graph;

import static dev.coppice.graph.DynamicGraph.NONE;

import dev.coppice.cli.script.CommandException;
import dev.coppice.cli.script.Output;
import dev.coppice.graph.DoubleSpanningForest;
import dev.coppice.graph.DynamicGraph;
import dev.coppice.graph.LongSpanningForest;
import dev.coppice.graph.MinimumSpanningForest;
import dev.coppice.io.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The weights of a graph's edges, each a {@link Long} or a {@link Double}. They get a minimum
 * spanning forest when that is first asked about.
 */
final class Weights {
  private final DynamicGraph graph;
  private final Undo undo;
  private final List<Number> weights =
      new ArrayList<>(); // also of the edges a rollback may restore
  private boolean whole;
  private double bound; // on the magnitude of every weight so far
  private @Nullable MinimumSpanningForest forest;

  Weights(DynamicGraph graph, Numbers loaded, Undo undo) {
    this.graph = graph;
    this.undo = undo;
    IntStream.range(0, loaded.size()).mapToObj(loaded::get).forEach(weights::add);
    whole = loaded.isWhole();
    bound = loaded.magnitude();
  }

  Number get(int edge) {
    return weights.get(edge);
  }

  int addEdge(int u, int v, Number weight) {
    if (whole && weight instanceof Double) {
      whole = false;
      undo.onRollback(() -> whole = true);
    }
    bound = Math.max(bound, Math.abs(weight.doubleValue()));
    dropForestIfInexact();
    int edge;
    if (forest instanceof LongSpanningForest longs) {
      edge = longs.addEdge(u, v, weight.longValue()).edge();
    } else if (forest instanceof DoubleSpanningForest doubles) {
      edge = doubles.addEdge(u, v, weight.doubleValue()).edge();
    } else {
      edge = graph.addEdge(u, v);
    }
    if (edge == weights.size()) {
      weights.add(weight);
    }
    weights.set(edge, weight);
    return edge;
  }

  void printBottleneck(int u, int v, Output output) {
    int edge = forest().bottleneck(u, v);
    if (edge == NONE) {
      output.word("none");
    } else if (whole) {
      output.whole(get(edge).longValue());
    } else {
      output.decimal(get(edge).doubleValue());
    }
  }

  void printForestWeight(Output output) {
    if (forest() instanceof LongSpanningForest longs) {
      try {
        output.whole(longs.totalWeight());
      } catch (ArithmeticException e) {
        throw new CommandException("overflow: the forest's weight is past 64 bits");
      }
    } else if (forest instanceof DoubleSpanningForest doubles) {
      double total = doubles.totalWeight();
      if (Double.isInfinite(total)) {
        throw new CommandException("overflow: the forest's weight is past the largest double");
      }
      output.decimal(total);
    }
  }

  String describe() {
    return (whole ? "whole" : "decimal") + (forest == null ? ", no forest" : ", a forest");
  }

  private MinimumSpanningForest forest() {
    dropForestIfInexact();
    if (forest == null) {
      Stream<Number> all = weights.stream().limit(graph.edgeIdLimit());
      forest =
          whole
              ? graph.minimumSpanningForest(all.mapToLong(Number::longValue).toArray(), 1)
              : graph.minimumSpanningForest(all.mapToDouble(Number::doubleValue).toArray(), 1);
    }
    return forest;
  }

  /** Doubles go on serving after a rollback has made the weights whole again, while they can. */
  private void dropForestIfInexact() {
    boolean isInexact =
        forest instanceof LongSpanningForest
            ? !whole
            : whole && bound * graph.vertexCount() > 0x1p52;
    if (forest != null && isInexact) {
      graph.detach(forest);
      forest = null;
    }
  }
}
