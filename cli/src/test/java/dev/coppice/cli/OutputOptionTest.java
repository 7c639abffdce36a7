package dev.coppice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputOptionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"out.csv", "out.nwk", "out.tsv.gz"})
  void aChangedTreeGivesTheSameAnswersWhenReadBack(String name) throws IOException {
    String changes = "reroot a\nlink c =sum() 0.25\nsubtree-add @4 3\ncut @0 @4\nvertex NULL\n";
    String questions =
        "root c\nparent @0\ndistance d =sum()\ndistance a @0\nsubtree-sum @4\nsize NULL\npath a @0\n";
    Path in = Files.writeString(folder.resolve("in"), "((a:1,b:2)9:3,(c:4,d:5)9:6);");
    assertThat(sameAnswers("tree", in, changes, questions, name))
        .containsExactly("@4", "@1", "9.25", "4", "12", "1", "a @1 @0");
  }

  @Test
  void aGraphKeepsWhichEdgeIsNewest() throws IOException {
    Path in = Files.writeString(folder.resolve("in"), "x y 1\na b 5\n");
    String changes = "cut x y\nlink b a 2\nset y 7\nlink y y\n";
    String questions =
        "checkpoint\ncut a b\nmsf-weight\nrollback\ncomponent b\nget y\ncomponents\n";
    assertThat(sameAnswers("graph", in, changes, questions, "out.csv"))
        .containsExactly("5", "a b", "7", "3");
  }

  @Test
  void anErrorLeavesTheFileAlone() throws IOException {
    String file = Files.writeString(folder.resolve("in.csv"), "a,b\n").toString();
    Run run = Run.of("cut a b\nroot c\n", List.of("tree", file, "--output", file));
    assertThat(run.messages()).contains("not written");
    assertThat(Path.of(file)).hasContent("a,b");
    assertThat(Run.of("", List.of("graph", file, "--output", file + ".nwk")).messages())
        .contains("cannot hold a graph");
    assertThat(
            Run.of("root a", List.of("tree", file, "--output", folder + "/no/out.csv")).answers())
        .isEmpty();
  }

  private List<String> sameAnswers(
      String subcommand, Path in, String changes, String questions, String name) {
    String out = folder.resolve(name).toString();
    Run first = Run.of(changes + questions, List.of(subcommand, in.toString(), "--output", out));
    assertThat(Run.of(questions, List.of(subcommand, out)))
        .isEqualTo(new Run(0, first.answers(), ""));
    return first.answers();
  }
}
