package dev.coppice.graph.connectivity;

import static dev.coppice.graph.adjacency.Adjacency.NONE;

import dev.coppice.graph.adjacency.Adjacency;
import dev.coppice.support.IntStack;

/**
 * Finds a new way up for a vertex that has lost the edge to its parent, or else one of the two
 * components into which that has split the graph.
 *
 * <p>All below the orphan have a higher rank than it has. So the search from it is done at the
 * first vertex of a lower rank, which is usually a few edges away. A second search from the old
 * parent runs by turns with the first. The two may meet, and if the graph has split, one of them
 * runs out in time by the edges of the smaller side.
 */
final class DescentSearch {
  private static final int HEAD_START = 32;
  private static final int ORPHANS_TURN = 32;
  private static final int PARENTS_TURN = 16;
  private static final int START = -1; // in place of the arc by which a vertex was reached

  private final Adjacency adjacency;
  private final RankRecords ranks;
  private final Side below;
  private final Side above;
  private Side last;

  DescentSearch(Adjacency adjacency, RankRecords ranks) {
    this.adjacency = adjacency;
    this.ranks = ranks;
    below = new Side(1);
    above = new Side(-1);
    last = below;
  }

  /**
   * Returns whether the two are still connected. If so, the parent pointers lead from the orphan to
   * a vertex of lower rank, and those on the way have yet to get their ranks.
   */
  boolean reconnect(int orphan, int parent) {
    long rank = ranks.rank(orphan);
    below.start(orphan);
    above.clear();
    int arc = below.advance(HEAD_START, rank);
    last = below;
    if (arc == NONE && !below.queue.isEmpty()) {
      above.start(parent);
      while (arc == NONE && !last.queue.isEmpty()) {
        last = last == below ? above : below;
        arc =
            last == below
                ? below.advance(ORPHANS_TURN, rank)
                : above.advance(PARENTS_TURN, Long.MIN_VALUE);
      }
    }
    if (arc != NONE) {
      hangBy(last == below ? arc : arc ^ 1, orphan, rank);
    }
    below.unmark();
    above.unmark();
    return arc != NONE;
  }

  /** Returns the component that the last search has gone through, if it found no way. */
  IntStack island() {
    return last.reached;
  }

  /** Returns how many arcs the last search has looked at. */
  int looks() {
    return below.queue.taken() + above.queue.taken();
  }

  /** Points each vertex on the way that was found at the next. The arc leaves the orphan's side. */
  private void hangBy(int arc, int orphan, long rank) {
    int v = adjacency.tail(arc);
    ranks.setArcUp(v, arc);
    while (v != orphan) {
      int before = below.arcInto(v);
      v = adjacency.tail(before);
      ranks.setArcUp(v, before);
    }
    for (v = adjacency.head(arc); ranks.rank(v) >= rank; v = adjacency.head(ranks.arcUp(v))) {
      ranks.setArcUp(v, above.arcInto(v) ^ 1);
    }
  }

  /** One of the two searches. It marks a vertex with the arc that led there, and with its sign. */
  private final class Side {
    private final ArcQueue queue = new ArcQueue(adjacency);
    private final IntStack reached = new IntStack();
    private final int sign;

    Side(int sign) {
      this.sign = sign;
    }

    void clear() {
      queue.clear();
      reached.truncate(0);
    }

    void start(int v) {
      clear();
      reach(v, START);
    }

    /**
     * Returns an arc to the other side or to a rank below the goal, if one is among the next few.
     */
    int advance(int looks, long goal) {
      for (int i = 0; i < looks && !queue.isEmpty(); i++) {
        int arc = queue.take();
        int w = adjacency.head(arc);
        int mark = ranks.mark(w);
        if (ranks.rank(w) < goal || mark * sign < 0) {
          return arc;
        } else if (mark == 0) {
          reach(w, arc);
        }
      }
      return NONE;
    }

    int arcInto(int v) {
      return sign * ranks.mark(v) - 2;
    }

    void unmark() {
      for (int i = 0; i < reached.size(); i++) {
        ranks.setMark(reached.get(i), 0);
      }
    }

    private void reach(int v, int arc) {
      ranks.setMark(v, sign * (arc + 2));
      reached.push(v);
      queue.addArcsAt(v);
    }
  }
}
