package dev.coppice.fixed.heavylight.fold;

import dev.coppice.fixed.heavylight.ChainEngine;
import dev.coppice.fixed.heavylight.ChainWalk;
import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.support.EarlyReads;
import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;
import dev.coppice.values.words.WordMonoid;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * The textbook form, one segment tree over all positions: O(log² n) for a path, and O(log n) for a
 * subtree.
 */
final class OneTreeEngine implements ChainEngine.WithRanges {
  private static final int BASE = Slots.FIRST;

  private final HeavyLight layout;
  private final Arithmetic arithmetic;
  private final Slots slots;
  private final SegmentTrees tree;
  private final int length;
  private final IntToLongFunction touch;

  OneTreeEngine(HeavyLight layout, Arithmetic arithmetic, long[] values) {
    this.layout = layout;
    this.arithmetic = arithmetic;
    length = values.length;
    slots = Slots.of(arithmetic, SegmentTrees.slotCount(length));
    tree = new SegmentTrees(slots);
    for (int at = 0; at < length; at++) {
      slots.store(BASE + at, values[at]);
    }
    tree.build(BASE, length);
    touch = at -> tree.touch(BASE, length, at);
  }

  @Override
  public WordMonoid monoid() {
    return arithmetic;
  }

  @Override
  public long foldPath(int u, int v, boolean skipTop) {
    Prefetch.path(layout, u, v, touch);
    long fold = arithmetic.identity();
    try (var walk = ChainWalk.ofPath(layout, u, v, skipTop)) {
      for (; walk.hasRange(); walk.advance()) {
        fold = arithmetic.combine(tree.fold(BASE, length, walk.from(), walk.to()), fold);
      }
    }
    return fold;
  }

  @Override
  public void changePath(int u, int v, boolean skipTop, boolean assigns, long operand) {
    Prefetch.path(layout, u, v, touch);
    slots.begin(assigns, operand);
    try (var walk = ChainWalk.ofPath(layout, u, v, skipTop)) {
      for (; walk.hasRange(); walk.advance()) {
        tree.change(BASE, length, walk.from(), walk.to());
      }
    }
  }

  @Override
  public long foldRange(int from, int to) {
    layout.report(from, to);
    EarlyReads.keep(touch.applyAsLong(from));
    return tree.fold(BASE, length, from, to);
  }

  @Override
  public void changeRange(int from, int to, boolean assigns, long operand) {
    layout.report(from, to);
    EarlyReads.keep(touch.applyAsLong(from));
    slots.begin(assigns, operand);
    tree.change(BASE, length, from, to);
  }

  @Override
  public long[] values() {
    Slots copy = slots.copy();
    new SegmentTrees(copy).pushAll(BASE, length);
    long[] values = new long[length];
    Arrays.setAll(values, at -> copy.load(BASE + at));
    return values;
  }

  @Override
  public void prefetch(int[] vertices, int count) {
    Prefetch.group(layout, vertices, count, touch);
  }

  @Override
  public boolean isConsistent() {
    return tree.isConsistent(BASE, length);
  }
}
