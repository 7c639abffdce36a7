package dev.coppice.graph;

import dev.coppice.values.Layer;

/**
 * A value on each vertex of a {@link DynamicGraph}, folded over components in O(log n). A rollback
 * restores the values. The graph's rules on ids, errors and threads hold here too.
 */
public abstract sealed class ComponentLayer implements Layer
    permits LongComponentValues, DoubleComponentValues, ComponentValues {
  final DynamicGraph graph;

  ComponentLayer(DynamicGraph graph) {
    this.graph = graph;
  }

  /** Returns the layer on the spanning forest that holds the values. */
  abstract Layer onForest();

  /** Gives a vertex the default value. */
  abstract void reset(int v);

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
    graph.journal.recordValue(
        v,
        () -> {
          if (graph.isAttached(this)) {
            restorer.run();
          }
        });
  }
}
