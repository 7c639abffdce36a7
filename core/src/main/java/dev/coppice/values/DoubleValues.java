package dev.coppice.values;

import java.util.concurrent.ForkJoinPool;

/**
 * A {@code double} on each vertex or edge. The {@linkplain dev.coppice.values package} states the
 * rules that all layers share.
 */
public interface DoubleValues extends Layer {
  /** Returns the value of {@code v}. */
  double get(int v);

  /** Replaces the value of {@code v}. */
  void set(int v, double value);

  /** Applies the algebra's update to the value of {@code v}. */
  void update(int v, double update);

  /** Returns all values by vertex, in linear time. On edges, a root gets the identity. */
  double[] toArray();

  /** Returns a new, empty batch on this layer. */
  Batch batch();

  /**
   * Operations that run together, with the answers of running them in order, but faster on a large
   * forest because their cache misses overlap. Each method queues the layer's operation of the same
   * name. A few hundred operations get the full gain.
   *
   * <p>On a fixed forest, arguments are checked at once. A dynamic forest may change meanwhile, so
   * {@link #run()} checks all vertices against its shape, before it changes anything.
   */
  interface Batch {
    void get(int v);

    void set(int v, double value);

    void update(int v, double update);

    /** Returns the number of operations queued. */
    int size();

    /**
     * Runs the operations and returns the answers of the queries among them, in order. The batch is
     * then empty and can be used again, even if it threw.
     */
    double[] run();

    /**
     * Like {@link #run()}, but spreads the operations over a pool if all are queries and queries do
     * not write. Otherwise the calling thread runs them. No other thread may change the layer
     * meanwhile.
     */
    double[] run(ForkJoinPool pool);
  }
}
