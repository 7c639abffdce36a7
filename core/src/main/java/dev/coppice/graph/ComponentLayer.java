package dev.coppice.graph;

import dev.coppice.values.Layer;

/**
 * A value on each vertex of a {@link DynamicGraph}, folded over components in O(log n). A rollback
 * restores the values.
 */
public abstract sealed class ComponentLayer extends GraphLayer
    permits LongComponentValues, DoubleComponentValues, ComponentValues {
  ComponentLayer(DynamicGraph graph) {
    super(graph);
  }

  /** Returns the layer on the spanning forest that holds the values. */
  abstract Layer onForest();

  @Override
  final void detached() {
    graph.connectivity.forest.detach(onForest());
  }

  /** Returns what will give a vertex its present value back. */
  abstract Runnable restorer(int v);

  /** Runs a change, and if it succeeds under a checkpoint, records how to undo it. */
  final void change(int v, Runnable change) {
    graph.settled(v);
    if (!graph.journal.isRecording()) {
      change.run();
      return;
    }
    Runnable restorer = restorer(v);
    change.run();
    onRollback(restorer);
  }
}
