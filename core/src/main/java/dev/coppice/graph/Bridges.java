package dev.coppice.graph;

import static dev.coppice.graph.DynamicGraph.NONE;

import dev.coppice.graph.adjacency.Adjacency;
import dev.coppice.graph.adjacency.Allowance;
import dev.coppice.graph.bridges.BridgeIndex;
import dev.coppice.graph.bridges.BridgeSurvey;
import dev.coppice.graph.bridges.CoverLevels;
import dev.coppice.graph.bridges.MarkedBridges;

/**
 * The bridges of a {@link DynamicGraph}: the edges whose removal would split a component. A
 * self-loop or one of several parallel edges is none. A change takes amortized O(log⁴ n), and a
 * question amortized O(log³ n).
 *
 * <pre>{@code
 * DynamicGraph ring = DynamicGraph.fromEdges(3, new int[] {0, 1, 2}, new int[] {1, 2, 0});
 * Bridges bridges = ring.trackBridges();
 * boolean safe = bridges.twoEdgeConnected(0, 1); // = true
 * ring.removeEdge(2);
 * int weakest = bridges.separatingBridge(0, 1); // = 0
 * }</pre>
 */
public final class Bridges extends GraphLayer {
  private static final int RATE = 128;

  private final Adjacency adjacency;
  private final Allowance allowance;
  private BridgeIndex index;

  Bridges(DynamicGraph graph) {
    super(graph);
    adjacency = graph.connectivity.adjacency;
    allowance = new Allowance(adjacency, RATE);
    index = new MarkedBridges(adjacency, survey(), allowance);
  }

  /** Returns the number of bridges, in constant time. */
  public int count() {
    checkUsable();
    return index.count();
  }

  /** Returns the bridges in no particular order, each in amortized O(log³ n). */
  public int[] list() {
    checkUsable();
    return index.list();
  }

  /**
   * Tells whether an edge is a bridge, in amortized O(log³ n).
   *
   * @throws IndexOutOfBoundsException if there is no such edge
   */
  public boolean isBridge(int edge) {
    checkUsable();
    return !adjacency.isLoop(graph.checkEdge(edge)) && index.isBridge(edge);
  }

  /**
   * Tells whether two vertices stay connected whichever one edge is lost, or are the same, in
   * amortized O(log³ n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   */
  public boolean twoEdgeConnected(int u, int v) {
    checkUsable();
    return graph.connected(u, v) && index.between(u, v) == NONE;
  }

  /**
   * Returns some bridge whose removal would part two vertices, in amortized O(log³ n). It is {@link
   * DynamicGraph#NONE} if they are {@link #twoEdgeConnected}, or not connected at all.
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   */
  public int separatingBridge(int u, int v) {
    checkUsable();
    return graph.connected(u, v) ? index.between(u, v) : NONE;
  }

  @Override
  void vertexAdded(int v) {
    index.admit(v);
  }

  @Override
  void edgeAdded(int edge, boolean isNew) {
    allowance.earn();
    if (!adjacency.isLoop(edge)) {
      index.add(edge);
    }
  }

  @Override
  void edgeRemoved(int edge) {
    allowance.earn();
    if (!adjacency.isLoop(edge)) {
      index.remove(edge);
    }
    if (index instanceof MarkedBridges && allowance.isOverdrawn()) {
      index = new CoverLevels(adjacency, survey());
    }
  }

  private BridgeSurvey survey() {
    return new BridgeSurvey(adjacency, graph.connectivity.vertexCount());
  }

  @Override
  String subject() {
    return "the bridges";
  }
}
