package dev.coppice.fixed;

import dev.coppice.algebra.ClusterAlgebra;
import dev.coppice.fixed.centroid.Lengths;
import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.fixed.heavylight.PathRuns;
import dev.coppice.fixed.statictoptree.Rerooting;
import dev.coppice.support.Descriptions;
import dev.coppice.support.IntStack;
import dev.coppice.values.PointClusterValues;
import dev.coppice.values.layer.ClusterJoins;
import dev.coppice.values.layer.InitialValues;
import dev.coppice.values.layer.Refusals;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rooted forest on the vertices {@code 0} to {@code n - 1}, whose shape never changes.
 *
 * <p>It is built in linear time and takes 20 bytes a vertex, or 24 if it has several trees. It is
 * immutable, so threads may share it. Questions take O(log n) unless they say otherwise. Where the
 * answer is a vertex and there is none, it is {@link #NONE}. An argument that is not a vertex is an
 * {@link IndexOutOfBoundsException}.
 *
 * <p>It is serializable, and so are its layers under the built-in algebras. A stream holds parents
 * and values in the checked form of a {@code .coppice} file, and no engine's memory.
 *
 * <pre>{@code
 * FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1); // 0 has 1 and 2, and 1 has 3
 * int meeting = tree.lca(3, 2); // = 0
 * int[] way = tree.path(3, 2); // = [3, 1, 0, 2]
 * }</pre>
 */
public final class FixedForest implements RootedForest, Serializable {
  private static final long serialVersionUID = 1;

  /** Stands for no vertex. */
  public static final int NONE = HeavyLight.NONE;

  private static final int MOST_VERTICES = 250_000_000; // keeps every engine's slots in one array

  final transient HeavyLight layout;
  private final transient int[] roots; // by vertex; empty when there is only one tree

  private FixedForest(int[] parents) {
    Refusals.checkVertexCount(parents.length, MOST_VERTICES);
    int[] childrenFirst = Parents.childrenFirst(parents);
    layout = new HeavyLight(parents, childrenFirst);
    boolean oneTree = parents.length == 0 || layout.size(0) == parents.length;
    roots = new int[oneTree ? 0 : parents.length];
    for (int i = roots.length - 1; i >= 0; i--) {
      int v = childrenFirst[i];
      roots[v] = parents[v] == NONE ? v : roots[parents[v]];
    }
  }

  /**
   * Returns the forest in which {@code parents[v]} is the parent of {@code v}, or {@link #NONE} for
   * a root. The array is not kept. A call takes linear time.
   *
   * @throws NotAForestException if the parents form a cycle
   * @throws IllegalArgumentException if a parent is out of range, or there are more than 250
   *     million vertices
   */
  public static FixedForest fromParents(int... parents) {
    return new FixedForest(parents);
  }

  /**
   * Returns the forest whose edge {@code i} joins {@code ends[i]} and {@code otherEnds[i]}, in
   * either direction, in linear time. A tree that holds none of {@code roots} is rooted at its
   * least vertex.
   *
   * @throws IndexOutOfBoundsException if an end or a root is no vertex
   * @throws NotAForestException if the edges form a cycle, as a repeated edge or a loop does
   * @throws IllegalArgumentException if the arrays differ in length, two roots are in one tree, or
   *     the count is negative or above 250 million
   */
  public static FixedForest fromEdges(int vertexCount, int[] ends, int[] otherEnds, int... roots) {
    Refusals.checkVertexCount(vertexCount, MOST_VERTICES);
    return new FixedForest(Parents.fromEdges(vertexCount, ends, otherEnds, roots));
  }

  /**
   * Returns a forest with the same edges in which {@code v} is a root, in linear time.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public FixedForest rerooted(int v) {
    check(v);
    int[] parents = parents();
    Parents.evert(parents, v);
    return new FixedForest(parents);
  }

  /** Returns the number of vertices, in O(1). */
  @Override
  public int vertexCount() {
    return layout.count();
  }

  @Override
  public int vertexIdLimit() {
    return layout.count();
  }

  @Override
  public boolean containsVertex(int v) {
    return v >= 0 && v < layout.count();
  }

  /** Returns this forest. */
  @Override
  public FixedForest toFixed() {
    return this;
  }

  /**
   * Returns the parent of {@code v} in O(1), or {@link #NONE} for a root.
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   */
  @Override
  public int parent(int v) {
    return layout.vertexAt(layout.parent(position(v)));
  }

