package dev.coppice.graph.connectivity;

import static dev.coppice.graph.adjacency.Adjacency.NON_TREE;

import dev.coppice.graph.adjacency.Adjacency;
import java.util.Arrays;

/**
 * The arcs that a search has yet to look at, with at most one for each vertex that it has reached.
 *
 * <p>The textbook search goes through one vertex's list before the next, and each step along a
 * linked list waits for a cache miss. Here the vertices take turns, an arc each. So their misses
 * overlap, a search can pause after any arc, and a hub cannot hold it up.
 */
final class ArcQueue {
  private final Adjacency adjacency;
  private int[] arcs = new int[2]; // a ring, whose length is a power of two
  private int taken;
  private int given;

  ArcQueue(Adjacency adjacency) {
    this.adjacency = adjacency;
  }

  void clear() {
    taken = 0;
    given = 0;
  }

  boolean isEmpty() {
    return taken == given;
  }

  /** Returns how many arcs have been taken since it was cleared. */
  int taken() {
    return taken;
  }

  void addArcsAt(int v) {
    if (given - taken == arcs.length) {
      int[] twice = Arrays.copyOf(arcs, 2 * arcs.length); // both halves alike, so indices hold
      System.arraycopy(arcs, 0, twice, arcs.length, arcs.length);
      arcs = twice;
    }
    add(adjacency.first(v, 0, NON_TREE));
  }

  int take() {
    int arc = arcs[taken++ & (arcs.length - 1)];
    add(adjacency.nextInList(arc));
    return arc;
  }

  private void add(int arc) {
    arcs[given & (arcs.length - 1)] = arc;
    given += ~arc >>> 31; // in plain form: if (arc != NONE) given++
  }
}
