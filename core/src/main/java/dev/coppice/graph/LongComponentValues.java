package dev.coppice.graph;

import static dev.coppice.graph.DynamicGraph.NONE;

import dev.coppice.algebra.LongAlgebra;
import dev.coppice.dynamic.EulerTourForest;
import dev.coppice.graph.connectivity.ComponentFolds;
import dev.coppice.support.Growth;
import dev.coppice.values.Layer;
import dev.coppice.values.LongSubtreeValues;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A {@code long} on each vertex of a graph, folded over components.
 *
 * <pre>{@code
 * DynamicGraph graph = DynamicGraph.fromEdges(3, new int[] {0, 1}, new int[] {1, 2});
 * LongComponentValues load = graph.vertexValues(LongAlgebra.ADD_SUM, new long[] {5, 7, 1}, 0);
 * graph.removeEdge(1);
 * long served = load.foldComponent(0); // = 12
 * }</pre>
 */
public final class LongComponentValues extends ComponentLayer {
  private final LongAlgebra.Commutative algebra;
  private final long defaultValue;
  private final Store store;

  LongComponentValues(
      DynamicGraph graph, LongAlgebra.Commutative algebra, long[] initial, long defaultValue) {
    super(graph, algebra);
    this.algebra = algebra;
    this.defaultValue = defaultValue;
    store = new Store(initial.clone());
  }

  /**
   * Returns the value of {@code v}, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public long get(int v) {
    return store.values[check(v)];
  }

  /**
   * Replaces the value of {@code v}, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public void set(int v, long value) {
    long old = get(v);
    change(() -> store.set(v, value), () -> store.set(v, old));
  }

  /**
   * Applies the algebra's update to the value of {@code v}, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public void update(int v, long update) {
    long old = get(v);
    set(v, algebra.update().map(how -> how.action().apply(update, old, 1)).orElse(update));
  }

  /**
   * Returns the fold of the values in the component of {@code v}, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public long foldComponent(int v) {
    return store.fold(check(v));
  }

  /** Returns all values by vertex id, in linear time. That of a removed vertex means nothing. */
  public long[] toArray() {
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

  private final class Store implements ComponentFolds {
    private final LongBinaryOperator combiner = algebra.combiner();
    private long[] values;
    private long[] folds = {};
    private @Nullable LongSubtreeValues onForest;

    Store(long[] values) {
      this.values = values;
    }

    void set(int v, long value) {
      values[v] = value;
      if (onForest != null) {
        onForest.set(v, value);
      } else {
        graph.connectivity.refoldAbove(v, this);
      }
    }

    long fold(int v) {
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
      long fold = values[v];
      if (left != NONE) {
        fold = combiner.applyAsLong(fold, folds[left]);
      }
      if (right != NONE) {
        fold = combiner.applyAsLong(fold, folds[right]);
      }
      folds[v] = fold;
    }

    @Override
    public void keepOn(EulerTourForest forest) {
      reserve(forest.vertexIdLimit());
      long[] all = Arrays.copyOf(values, forest.vertexIdLimit());
      onForest = forest.vertexValues().forSubtrees(algebra, all, defaultValue);
      folds = new long[0];
    }

    @Override
    public @Nullable Layer onForest() {
      return onForest;
    }
  }
}
