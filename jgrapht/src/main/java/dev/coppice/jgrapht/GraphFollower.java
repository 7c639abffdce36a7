package dev.coppice.jgrapht;

import dev.coppice.named.NamedGraph;
import dev.coppice.named.NamedSpanningForest;
import org.jgrapht.Graph;
import org.jgrapht.ListenableGraph;
import org.jgrapht.event.GraphEdgeChangeEvent;
import org.jgrapht.event.GraphListener;
import org.jgrapht.event.GraphVertexChangeEvent;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link NamedGraph} in step with a {@link ListenableGraph}, until it is closed.
 *
 * @param <V> the type of vertices
 * @param <E> the type of edges
 */
public final class GraphFollower<V, E> implements AutoCloseable {
  private final ListenableGraph<V, E> followed;
  private final NamedGraph<V, E> graph;
  private final Listener listener = new Listener();
  private @Nullable NamedSpanningForest<V, E, Double> forest;
  private boolean isClosed;

  /** Starts to follow a graph. */
  public GraphFollower(ListenableGraph<V, E> followed) {
    this.followed = followed;
    graph = FromJGraphT.graph(followed);
    followed.addGraphListener(listener);
  }

  /** Returns the graph to ask. Roll back any change to it before the followed one changes. */
  public NamedGraph<V, E> graph() {
    return graph;
  }

  /**
   * Returns a minimum spanning forest that follows the weights too. It is built at the first call.
   *
   * @throws IllegalStateException if that comes after {@link #close}
   */
  public NamedSpanningForest<V, E, Double> minimumSpanningForest() {
    if (forest == null) {
      if (isClosed) {
        throw new IllegalStateException("this follower is closed; make a new one");
      }
      forest =
          graph.doubleMinimumSpanningForest(followed::getEdgeWeight, Graph.DEFAULT_EDGE_WEIGHT);
    }
    return forest;
  }

  /** Stops following. The graph stays as it is. */
  @Override
  public void close() {
    followed.removeGraphListener(listener);
    isClosed = true;
  }

  private final class Listener implements GraphListener<V, E> {
    @Override
    public void vertexAdded(GraphVertexChangeEvent<V> event) {
      graph.addVertex(event.getVertex());
    }

    @Override
    public void vertexRemoved(GraphVertexChangeEvent<V> event) {
      graph.removeVertex(event.getVertex());
    }

    @Override
    public void edgeAdded(GraphEdgeChangeEvent<V, E> event) {
      E edge = event.getEdge();
      V source = followed.getEdgeSource(edge);
      V target = followed.getEdgeTarget(edge);
      if (forest == null) {
        graph.addEdge(source, target, edge);
      } else {
        forest.addEdge(source, target, edge, followed.getEdgeWeight(edge));
      }
    }

    @Override
    public void edgeRemoved(GraphEdgeChangeEvent<V, E> event) {
      graph.removeEdge(event.getEdge());
    }

    @Override
    public void edgeWeightUpdated(GraphEdgeChangeEvent<V, E> event) {
      if (forest != null) {
        forest.setWeight(event.getEdge(), followed.getEdgeWeight(event.getEdge()));
      }
    }
  }
}
