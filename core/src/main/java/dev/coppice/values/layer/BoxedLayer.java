package dev.coppice.values.layer;

import static dev.coppice.values.layer.WordLayer.ASSIGN;
import static dev.coppice.values.layer.WordLayer.UPDATE;

import dev.coppice.values.DoubleValues;
import dev.coppice.values.Layer;
import dev.coppice.values.LongValues;
import dev.coppice.values.Values;
import java.util.function.Predicate;

/**
 * A layer of longs, doubles or objects under one type, with its operations by {@link Scope}. They
 * check their arguments. The caller asks only for scopes that the layer's declared type offers.
 */
public record BoxedLayer<T, U>(
    Layer layer,
    Query<T> fold,
    Change<T> set,
    Change<U> update,
    Query<Integer> locate,
    Search<T> search) {
  /** Asks about a scope. */
  public interface Query<R> {
    R of(Scope scope, int u, int v);
  }

  /** Changes each value in a scope. */
  public interface Change<X> {
    void in(Scope scope, int u, int v, X operand);
  }

  /** Finds where the running fold of a path fails a test. */
  public interface Search<T> {
    int along(int u, int v, Predicate<? super T> test);
  }

  /** Takes a layer of any of the three types. */
  public static BoxedLayer<?, ?> ofAny(Layer layer) {
    if (layer instanceof LongValues longs) {
      return of(longs);
    }
    return layer instanceof DoubleValues doubles ? of(doubles) : of((Values<?, ?>) layer);
  }

  public static BoxedLayer<Long, Long> of(LongValues layer) {
    LongPathLayer front = (LongPathLayer) layer;
    return new BoxedLayer<>(
        layer,
        front::fold,
        (scope, u, v, value) -> front.change(scope, u, v, ASSIGN, value),
        (scope, u, v, update) -> front.change(scope, u, v, UPDATE, update),
        front::locate,
        (u, v, test) -> front.searchPath(u, v, test::test));
  }

  public static BoxedLayer<Double, Double> of(DoubleValues layer) {
    DoublePathLayer front = (DoublePathLayer) layer;
    return new BoxedLayer<>(
        layer,
        front::fold,
        (scope, u, v, value) -> front.change(scope, u, v, ASSIGN, value),
        (scope, u, v, update) -> front.change(scope, u, v, UPDATE, update),
        front::locate,
        (u, v, test) -> front.searchPath(u, v, test::test));
  }

  public static <T, U> BoxedLayer<T, U> of(Values<T, U> layer) {
    ObjectPathLayer<T, U> front = (ObjectPathLayer<T, U>) layer;
    Search<T> search = front::searchPath;
    return new BoxedLayer<>(
        layer,
        front::fold,
        (scope, u, v, value) -> front.change(scope, u, v, ASSIGN, value),
        (scope, u, v, update) -> front.change(scope, u, v, UPDATE, update),
        front::locate,
        search);
  }
}
