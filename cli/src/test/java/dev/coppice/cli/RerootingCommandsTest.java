package dev.coppice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code midpoint} and {@code outgroup}. */
class RerootingCommandsTest {
  @TempDir Path folder;

  @Test
  void theMidpointIsHalfADiameterFromTheFarthestVertexAndARollbackUndoesIt() throws IOException {
    for (int seed = 0; seed < 100; seed++) {
      RandomTree tree = new RandomTree(new Random(seed));
      String marks = tree.each("mark %s");
      String distances = tree.each("distance 0 %s");
      String root = run(tree.rows, "midpoint 0; root 0").answers().get(0);
      List<String> answers =
          run(
                  tree.rows,
                  marks
                      + "checkpoint; midpoint 0; midpoint 0; roots; farthest %s;".formatted(root)
                      + distances
                      + "rollback; roots; size 0; diameter 0;"
                      + distances)
              .answers();
      BigDecimal diameter =
          (BigDecimal) tree.twin.toolboxQuery("diameter", 0, 0, 0, BigDecimal.ONE);
      int n = tree.twin.vertexCount();
      assertThat(answers.get(0)).as("seed %s", seed).isEqualTo(root);
      assertThat(new BigDecimal(answers.get(1).split(" ", -1)[1]).multiply(BigDecimal.valueOf(2)))
          .isEqualByComparingTo(diameter);
      assertThat(answers.subList(n + 2, n + 4)).containsExactly("0", String.valueOf(n));
      assertThat(diameter).isEqualByComparingTo(answers.get(n + 4));
      assertThat(answers.subList(2, n + 2)).isEqualTo(answers.subList(n + 5, 2 * n + 5));
    }
  }

  @Test
  void anOutgroupIsTakenJustIfAnEdgePartsIt() throws IOException {
    int taken = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      RandomTree tree = new RandomTree(random);
      Set<String> group = tree.leaves(0);
      Set<String> others = tree.leaves(0);
      group.removeIf(leaf -> random.nextBoolean());
      others.removeAll(group);
      if (group.isEmpty()) {
        continue;
      }
      int n = tree.twin.vertexCount();
      boolean isParted =
          !others.isEmpty()
              && IntStream.range(1, n)
                  .mapToObj(tree::leaves)
                  .anyMatch(side -> side.equals(group) || side.equals(others));
      String named = String.join(" ", group);
      Run run = run(tree.rows, "outgroup %s; roots; lca %s".formatted(named, named));
      assertThat(run.answers().get(0)).as("seed %s", seed).isEqualTo(isParted ? "@" + n : "0");
      if (isParted) {
        taken++;
        String script = "outgroup %s; leaves %s".formatted(named, run.answers().get(1));
        assertThat(run(tree.rows, script).answers().get(0).split(" ", -1))
            .containsAll(group)
            .doesNotContainAnyElementsOf(others);
      }
    }
    assertThat(taken).isGreaterThan(20);
  }

  @Test
  void halvesAreExactAndOddLengthsNeedNoNewVertex() throws IOException {
    assertThat(run("a b 0.000000001\n", "midpoint a; root a; distance @2 b").answers())
        .containsExactly("@2", "5e-10");
    assertThat(run("a b 3\nb c 3\n", "midpoint a; root a; size b").answers())
        .containsExactly("b", "3");
    assertThat(run("a b -2\nb c 0\nd d\n", "midpoint c; midpoint d; roots").answers())
        .containsExactly("a d");
    assertThat(run("a b -9\nb c 5\nc d -1\n", "midpoint a; children @4; distance @4 c").answers())
        .containsExactly("b c", "2.5");
    assertThat(run("a b 1e30\nb c 0.3\nb d 3e29\n", "midpoint a; midpoint a; roots").answers())
        .containsExactly("@4");
    assertThat(run("a @3 1\na c 1\n", "outgroup c; lineage @3").answers())
        .containsExactly("@4 a @3");
  }

  @Test
  void supportsStayOnTheirBranchesAndTheNewRootHasNoLabel() throws IOException {
    Path out = folder.resolve("out.nwk");
    String tree = "(((a:1,b:1)91:2,c:1)82:4,d:1,e:1);";
    run(tree, "outgroup a b; outgroup a; save " + out);
    String bare = Files.readString(out).replaceAll("\\[.*?]", "");
    assertThat(bare).isEqualTo("((b:1,(((d:1,e:1)82:4,c:1)91:1):1):0.5,a:0.5);\n");
    assertThat(run(Files.readString(out), "root a; parent c; distance a d").answers())
        .containsExactly("@9", "82", "8");
  }

  private Run run(String forest, String script) throws IOException {
    String file = Files.writeString(folder.resolve("forest"), forest).toString();
    return Run.of(script.replace(';', '\n'), List.of("tree", file, "--keep-going"));
  }

  private static final class RandomTree {
    final NaiveSession twin;
    final String rows;

    RandomTree(Random random) {
      int[] parents = new int[1 + random.nextInt(10)];
      BigDecimal[] lengths = new BigDecimal[parents.length];
      List<String> lines = new ArrayList<>();
      for (int v = 0; v < parents.length; v++) {
        parents[v] = v == 0 ? -1 : random.nextInt(v);
        lengths[v] = BigDecimal.valueOf(random.nextInt(4), random.nextInt(2));
        lines.add(v == 0 ? "0 0" : parents[v] + " " + v + " " + lengths[v]);
      }
      twin = new NaiveSession(parents, lengths);
      rows = String.join("\n", lines);
    }

    String each(String command) {
      return IntStream.range(0, twin.vertexCount())
          .mapToObj(v -> command.formatted(v) + ";")
          .collect(Collectors.joining());
    }

    Set<String> leaves(int v) {
      return new TreeSet<>(List.of(twin.query("leaves", v, v, 0).toString().split(" ", -1)));
    }
  }
}
