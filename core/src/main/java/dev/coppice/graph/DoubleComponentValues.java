package dev.coppice.graph;

import static dev.coppice.graph.DynamicGraph.NONE;

import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.dynamic.EulerTourForest;
import dev.coppice.graph.connectivity.ComponentFolds;
import dev.coppice.support.Growth;
import dev.coppice.values.DoubleSubtreeValues;
import dev.coppice.values.Layer;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A {@code double} on each vertex of a graph, folded over components.
 *
 * <pre>{@code
 * DynamicGraph graph = DynamicGraph.fromEdges(3, new int[] {0, 1}, new int[] {1, 2});
 * var load = graph.vertexValues(DoubleAlgebra.ADD_MAX, new double[] {0.5, 1.5, 4}, 0);
 * graph.removeEdge(1);
 * double peak = load.foldComponent(0); // = 1.5
 * }</pre>
 */
public final class DoubleComponentValues extends ComponentLayer {
  private final DoubleAlgebra.Commutative algebra;
  private final double defaultValue;
  private final Store store;

  DoubleComponentValues(
      DynamicGraph graph,
      DoubleAlgebra.Commutative algebra,
      double[] initial,
      double defaultValue) {
    super(graph, algebra);
    for (int v = 0; v < initial.length; v++) {
      if (Double.isNaN(initial[v])) {
        throw new IllegalArgumentException("the value of " + v + " is NaN; give a number");
      }
    }
    this.algebra = algebra;
    this.defaultValue = number(defaultValue);
    store = new Store(initial.clone());
  }

  /**
   * Returns the value of {@code v}, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public double get(int v) {
    return store.values[check(v)];
  }

  /**
   * Replaces the value of {@code v}, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if the value is NaN
   */
  public void set(int v, double value) {
    double old = get(v);
    number(value);
    change(() -> store.set(v, value), () -> store.set(v, old));
  }

  /**
   * Applies the algebra's update to the value of {@code v}, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if the update is NaN, or would make the value so; nothing
   *     changes then
   */
  public void update(int v, double update) {
    double old = get(v);
    number(update);
    double value = algebra.update().map(how -> how.action().apply(update, old, 1)).orElse(update);
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(
          "updating " + old + " by " + update + " gives NaN; set a number instead");
    }
    set(v, value);
  }

  /**
   * Returns the fold of the values in the component of {@code v}, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public double foldComponent(int v) {
    return store.fold(check(v));
  }

  /** Returns all values by vertex id, in linear time. That of a removed vertex means nothing. */
  public double[] toArray() {
    checkUsable();
    return Arrays.copyOf(store.values, graph.vertexIdLimit());
  }

  @Override
  ComponentFolds folds() {
    return store;
  }

  @Override
  void vertexAdded(int v) {
    store.reserve(v + 1);
    store.set(v, defaultValue);
  }

  private static double number(double operand) {
    if (Double.isNaN(operand)) {
      throw new IllegalArgumentException("NaN cannot be a value or an update; give a number");
    }
    return operand;
  }

  private final class Store implements ComponentFolds {
    private final DoubleBinaryOperator combiner = algebra.combiner();
    private double[] values;
    private double[] folds = {};
    private @Nullable DoubleSubtreeValues onForest;

    Store(double[] values) {
      this.values = values;
    }

    void set(int v, double value) {
      values[v] = value;
      if (onForest != null) {
        onForest.set(v, value);
      } else {
        graph.connectivity.refoldAbove(v, this);
      }
    }

    double fold(int v) {
      return onForest != null ? onForest.foldTree(v) : folds[graph.connectivity.top(v)];
    }

    void reserve(int count) {
      if (values.length < count) {
        values = Arrays.copyOf(values, Growth.beyond(count));
      }
      if (onForest == null && folds.length < count) {
        folds = Arrays.copyOf(folds, values.length);
      }
    }

    @Override
    public void keepAtVertices(int vertexCount) {
      onForest = null;
      reserve(vertexCount);
    }

    @Override
    public void refold(int v, int left, int right) {
      double fold = values[v];
      if (left != NONE) {
        fold = combiner.applyAsDouble(fold, folds[left]);
      }
      if (right != NONE) {
        fold = combiner.applyAsDouble(fold, folds[right]);
      }
      folds[v] = fold;
    }

    @Override
    public void keepOn(EulerTourForest forest) {
      reserve(forest.vertexIdLimit());
      double[] all = Arrays.copyOf(values, forest.vertexIdLimit());
      onForest = forest.vertexValues().forSubtrees(algebra, all, defaultValue);
      folds = new double[0];
    }

    @Override
    public @Nullable Layer onForest() {
      return onForest;
    }
  }
}
