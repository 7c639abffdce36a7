package dev.coppice.dynamic;

import dev.coppice.dynamic.shape.IntStack;
import dev.coppice.values.layer.Refusals;
import java.util.BitSet;

/** Which ids are vertices. Removed ids are given out again, the latest first. */
final class VertexIds {
  private final BitSet isRemoved = new BitSet();
  private final IntStack removed = new IntStack();
  private int limit;

  VertexIds(int count) {
    limit = count;
  }

  int limit() {
    return limit;
  }

  int count() {
    return limit - removed.size();
  }

  boolean contains(int v) {
    return v >= 0 && v < limit && (removed.isEmpty() || !isRemoved.get(v));
  }

  void check(int v) {
    if (!contains(v)) {
      throw v < 0 || v >= limit
          ? Refusals.noVertex(v, limit)
          : new IndexOutOfBoundsException(
              "there is no vertex " + v + ": it was removed; addVertex gives out an id to use");
    }
  }

  int add() {
    if (removed.isEmpty()) {
      return limit++;
    }
    int v = removed.pop();
    isRemoved.clear(v);
    return v;
  }

  void remove(int v) {
    isRemoved.set(v);
    removed.push(v);
  }
}
