package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Links.NIL;
import static java.util.Objects.requireNonNull;

import dev.coppice.values.ClusterValues.Chooser;
import org.jspecify.annotations.Nullable;

/**
 * One descent of a top tree. It carries the clusters of all that it has left behind, so that the
 * chooser always sees the whole tree, at O(1) joins a step.
 */
final class ClusterSearch<C> {
  private final PreferredPaths paths;
  private final Links links;
  private final Clusters<C, ?> clusters;
  private final Chooser<C> chooser;

  // What lies beyond the two ends of the current subtree's path, each with its top toward it.
  private @Nullable C above;
  private @Nullable C below;

  ClusterSearch(PreferredPaths paths, Clusters<C, ?> clusters, Chooser<C> chooser) {
    this.paths = paths;
    this.clusters = clusters;
    this.chooser = chooser;
    links = paths.links;
  }

  /** Returns the node of a path from which the chooser goes neither up nor down. */
  int alongPath(int top) {
    int x = top;
    while (true) {
      paths.push(x);
      C left = clusters.whole(links.left(x));
      C right = clusters.whole(links.right(x));
      C up = left == null ? above : clusters.joins.compress(clusters.joins.reverse(left), above);
      C down = right == null ? below : clusters.joins.compress(right, below);
      C own = clusters.own(x);
      C fromHereDown = clusters.joins.compress(own, down);
      if (left != null && chooser.isIn(requireNonNull(up), fromHereDown)) {
        below = fromHereDown;
        x = links.left(x);
        continue;
      }
      C fromHereUp = clusters.joins.compress(clusters.joins.reverse(own), up);
      if (right != null && chooser.isIn(requireNonNull(down), fromHereUp)) {
        above = fromHereUp;
        x = links.right(x);
        continue;
      }
      above = up;
      below = down;
      return x;
    }
  }

  /** Like {@link #alongPath}, but also enters branches. */
  int everywhere(int top) {
    int x = alongPath(top);
    for (int branch = chooseBranch(x); branch != NIL; branch = chooseBranch(x)) {
      x = alongPath(branch);
    }
    return x;
  }

  private int chooseBranch(int x) {
    int rake = links.middle(x);
    if (rake == NIL) {
      return NIL;
    }
    C outside = clusters.joins.rake(clusters.joins.rake(clusters.leaf(x), above), below);
    while (true) {
      paths.push(rake);
      int branch = links.middle(rake);
      int[] parts = {branch, links.left(rake), links.right(rake)};
      int chosen = NIL;
      for (int i = 0; i < parts.length && chosen == NIL; i++) {
        C part = clusters.whole(parts[i]);
        if (part != null) {
          C rest = clusters.joins.rake(outside, clusters.whole(parts[(i + 1) % parts.length]));
          rest = clusters.joins.rake(rest, clusters.whole(parts[(i + 2) % parts.length]));
          if (chooser.isIn(part, rest)) {
            chosen = parts[i];
            outside = rest;
          }
        }
      }
      if (chosen == NIL) {
        paths.splay(rake); // repays the walk, which the exposure of x will not
        return NIL;
      }
      if (chosen == branch) {
        above = outside;
        below = null;
        return branch;
      }
      rake = chosen;
    }
  }
}
