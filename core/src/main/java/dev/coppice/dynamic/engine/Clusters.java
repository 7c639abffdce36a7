package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Links.ELEMENT;
import static dev.coppice.dynamic.engine.Links.NIL;
import static dev.coppice.dynamic.engine.Links.RAKE;
import static dev.coppice.values.layer.ClusterJoins.present;
import static java.util.Objects.requireNonNull;

import dev.coppice.algebra.ClusterAlgebra;
import dev.coppice.values.layer.ClusterJoins;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's clusters on a top tree with edge nodes. A path node rakes its branches onto its own
 * leaf, and compresses that between its children. A rake node rakes its children onto its branch.
 * Null stands for the empty cluster, so the user needs no identity.
 */
final class Clusters<C, U> extends Summaries {
  final C freshVertex;
  final C freshEdge;
  final ClusterJoins<C> joins;
  private final Links links;
  private final ClusterAlgebra.@Nullable Update<C, U> update;

  // By node.
  private final List<@Nullable C> leaves = new ArrayList<>();
  private final List<@Nullable C> wholes = new ArrayList<>();
  private final List<@Nullable U> tags = new ArrayList<>(); // applied to the whole, and no part

  Clusters(Links links, ClusterAlgebra<C, U> algebra, C freshVertex, C freshEdge) {
    this.links = links;
    joins = new ClusterJoins<>(algebra);
    this.freshVertex = freshVertex;
    this.freshEdge = freshEdge;
    update = algebra.update().orElse(null);
  }

  /** Takes a pushed vertex or edge. */
  C leaf(int x) {
    C leaf = leaves.get(x);
    return leaf == null ? freshVertex : leaf; // there is room for more vertices than are in use
  }

  void setLeaf(int x, C cluster) {
    leaves.set(x, cluster);
  }

  @Nullable C whole(int x) {
    return wholes.get(x);
  }

  /** Returns a pushed vertex or edge with its branches. */
  C own(int x) {
    return joins.rake(leaf(x), whole(links.middle(x)));
  }

  /** Updates what {@link #own} returns. A pull must follow. */
  void updateOwn(int x, U change) {
    setLeaf(x, apply(change, leaf(x)));
    int middle = links.middle(x);
    if (middle != NIL) {
      requireNonNull(update)
          .pushDown()
          .apply(change)
          .ifPresent(aside -> updateWhole(middle, aside));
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
  boolean coversBranches() {
    return true;
  }

  @Override
  boolean hasTagsAside() {
    return update != null;
  }

  @Override
  public boolean hasTags() {
    return update != null;
  }

  @Override
  void grow(int from, int to) {
    int added = to - leaves.size();
    leaves.addAll(Collections.nCopies(added, null));
    wholes.addAll(Collections.nCopies(added, null));
    tags.addAll(Collections.nCopies(added, null));
  }

  @Override
  void renew(int x) {
    setLeaf(x, links.has(x, ELEMENT) ? freshEdge : freshVertex);
  }

  @Override
  public void push(int x) {
    U tag = update == null ? null : tags.set(x, null);
    if (tag != null) {
      if (links.has(x, RAKE)) {
        updateWhole(links.middle(x), tag);
      } else {
        updateOwn(x, tag);
      }
      updateWhole(links.left(x), tag);
      updateWhole(links.right(x), tag);
    }
  }

  @Override
  void pull(int x) {
    C left = whole(links.left(x));
    C right = whole(links.right(x));
    if (links.has(x, RAKE)) {
      C branch = requireNonNull(whole(links.middle(x)));
      wholes.set(x, joins.rake(joins.rake(branch, left), right));
    } else {
      wholes.set(x, joins.compress(joins.under(left, own(x)), right));
    }
  }

  @Override
  void pushAside(int x) {
    push(x);
  }

  @Override
  public boolean refold(int x) {
    pull(x);
    return true;
  }

  @Override
  void flip(int x) {
    C whole = whole(x);
    if (whole != null) {
      wholes.set(x, joins.reverse(whole));
      if (links.has(x, ELEMENT)) { // a vertex is the same either way up
        setLeaf(x, joins.reverse(leaf(x)));
      }
    }
  }

  private C apply(U change, C cluster) {
    return present(requireNonNull(update).action().apply(change, cluster));
  }
}
