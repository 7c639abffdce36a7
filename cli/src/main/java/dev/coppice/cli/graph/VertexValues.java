package dev.coppice.cli.graph;

import dev.coppice.cli.numbers.Amounts;
import dev.coppice.cli.numbers.Census;
import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.numbers.SumType;
import dev.coppice.cli.script.Output;
import dev.coppice.cli.script.Undo;
import dev.coppice.graph.DynamicGraph;
import dev.coppice.io.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values of a graph's vertices, as {@link Amounts}. Sums get a layer when they are first asked
 * for, of the cheapest kind in which none can overflow. Its scale only gets finer and its
 * arithmetic more general, so that no rollback calls for a rebuild twice.
 *
 * <p>The graph rolls a layer back only as far as the layer goes. Values from before that are
 * written to it after the rollback.
 */
final class VertexValues {
  private final DynamicGraph graph;
  private final Undo undo;
  private final List<Number> values;
  private final Census census = new Census(); // of the values, once there is a layer
  private boolean whole; // as written, which makes overflow an error
  private double bound; // on the magnitude of every value so far
  private Scale scale = Scale.ONES;
  private SumType arithmetic = SumType.LONGS;
  private @Nullable Sums sums;
  private int layersBuilt;
  private final List<Integer> outOfStep = new ArrayList<>(); // during a rollback

  VertexValues(DynamicGraph graph, Numbers loaded, Undo undo) {
    this.graph = graph;
    this.undo = undo;
    values = Amounts.listOf(loaded);
    whole = loaded.isWhole();
    bound = loaded.magnitude();
  }

  void vertexAdded() {
    values.add(0L);
    undo.onRollback(() -> values.remove(values.size() - 1));
  }

  void afterRollback() {
    for (int v : Set.copyOf(outOfStep)) {
      if (sums != null && v < values.size()) {
        sums.set(v, values.get(v));
        undo.onRollback(() -> outOfStep.add(v)); // the graph will undo this write too
      }
    }
    outOfStep.clear();
  }

  Number get(int v) {
    return values.get(v);
  }

  void printSum(int v, Output output) {
    if (sums == null) {
      values.forEach(value -> census.count(value, 1));
    }
    Scale needed = census.scale();
    sumsFor(needed).print(v, needed, output);
  }

  void set(int v, Number value) {
    Number old = replace(v, value);
    boolean wasWhole = whole;
    whole &= value instanceof Long;
    bound = Math.max(bound, Math.abs(value.doubleValue()));
    if (sums != null) {
      sums.set(v, value);
    }
    int layersThen = layersBuilt;
    undo.onRollback(
        () -> {
          replace(v, old);
          whole = wasWhole;
          if (layersBuilt != layersThen) {
            outOfStep.add(v);
          }
        });
  }

  /** Adds to a value, unless it would overflow, and returns whether it did. */
  boolean tryAdd(int v, Number amount) {
    Number old = values.get(v);
    if (old instanceof Long && amount instanceof Long added) {
      long sum = old.longValue() + added;
      if ((sum < old.longValue()) == (added < 0)) {
        set(v, sum);
        return true;
      }
      if (whole) {
        return false;
      }
    }
    Number sum = Amounts.decimalSum(old, amount);
    boolean isFinite = Double.isFinite(sum.doubleValue());
    if (isFinite) {
      set(v, sum);
    }
    return isFinite;
  }

  String describe() {
    return (whole ? "whole" : "decimal")
        + (sums == null
            ? ", no layer"
            : arithmetic == SumType.WIDE ? ", a wide layer" : ", a layer");
  }

  private Number replace(int v, Number value) {
    Number old = values.set(v, value);
    if (sums != null) {
      census.count(old, -1);
      census.count(value, 1);
    }
    return old;
  }

  /** Until now the layer may have had values that it could not hold, but they were not read. */
  private Sums sumsFor(Scale needed) {
    Scale next = needed.isExact() && scale.places() > needed.places() ? scale : needed;
    double largestSum = bound * values.size() * Math.pow(10, Math.max(0, next.places()));
    SumType wanted = SumType.of(next, largestSum);
    if (wanted.compareTo(arithmetic) < 0) {
      wanted = SumType.WIDE;
    }
    if (sums == null || wanted != arithmetic || (wanted == SumType.LONGS && !next.equals(scale))) {
      if (sums != null) {
        graph.detach(sums.layer());
      }
      sums = Sums.attach(graph, values, wanted, next);
      arithmetic = wanted;
      scale = next;
      layersBuilt++;
    }
    return sums;
  }
}
