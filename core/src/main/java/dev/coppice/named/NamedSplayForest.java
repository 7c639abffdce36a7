package dev.coppice.named;

import dev.coppice.dynamic.SplayForest;

/**
 * A {@link SplayForest} of keys: a dynamic forest that answers questions about paths, such as
 * {@link #lca}, in amortized O(log n).
 *
 * @param <V> the type of vertices
 */
public abstract sealed class NamedSplayForest<V> extends NamedDynamicForest<V>
    permits NamedLinkCutForest, NamedTopTreeForest {
  NamedSplayForest(NamedFixedForest<V> start, SplayForest forest) {
    super(start, forest);
  }
}
