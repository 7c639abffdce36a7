package dev.coppice.graph;

import static dev.coppice.graph.DynamicGraph.NONE;

import dev.coppice.dynamic.shape.IntStack;
import java.util.Arrays;

/** Searches from two vertices toward each other, over O(log n) edges and with no index at all. */
final class DetourSearch {
  /** How a search ends. */
  enum Outcome {
    CONNECTED,
    APART,
    UNDECIDED
  }

  private static final int ARCS_PER_LOG = 32;
  private static final int MOST_SKIPS = 127;

  private final Adjacency adjacency;
  private final Side one = new Side((byte) 1);
  private final Side other = new Side((byte) 2);
  private byte[] reachedBy = {};

  // Where detours are long, as in a random graph, searches that keep failing are made ever rarer.
  private int skipsLeft;
  private int skipsAfterFailure;

  DetourSearch(Adjacency adjacency) {
    this.adjacency = adjacency;
  }

  void grow(int capacity) {
    reachedBy = Arrays.copyOf(reachedBy, capacity);
  }

  /** If the two are apart, this adds the whole component of one of them to {@code island}. */
  Outcome between(int u, int v, IntStack island) {
    if (skipsLeft > 0) {
      skipsLeft--;
      return Outcome.UNDECIDED;
    }
    one.reach(u);
    other.reach(v);
    Outcome outcome = u == v ? Outcome.CONNECTED : search(island);
    one.reset();
    other.reset();
    boolean failed = outcome == Outcome.UNDECIDED;
    skipsLeft = failed ? skipsAfterFailure : 0;
    skipsAfterFailure = failed ? Math.min(2 * skipsAfterFailure + 1, MOST_SKIPS) : 0;
    return outcome;
  }

  private Outcome search(IntStack island) {
    int allowed = ARCS_PER_LOG * (Integer.SIZE - Integer.numberOfLeadingZeros(reachedBy.length));
    while (true) {
      Side side = one.waiting() <= other.waiting() ? one : other;
      if (side.waiting() == 0) {
        for (int i = 0; i < side.reached.size(); i++) {
          island.push(side.reached.get(i));
        }
        return Outcome.APART;
      }
      for (int arc = adjacency.first(side.reached.get(side.done++));
          arc != NONE;
          arc = adjacency.next(arc)) {
        int w = adjacency.head(arc);
        if (allowed-- == 0) {
          return Outcome.UNDECIDED;
        } else if (reachedBy[w] == 0) {
          side.reach(w);
        } else if (reachedBy[w] != side.mark) {
          return Outcome.CONNECTED;
        }
      }
    }
  }

  private final class Side {
    final byte mark;
    final IntStack reached = new IntStack();
    int done;

    Side(byte mark) {
      this.mark = mark;
    }

    int waiting() {
      return reached.size() - done;
    }

    void reach(int v) {
      reachedBy[v] = mark;
      reached.push(v);
    }

    void reset() {
      while (!reached.isEmpty()) {
        reachedBy[reached.pop()] = 0;
      }
      done = 0;
    }
  }
}
