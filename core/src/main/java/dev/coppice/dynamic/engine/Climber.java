package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Links.NIL;

/**
 * Walks from nodes to the tops of their trees, and changes nothing.
 *
 * <p>Each step of a walk is a cache miss that waits for the one before. So walks go in lock-step,
 * and read on their way the summaries and children that the operation to follow will need. All
 * those misses overlap, and the operation then runs in the cache.
 */
final class Climber {
  /** Higher nodes are shared by so many walks that they are cached already. */
  private static final int STEPS_IN_A_GROUP = 16;

  private final Links links;

  @SuppressWarnings("UnusedVariable") // the compiler drops a read whose result goes nowhere
  private long digest;

  Climber(Links links) {
    this.links = links;
  }

  /** Tells whether two nodes lead up to the same top, whose {@code up} is not a node. */
  boolean meet(int a, int b) {
    long sum = 0;
    int x = a;
    int y = b;
    while (true) {
      int aboveX = links.up(x);
      int aboveY = links.up(y);
      sum += touch(x) + touch(y);
      if (aboveX <= NIL && aboveY <= NIL) {
        digest = sum;
        return x == y;
      }
      x = aboveX > NIL ? aboveX : x;
      y = aboveY > NIL ? aboveY : y;
    }
  }

  /** Takes the first steps from many nodes, and overwrites them. */
  void prefetch(int[] nodes, int count) {
    links.clearNil();
    long sum = 0;
    for (int step = 0; step < STEPS_IN_A_GROUP; step++) {
      for (int i = 0; i < count; i++) {
        int above = links.up(nodes[i]);
        sum += links.touch(nodes[i]);
        nodes[i] = above & ~(above >> 31);
      }
    }
    digest = sum;
  }

  private long touch(int x) {
    int left = links.left(x);
    int right = links.right(x);
    return links.touch(left) + links.touch(right);
  }
}
