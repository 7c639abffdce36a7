package dev.coppice.values.layer;

import java.util.function.LongPredicate;

/**
 * A layer whose values are words, so that one implementation serves every type of value. Callers
 * {@link #check} an operation's vertices before they run it.
 */
public interface WordLayer {
  // The two values of `assigns`.
  boolean ASSIGN = true;
  boolean UPDATE = false;

  /** Throws unless the vertices name an element, path or subtree of this layer. */
  void check(Scope scope, int u, int v);

  long fold(Scope scope, int u, int v);

  /** Assigns {@code operand}, or applies it as an update. */
  void change(Scope scope, int u, int v, boolean assigns, long operand);

  /** Returns the element of a path or subtree that supplies its fold, or -1. */
  int locate(Scope scope, int u, int v);

  /** Returns the first element at which the running fold fails the test, or -1. */
  int searchPath(int u, int v, LongPredicate test);

  /** Returns all values, by vertex. */
  long[] words();

  /** Fetches the memory that operations on these vertices will need, and may overwrite them. */
  void prefetch(int[] vertices, int count);
}
