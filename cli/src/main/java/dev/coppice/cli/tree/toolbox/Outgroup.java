package dev.coppice.cli.tree.toolbox;

import static dev.coppice.fixed.FixedForest.NONE;

import com.carrotsearch.hppc.IntHashSet;
import dev.coppice.fixed.RootedForest;
import java.util.BitSet;

/** Finds the edge for {@code outgroup}, in one walk. */
public final class Outgroup {
  private Outgroup() {}

  /**
   * Returns the lower end of the edge that parts some vertices of one tree from its other leaves,
   * or {@code NONE}. An inner vertex stands for its leaves. Of several such edges in a row, it is
   * the one nearest to those named.
   */
  public static int edge(RootedForest shape, int[] named) {
    Walk tree = new Walk(shape, shape.root(named[0]), Integer.MAX_VALUE);
    IntHashSet isNamed = IntHashSet.from(named);
    BitSet isInGroup = new BitSet(); // all by index in the walk
    for (int i = 0; i < tree.size(); i++) {
      if (isNamed.contains(tree.vertex(i)) || (i > 0 && isInGroup.get(tree.predecessor(i)))) {
        isInGroup.set(i);
      }
    }
    // How many of the named vertices, and of the other leaves, each subtree has.
    int[] own = new int[tree.size()];
    int[] others = new int[tree.size()];
    for (int i = tree.size() - 1; i >= 0; i--) {
      own[i] += isNamed.contains(tree.vertex(i)) ? 1 : 0;
      if (!isInGroup.get(i) && own[i] + others[i] == 0) {
        others[i] = 1; // a leaf, as any child would have been counted
      }
      if (i > 0) {
        own[tree.predecessor(i)] += own[i];
        others[tree.predecessor(i)] += others[i];
      }
    }
    if (others[0] == 0) {
      return NONE;
    }
    for (int i = tree.size() - 1; i > 0; i--) {
      if (own[i] == own[0] && others[i] == 0) {
        return tree.vertex(i);
      }
    }
    for (int i = 1; i < tree.size(); i++) {
      if (own[i] == 0 && others[i] == others[0]) {
        return tree.vertex(i);
      }
    }
    return NONE;
  }
}
