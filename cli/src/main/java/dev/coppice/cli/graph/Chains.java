package dev.coppice.cli.graph;

import static dev.coppice.graph.DynamicGraph.NONE;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;

/** Edges by key, each key's in a chain from the newest to the oldest. */
final class Chains {
  private final LongIntHashMap newest;
  private int[] older = {};
  private int[] newer = {};

  Chains(int expected) {
    newest = new LongIntHashMap(expected);
  }

  int newest(long key) {
    return newest.getOrDefault(key, NONE);
  }

  int older(int edge) {
    return older[edge];
  }

  void add(long key, int edge) {
    if (edge >= older.length) {
      older = Arrays.copyOf(older, edge + edge / 2 + 16);
      newer = Arrays.copyOf(newer, older.length);
    }
    older[edge] = newest(key);
    newer[edge] = NONE;
    restore(key, edge);
  }

  /** The edge still knows its place, for {@link #restore}. */
  void remove(long key, int edge) {
    join(key, newer[edge], older[edge]);
  }

  /** Undoes the removal of an edge, once all later changes have been undone. */
  void restore(long key, int edge) {
    join(key, newer[edge], edge);
    join(key, edge, older[edge]);
  }

  private void join(long key, int earlierInChain, int next) {
    if (next != NONE) {
      newer[next] = earlierInChain;
    }
    if (earlierInChain != NONE) {
      older[earlierInChain] = next;
    } else if (next != NONE) {
      newest.put(key, next);
    } else {
      newest.remove(key);
    }
  }
}
