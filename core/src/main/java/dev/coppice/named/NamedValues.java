package dev.coppice.named;

import dev.coppice.values.Values;

/**
 * {@link Values} by key.
 *
 * @param <V> the type of vertices
 * @param <T> the type of values and of their folds
 * @param <U> the type of updates
 */
public sealed interface NamedValues<V, T, U> permits NamedPathValues, NamedSubtreeValues {
  /**
   * Returns the value of {@code v}. A call takes O(log n), but see the {@linkplain
   * dev.coppice.values costs by engine}.
   *
   * @throws IllegalArgumentException if the vertex is unknown, or values are on edges and {@code v}
   *     is a root
   */
  T get(V v);

  /**
   * Replaces the value of {@code v}. A call takes O(log n), but see the {@linkplain
   * dev.coppice.values costs by engine}.
   *
   * @throws IllegalArgumentException if the vertex is unknown, or values are on edges and {@code v}
   *     is a root, or a {@code Double} is NaN
   */
  void set(V v, T value);

  /**
   * Applies the algebra's update to the value of {@code v}. Under a plain monoid, which was given
   * no update, that <b>assigns</b>. A call takes O(log n), but see the {@linkplain
   * dev.coppice.values costs by engine}.
   *
   * @throws IllegalArgumentException if the vertex is unknown, or values are on edges and {@code v}
   *     is a root, or a {@code Double} is NaN
   */
  void update(V v, U update);
}
