package dev.coppice.cli.jobs;

import static dev.coppice.io.DataFile.NONE;

/**
 * The depth and the size of every vertex, and the sum of its subtree, by peeling off leaves. One
 * answer a vertex needs none of the layout that a {@code FixedForest} takes longer to build.
 *
 * <p>A vertex's numbers lie side by side, so that passing them up to its parent is one cache miss.
 * No branch waits for that miss, so the misses of several vertices overlap.
 */
final class Subtrees {
  private static final long CHILD = 1L << Integer.SIZE;

  /** Two a vertex: its sum; then its size, below its children yet to come and later its depth. */
  private final long[] records;

  private final int[] childrenFirst;

  /** Sums wrap, as Java's do. */
  Subtrees(int[] parents, long[] values) {
    int n = parents.length;
    records = new long[2 * n];
    for (int v = 0; v < n; v++) {
      records[2 * v] = values[v];
      records[2 * v + 1]++;
      if (parents[v] != NONE) {
        records[2 * parents[v] + 1] += CHILD;
      }
    }
    childrenFirst = new int[n + 1];
    int queued = 0;
    for (int v = 0; v < n; v++) {
      queued = queueIfReady(v, queued);
    }
    for (int turn = 0; turn < n; turn++) {
      int v = childrenFirst[turn];
      int parent = parents[v];
      if (parent != NONE) {
        records[2 * parent] += records[2 * v];
        records[2 * parent + 1] += records[2 * v + 1] - CHILD;
        queued = queueIfReady(parent, queued);
      }
    }
    for (int turn = n - 1; turn >= 0; turn--) {
      int v = childrenFirst[turn];
      if (parents[v] != NONE) {
        records[2 * v + 1] += (depth(parents[v]) + 1) * CHILD;
      }
    }
  }

  /** In plain form: if no child of v is left, childrenFirst[queued++] = v. */
  private int queueIfReady(int v, int queued) {
    childrenFirst[queued] = v;
    return queued + (int) ((records[2 * v + 1] - CHILD) >>> 63);
  }

  int depth(int v) {
    return (int) (records[2 * v + 1] >> Integer.SIZE);
  }

  int size(int v) {
    return (int) records[2 * v + 1];
  }

  long sum(int v) {
    return records[2 * v];
  }

  /** Returns the vertex at a place in an order that has children before their parents. */
  int peeledAt(int turn) {
    return childrenFirst[turn];
  }
}
