package dev.coppice.dynamic;

import static dev.coppice.dynamic.DynamicForest.NONE;

import dev.coppice.dynamic.shape.Shape;
import dev.coppice.values.layer.Refusals;

/**
 * The checks of one layer. They ask the layer's own copy of the shape, which also brings into the
 * cache what the operation will need.
 */
record Guard(DynamicForest forest, Shape shape) {
  /** Begins a use of the layer's engine, and returns what ends it. */
  Replicas enter() {
    forest.replicas.checkAttached(shape);
    forest.replicas.enter();
    return forest.replicas;
  }

  void checkVertex(int v) {
    forest.ids.check(v);
  }

  void checkEdgeAbove(int v) {
    checkVertex(v);
    if (enter().leave(shape.parent(v)) == NONE) {
      throw Refusals.noEdgeAbove(v);
    }
  }

  void checkEdge(int u, int v) {
    checkVertex(u);
    checkVertex(v);
    if (enter().leave(shape.lowerEnd(u, v)) == NONE) {
      throw Refusals.noEdge(u, v);
    }
  }

  void checkPath(int u, int v) {
    checkVertex(u);
    checkVertex(v);
    if (!enter().leave(shape.connected(u, v))) {
      throw Refusals.noPath(u, v);
    }
  }
}
