package dev.coppice.io;

import dev.coppice.io.text.Span;

/** The names of a forest's vertices. They are for one thread at a time. */
public interface Names {
  /** Returns the number of vertices. */
  int count();

  /** Returns the vertex with this name, or {@link ForestFile#NONE}. */
  int find(Span name);

  /** Moves {@code view} to the name under which a vertex is printed, and returns it. */
  Span name(int vertex, Span view);

  /** Says why {@link #find} found nothing, and what the user may have meant. */
  String whyNot(Span name);
}
