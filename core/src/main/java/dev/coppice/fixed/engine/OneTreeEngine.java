package dev.coppice.fixed.engine;

import dev.coppice.fixed.layout.ChainWalk;
import dev.coppice.fixed.layout.Engine;
import dev.coppice.fixed.layout.HeavyLight;
import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;
import dev.coppice.values.words.WordMonoid;
import java.util.Arrays;

/** One segment tree over all positions: O(log² n) for a path, and O(log n) for a subtree. */
final class OneTreeEngine implements Engine.WithRanges {
  private final HeavyLight layout;
  private final Arithmetic arithmetic;
  private final Slots slots;
  private final SegmentTrees tree;
  private final int length;

  OneTreeEngine(HeavyLight layout, Arithmetic arithmetic, long[] values, int bits) {
    this.layout = layout;
    this.arithmetic = arithmetic;
    length = values.length;
    slots = new Slots(arithmetic, SegmentTrees.slotCount(length, bits));
    tree = new SegmentTrees(slots, bits);
    for (int at = 0; at < length; at++) {
      slots.store(at, values[at]);
    }
    tree.build(0, length);
  }

  @Override
  public WordMonoid monoid() {
    return arithmetic;
  }

  @Override
  public long foldPath(int u, int v, boolean skipTop) {
    long fold = arithmetic.identity();
    for (var walk = ChainWalk.ofPath(layout, u, v, skipTop); walk.hasRange(); walk.advance()) {
      fold = arithmetic.combine(tree.fold(0, length, walk.from(), walk.to()), fold);
    }
    return fold;
  }

  @Override
  public void changePath(int u, int v, boolean skipTop, boolean assigns, long operand) {
    slots.begin(assigns, operand);
    for (var walk = ChainWalk.ofPath(layout, u, v, skipTop); walk.hasRange(); walk.advance()) {
      tree.change(0, length, walk.from(), walk.to());
    }
  }

  @Override
  public long foldRange(int from, int to) {
    return tree.fold(0, length, from, to);
  }

  @Override
  public void changeRange(int from, int to, boolean assigns, long operand) {
    slots.begin(assigns, operand);
    tree.change(0, length, from, to);
  }

  @Override
  public long[] values() {
    Slots copy = new Slots(slots);
    tree.over(copy).pushAll(0, length);
    long[] values = new long[length];
    Arrays.setAll(values, copy::load);
    return values;
  }

  @Override
  public long prefetch(int[] vertices, int count) {
    return Prefetch.climb(layout, vertices, count, at -> tree.touch(0, length, at));
  }

  @Override
  public boolean isConsistent() {
    return tree.isConsistent(0, length);
  }
}
