package dev.coppice.support;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Lists a subtree in preorder, given the children of each vertex in their order. */
public final class DepthFirst {
  private DepthFirst() {}

  public static int[] subtree(int top, IntFunction<int[]> children) {
    return list(top, children, false).toArray();
  }

  public static int[] descendants(int top, IntFunction<int[]> children) {
    int[] subtree = subtree(top, children);
    return Arrays.copyOfRange(subtree, 1, subtree.length);
  }

  public static int[] leaves(int top, IntFunction<int[]> children) {
    return list(top, children, true).toArray();
  }

  private static IntStack list(int top, IntFunction<int[]> children, boolean onlyLeaves) {
    IntStack listed = new IntStack();
    IntStack waiting = new IntStack();
    waiting.push(top);
    while (!waiting.isEmpty()) {
      int v = waiting.pop();
      int[] below = children.apply(v);
      if (below.length == 0 || !onlyLeaves) {
        listed.push(v);
      }
      for (int i = below.length - 1; i >= 0; i--) {
        waiting.push(below[i]);
      }
    }
    return listed;
  }
}
