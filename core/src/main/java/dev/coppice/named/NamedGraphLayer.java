package dev.coppice.named;

import dev.coppice.graph.GraphLayer;

/** What a {@link NamedGraph} keeps up to date until it is detached. */
public abstract sealed class NamedGraphLayer
    permits NamedBridges, NamedComponentValues, NamedSpanningForest {
  final GraphLayer unnamed;

  NamedGraphLayer(GraphLayer unnamed) {
    this.unnamed = unnamed;
  }

  @Override
  public final String toString() {
    return unnamed.toString();
  }
}
