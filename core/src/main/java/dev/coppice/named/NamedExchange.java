package dev.coppice.named;

import java.util.Optional;

/**
 * What one change did to a {@link NamedSpanningForest}.
 *
 * @param <E> the type of edges
 * @param entered the edge that came into the forest, if any
 * @param left the edge that went out of it, if any
 */
public record NamedExchange<E>(Optional<E> entered, Optional<E> left) {}
