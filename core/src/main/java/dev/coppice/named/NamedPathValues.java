package dev.coppice.named;

import dev.coppice.values.PathValues;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * {@link PathValues} by key. The ends of a path must be in one tree.
 *
 * @param <V> the type of vertices
 * @param <T> the type of values and of their folds
 * @param <U> the type of updates
 */
public sealed interface NamedPathValues<V, T, U> extends NamedValues<V, T, U>
    permits NamedTreeValues, NamedSubtreeSums {
  /** Folds the values from {@code u} to {@code v}, in that order. */
  T foldPath(V u, V v);

  /** Replaces each value on a path. */
  void setPath(V u, V v, T value);

  /** Updates each value on a path. */
  void updatePath(V u, V v, U update);

  /** Does what {@link PathValues#searchPath} does. */
  Optional<V> searchPath(V u, V v, Predicate<? super T> test);

  /** Does what {@link PathValues#locateOnPath} does. */
  Optional<V> locateOnPath(V u, V v);
}
