package dev.coppice.graph;

import static dev.coppice.graph.DynamicGraph.NONE;
import static java.util.Objects.requireNonNull;

import dev.coppice.algebra.Algebra;
import dev.coppice.dynamic.EulerTourForest;
import dev.coppice.graph.connectivity.ComponentFolds;
import dev.coppice.values.Layer;
import dev.coppice.values.SubtreeValues;
import dev.coppice.values.layer.InitialValues;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An object on each vertex of a graph, folded over components.
 *
 * <pre>{@code
 * DynamicGraph graph = DynamicGraph.fromEdges(3, new int[] {0, 1}, new int[] {1, 2});
 * var any = Algebra.commutativeMonoid(false, Boolean::logicalOr);
 * var hasSource = graph.vertexValues(any, List.of(true, false, false), false);
 * graph.removeEdge(1);
 * boolean supplied = hasSource.foldComponent(2); // = false
 * }</pre>
 *
 * @param <T> the type of values
 * @param <U> the type of updates
 */
public final class ComponentValues<T, U> extends ComponentLayer {
  private static final String NULL_OPERAND = "a value or an update cannot be null";

  private final Algebra.Commutative<T, U> algebra;
  private final T defaultValue;
  private final Store store;

  ComponentValues(
      DynamicGraph graph,
      Algebra.Commutative<T, U> algebra,
      List<? extends T> initial,
      T defaultValue) {
    super(graph, algebra);
    InitialValues.checkPresent(initial.toArray(), v -> true);
    this.algebra = algebra;
    this.defaultValue = requireNonNull(defaultValue, "the default value cannot be null");
    store = new Store(new ArrayList<>(initial));
  }

  /**
   * Returns the value of {@code v}, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public T get(int v) {
    return store.values.get(check(v));
  }

  /**
   * Replaces the value of {@code v}, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws NullPointerException if the value is null
   */
  public void set(int v, T value) {
    T old = get(v);
    requireNonNull(value, NULL_OPERAND);
    change(() -> store.set(v, value), () -> store.set(v, old));
  }

  /**
   * Applies the algebra's update to the value of {@code v}, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  @SuppressWarnings("unchecked") // in a plain monoid an update is a value to assign
  public void update(int v, U update) {
    T old = get(v);
    requireNonNull(update, NULL_OPERAND);
    Algebra.Update<T, U> how = algebra.update().orElse(null);
    T value = how == null ? (T) update : how.action().apply(update, old, 1);
    set(v, requireNonNull(value, "the algebra's action returned null"));
  }

  /**
   * Returns the fold of the values in the component of {@code v}, in amortized O(log n).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public T foldComponent(int v) {
    return store.fold(check(v));
  }

  /** Returns all values by vertex id, in linear time. That of a removed vertex means nothing. */
  public List<T> toList() {
    checkUsable();
    return List.copyOf(store.values.subList(0, graph.vertexIdLimit()));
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
    private final BinaryOperator<T> combiner = algebra.combiner();
    private final List<T> values;
    private List<T> folds = new ArrayList<>();
    private @Nullable SubtreeValues<T, U> onForest;

    Store(List<T> values) {
      this.values = values;
    }

    void set(int v, T value) {
      values.set(v, value);
      if (onForest != null) {
        onForest.set(v, value);
      } else {
        graph.connectivity.refoldAbove(v, this);
      }
    }

    T fold(int v) {
      return onForest != null ? onForest.foldTree(v) : folds.get(graph.connectivity.top(v));
    }

    void reserve(int count) {
      while (values.size() < count) {
        values.add(defaultValue);
      }
      while (onForest == null && folds.size() < count) {
        folds.add(defaultValue);
      }
    }

    @Override
    public void keepAtVertices(int vertexCount) {
      onForest = null;
      reserve(vertexCount);
    }

    @Override
    public void refold(int v, int left, int right) {
      T fold = values.get(v);
      if (left != NONE) {
        fold = combine(fold, folds.get(left));
      }
      if (right != NONE) {
        fold = combine(fold, folds.get(right));
      }
      folds.set(v, fold);
    }

    @Override
    public void keepOn(EulerTourForest forest) {
      reserve(forest.vertexIdLimit());
      onForest = forest.vertexValues().forSubtrees(algebra, values, defaultValue);
      folds = new ArrayList<>();
    }

    @Override
    public @Nullable Layer onForest() {
      return onForest;
    }

    private T combine(T one, T other) {
      return requireNonNull(combiner.apply(one, other), "the algebra's combiner returned null");
    }
  }
}
