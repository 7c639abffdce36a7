package dev.coppice.fixed;

import dev.coppice.fixed.layout.Structure;

/** The structures that can hold a layer for paths. All give the same answers. */
public enum PathEngine {
  /** The fastest in general: short chains are scanned, long ones get a segment tree. O(log² n). */
  DEFAULT(Structure.SCANNED_CHAINS),

  /** Heavy-light decomposition over one segment tree. O(log² n). */
  SINGLE_TREE(Structure.ONE_SEGMENT_TREE),

  /** Heavy-light decomposition with a segment tree for each chain. O(log² n). */
  TREE_PER_CHAIN(Structure.SEGMENT_TREE_PER_CHAIN),

  /** A splay tree for each chain. Amortized O(log n). Queries write, so threads cannot share it. */
  SPLAY(Structure.SPLAY_TREE_PER_CHAIN),

  /** Each chain's tree is split by the weight that hangs from it. Worst-case O(log n). */
  BALANCED(Structure.BALANCED_TREE_PER_CHAIN);

  final Structure structure;

  PathEngine(Structure structure) {
    this.structure = structure;
  }
}
