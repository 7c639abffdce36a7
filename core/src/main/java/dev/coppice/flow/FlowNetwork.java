package dev.coppice.flow;

import dev.coppice.support.Descriptions;
import dev.coppice.support.Growth;
import dev.coppice.support.Ids;
import java.util.Arrays;

/**
 * A directed multigraph whose arcs have capacities. Vertices and arcs are {@code int} ids from 0
 * up, in the order in which they are added, and at most 100 million and 250 million. Parallel,
 * opposed and zero arcs, and self-loops, are ordinary. An undirected edge is an arc each way; if
 * one is added right after the other, the two cost no more than one.
 *
 * <p>Arguments are checked before anything changes. An unknown id is an {@link
 * IndexOutOfBoundsException}. Finding a flow changes nothing, so any number of threads may do that
 * while none adds to the network.
 */
public abstract sealed class FlowNetwork permits LongFlowNetwork, DoubleFlowNetwork {
  private static final int MOST_VERTICES = 100_000_000;
  private static final int MOST_ARCS = 250_000_000;

  int[] ends = {}; // the tail and head of each arc
  long[] words = {}; // the capacities, or their bits
  private int vertexCount;
  private int arcCount;

  FlowNetwork(int vertexCount) {
    this.vertexCount = Ids.checkCount("network", vertexCount, MOST_VERTICES, "vertices");
  }

  /** Returns the number of vertices, in constant time. */
  public final int vertexCount() {
    return vertexCount;
  }

  /** Returns the number of arcs, in constant time. */
  public final int arcCount() {
    return arcCount;
  }

  /**
   * Adds a vertex, in constant time, and returns its id.
   *
   * @throws IllegalArgumentException if the network is full
   */
  public final int addVertex() {
    Ids.checkCount("network", vertexCount + 1, MOST_VERTICES, "vertices");
    return vertexCount++;
  }

  /**
   * Returns the vertex that an arc leaves, in constant time.
   *
   * @throws IndexOutOfBoundsException if there is no such arc
   */
  public final int tail(int arc) {
    return ends[2 * check(arc, arcCount, "arc")];
  }

  /**
   * Returns the vertex that an arc leads to, in constant time.
   *
   * @throws IndexOutOfBoundsException if there is no such arc
   */
  public final int head(int arc) {
    return ends[2 * check(arc, arcCount, "arc") + 1];
  }

  final long word(int arc) {
    return words[check(arc, arcCount, "arc")];
  }

  final int addWord(int tail, int head, long word) {
    check(tail, vertexCount, "vertex");
    check(head, vertexCount, "vertex");
    Ids.checkCount("network", arcCount + 1, MOST_ARCS, "arcs");
    if (arcCount == words.length) {
      int room = Growth.beyond(arcCount, MOST_ARCS);
      ends = Arrays.copyOf(ends, 2 * room);
      words = Arrays.copyOf(words, room);
    }
    ends[2 * arcCount] = tail;
    ends[2 * arcCount + 1] = head;
    words[arcCount] = word;
    return arcCount++;
  }

  static IllegalArgumentException badCapacity(int tail, int head, Object capacity) {
    return new IllegalArgumentException(
        "the arc from %d to %d cannot have the capacity %s; give 0 or more"
            .formatted(tail, head, capacity));
  }

  static int check(int id, int count, String noun) {
    if (id < 0 || id >= count) {
      throw new IndexOutOfBoundsException(
          "there is no " + noun + " " + id + ": ids run from 0 to below " + count);
    }
    return id;
  }

  /** Counts the vertices and arcs. */
  @Override
  public final String toString() {
    return Descriptions.of(
        this,
        () ->
            Descriptions.count(vertexCount, "vertex", "vertices")
                + ", "
                + Descriptions.count(arcCount, "arc", "arcs"));
  }
}
