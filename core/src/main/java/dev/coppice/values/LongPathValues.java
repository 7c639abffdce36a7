package dev.coppice.values;

import java.util.function.LongPredicate;

/**
 * A {@code long} on each vertex or edge, folded and changed along paths. The {@linkplain
 * dev.coppice.values package} states the rules that all layers share.
 */
public interface LongPathValues {
  /** Returns the value of {@code v}. */
  long get(int v);

  /** Replaces the value of {@code v}. */
  void set(int v, long value);

  /** Applies the algebra's update to the value of {@code v}. */
  void update(int v, long update);

  /** Returns the fold of the values on the path, in order from {@code u} to {@code v}. */
  long foldPath(int u, int v);

  /** Replaces each value on the path. */
  void setPath(int u, int v, long value);

  /** Applies the algebra's update to each value on the path. */
  void updatePath(int u, int v, long update);

  /**
   * Returns the first element from {@code u} toward {@code v} at which the running fold, that
   * element included, fails {@code test}, or -1 if it never does. Once the test fails it must fail
   * for the rest of the path.
   */
  int searchPath(int u, int v, LongPredicate test);

  /**
   * Returns where the path's minimum or maximum is: the one nearest {@code u} if several tie, or -1
   * if the path has no element. This suits any algebra whose combiner returns one of its arguments;
   * with others, the answer is just some element of the path.
   */
  int locateOnPath(int u, int v);

  /** Returns all values by vertex, in linear time. On edges, a root gets the identity. */
  long[] toArray();

  /** Returns a new, empty batch on this layer. */
  Batch batch();

  /**
   * Operations that run together, with the answers of running them in order, but faster on a large
   * forest because their cache misses overlap. Each method checks its arguments at once and queues
   * the layer's operation of the same name. A few hundred operations get the full gain.
   */
  interface Batch {
    void get(int v);

    void set(int v, long value);

    void update(int v, long update);

    void foldPath(int u, int v);

    void setPath(int u, int v, long value);

    void updatePath(int u, int v, long update);

    /** Returns the number of operations queued. */
    int size();

    /**
     * Runs the operations and returns the answers of the queries among them, in order. The batch is
     * then empty and can be used again, even if the algebra threw.
     */
    long[] run();
  }
}
