package dev.coppice.io;

import dev.coppice.io.text.Span;
import dev.coppice.io.text.Spelling.Match;

/** The names of a forest's vertices. They are for one thread at a time. */
public interface Names {
  /** Returns the number of vertices. */
  int count();

  /** Returns the vertex with this name, or {@link ForestFile#NONE}. */
  int find(Span name);

  /** Moves {@code view} to the name under which a vertex is printed, and returns it. */
  Span name(int vertex, Span view);

  /** Returns whether {@link #find} found nothing because several vertices have the name. */
  default boolean isShared(Span name) {
    return false;
  }

  /** Finds the name that is spelled most like an unknown one. */
  Match closest(Span name);

  /** Says why {@link #find} found nothing, and what the user may have meant. */
  default String whyNot(Span name) {
    return "unknown vertex " + name.shown() + closest(name).suggestion();
  }
}
