package dev.coppice.examples;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;

/** Solves a Library Checker problem: reads a case on standard input, and prints its answers. */
public final class Judge {
  private static final Map<String, BiConsumer<Input, LongConsumer>> PROBLEMS =
      Map.of(
          "lca", FixedTreeProblems::lca,
          "jump_on_tree", FixedTreeProblems::jumpOnTree,
          "vertex_add_path_sum", FixedTreeProblems::vertexAddPathSum,
          "vertex_add_subtree_sum", FixedTreeProblems::vertexAddSubtreeSum,
          "vertex_set_path_composite", FixedTreeProblems::vertexSetPathComposite);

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
