package dev.coppice.fixed.heavylight.widetoptree;

import static dev.coppice.fixed.heavylight.widetoptree.Records.HEADER;

import dev.coppice.support.EarlyReads;
import dev.coppice.values.slots.Slots;

/**
 * Overlaps cache misses, by reading what operations will need. Only the two lowest clusters above a
 * vertex are likely to miss, and its entry names both. So an operation waits for memory twice.
 */
final class Lookahead {
  private final Records records;
  private final Slots slots;

  Lookahead(Records records) {
    this.records = records;
    slots = records.slots;
  }

  void path(int u, int v) {
    EarlyReads.keep(touchEnds(u) + touchEnds(v) + touchMiddles(u) + touchMiddles(v));
  }

  void subtree(int v) {
    EarlyReads.keep(touchEnds(v));
  }

  /** Takes the two vertices of each operation, which are the same for a subtree. */
  void group(int[] vertices, int count) {
    long digest = 0;
    for (int i = 0; i < count; i++) {
      digest += records.clusterOf(vertices[i]) + records.parentClusterOf(vertices[i]);
    }
    EarlyReads.keep(digest);
    int[] list = vertices; // after the vertices
    int end = count;
    for (int i = 0; i + 1 < count; i += 2) {
      int u = vertices[i];
      int v = vertices[i + 1];
      listEnds(u, list, end);
      listEnds(v, list, end + 4);
      listMiddles(u, list, end + 8);
      listMiddles(v, list, end + 10);
      end += 4 + (8 & (-(u ^ v) >> 31)); // in plain form: u == v ? 4 : 12
    }
    slots.touchAll(list, count, end);
  }

  /** Reads the header of each of the two clusters, and the item at which a climb enters it. */
  private long touchEnds(int v) {
    return slots.touch(records.clusterOf(v) - HEADER)
        + slots.touch(records.clusterOf(v) + records.indexOf(v))
        + slots.touch(parent(v) - HEADER)
        + slots.touch(parent(v) + records.nodeOffsetOf(v) + 1);
  }

  /** The ancestors of an item lie between it and the header. */
  private long touchMiddles(int v) {
    return slots.touch(records.clusterOf(v) + (records.indexOf(v) >> 1))
        + slots.touch(parent(v) + (records.nodeOffsetOf(v) >> 1));
  }

  private void listEnds(int v, int[] list, int at) {
    int cluster = records.clusterOf(v);
    int parent = parent(v);
    list[at + 3] = parent + records.nodeOffsetOf(v) + 1;
    list[at + 2] = parent - HEADER;
    list[at + 1] = cluster + records.indexOf(v);
    list[at] = cluster - HEADER;
  }

  private void listMiddles(int v, int[] list, int at) {
    list[at] = records.clusterOf(v) + (records.indexOf(v) >> 1);
    list[at + 1] = parent(v) + (records.nodeOffsetOf(v) >> 1);
  }

  /** Above the top cluster, any slots will do. */
  private int parent(int v) {
    return Math.max(HEADER, records.parentClusterOf(v));
  }
}