  /** Returns a new array of all parents, as {@link #fromParents} takes it, in linear time. */
  @Override
  public int[] parents() {
    int[] parents = new int[vertexCount()];
    for (int at = 0; at < parents.length; at++) {
      parents[layout.vertexAt(at)] = layout.vertexAt(layout.parent(at));
    }
    return parents;
  }

  /**
   * Returns the k children of {@code v} in ascending order, in O(k log k).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  @Override
  public int[] children(int v) {
    int at = position(v);
    IntStack found = new IntStack(0);
    for (int child = at + 1; child < at + layout.size(at); child += layout.size(child)) {
      found.push(layout.vertexAt(child));
    }
    int[] children = found.toArray();
    Arrays.sort(children);
    return children;
  }

  /**
   * Returns the number of edges from {@code v} up to its root, in O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  @Override
  public int depth(int v) {
    return layout.depth(position(v));
  }

  /**
   * Returns the root of the tree of {@code v}, in O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  @Override
  public int root(int v) {
    check(v);
    return roots.length == 0 ? layout.vertexAt(0) : roots[v];
  }

  /**
   * Returns the number of vertices in the subtree of {@code v}, itself included, in O(1).
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  @Override
  public int subtreeSize(int v) {
    return layout.size(position(v));
  }

  /**
   * Tells whether two vertices are in the same tree, in O(1).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   */
  @Override
  public boolean connected(int u, int v) {
    check(u);
    check(v);
    return roots.length == 0 || roots[u] == roots[v];
  }

  /**
   * Tells whether {@code ancestor} is {@code v} or above it, in O(1).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   */
  @Override
  public boolean isAncestor(int ancestor, int v) {
    int top = position(ancestor);
    int at = position(v);
    return top <= at && at < top + layout.size(top);
  }

  /**
   * Returns the lowest common ancestor, or {@link #NONE} for vertices of different trees. A call
   * takes O(log n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   */
  @Override
  public int lca(int u, int v) {
    return connected(u, v) ? layout.vertexAt(layout.lca(position(u), position(v))) : NONE;
  }

  /**
   * Returns the lowest common ancestor of k vertices in O(k + log n), or {@link #NONE} if there are
   * none or they are in different trees.
   *
   * @throws IndexOutOfBoundsException if one of them is no vertex
   */
  public int lca(int... vertices) {
    if (vertices.length == 0) {
      return NONE;
    }
    // Whatever lies between two positions lies under their common ancestor.
    var span = Arrays.stream(vertices).map(this::position).summaryStatistics();
    return lca(layout.vertexAt(span.getMin()), layout.vertexAt(span.getMax()));
  }

  /**
   * Returns the vertex {@code k} edges above {@code v}, or {@link #NONE} if that is past the root.
   * A call takes O(log n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if {@code k} is negative
   */
  @Override
  public int ancestor(int v, int k) {
    int at = position(v);
    Refusals.checkSteps(k);
    return k > layout.depth(at) ? NONE : layout.vertexAt(layout.ancestor(at, k));
  }

  /**
   * Returns the vertex {@code k} edges from {@code u} toward {@code v}, or {@link #NONE} if that is
   * past {@code v} or there is no path. A call takes O(log n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if {@code k} is negative
   */
  @Override
  public int jump(int u, int v, int k) {
    int from = position(u);
    int to = position(v);
    Refusals.checkSteps(k);
    if (!connected(u, v)) {
      return NONE;
    }
    int topDepth = layout.depth(layout.lca(from, to));
    int up = layout.depth(from) - topDepth;
    int hops = up + layout.depth(to) - topDepth;
    if (k > hops) {
      return NONE;
    }
    return layout.vertexAt(k <= up ? layout.ancestor(from, k) : layout.ancestor(to, hops - k));
  }

  /**
   * Returns the number of edges between two vertices, in O(log n).
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  @Override
  public int hops(int u, int v) {
    checkPath(u, v);
    int from = position(u);
    int to = position(v);
    return layout.depth(from) + layout.depth(to) - 2 * layout.depth(layout.lca(from, to));
  }

  /**
   * Returns the vertices from {@code u} to {@code v}, both included, in time linear in them.
   *
   * @throws IndexOutOfBoundsException if either is no vertex
   * @throws IllegalArgumentException if they are in different trees
   */
  @Override
  public int[] path(int u, int v) {
    int[] path = new int[hops(u, v) + 1];
    int length = 0;
    for (PathRuns.Run run : PathRuns.of(layout, u, v, false)) {
      for (int at = run.first(); at != run.last() + run.step(); at += run.step()) {
        path[length++] = layout.vertexAt(at);
      }
    }
    return path;
  }

