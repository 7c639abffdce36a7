package dev.coppice.graph.connectivity;

import static dev.coppice.graph.adjacency.Adjacency.NON_TREE;

import dev.coppice.graph.adjacency.Adjacency;
import dev.coppice.graph.adjacency.Allowance;
import dev.coppice.probe.Probe;
import dev.coppice.support.Growth;
import dev.coppice.support.IntStack;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The components of a graph, as edges are added and removed, from whichever spanning forest suits
 * the input. Nothing here checks its arguments, and a vertex is never removed: it only loses its
 * edges.
 *
 * <p>The cheap path serves until its allowance is overdrawn, and then the sure structure is built.
 * One hostile stretch should not slow a graph down for good, so the cheap path gets another try
 * later. By then there have been more changes than vertices and edges, which pays both for the try
 * and for the levels that are lost. Each wait is twice as long as the one before.
 */
public final class Connectivity {
  private static final int RATE = 2;
  private static final int RESERVE = 8;
  private static final int FIRST_PATIENCE = 4;

  public final Adjacency adjacency = new Adjacency();
  private final Allowance allowance = new Allowance(adjacency, RATE, RESERVE);
  private final List<ComponentFolds> layers = new ArrayList<>(0);
  private @Nullable SpanningForest forest; // not before it is needed, in a graph that starts bare
  private int vertexCount;
  private long patience = FIRST_PATIENCE; // changes to wait, for each vertex and edge
  private long changesSinceHandover;

  /** Takes linear time. */
  public Connectivity(int vertexCount, int[] ends, int[] otherEnds) {
    this.vertexCount = vertexCount;
    adjacency.growVertices(vertexCount);
    // Some room, or else the first addition would copy all edges.
    adjacency.growEdges(Math.min(ends.length + ends.length / 16, Adjacency.MOST_EDGES));
    for (int edge = 0; edge < ends.length; edge++) {
      adjacency.setEnds(edge, ends[edge], otherEnds[edge]);
      adjacency.enlist(edge, 0, NON_TREE);
    }
    if (ends.length > 0) {
      forest = newForest();
    }
  }

  /** Returns the number of vertices that were ever admitted. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Makes sure that there is a vertex with an id that is at most one beyond those so far. */
  public void admit(int v) {
    if (v == adjacency.vertexCapacity()) {
      adjacency.growVertices(Growth.beyond(v, Adjacency.MOST_VERTICES));
    }
    if (v == vertexCount) {
      vertexCount++;
      if (forest != null) {
        forest.admit(v);
      }
    }
  }

  /** Records the ends of an edge whose id is at most one beyond those so far. */
  public void define(int edge, int u, int v) {
    if (edge == adjacency.edgeCapacity()) {
      adjacency.growEdges(Growth.beyond(edge, Adjacency.MOST_EDGES));
    }
    adjacency.setEnds(edge, u, v);
  }

  /** Adds a defined edge, and returns whether it is known to join two components. */
  public boolean add(int edge) {
    if (forest == null) {
      adjacency.enlist(edge, 0, NON_TREE);
      return false;
    }
    return forestForChange().add(edge);
  }

  /** Removes an edge, and returns whether that splits a component. */
  public boolean remove(int edge) {
    return forestForChange().remove(edge);
  }

  public int componentCount() {
    return forest().componentCount();
  }

  /**
   * Returns a number below the count of vertices, which names a component until the next change.
   */
  public int component(int v) {
    return forest().component(v);
  }

  public int size(int v) {
    return forest().size(v);
  }

  public int[] vertices(int v) {
    return forest().vertices(v);
  }

  /** Lists the edges of a component. */
  public void listEdges(int v, IntStack edges) {
    adjacency.listEdges(vertices(v), edges);
  }

  /** If the layer's function throws, nothing has changed. */
  public void attach(ComponentFolds layer) {
    forest().attach(layer);
    layers.add(layer);
  }

  public void detach(ComponentFolds layer) {
    layers.remove(layer);
    if (forest instanceof LevelledForest sure) {
      sure.detach(layer);
    }
  }

  /** Mends the folds of a layer that keeps them at the vertices, after a value has changed. */
  public void refoldAbove(int v, ComponentFolds layer) {
    ((RankedForest) forest()).refoldAbove(v, layer);
  }

  /** Returns the vertex at which such a layer has the fold of the component of {@code v}. */
  public int top(int v) {
    return ((RankedForest) forest()).top(v);
  }

  SpanningForest forest() {
    if (forest == null) {
      forest = newForest();
    }
    return forest;
  }

  private SpanningForest newForest() {
    allowance.refill();
    return allowance.isOverdrawn()
        ? new LevelledForest(adjacency, vertexCount)
        : new RankedForest(adjacency, vertexCount, allowance, layers);
  }

  private SpanningForest forestForChange() {
    if (forest() instanceof RankedForest cheap) {
      allowance.earn();
      if (allowance.isOverdrawn()) {
        changesSinceHandover = 0;
        handOver(new LevelledForest(adjacency, vertexCount));
      } else if (cheap.isWorn()) {
        handOver(new RankedForest(adjacency, vertexCount, allowance, layers));
      }
    } else if (++changesSinceHandover > patience * adjacency.size() && Probe.allowsShortcuts()) {
      patience *= 2;
      adjacency.flatten();
      handOver(newForest());
    }
    return forest();
  }

  private void handOver(SpanningForest next) {
    forest = next;
    layers.forEach(next::attach);
  }
}
