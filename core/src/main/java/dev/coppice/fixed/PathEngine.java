package dev.coppice.fixed;

import dev.coppice.fixed.heavylight.ChainKind;

/** The structures that can hold a layer for paths. All give the same answers. */
public enum PathEngine {
  /**
   * The fastest in general: short chains are scanned, and long ones get a segment tree. A low,
   * bushy forest is walked a vertex at a time. O(log² n).
   */
  DEFAULT(ChainKind.SCANNED_CHAINS),

  /** Heavy-light decomposition over one segment tree. O(log² n). */
  SINGLE_TREE(ChainKind.ONE_SEGMENT_TREE),

  /** Heavy-light decomposition with a segment tree for each chain. O(log² n). */
  TREE_PER_CHAIN(ChainKind.SEGMENT_TREE_PER_CHAIN),

  /** A splay tree for each chain. Amortized O(log n). Queries write, so threads cannot share it. */
  SPLAY(ChainKind.SPLAY_TREE_PER_CHAIN),

  /** Each chain's tree is split by the weight that hangs from it. Worst-case O(log n). */
  BALANCED(ChainKind.BALANCED_TREE_PER_CHAIN);

  final ChainKind structure;

  PathEngine(ChainKind structure) {
    this.structure = structure;
  }
}
