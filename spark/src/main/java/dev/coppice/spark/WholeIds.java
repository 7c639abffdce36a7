package dev.coppice.spark;

import static dev.coppice.fixed.FixedForest.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * Finds vertices by ids that are whole numbers, with no text made for each row. Ids that lie close
 * together are their own addresses, and others are hashed, with linear probing. Immutable.
 */
final class WholeIds {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final long[] ids; // by vertex
  private final int[] vertices; // by slot, or NONE
  private final long least;
  private final boolean isDirect;

  WholeIds(List<String> names) {
    ids = names.stream().mapToLong(Long::parseLong).toArray();
    LongSummaryStatistics range = Arrays.stream(ids).summaryStatistics();
    least = range.getMin();
    long span = range.getMax() - least;
    int hashedSlots = 4 * Integer.highestOneBit(ids.length | 1);
    isDirect = span >= 0 && span < hashedSlots;
    vertices = new int[isDirect ? (int) span + 1 : hashedSlots];
    Arrays.fill(vertices, NONE);
    for (int v = 0; v < ids.length; v++) {
      vertices[isDirect ? (int) (ids[v] - least) : hashedSlot(ids[v])] = v;
    }
  }

  long id(int vertex) {
    return ids[vertex];
  }

  /** Returns the vertex, or {@code NONE}. */
  int find(long id) {
    if (!isDirect) {
      return vertices[hashedSlot(id)];
    }
    long slot = id - least;
    return slot >= 0 && slot < vertices.length ? vertices[(int) slot] : NONE;
  }

  /** Returns the slot that holds an id, or the empty one where it belongs. */
  private int hashedSlot(long id) {
    int mask = vertices.length - 1;
    int slot = (int) ((id * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
    while (vertices[slot] != NONE && ids[vertices[slot]] != id) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
