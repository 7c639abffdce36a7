package dev.coppice.values;

import java.util.function.Predicate;

/** An object on each vertex or edge, folded and changed along paths. */
public interface PathValues<T, U> extends Values<T, U> {
  /** Returns the fold of the values on the path, in order from {@code u} to {@code v}. */
  T foldPath(int u, int v);

  /** Replaces each value on the path. */
  void setPath(int u, int v, T value);

  /** Applies the algebra's update to each value on the path. */
  void updatePath(int u, int v, U update);

  /**
   * Returns the first element from {@code u} toward {@code v} at which the running fold, that
   * element included, fails {@code test}, or -1 if it never does. Once the test fails it must fail
   * for the rest of the path.
   */
  int searchPath(int u, int v, Predicate<? super T> test);

  /**
   * Returns where the path's minimum or maximum is: the one nearest {@code u} if several tie, or -1
   * if the path has no element. This suits any algebra whose combiner returns a value equal to an
   * argument; with others, the answer is just some element of the path.
   */
  int locateOnPath(int u, int v);

  @Override
  Batch<T, U> batch();

  /** A batch that takes operations on paths. */
  interface Batch<T, U> extends Values.Batch<T, U> {
    void foldPath(int u, int v);

    void setPath(int u, int v, T value);

    void updatePath(int u, int v, U update);
  }
}
