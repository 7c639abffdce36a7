package dev.coppice.graph;

import dev.coppice.graph.Journal.Change;
import dev.coppice.graph.adjacency.IdSet;
import dev.coppice.graph.connectivity.Connectivity;
import dev.coppice.support.IntStack;

/**
 * Works out what one vertex's component has lost or gained since the latest checkpoint.
 *
 * <p>The edges that were added are taken out for a moment, which leaves what the two graphs share.
 * Each component of that, a <em>piece</em>, is wholly inside or outside the vertex's component at
 * either time. The changed edges touch O(k) pieces, and show which: the removed ones join up the
 * old component, and the added ones the new.
 */
final class Difference {
  private static final int OWN = 0; // the piece of the vertex that is asked about
  private static final int FEW = 64; // vertices and edges

  private final Connectivity connectivity;
  private final Journal journal;
  private final IdSet added = new IdSet();
  private final IntStack removed = new IntStack();
  private final IdSet components = new IdSet(); // a piece's number is its index here
  private final IntStack samples = new IntStack(); // by piece, a vertex of it
  private final Grouping then = new Grouping();
  private final Grouping now = new Grouping();
  private final IntStack answer = new IntStack();

  Difference(Connectivity connectivity, Journal journal) {
    this.connectivity = connectivity;
    this.journal = journal;
  }

  /** Its tables take linear time to make, but in a small graph they would be much of the memory. */
  boolean isWorthKeeping() {
    return connectivity.adjacency.size() > FEW;
  }

  /** Returns the edges or vertices that were lost, or else those that were gained. */
  int[] list(Checkpoint checkpoint, int vertex, boolean lost, boolean edges) {
    boolean isNew = readJournal(checkpoint, vertex);
    for (int i = 0; i < added.size(); i++) {
      connectivity.remove(added.get(i));
    }
    piece(vertex);
    for (int i = 0; i < removed.size(); i++) {
      then.join(removed.get(i));
    }
    for (int i = 0; i < added.size(); i++) {
      now.join(added.get(i));
    }
    then.hasVertex = !isNew;
    collect(lost ? then : now, lost ? now : then, edges);
    for (int i = 0; i < added.size(); i++) {
      connectivity.add(added.get(i));
    }
    int[] ids = answer.toArray();
    clear();
    return ids;
  }

  /** Finds the edges that differ, and returns whether the vertex is newer than the checkpoint. */
  private boolean readJournal(Checkpoint checkpoint, int vertex) {
    boolean isNew = false;
    for (int i = checkpoint.journalSize; i < journal.size(); i++) {
      Change change = journal.change(i);
      int id = journal.id(i); // no id is given out twice under a checkpoint
      if (change == Change.EDGE_ADDED) {
        added.add(id);
      } else if (change == Change.EDGE_REMOVED && !added.remove(id)) {
        removed.push(id);
      }
      isNew |= change == Change.VERTEX_ADDED && id == vertex;
    }
    return isNew;
  }

  private void collect(Grouping in, Grouping notIn, boolean edges) {
    for (int piece = 0; piece < samples.size(); piece++) {
      if (!in.has(piece) || notIn.has(piece)) {
        continue;
      }
      if (edges) {
        connectivity.listEdges(samples.get(piece), answer);
      } else {
        for (int v : connectivity.vertices(samples.get(piece))) {
          answer.push(v);
        }
      }
    }
    for (int i = 0; edges && i < in.edges.size(); i++) {
      if (in.has(piece(connectivity.adjacency.end(in.edges.get(i))))) {
        answer.push(in.edges.get(i));
      }
    }
  }

  private int piece(int v) {
    int component = connectivity.component(v);
    if (!components.contains(component)) {
      components.add(component);
      then.leaders.push(samples.size());
      now.leaders.push(samples.size());
      samples.push(v);
    }
    return components.indexOf(component);
  }

  private void clear() {
    added.clear();
    removed.clear();
    components.clear();
    samples.clear();
    then.clear();
    now.clear();
    answer.clear();
  }

  /** The pieces as they hang together at one time, in a union-find. */
  private final class Grouping {
    private final IntStack leaders = new IntStack(); // by piece
    private final IntStack edges = new IntStack(); // those that there are only at this time
    private boolean hasVertex = true;

    void join(int edge) {
      edges.push(edge);
      int one = leader(piece(connectivity.adjacency.end(edge)));
      leaders.set(one, leader(piece(connectivity.adjacency.otherEnd(edge))));
    }

    /** Tells whether a piece is in the component of the vertex that is asked about. */
    boolean has(int piece) {
      return hasVertex && leader(piece) == leader(OWN);
    }

    void clear() {
      leaders.clear();
      edges.clear();
    }

    private int leader(int piece) {
      int at = piece;
      for (; leaders.get(at) != at; at = leaders.get(at)) {
        leaders.set(at, leaders.get(leaders.get(at)));
      }
      return at;
    }
  }
}
