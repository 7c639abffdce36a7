package dev.coppice.values.layer;

import java.util.function.LongPredicate;

/** Operations on values as words, so that one implementation serves every type. None is checked. */
public interface WordValues {
  /** The ints that a prefetch may use for each vertex. */
  int PREFETCH_ROOM = 7;

  long fold(Scope scope, int u, int v);

  /** Assigns {@code operand}, or applies it as an update. */
  void change(Scope scope, int u, int v, boolean assigns, long operand);

  /** Returns the element of a path or subtree that supplies its fold, or -1. */
  int locate(Scope scope, int u, int v);

  /** Returns the first element at which the running fold fails the test, or -1. */
  int searchPath(int u, int v, LongPredicate test);

  /** Returns all values, by vertex. */
  long[] words();

  /**
   * Fetches the memory that operations on these vertices will need. The array is {@link
   * #PREFETCH_ROOM} times as long, and may be overwritten.
   */
  void prefetch(int[] vertices, int count);
}
