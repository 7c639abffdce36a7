package dev.coppice.cli.graph;

import dev.coppice.cli.script.Output;
import dev.coppice.graph.DynamicGraph;
import dev.coppice.io.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values of a graph's vertices, each a {@link Long} or a {@link Double}. Sums get a layer when
 * they are first asked for, of the cheapest kind in which none can overflow.
 *
 * <p>The graph rolls a layer back only as far as the layer goes. Values from before that are
 * written to it after the rollback.
 */
final class VertexValues {
  private final DynamicGraph graph;
  private final Undo undo;
  private final List<Number> values = new ArrayList<>();
  private boolean whole;
  private double bound; // on the magnitude of every value so far
  private Sums.Kind kind = Sums.Kind.WHOLE; // which only ever gets more general
  private @Nullable Sums sums;
  private int layersBuilt;
  private final List<Integer> outOfStep = new ArrayList<>(); // during a rollback

  VertexValues(DynamicGraph graph, Numbers loaded, Undo undo) {
    this.graph = graph;
    this.undo = undo;
    IntStream.range(0, loaded.size()).mapToObj(loaded::get).forEach(values::add);
    whole = loaded.isWhole();
    bound = loaded.magnitude();
  }

  void vertexAdded() {
    values.add(0L);
    undo.onRollback(() -> values.remove(values.size() - 1));
  }

  void afterRollback() {
    dropSumsIfTooNarrow();
    for (int v : Set.copyOf(outOfStep)) {
      if (sums != null && v < values.size()) {
        sums.set(v, values.get(v));
        undo.onRollback(() -> outOfStep.add(v)); // the graph will undo this write too
      }
    }
    outOfStep.clear();
  }

  Number get(int v) {
    return whole ? (Number) values.get(v).longValue() : (Number) values.get(v).doubleValue();
  }

  void printSum(int v, Output output) {
    sums().print(v, whole, output);
  }

  void set(int v, Number value) {
    Number old = values.set(v, value);
    boolean wasWhole = whole;
    whole &= value instanceof Long;
    bound = Math.max(bound, Math.abs(value.doubleValue()));
    dropSumsIfTooNarrow();
    if (sums != null) {
      sums.set(v, value);
    }
    int layersThen = layersBuilt;
    undo.onRollback(
        () -> {
          values.set(v, old);
          whole = wasWhole;
          if (layersBuilt != layersThen) {
            outOfStep.add(v);
          }
        });
  }

  /** Adds to a value, unless it would overflow, and returns whether it did. */
  boolean tryAdd(int v, Number amount) {
    Number old = values.get(v);
    if (whole && amount instanceof Long added) {
      long sum = old.longValue() + added;
      if ((sum < old.longValue()) != (added < 0)) {
        return false;
      }
      set(v, sum);
      return true;
    }
    double sum = old.doubleValue() + amount.doubleValue();
    if (Double.isFinite(sum)) {
      set(v, sum);
    }
    return Double.isFinite(sum);
  }

  String describe() {
    return (whole ? "whole" : "decimal")
        + (sums == null ? ", no layer" : kind == Sums.Kind.WIDE ? ", a wide layer" : ", a layer");
  }

  private Sums sums() {
    dropSumsIfTooNarrow();
    if (sums == null) {
      sums = kind.attach(graph, values);
      layersBuilt++;
    }
    return sums;
  }

  private void dropSumsIfTooNarrow() {
    Sums.Kind needed = kind.widenedFor(whole, bound * values.size());
    if (needed != kind && sums != null) {
      graph.detach(sums.layer());
      sums = null;
    }
    kind = needed;
  }
}
