package dev.coppice.fixed;

import dev.coppice.fixed.layout.Structure;

/** The structures that can hold a layer for paths and subtrees. All give the same answers. */
public enum TreeEngine {
  /** The fastest in general, which is {@link #SINGLE_TREE}. */
  DEFAULT(Structure.ONE_SEGMENT_TREE),

  /** Heavy-light decomposition over one segment tree. O(log² n) a path, O(log n) a subtree. */
  SINGLE_TREE(Structure.ONE_SEGMENT_TREE),

  /** One tree balanced by weight. Worst-case O(log n) for paths and subtrees, at any degree. */
  BALANCED(Structure.ONE_BALANCED_TREE);

  final Structure structure;

  TreeEngine(Structure structure) {
    this.structure = structure;
  }
}
