package dev.coppice.examples;

import static java.util.Map.entry;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;

/** Solves a Library Checker problem: reads a case on standard input, and prints its answers. */
public final class Judge {
  private static final Map<String, BiConsumer<Input, LongConsumer>> PROBLEMS =
      Map.ofEntries(
          entry("lca", FixedTreeProblems::lca),
          entry("jump_on_tree", FixedTreeProblems::jumpOnTree),
          entry("vertex_add_path_sum", FixedTreeProblems::vertexAddPathSum),
          entry("vertex_add_subtree_sum", FixedTreeProblems::vertexAddSubtreeSum),
          entry("vertex_set_path_composite", FixedTreeProblems::vertexSetPathComposite),
          entry("dynamic_tree_vertex_add_path_sum", DynamicTreeProblems::vertexAddPathSum),
          entry(
              "dynamic_tree_vertex_set_path_composite",
              DynamicTreeProblems::vertexSetPathComposite),
          entry("dynamic_tree_vertex_add_subtree_sum", DynamicTreeProblems::vertexAddSubtreeSum),
          entry("dynamic_tree_subtree_add_subtree_sum", DynamicTreeProblems::subtreeAddSubtreeSum),
          entry("point_set_tree_path_composite_sum", CarriedSums::toAnyRoot),
          entry("point_set_tree_path_composite_sum_fixed_root", CarriedSums::toFixedRoot),
          entry("dynamic_graph_vertex_add_component_sum", GraphProblems::vertexAddComponentSum),
          entry("incremental_minimum_spanning_forest", GraphProblems::incrementalSpanningForest),
          entry("frequency_table_of_tree_distance", DistanceProblems::frequencyTable),
          entry("vertex_add_range_contour_sum_on_tree", DistanceProblems::vertexAddRangeSum),
          entry("vertex_get_range_contour_add_on_tree", DistanceProblems::vertexGetRangeAdd));

  private Judge() {}

  /** Takes the problem's name. */
  public static void main(String[] arguments) {
    System.exit(run(arguments.length == 1 ? arguments[0] : "", System.in, System.out, System.err));
  }

  static int run(String problem, InputStream in, PrintStream out, PrintStream err) {
    var solution = PROBLEMS.get(problem);
    if (solution == null) {
      err.println("name one problem of " + new TreeSet<>(PROBLEMS.keySet()));
      return 2;
    }
    StringBuilder answers = new StringBuilder();
    try {
      solution.accept(new Input(in), answer -> answers.append(answer).append('\n'));
      return 0;
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      err.println(problem + ": " + e.getMessage());
      return 1;
    } finally {
      out.print(answers);
      out.flush();
    }
  }
}
