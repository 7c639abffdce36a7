package dev.coppice.named;

import dev.coppice.values.TreeValues;

/**
 * {@link TreeValues} by key.
 *
 * @param <V> the type of vertices
 * @param <T> the type of values and of their folds
 * @param <U> the type of updates
 */
public sealed interface NamedTreeValues<V, T, U>
    extends NamedPathValues<V, T, U>, NamedSubtreeValues<V, T, U> permits NamedLayer {}
