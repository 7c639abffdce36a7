package dev.coppice.dynamic;

import dev.coppice.fixed.FixedForest;

/**
 * A link-cut tree: the fastest dynamic forest for paths. With no layer it takes 20 bytes a vertex.
 */
public final class LinkCutForest extends SplayForest {
  private LinkCutForest(FixedForest start) {
    super(start);
  }

  /**
   * Returns a forest of the vertices {@code 0} to {@code vertexCount - 1}, with no edges.
   *
   * @throws IllegalArgumentException if the count is negative, or more than a forest holds
   */
  public static LinkCutForest withVertices(int vertexCount) {
    return new LinkCutForest(withoutEdges(vertexCount));
  }

  /** Builds a forest in linear time. See {@link FixedForest#fromParents}, also for the errors. */
  public static LinkCutForest fromParents(int... parents) {
    return new LinkCutForest(FixedForest.fromParents(parents));
  }

  /** Builds a forest in the shape of a fixed one, in linear time. */
  public static LinkCutForest from(FixedForest shape) {
    return new LinkCutForest(shape);
  }

  /** Returns the makers of layers with a value on each vertex. */
  public LinkCutLayers vertexValues() {
    return new LinkCutLayers(new LayerMaker(this, false));
  }

  /** Returns the makers of layers with a value on each edge, which is named by its lower vertex. */
  public LinkCutLayers edgeValues() {
    return new LinkCutLayers(new LayerMaker(this, true));
  }
}
