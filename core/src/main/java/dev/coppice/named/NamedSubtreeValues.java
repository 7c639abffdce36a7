package dev.coppice.named;

import dev.coppice.values.SubtreeValues;
import java.util.Optional;

/**
 * {@link SubtreeValues} by key.
 *
 * @param <V> the type of vertices
 * @param <T> the type of values and of their folds
 * @param <U> the type of updates
 */
public sealed interface NamedSubtreeValues<V, T, U> extends NamedValues<V, T, U>
    permits NamedTreeValues {
  /** Folds the values in the subtree of {@code v}. */
  T foldSubtree(V v);

  /** Replaces each value in the subtree of {@code v}. */
  void setSubtree(V v, T value);

  /** Updates each value in the subtree of {@code v}. */
  void updateSubtree(V v, U update);

  /** Folds the values on the side of {@code v} of its edge to a neighbour. */
  T foldSide(V v, V neighbour);

  /** Replaces each value on the side of {@code v} of its edge to a neighbour. */
  void setSide(V v, V neighbour, T value);

  /** Updates each value on the side of {@code v} of its edge to a neighbour. */
  void updateSide(V v, V neighbour, U update);

  /** Folds the values in the tree of {@code v}. */
  T foldTree(V v);

  /** Replaces each value in the tree of {@code v}. */
  void setTree(V v, T value);

  /** Updates each value in the tree of {@code v}. */
  void updateTree(V v, U update);

  /** Does what {@link SubtreeValues#locateInSubtree} does. */
  Optional<V> locateInSubtree(V v);
}
