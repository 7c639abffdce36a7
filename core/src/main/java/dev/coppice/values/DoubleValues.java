package dev.coppice.values;

import java.util.concurrent.ForkJoinPool;

/**
 * A {@code double} on each vertex or edge. The {@linkplain dev.coppice.values package} states the
 * rules that all layers share.
 */
public interface DoubleValues extends Layer {
  /**
   * Returns the value of {@code v}. A call takes O(log n), but see the {@linkplain
   * dev.coppice.values costs by engine}.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if values are on edges and {@code v} is a root
   */
  double get(int v);

  /**
   * Replaces the value of {@code v}. A call takes O(log n), but see the {@linkplain
   * dev.coppice.values costs by engine}.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if values are on edges and {@code v} is a root, or the value
   *     is NaN
   */
  void set(int v, double value);

  /**
   * Applies the algebra's update to the value of {@code v}. Under a plain monoid, which was given
   * no update, that <b>assigns</b>. A call takes O(log n), but see the {@linkplain
   * dev.coppice.values costs by engine}.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   * @throws IllegalArgumentException if values are on edges and {@code v} is a root, or the update
   *     is NaN
   */
  void update(int v, double update);

  /** Returns all values by vertex, in linear time. On edges, a root gets the identity. */
  double[] toArray();

  /** Returns a new, empty batch on this layer, in O(1). */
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
    /**
     * Queues {@link DoubleValues#get}, in amortized O(1). On a fixed forest it throws at once what
     * that would.
     */
    void get(int v);

    /**
     * Queues {@link DoubleValues#set}, in amortized O(1). On a fixed forest it throws at once what
     * that would.
     */
    void set(int v, double value);

    /**
     * Queues {@link DoubleValues#update}, in amortized O(1). On a fixed forest it throws at once
     * what that would.
     */
    void update(int v, double update);

    /** Returns the number of operations queued, in O(1). */
    int size();

    /**
     * Runs the operations and returns the answers of the queries among them, in order. The batch is
     * then empty and can be used again, even if it threw. It costs no more than the operations
     * would one by one.
     *
     * @throws IndexOutOfBoundsException if a vertex has left a dynamic forest
     * @throws IllegalArgumentException if an operation no longer fits the shape of a dynamic forest
     */
    double[] run();

    /**
     * Runs the operations and returns the answers of the queries, in order. It spreads them over a
     * pool if all are queries and queries do not write; otherwise the calling thread runs them. No
     * other thread may change the layer meanwhile. It costs no more than the operations would one
     * by one.
     *
     * @throws IndexOutOfBoundsException if a vertex has left a dynamic forest
     * @throws IllegalArgumentException if an operation no longer fits the shape of a dynamic forest
     */
    double[] run(ForkJoinPool pool);
  }
}
