package dev.coppice.values.layer;

/** What is behind a typed layer. Callers {@link #check} an operation before they run it. */
public interface WordLayer extends WordValues {
  // The two values of `assigns`.
  boolean ASSIGN = true;
  boolean UPDATE = false;

  /** Throws unless the vertices mark out a scope of this layer. */
  void check(Scope scope, int u, int v);

  /** Throws unless the forest has this vertex. */
  void checkVertex(int v);

  /** Whether the shape can change, so that a check holds only for the moment. */
  boolean isDynamic();

  boolean allowsParallelQueries();
}
