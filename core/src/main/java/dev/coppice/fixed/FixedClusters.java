package dev.coppice.fixed;

import static dev.coppice.fixed.FixedForest.NONE;
import static dev.coppice.fixed.statictoptree.StaticTopTree.edgeKey;
import static dev.coppice.fixed.statictoptree.StaticTopTree.vertexKey;
import static java.util.Objects.requireNonNull;

import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.fixed.statictoptree.StaticTopTree;
import dev.coppice.values.PointClusterValues;
import dev.coppice.values.layer.ClusterJoins;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads clusters off {@link StaticTopTree}. No read writes, and a failed change changes nothing.
 */
final class FixedClusters<C> implements PointClusterValues<C> {
  private static final String NULL_CLUSTER = "a cluster cannot be null";

  private final FixedForest forest;
  private final HeavyLight layout;
  private final ClusterJoins<C> joins;
  private final StaticTopTree<C> trees;

  FixedClusters(FixedForest forest, ClusterJoins<C> joins, List<C> vertices, List<C> edges) {
    this.forest = forest;
    this.joins = joins;
    layout = forest.layout;
    trees = new StaticTopTree<>(layout, joins, vertices, edges);
  }

  @Override
  public C getVertex(int v) {
    return trees.leaf(vertexKey(forest.position(v)));
  }

  @Override
  public void setVertex(int v, C cluster) {
    trees.setLeaf(vertexKey(forest.position(v)), requireNonNull(cluster, NULL_CLUSTER));
  }

  @Override
  public C getEdge(int v) {
    return trees.leaf(keyOfEdge(v));
  }

  @Override
  public void setEdge(int v, C cluster) {
    trees.setLeaf(keyOfEdge(v), requireNonNull(cluster, NULL_CLUSTER));
  }

  @Override
  public C expose(int top, int bottom) {
    forest.checkPath(top, bottom);
    int a = layout.positionOf(top);
    int b = layout.positionOf(bottom);
    trees.prefetchAbove(vertexKey(a));
    trees.prefetchAbove(vertexKey(b));
    int meeting = layout.lca(a, b);
    C middle = joins.rake(around(meeting, waysDown(meeting, a, b)), above(meeting));
    C toTop = descent(meeting, a);
    return joins.compress(
        joins.under(toTop == null ? null : joins.reverse(toTop), middle), descent(meeting, b));
  }

  @Override
  public C subtree(int v) {
    return around(forest.position(v));
  }

  @Override
  public List<C> vertexList() {
    return IntStream.range(0, layout.count()).mapToObj(this::getVertex).toList();
  }

  @Override
  public List<C> edgeList() {
    return IntStream.range(0, layout.count())
        .mapToObj(v -> trees.leaf(edgeKey(layout.positionOf(v))))
        .toList();
  }

  private int keyOfEdge(int v) {
    new Elements(forest, true).check(v);
    return edgeKey(layout.positionOf(v));
  }

  /** Returns the children of a common ancestor that lead to two positions, in ascending order. */
  private int[] waysDown(int meeting, int a, int b) {
    if (a == b) {
      return new int[0];
    }
    int first = Math.min(a, b);
    int later = childToward(meeting, Math.max(a, b));
    return first == meeting ? new int[] {later} : new int[] {childToward(meeting, first), later};
  }

  private int childToward(int at, int descendant) {
    return layout.ancestor(descendant, layout.depth(descendant) - layout.depth(at) - 1);
  }

  /** Returns a vertex with its subtree raked onto it, less some children in ascending order. */
  private C around(int at, int... skipped) {
    boolean skipsHeavy = skipped.length > 0 && skipped[0] == at + 1;
    return joins.rake(
        trees.raked(at, skipped),
        skipsHeavy ? null : trees.chain(at, edgeKey(at + 1), Integer.MAX_VALUE));
  }

  /** Returns the branch of an ancestor that holds a position, with its path down to there. */
  private @Nullable C descent(int ancestor, int end) {
    C below = null;
    int[] skipped = {};
    for (int at = end; at != ancestor; ) {
      int first = Math.max(layout.head(at), ancestor + 1);
      below =
          joins.under(
              trees.chain(at, edgeKey(first), vertexKey(at)),
              joins.compress(around(at, skipped), below));
      skipped = new int[] {first};
      at = layout.parent(first);
    }
    return below;
  }

  /**
   * Returns all that is outside a subtree, with its top at the subtree's. There are O(log n)
   * chains.
   */
  private @Nullable C above(int at) {
    int head = layout.head(at);
    int parent = layout.above(head);
    C chain = trees.chain(at, 0, vertexKey(at));
    C beyond = parent == NONE ? null : joins.rake(around(parent, head), above(parent));
    return chain == null ? null : joins.compress(joins.reverse(chain), beyond);
  }

  @Override
  public String toString() {
    return "clusters on " + forest;
  }
}
