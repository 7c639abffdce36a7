package dev.coppice.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases small enough to work out on paper. The tree has the edges 0-1, 0-2 and 1-3. */
class JudgeTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @ParameterizedTest
  @CsvSource({
    "lca,                       4 2  0 0 1  3 2  3 1,                                    0 1",
    "jump_on_tree,              4 2  0 1 0 2 1 3  3 2 2  3 2 4,                          0 -1",
    "vertex_add_path_sum,       4 3  1 2 4 8  0 1 0 2 1 3  1 3 2  0 1 16  1 1 3,         15 26",
    "vertex_add_subtree_sum,    4 3  1 2 4 8  0 0 1  1 0  0 3 16  1 1,                   15 26",
    "vertex_set_path_composite, 4 3  1 0 2 0 1 0 1 0  0 1 0 2 1 3  0 3 1 5  1 3 2 1  1 2 3 1, 12 7",
    "dynamic_tree_vertex_add_path_sum, 4 4  1 2 4 8  0 1 0 2 1 3  2 3 2  0 0 2 2 3  1 2 16  2 1 2, 15 30",
    "dynamic_tree_vertex_set_path_composite, 3 4  1 0 2 0 1 0  0 1 0 2  1 2 1 5  2 1 2 1  0 0 1 1 2  2 0 1 1, 7 12",
    "dynamic_tree_vertex_add_subtree_sum, 4 4  1 2 4 8  0 1 0 2 1 3  2 0 1  0 0 2 2 3  1 2 16  2 1 0, 5 30",
    "dynamic_tree_subtree_add_subtree_sum, 4 4  1 2 4 8  0 1 0 2 1 3  1 0 1 16  2 1 3  0 0 2 2 3  2 1 0, 39 30",
    "point_set_tree_path_composite_sum, 3 2  1 2 4  0 1 2 0  0 2 1 10  0 0 8 1  1 1 3 0 2, 46 40",
    "point_set_tree_path_composite_sum_fixed_root, 3 2  1 2 4  0 1 2 0  0 2 1 10  0 0 8  1 1 3 0, 26 24",
    "dynamic_graph_vertex_add_component_sum, 3 8  1 2 4  0 0 1  0 1 2  0 2 0  1 1 0  3 1  1 0 2  2 2 8  3 1, 7 14",
    "frequency_table_of_tree_distance, 4  0 1 0 2 1 3, 3 2 1",
    "vertex_add_range_contour_sum_on_tree, 4 3  1 2 4 8  0 1 0 2 1 3  1 0 1 2  0 2 16  1 3 2 4, 6 21",
    "vertex_get_range_contour_add_on_tree, 4 3  1 2 4 8  0 1 0 2 1 3  0 3 2 4 16  1 2  1 1, 20 2"
  })
  void solves(String problem, String input, String answers) {
    assertThat(run(problem, input)).isZero();
    assertThat(out.toString(UTF_8)).isEqualTo(answers.replace(' ', '\n') + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "lcb, 1 0,      2, jump_on_tree",
    "lca, 2 1 0 1,  1, ends too early",
    "lca, 2 1 0x,   1, not a whole number",
    "lca, 2 - 0,    1, not a whole number",
    "lca, 18446744073709551618, 1, up to 18 digits",
    "lca, 4294967298, 1, too large",
    "lca, -3 0,     1, -3 vertices",
    "lca, 0 0,      1, 0 vertices",
    "lca, 1 1 0 7,  1, no vertex 7"
  })
  void refuses(String problem, String input, int status, String cause) {
    assertThat(run(problem, input)).isEqualTo(status);
    assertThat(err.toString(UTF_8)).contains(cause);
  }

  @Test
  void numbersMayLieAcrossTheEndsOfTheBuffer() {
    assertThat(
            run("vertex_add_subtree_sum", "1 20001 +7\r\n" + "0 0 -1234\t".repeat(20_000) + "1 0"))
        .isZero();
    assertThat(out.toString(UTF_8)).isEqualTo("-24679993\n");
  }

  private int run(String problem, String input) {
    return Judge.run(
        problem,
        new ByteArrayInputStream(input.getBytes(UTF_8)),
        new PrintStream(out, true, UTF_8),
        new PrintStream(err, true, UTF_8));
  }
}
