package dev.coppice.examples;

import static java.lang.Math.max;
import static java.util.Collections.nCopies;

import dev.coppice.algebra.ClusterAlgebra;
import dev.coppice.dynamic.TopTreeForest;
import dev.coppice.values.ClusterValues;
import dev.coppice.values.ClusterValues.Place;

/** The diameter and centre of each tree of a forest under link and cut, in amortized O(log n). */
public final class Diameters {
  private static final ClusterAlgebra<Reach, Void> ALGEBRA =
      ClusterAlgebra.of(Reach::compress, Reach::rake, Reach::reverse);

  private final TopTreeForest forest;
  private final ClusterValues<Reach, Void> reaches;

  /** Starts with this many vertices and no edges. */
  public Diameters(int vertices) {
    Reach point = Reach.of(0);
    forest = TopTreeForest.withVertices(vertices);
    reaches =
        forest.clusters(ALGEBRA, nCopies(vertices, point), nCopies(vertices, point), point, point);
  }

  /** Adds an edge between two trees. Its length must be positive. */
  public void link(int u, int v, int length) {
    if (length <= 0) {
      throw new IllegalArgumentException(
          "an edge cannot have the length " + length + "; give 1 or more");
    }
    forest.link(u, v);
    reaches.setEdge(v, Reach.of(length));
  }

  /** Removes an edge. */
  public void cut(int u, int v) {
    forest.cut(u, v);
  }

  /** Returns the greatest distance within the tree of {@code v}. */
  public long diameter(int v) {
    return reaches.subtree(forest.root(v)).diameter;
  }

  /** Returns a vertex of the tree of {@code v} whose farthest vertex is as near as can be. */
  public int centre(int v) {
    // The midpoint of a longest path lies on the side that reaches further.
    Place middle = reaches.search(v, (part, rest) -> part.fromTop > rest.fromTop);
    return farthest(middle.end()) <= farthest(middle.otherEnd()) ? middle.end() : middle.otherEnd();
  }

  private long farthest(int v) {
    return reaches.expose(v, v).fromTop;
  }

  /**
   * The length of a cluster's path, how far the cluster reaches from each end, and its diameter.
   */
  private record Reach(long length, long fromTop, long fromBottom, long diameter) {
    static Reach of(long length) {
      return new Reach(length, length, length, length);
    }

    Reach compress(Reach lower) {
      return new Reach(
          length + lower.length,
          max(fromTop, length + lower.fromTop),
          max(lower.fromBottom, lower.length + fromBottom),
          max(max(diameter, lower.diameter), fromBottom + lower.fromTop));
    }

    Reach rake(Reach branch) {
      return new Reach(
          length,
          max(fromTop, branch.fromTop),
          max(fromBottom, length + branch.fromTop),
          max(max(diameter, branch.diameter), fromTop + branch.fromTop));
    }

    Reach reverse() {
      return new Reach(length, fromBottom, fromTop, diameter);
    }
  }
}
