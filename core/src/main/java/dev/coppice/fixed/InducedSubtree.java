package dev.coppice.fixed;

import static dev.coppice.fixed.FixedForest.NONE;

import dev.coppice.support.Descriptions;
import dev.coppice.values.DoublePathValues;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The smallest part of a forest that connects some vertices, with every run of edges that neither
 * ends at one of them nor branches drawn as one edge. It has fewer than twice as many vertices as
 * were given. Immutable.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * int[] kept = tree.lcaIndex().induce(2, 3).vertices(); // = [0, 3, 2]
 * }</pre>
 */
public final class InducedSubtree {
  private final FixedForest forest;
  private final int[] vertices;
  private final int[] parents;

  InducedSubtree(FixedForest forest, LcaIndex index, int[] given) {
    this.forest = forest;
    int[] sorted =
        Arrays.stream(given).map(forest::position).sorted().map(forest.layout::vertexAt).toArray();
    // Wherever ways part, they do so between two that are next to each other in preorder.
    IntStream forks =
        IntStream.range(1, sorted.length).map(i -> index.lca(sorted[i - 1], sorted[i]));
    int[] positions =
        IntStream.concat(Arrays.stream(sorted), forks.filter(v -> v != NONE))
            .map(forest::position)
            .sorted()
            .distinct()
            .toArray();
    vertices = Arrays.stream(positions).map(forest.layout::vertexAt).toArray();
    parents = new int[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      int parent = i == 0 ? NONE : index.lca(vertices[i - 1], vertices[i]);
      parents[i] = parent == NONE ? NONE : Arrays.binarySearch(positions, forest.position(parent));
    }
  }

  /**
   * Returns the given vertices and those at which it branches, each before its descendants. A call
   * takes time linear in its size.
   */
  public int[] vertices() {
    return vertices.clone();
  }

  /**
   * Returns it as a forest whose vertex {@code i} stands for {@code vertices()[i]}, in time linear
   * in its size.
   */
  public FixedForest shape() {
    return FixedForest.fromParents(parents);
  }

  /**
   * Returns the total length of its edges, which is Faith's phylogenetic diversity. For the rooted
   * form of that, give the root as one of the vertices. A call takes O(k log n) for its k vertices.
   *
   * @throws IllegalArgumentException if the distances are those of another forest
   */
  public long length(LongDistances distances) {
    return Arrays.stream(lengths(distances)).sum();
  }

  /**
   * Returns the total length of its edges, as {@link #length(LongDistances)} does.
   *
   * @throws IllegalArgumentException if the distances are those of another forest
   */
  public double length(DoubleDistances distances) {
    return Arrays.stream(lengths(distances)).sum();
  }

  /**
   * Returns the total length of its edges, from a layer on edges whose fold is the sum. A call
   * takes one fold of a path for each of its vertices.
   */
  public double length(DoublePathValues lengths) {
    return edges().mapToDouble(i -> lengths.foldPath(vertices[parents[i]], vertices[i])).sum();
  }

  /**
   * Returns the length of the edge above each vertex of {@link #shape}, and 0 for a root. A call
   * takes O(k log n) for its k vertices.
   *
   * @throws IllegalArgumentException if the distances are those of another forest
   */
  public long[] lengths(LongDistances distances) {
    checkSame(distances.forest);
    long[] lengths = new long[vertices.length];
    edges().forEach(i -> lengths[i] = distances.between(vertices[parents[i]], vertices[i]));
    return lengths;
  }

  /**
   * Returns the length of the edge above each vertex, as {@link #lengths(LongDistances)} does.
   *
   * @throws IllegalArgumentException if the distances are those of another forest
   */
  public double[] lengths(DoubleDistances distances) {
    checkSame(distances.forest);
    double[] lengths = new double[vertices.length];
    edges().forEach(i -> lengths[i] = distances.between(vertices[parents[i]], vertices[i]));
    return lengths;
  }

  private void checkSame(FixedForest measured) {
    if (measured != forest) {
      throw new IllegalArgumentException("these distances are another forest's; give this one's");
    }
  }

  private IntStream edges() {
    return IntStream.range(0, vertices.length).filter(i -> parents[i] != NONE);
  }

  @Override
  public String toString() {
    return Descriptions.count(vertices.length, "vertex", "vertices") + " of " + forest;
  }
}
