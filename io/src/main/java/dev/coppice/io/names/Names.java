package dev.coppice.io.names;

import dev.coppice.io.names.Spelling.Match;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.List;

/** The names of a forest's vertices. They are for one thread at a time. */
public interface Names {
  int NONE = TextIndex.ABSENT;

  /**
   * Indexes a list, unless it came from {@link #asList}.
   *
   * @throws IllegalArgumentException if a name comes twice, is empty or has a line end
   */
  static Names of(List<String> names) {
    return NameList.namesOf(names);
  }

  /** Returns a read-only view. */
  default List<String> asList() {
    return new NameList(this, false);
  }

  /** Returns a read-only view of the {@link #label}s. */
  default List<String> labels() {
    return new NameList(this, true);
  }

  /** Moves {@code view} to what a Newick file calls a vertex, which need not name it. */
  default Span label(int vertex, Span view) {
    return name(vertex, view);
  }

  /** Returns the names as a file gave them, if these only add to them, or else these. */
  default Names origin() {
    return this;
  }

  /** Returns the number of vertices. */
  int count();

  /** Returns the vertex with this name, or {@link #NONE}. */
  int find(Span name);

  /** Whether there are so many names that {@link #prefetch} pays. */
  default boolean outgrowsCache() {
    return false;
  }

  /** Fetches the memory that finding these names will need, and overwrites {@code scratch}. */
  default void prefetch(Span[] names, int count, int[] scratch) {}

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
