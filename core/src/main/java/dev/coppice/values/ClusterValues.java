package dev.coppice.values;

import java.util.List;

/**
 * A {@linkplain dev.coppice.algebra.ClusterAlgebra cluster} on each vertex and on each edge, joined
 * up over whole trees. An edge is named by its lower vertex, and its cluster has its top at the
 * parent; a reroot that turns an edge over reverses it. The {@linkplain dev.coppice.values package}
 * states the rules that all layers share.
 *
 * @param <C> the type of clusters
 * @param <U> the type of updates
 */
public interface ClusterValues<C, U> extends Layer {
  /** Returns the cluster of {@code v} alone. */
  C getVertex(int v);

  /** Replaces the cluster of {@code v} alone. */
  void setVertex(int v, C cluster);

  /** Returns the cluster of the edge above {@code v}. */
  C getEdge(int v);

  /** Replaces the cluster of the edge above {@code v}. */
  void setEdge(int v, C cluster);

  /** Returns the cluster of a whole tree, whose path runs from {@code top} to {@code bottom}. */
  C expose(int top, int bottom);

  /** Applies an update to the cluster that {@link #expose} would return. */
  void update(int top, int bottom, U update);

  /** Returns the cluster of the subtree of {@code v}, whose path is {@code v} alone. */
  C subtree(int v);

  /** Applies an update to the cluster that {@link #subtree} would return. */
  void updateSubtree(int v, U update);

  /**
   * Finds a vertex or an edge of the tree of {@code v}, by choosing a child of one cluster after
   * another. It returns the place from which the chooser takes no way on.
   */
  Place search(int v, Chooser<C> chooser);

  /**
   * Like {@link #search}, but only along the path from {@code u} to {@code v}. The paths of the
   * chooser's two clusters lead from where they meet to those two vertices.
   */
  Place searchPath(int u, int v, Chooser<C> chooser);

  /** Returns {@link #getVertex} by vertex, in linear time. A removed one gets the default. */
  List<C> vertexList();

  /** Returns {@link #getEdge} by vertex, in linear time. A root gets the default. */
  List<C> edgeList();

  /** Guides a search. */
  @FunctionalInterface
  interface Chooser<C> {
    /**
     * Tells whether what is sought lies in {@code part}. The two clusters make up the whole tree,
     * and meet at their tops. The vertex there belongs to one of them.
     */
    boolean isIn(C part, C rest);
  }

  /** An edge, by its two ends in no particular order, or a vertex, which is both of its ends. */
  record Place(int end, int otherEnd) {
    /** Tells whether this is a vertex. */
    public boolean isVertex() {
      return end == otherEnd;
    }
  }
}
