package dev.coppice.dynamic.linkcut;

import static dev.coppice.dynamic.linkcut.Nodes.LEFT;
import static dev.coppice.dynamic.linkcut.Nodes.NIL;
import static dev.coppice.dynamic.linkcut.Nodes.RIGHT;
import static dev.coppice.dynamic.linkcut.Nodes.sideOf;

import dev.coppice.support.IntStack;
import java.util.Arrays;

/** Reads all preferred paths out in linear time, and leaves nothing pending in them. */
final class ReadOut {
  private static final int UNSEEN = -1;

  private ReadOut() {}

  /** Returns the parent of each vertex's node, or {@code NIL}. */
  static int[] parents(LinkCutTree tree) {
    Nodes nodes = tree.nodes;
    int[] before = pushAll(tree);
    for (int x = 1; x < before.length; x++) {
      // No two nodes walk the same right spine.
      for (int below = nodes.child(x, LEFT); below != NIL; below = nodes.child(below, RIGHT)) {
        before[x] = below;
      }
    }
    return before;
  }

  /** Pushes from the top down, and returns the node above the first of each subtree. */
  private static int[] pushAll(LinkCutTree tree) {
    Nodes nodes = tree.nodes;
    int[] before = new int[nodes.size()];
    Arrays.fill(before, nodes.ofVertex(0), before.length, UNSEEN);
    IntStack waiting = new IntStack();
    for (int start = 1; start < before.length; start++) {
      for (int x = start; before[x] == UNSEEN; x = nodes.above(x)) {
        waiting.push(x);
      }
      while (!waiting.isEmpty()) {
        int x = waiting.pop();
        int above = nodes.above(x);
        boolean startsAlike = sideOf(nodes.up(x)) == LEFT || nodes.isRake(above);
        before[x] = startsAlike ? before[above] : above;
        tree.open(x);
      }
    }
    return before;
  }
}
