package dev.coppice.dynamic.toptree;

import static dev.coppice.dynamic.linkcut.Nodes.BRANCH;
import static dev.coppice.dynamic.linkcut.Nodes.LEFT;
import static dev.coppice.dynamic.linkcut.Nodes.NIL;
import static dev.coppice.dynamic.linkcut.Nodes.RIGHT;
import static dev.coppice.values.layer.ClusterJoins.present;
import static java.util.Objects.requireNonNull;

import dev.coppice.algebra.ClusterAlgebra;
import dev.coppice.dynamic.linkcut.Nodes;
import dev.coppice.dynamic.linkcut.Summaries;
import dev.coppice.values.layer.ClusterJoins;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's clusters on a top tree. A vertex's node rakes its branches onto the vertex, and
 * compresses that between its two arms. A rake node rakes its two arms onto its branch. Null stands
 * for the empty cluster, so the user needs no identity.
 */
public final class RakeCompress<C, U> extends Summaries {
  final C freshVertex;
  final C freshEdge;
  final ClusterJoins<C> joins;
  private final Nodes nodes;
  private final ClusterAlgebra.@Nullable Update<C, U> update;

  /** Three for each vertex: the edges on its left and right arms, if any, and its own. */
  private final List<@Nullable C> leaves = new ArrayList<>();

  // By node. A whole is the cluster of a subtree as it reads once the node's own flip is done.
  private final List<@Nullable C> wholes = new ArrayList<>();
  private final List<@Nullable U> tags = new ArrayList<>(); // applied to the whole, and no part

  public RakeCompress(Nodes nodes, ClusterAlgebra<C, U> algebra, C freshVertex, C freshEdge) {
    this.nodes = nodes;
    joins = new ClusterJoins<>(algebra);
    this.freshVertex = freshVertex;
    this.freshEdge = freshEdge;
    update = algebra.update().orElse(null);
  }

  /** Returns the edge on an arm of a pushed node, or for {@code BRANCH} its vertex. */
  C leaf(int x, int side) {
    C leaf = leaves.get(leafIndex(x, side));
    return leaf != null ? leaf : side == BRANCH ? freshVertex : freshEdge;
  }

  public void setLeaf(int x, int side, @Nullable C cluster) {
    leaves.set(leafIndex(x, side), cluster);
  }

  @Nullable C whole(int x) {
    return wholes.get(x);
  }

  /** Returns the subtree or edge on an arm of a pushed node. */
  @Nullable C arm(int x, int side) {
    return nodes.holdsEdge(x, side) ? leaf(x, side) : whole(nodes.child(x, side));
  }

  /** Returns a pushed vertex with its branches. */
  C own(int x) {
    return joins.rake(leaf(x, BRANCH), whole(nodes.child(x, BRANCH)));
  }

  /** Updates what {@link #own} returns. A pull must follow. */
  void updateOwn(int x, U change) {
    setLeaf(x, BRANCH, apply(change, leaf(x, BRANCH)));
    int branches = nodes.child(x, BRANCH);
    if (branches != NIL) {
      requireNonNull(update)
          .pushDown()
          .apply(change)
          .ifPresent(aside -> updateWhole(branches, aside));
    }
  }

  void updateWhole(int x, U change) {
    C whole = whole(x);
    if (whole != null) {
      wholes.set(x, apply(change, whole));
      U earlier = tags.get(x);
      tags.set(
          x,
          earlier == null
              ? change
              : present(requireNonNull(update).composer().apply(earlier, change)));
    }
  }

  @Override
  public boolean coversBranches() {
    return true;
  }

  @Override
  public boolean hasNodeTags() {
    return update != null;
  }

  @Override
  public void grow(int from, int to) {
    leaves.addAll(Collections.nCopies(leafIndex(to, LEFT) - leaves.size(), null));
    wholes.addAll(Collections.nCopies(to - from, null));
    tags.addAll(Collections.nCopies(to - from, null));
  }

  @Override
  public void renewVertex(int x) {
    setLeaf(x, BRANCH, freshVertex);
  }

  @Override
  public void renewEdge(int x, boolean isReversed) {
    setLeaf(x, LEFT, isReversed ? joins.reverse(freshEdge) : freshEdge);
  }

  @Override
  public void clear(int x, int side) {
    if (!nodes.isRake(x)) {
      setLeaf(x, side, null);
    }
  }

  @Override
  public void move(int from, int fromSide, int to, int toSide) {
    if (!nodes.isRake(from)) {
      setLeaf(to, toSide, leaves.get(leafIndex(from, fromSide)));
    }
  }

  @Override
  public void pushNode(int x) {
    U tag = update == null ? null : tags.set(x, null);
    if (tag != null) {
      if (nodes.isRake(x)) {
        updateWhole(nodes.child(x, BRANCH), tag);
      } else {
        updateOwn(x, tag);
      }
      for (int side = LEFT; side <= RIGHT; side++) {
        if (nodes.holdsEdge(x, side)) {
          setLeaf(x, side, apply(tag, leaf(x, side)));
        } else {
          updateWhole(nodes.child(x, side), tag);
        }
      }
    }
  }

  /** Here the user's rake and compress make a node's cluster from those of its children. */
  @Override
  public void pullNode(int x) {
    C left = arm(x, LEFT);
    C right = arm(x, RIGHT);
    if (nodes.isRake(x)) {
      C branch = requireNonNull(whole(nodes.child(x, BRANCH)));
      wholes.set(x, joins.rake(joins.rake(branch, left), right));
    } else {
      wholes.set(x, joins.compress(joins.under(left, own(x)), right));
    }
  }

  @Override
  public void rotate(int x, int parent, int side) {
    super.rotate(x, parent, side);
    wholes.set(x, whole(parent));
    pullNode(parent);
  }

  @Override
  public void flip(int x) {
    Collections.swap(leaves, leafIndex(x, LEFT), leafIndex(x, RIGHT));
    for (int side = LEFT; side <= RIGHT; side++) {
      C cluster = arm(x, side);
      if (cluster != null && nodes.holdsEdge(x, side)) {
        setLeaf(x, side, joins.reverse(cluster));
      } else if (cluster != null) {
        wholes.set(nodes.child(x, side), joins.reverse(cluster));
      }
    }
  }

  private int leafIndex(int x, int side) {
    return 3 * nodes.vertex(x) + side;
  }

  private C apply(U change, C cluster) {
    return present(requireNonNull(update).action().apply(change, cluster));
  }
}
