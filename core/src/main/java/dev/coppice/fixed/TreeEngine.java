package dev.coppice.fixed;

import dev.coppice.fixed.layout.Structure;

/** The structures that can hold a layer for paths and subtrees. All give the same answers. */
public enum TreeEngine {
  /** The fastest in general: one wide tree. O(log² n) for a path, O(log n) for a subtree. */
  DEFAULT(Structure.ONE_WIDE_TREE),

  /** Heavy-light decomposition over one binary segment tree, with the same bounds. */
  SINGLE_TREE(Structure.ONE_BINARY_TREE),

  /** One tree balanced by weight. Worst-case O(log n) for paths and subtrees, at any degree. */
  BALANCED(Structure.ONE_BALANCED_TREE);

  final Structure structure;

  TreeEngine(Structure structure) {
    this.structure = structure;
  }
}
