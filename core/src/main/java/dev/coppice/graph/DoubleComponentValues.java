package dev.coppice.graph;

import dev.coppice.values.DoubleSubtreeValues;
import dev.coppice.values.Layer;
import java.util.Arrays;

/** A {@code double} on each vertex of a graph, folded over components. */
public final class DoubleComponentValues extends ComponentLayer {
  private final DoubleSubtreeValues values;
  private final double defaultValue;

  DoubleComponentValues(DynamicGraph graph, DoubleSubtreeValues values, double defaultValue) {
    super(graph);
    this.values = values;
    this.defaultValue = defaultValue;
  }

  /** Returns the value of {@code v}. */
  public double get(int v) {
    return values.get(graph.settled(v));
  }

  /** Replaces the value of {@code v}. */
  public void set(int v, double value) {
    change(v, () -> values.set(v, value));
  }

  /** Applies the algebra's update to the value of {@code v}, unless that would make it NaN. */
  public void update(int v, double update) {
    change(
        v,
        () -> {
          double old = values.get(v);
          values.update(v, update);
          if (Double.isNaN(values.get(v))) { // which a rollback could not set again
            values.set(v, old);
            throw new IllegalArgumentException(
                "updating " + old + " by " + update + " gives NaN; set a number instead");
          }
        });
  }

  /** Returns the fold of the values in the component of {@code v}. */
  public double foldComponent(int v) {
    return values.foldTree(graph.settled(v));
  }

  /** Returns all values by vertex id, in linear time. That of a removed vertex means nothing. */
  public double[] toArray() {
    return Arrays.copyOf(values.toArray(), graph.vertexIdLimit());
  }

  @Override
  Layer onForest() {
    return values;
  }

  @Override
  void vertexAdded(int v) {
    values.set(v, defaultValue);
  }

  @Override
  Runnable restorer(int v) {
    double value = values.get(v);
    return () -> values.set(v, value);
  }
}