  /** Returns the order in which subtrees and paths are ranges, in O(1). */
  public HeavyFirstOrder order() {
    return new HeavyFirstOrder(this);
  }

  /** Builds an index that finds lowest common ancestors in O(1), in linear time. */
  public LcaIndex lcaIndex() {
    return new LcaIndex(this);
  }

  /**
   * Builds distances under fixed edge lengths, in linear time. {@code lengths[v]} belongs to the
   * edge above {@code v}, and is ignored for a root. For lengths that change, fold a sum over
   * {@link #edgeValues}.
   *
   * @throws IllegalArgumentException if there is not one length for each vertex
   */
  public LongDistances distances(long[] lengths) {
    return new LongDistances(this, lengths);
  }

  /**
   * Builds distances under fixed {@code double} lengths, as {@link #distances(long[])} does.
   *
   * @throws IllegalArgumentException if there is not one length for each vertex, or one is NaN
   */
  public DoubleDistances distances(double[] lengths) {
    return new DoubleDistances(this, lengths);
  }

  /** Returns the makers of layers with a value on each vertex, in O(1). */
  public Layers vertexValues() {
    return new Layers(new Elements(this, false));
  }

  /**
   * Returns the makers of layers with a value on each edge, which is named by its lower vertex. A
   * call takes O(1).
   */
  public Layers edgeValues() {
    return new Layers(new Elements(this, true));
  }

  /**
   * Builds a dynamic program that takes point changes, in linear time. A change or a subtree takes
   * O(log n) in the worst case, and {@code expose} O(log² n). If the algebra throws, nothing has
   * changed.
   *
   * @param vertices the cluster of each vertex alone
   * @param edges the cluster of the edge above each vertex, with its top at the parent; that of a
   *     root is ignored
   * @throws IllegalArgumentException if a list does not have one cluster for each vertex
   */
  public <C> PointClusterValues<C> clusters(
      ClusterAlgebra<C, ?> algebra, List<? extends C> vertices, List<? extends C> edges) {
    return new FixedClusters<>(
        this, new ClusterJoins<>(algebra), checked(vertices, false), checked(edges, true));
  }

  /**
   * Returns, for each vertex, the cluster of its whole tree with that vertex as the path, in linear
   * time. The parameters are those of {@link #clusters}.
   *
   * @throws IllegalArgumentException if a list does not have one cluster for each vertex
   */
  public <C> List<C> forEveryRoot(
      ClusterAlgebra<C, ?> algebra, List<? extends C> vertices, List<? extends C> edges) {
    return Rerooting.of(
        layout, new ClusterJoins<>(algebra), checked(vertices, false), checked(edges, true));
  }

  /** Counts the vertices, and outlines a small forest, as in {@code 0(1(3), 2)}. */
  @Override
  public String toString() {
    int n = vertexCount();
    return "FixedForest["
        + Descriptions.forest(n, IntStream.range(0, n)::toArray, this::parents, v -> v)
        + "]";
  }

  private <C> List<C> checked(List<? extends C> clusters, boolean onEdges) {
    Refusals.checkValueCount(clusters.size(), vertexCount());
    InitialValues.checkPresent(clusters.toArray(), new Elements(this, onEdges)::exists);
    return new ArrayList<>(clusters);
  }

  Lengths lengths(long[] lengths) {
    return new Lengths(new Elements(this, true).byPosition(lengths), false);
  }

  Lengths lengths(double[] lengths) {
    Elements edges = new Elements(this, true);
    return new Lengths(edges.byPosition(edges.keys(lengths)), true);
  }

  int position(int v) {
    check(v);
    return layout.positionOf(v);
  }

  void check(int v) {
    Refusals.checkVertex(v, layout.count());
  }

  void checkPath(int u, int v) {
    if (!connected(u, v)) {
      throw Refusals.noPath(u, v);
    }
  }

  /** Returns what stands for this in an object stream. */
  private Object writeReplace() {
    return new SerialForest(this);
  }

  /** Refuses a stream that has bypassed the checks of the stored form. */
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a forest is read only through its stored form");
  }
}
