package dev.coppice.examples;

import java.util.Locale;
import java.util.function.LongConsumer;

/** The judge's problems. A switch loads only the solution that runs, where a map would link all. */
enum JudgeProblem {
  LCA,
  JUMP_ON_TREE,
  VERTEX_ADD_PATH_SUM,
  VERTEX_ADD_SUBTREE_SUM,
  VERTEX_SET_PATH_COMPOSITE,
  DYNAMIC_TREE_VERTEX_ADD_PATH_SUM,
  DYNAMIC_TREE_VERTEX_SET_PATH_COMPOSITE,
  DYNAMIC_TREE_VERTEX_ADD_SUBTREE_SUM,
  DYNAMIC_TREE_SUBTREE_ADD_SUBTREE_SUM,
  POINT_SET_TREE_PATH_COMPOSITE_SUM,
  POINT_SET_TREE_PATH_COMPOSITE_SUM_FIXED_ROOT,
  DYNAMIC_GRAPH_VERTEX_ADD_COMPONENT_SUM,
  INCREMENTAL_MINIMUM_SPANNING_FOREST,
  FREQUENCY_TABLE_OF_TREE_DISTANCE,
  VERTEX_ADD_RANGE_CONTOUR_SUM_ON_TREE,
  VERTEX_GET_RANGE_CONTOUR_ADD_ON_TREE;

  void solve(Input in, LongConsumer out) {
    switch (this) {
      case LCA -> FixedTreeProblems.lca(in, out);
      case JUMP_ON_TREE -> FixedTreeProblems.jumpOnTree(in, out);
      case VERTEX_ADD_PATH_SUM -> FixedTreeProblems.vertexAddPathSum(in, out);
      case VERTEX_ADD_SUBTREE_SUM -> FixedTreeProblems.vertexAddSubtreeSum(in, out);
      case VERTEX_SET_PATH_COMPOSITE -> FixedTreeProblems.vertexSetPathComposite(in, out);
      case DYNAMIC_TREE_VERTEX_ADD_PATH_SUM -> DynamicTreeProblems.vertexAddPathSum(in, out);
      case DYNAMIC_TREE_VERTEX_SET_PATH_COMPOSITE ->
          DynamicTreeProblems.vertexSetPathComposite(in, out);
      case DYNAMIC_TREE_VERTEX_ADD_SUBTREE_SUM -> DynamicTreeProblems.vertexAddSubtreeSum(in, out);
      case DYNAMIC_TREE_SUBTREE_ADD_SUBTREE_SUM ->
          DynamicTreeProblems.subtreeAddSubtreeSum(in, out);
      case POINT_SET_TREE_PATH_COMPOSITE_SUM -> CarriedSums.toAnyRoot(in, out);
      case POINT_SET_TREE_PATH_COMPOSITE_SUM_FIXED_ROOT -> CarriedSums.toFixedRoot(in, out);
      case DYNAMIC_GRAPH_VERTEX_ADD_COMPONENT_SUM -> GraphProblems.vertexAddComponentSum(in, out);
      case INCREMENTAL_MINIMUM_SPANNING_FOREST -> GraphProblems.incrementalSpanningForest(in, out);
      case FREQUENCY_TABLE_OF_TREE_DISTANCE -> DistanceProblems.frequencyTable(in, out);
      case VERTEX_ADD_RANGE_CONTOUR_SUM_ON_TREE -> DistanceProblems.vertexAddRangeSum(in, out);
      case VERTEX_GET_RANGE_CONTOUR_ADD_ON_TREE -> DistanceProblems.vertexGetRangeAdd(in, out);
    }
  }

  /** Returns the name by which the judge knows it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
