package dev.coppice.fixed.heavylight.fold;

import dev.coppice.fixed.heavylight.ChainEngine;
import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.support.EarlyReads;
import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;
import dev.coppice.values.words.WordMonoid;

/**
 * Paths of a low forest, one vertex at a time.
 *
 * <p>The deeper end climbs to the depth of the other, and then both climb until they meet. That
 * takes more steps than a climb by chains, but simpler ones. The height is below 32, so a path
 * takes O(1).
 */
final class ParentWalkEngine implements ChainEngine {
  private static final int DEPTH = 5; // bits
  private static final int DEEPEST = (1 << DEPTH) - 1;
  private static final int UNCACHED = 6; // steps; what is further up is shared by many paths

  private final HeavyLight layout;
  private final Arithmetic arithmetic;
  private final Slots slots;
  private final int[] links; // by vertex: its parent, or itself at a root; and its depth

  /** Takes a forest that it {@linkplain #canHold can hold}, and the values by position. */
  ParentWalkEngine(HeavyLight layout, Arithmetic arithmetic, long[] values) {
    this.layout = layout;
    this.arithmetic = arithmetic;
    slots = Slots.of(arithmetic, values.length);
    links = new int[values.length];
    for (int at = 0; at < values.length; at++) {
      int v = layout.vertexAt(at);
      int parent = layout.depth(at) == 0 ? v : layout.vertexAt(layout.parent(at));
      links[v] = (parent << DEPTH) | layout.depth(at);
      slots.store(slot(v), values[at]);
    }
  }

  /** Whether a link can hold every vertex and depth. */
  static boolean canHold(HeavyLight layout) {
    for (int at = 0; at < layout.count(); at++) {
      if (layout.depth(at) > DEEPEST) {
        return false;
      }
    }
    return layout.count() <= 1 << (Integer.SIZE - DEPTH);
  }

  @Override
  public WordMonoid monoid() {
    return arithmetic;
  }

  @Override
  public long foldPath(int u, int v, boolean skipTop) {
    EarlyReads.keep(touch(u) + touch(v));
    int a = deeper(u, v);
    int b = u ^ v ^ a; // the other end
    long fold = arithmetic.identity();
    for (int level = depth(b); depth(a) > level; a = parent(a)) {
      fold = arithmetic.combine(value(a), fold);
    }
    for (; a != b; a = parent(a), b = parent(b)) {
      fold = arithmetic.combine(arithmetic.combine(value(a), value(b)), fold);
    }
    return skipTop ? fold : arithmetic.combine(value(a), fold);
  }

  @Override
  public void changePath(int u, int v, boolean skipTop, boolean assigns, long operand) {
    EarlyReads.keep(touch(u) + touch(v));
    slots.begin(assigns, operand);
    int a = deeper(u, v);
    int b = u ^ v ^ a;
    for (int level = depth(b); depth(a) > level; a = parent(a)) {
      slots.changeValue(slot(a));
    }
    for (; a != b; a = parent(a), b = parent(b)) {
      slots.changeValue(slot(a));
      slots.changeValue(slot(b));
    }
    if (!skipTop) {
      slots.changeValue(slot(a));
    }
  }

  @Override
  public long[] values() {
    long[] values = new long[layout.count()];
    for (int at = 0; at < values.length; at++) {
      values[at] = value(layout.vertexAt(at));
    }
    return values;
  }

  @Override
  public void prefetch(int[] vertices, int count) {
    long digest = 0;
    for (int step = 0; step < UNCACHED; step++) {
      for (int i = 0; i < count; i++) {
        digest += slots.touch(slot(vertices[i]));
        vertices[i] = parent(vertices[i]);
      }
    }
    EarlyReads.keep(digest);
  }

  @Override
  public boolean isConsistent() {
    return true; // it stores no folds
  }

  /** Reads what an end's first two steps need, so that the two ends' cache misses overlap. */
  private long touch(int end) {
    return slots.touch(slot(end)) + slots.touch(slot(parent(end))) + links[parent(end)];
  }

  private int deeper(int u, int v) {
    // In plain form: depth(u) < depth(v) ? v : u
    return u ^ ((u ^ v) & ((depth(u) - depth(v)) >> 31));
  }

  private int parent(int v) {
    return links[v] >>> DEPTH;
  }

  private int depth(int v) {
    return links[v] & DEEPEST;
  }

  private long value(int v) {
    return slots.load(slot(v));
  }

  private static int slot(int v) {
    return Slots.FIRST + v;
  }
}
