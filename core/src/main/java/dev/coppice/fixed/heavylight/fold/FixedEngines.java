package dev.coppice.fixed.heavylight.fold;

import dev.coppice.fixed.heavylight.ChainEngine;
import dev.coppice.fixed.heavylight.ChainEngineFactory;
import dev.coppice.fixed.heavylight.ChainKind;
import dev.coppice.fixed.heavylight.ChainPicture;
import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.fixed.heavylight.widetoptree.Contraction;
import dev.coppice.fixed.heavylight.widetoptree.WideTopTree;
import dev.coppice.probe.Probe;
import dev.coppice.probe.Step;
import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.words.AnyAlgebra;

/** Puts each engine together from its parts. */
public final class FixedEngines implements ChainEngineFactory {
  private static final int LONGEST_SCANNED = 128;
  private static final int FEW_RANGES = 3;
  private static final int FEW_STEPS = 8;
  private static final double SHORT_RANGE = 2.25; // vertices; a binary tree has 2
  private static final int MOST_CACHED = 1 << 18; // vertices

  /** Public so that it can be called on a copy of this class. */
  public FixedEngines() {}

  @Override
  public ChainEngine create(
      ChainKind structure, HeavyLight layout, AnyAlgebra algebra, long[] initial, boolean onEdges) {
    Arithmetic forward = Arithmetic.of(algebra, false, initial);
    long[] values = new long[layout.count()];
    for (int at = 0; at < values.length; at++) {
      boolean unused = onEdges && layout.depth(at) == 0;
      values[at] = unused ? forward.identity() : initial[layout.vertexAt(at)];
    }
    if (Probe.isWatched()) {
      Probe.report(new ChainPicture(layout), Step.BUILT);
    }
    ChainEngine downward = build(structure, layout, forward, values);
    if (algebra.commutative()) {
      return downward;
    }
    ChainEngine upward = build(structure, layout, Arithmetic.of(algebra, true, initial), values);
    return new TwoWayEngine(layout, upward, downward);
  }

  private static ChainEngine build(
      ChainKind structure, HeavyLight layout, Arithmetic arithmetic, long[] values) {
    return switch (structure) {
      case SCANNED_CHAINS -> forPaths(layout, arithmetic, values);
      case SEGMENT_TREE_PER_CHAIN -> new ChainRecordEngine(layout, arithmetic, values, 1);
      case ONE_SEGMENT_TREE -> new OneTreeEngine(layout, arithmetic, values);
      case BALANCED_TREE_PER_CHAIN -> new SplitTreeEngine(layout, arithmetic, values, false);
      case ONE_BALANCED_TREE -> new SplitTreeEngine.Joined(layout, arithmetic, values);
      case WIDE_TOP_TREE -> forSubtrees(layout, arithmetic, values);
      case PERSISTENT -> new PersistentEngine(layout, arithmetic, values);
      case SPLAY_TREE_PER_CHAIN -> new SplayEngine(layout, arithmetic, values);
    };
  }

  /** Whoever watches gets chains on any forest, as pictures are of chains. */
  private static ChainEngine forPaths(HeavyLight layout, Arithmetic arithmetic, long[] values) {
    return Probe.allowsShortcuts() && !Probe.isWatched() && isWorthWalking(layout)
        ? new ParentWalkEngine(layout, arithmetic, values)
        : new ChainRecordEngine(layout, arithmetic, values, LONGEST_SCANNED);
  }

  /**
   * A top tree scans its spines, so one segment tree is faster where a path is a few long ranges.
   * That also serves whoever watches, as pictures are of chains.
   */
  private static ChainEngine forSubtrees(HeavyLight layout, Arithmetic arithmetic, long[] values) {
    boolean byChains = Probe.isWatched() || (Probe.allowsShortcuts() && hasFewLongChains(layout));
    Contraction plan = byChains ? null : Contraction.of(layout);
    return plan == null
        ? new OneTreeEngine(layout, arithmetic, values)
        : new WideTopTree(layout, plan, arithmetic, values);
  }

  /** A walk takes few more steps than there are chains, but each can miss the cache. */
  private static boolean isWorthWalking(HeavyLight layout) {
    double vertices = meanVerticesToRoot(layout);
    return vertices < SHORT_RANGE * meanRangesToRoot(layout)
        && (vertices < FEW_STEPS || layout.count() <= MOST_CACHED)
        && ParentWalkEngine.canHold(layout);
  }

  private static boolean hasFewLongChains(HeavyLight layout) {
    double ranges = meanRangesToRoot(layout);
    return ranges < FEW_RANGES && meanVerticesToRoot(layout) > LONGEST_SCANNED * ranges;
  }

  private static double meanVerticesToRoot(HeavyLight layout) {
    long vertices = 0;
    for (int at = 0; at < layout.count(); at++) {
      vertices += layout.size(at);
    }
    return (double) vertices / Math.max(1, layout.count());
  }

  private static double meanRangesToRoot(HeavyLight layout) {
    long ranges = 0;
    for (int at = 0; at < layout.count(); at++) {
      ranges += layout.head(at) == at ? layout.size(at) : 0;
    }
    return (double) ranges / Math.max(1, layout.count());
  }
}
