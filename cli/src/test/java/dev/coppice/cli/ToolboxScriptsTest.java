package dev.coppice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The toolbox against a naive twin. Changes that outdate an index are rare, so that both ways are
 * taken.
 */
class ToolboxScriptsTest {
  private static final List<String> USUAL =
      List.of(
          "path-kth A B K",
          "path-count A B X",
          "ball-sum A K",
          "nearest A",
          "nearest-other A",
          "farthest A",
          "mark A",
          "unmark A",
          "set A X",
          "add A X");
  private static final List<String> RARE =
      List.of(
          "diameter A",
          "diameter A",
          "diameter A",
          "pairs-within X",
          "path-add A B X",
          "subtree-set A X",
          "set-length A B X",
          "link A B X",
          "cut A B",
          "move A B",
          "reroot A",
          "reroot A",
          "span A B C",
          "span A B C",
          "remove A",
          "vertex A",
          "checkpoint",
          "checkpoint",
          "rollback",
          "rollback",
          "commit");

  private static final String RESHAPING = "link|cut|move|reroot|remove|vertex";

  @TempDir Path folder;

  @Test
  void agreesWithANaiveTwin() throws IOException {
    Set<String> indexes = new HashSet<>();
    for (int seed = 0; seed < 48; seed++) {
      indexes.addAll(
          check(seed)
              .messages()
              .lines()
              .filter(line -> line.startsWith("indexes"))
              .map(line -> line.split(";", -1)[0])
              .toList());
    }
    assertThat(indexes).contains("indexes: ball sums, marks, ranks").hasSizeGreaterThan(2);
  }

  @Test
  void smallValuesBesideHugeOnesAndHugeLengthsStayExact() throws IOException {
    String script =
        "set a 1e30\nset c 0.1\nmark a\n"
            + "ball-sum d 1\nfarthest d\n".repeat(20)
            + "diameter a\npairs-within 5";
    Run run = run(List.of("a b " + Long.MAX_VALUE, "b c " + Long.MAX_VALUE, "c d 1"), script);
    assertThat(run.answers())
        .containsOnly("0.1", "a 18446744073709551615", "18446744073709551615", "1");
    assertThat(run.messages()).contains("indexes: ball sums");
  }

  private Run check(int seed) throws IOException {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(30);
    int[] parents = new int[n];
    BigDecimal[] lengths = new BigDecimal[n];
    List<String> rows = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      parents[v] = v == 0 ? -1 : v - 1 - random.nextInt(Math.min(v, 1 + seed % 7));
      lengths[v] = amount(random, seed % 3 == 1, false);
      rows.add(v == 0 ? "0 0" : parents[v] + " " + v + " " + lengths[v]);
    }
    NaiveSession twin = new NaiveSession(parents, lengths);
    StringBuilder script = new StringBuilder();
    List<Object> expected = new ArrayList<>();
    for (int step = 0; step < 2000; step++) {
      List<String> forms = step < 1800 && random.nextInt(30) == 0 ? RARE : USUAL;
      String form = forms.get(random.nextInt(forms.size()));
      String command = form.split(" ", -1)[0];
      // The last vertices have small subtrees, so removals leave most of the forest.
      int a = n - 1 - random.nextInt(command.matches("remove|vertex") ? 1 + n / 4 : n);
      int b =
          (forms.equals(RARE) && twin.parent(a) >= 0 && random.nextBoolean())
              ? twin.parent(a)
              : random.nextInt(n);
      int k = random.nextInt(6);
      BigDecimal x =
          amount(random, seed % 3 == 1 && step > 500, seed % 3 == 2 && forms.equals(USUAL));
      script
          .append(
              form.replace("A", "" + a)
                  .replace("B", "" + b)
                  .replace("C", "" + k % n)
                  .replace("K", "" + k)
                  .replace("X", "" + x))
          .append('\n');
      if (twin.refusesNames(form, a, b)) {
        if (!command.matches(RESHAPING + "|.*(mark|set|add).*")) {
          expected.add("error");
        }
      } else if (command.matches("checkpoint|rollback|commit")) {
        twin.transact(command);
      } else if (command.endsWith("mark")) {
        twin.mark(a, command.equals("mark"));
      } else if (command.matches(RESHAPING)) {
        twin.reshape(command, a, b, x);
      } else if (command.matches(".*(set|add).*")) {
        twin.change(command, a, b, x);
      } else {
        expected.add(twin.toolboxQuery(command, a, b, k, x));
      }
    }
    Run run = run(rows, script.toString());
    assertThat(run.answers()).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      String answer = run.answers().get(i);
      String place = "answer " + i + " with seed " + seed;
      if (expected.get(i) instanceof NaiveSession.Marked marked) {
        String[] words = answer.split(" ", -1);
        assertThat(marked.distances().get(Integer.valueOf(words[0])))
            .as(place)
            .isEqualByComparingTo(marked.best())
            .isEqualByComparingTo(words[1]);
      } else if (expected.get(i) instanceof BigDecimal exact) {
        assertThat(exact).as(place).isEqualByComparingTo(answer);
      } else {
        assertThat(answer).as(place).isEqualTo(expected.get(i).toString());
      }
    }
    return run;
  }

  /** Some decimals are finer than most, so that an index has to follow a new scale. */
  private static BigDecimal amount(Random random, boolean decimal, boolean huge) {
    if (huge && random.nextInt(10) == 0) {
      return BigDecimal.valueOf(
          random.nextBoolean() ? random.nextLong() : Long.MAX_VALUE + random.nextInt(2));
    }
    return decimal
        ? BigDecimal.valueOf(
            random.nextInt(-40, 80), random.nextInt(50) == 0 ? random.nextInt(1, 15) : 1)
        : BigDecimal.valueOf(random.nextInt(-10, 20));
  }

  private Run run(List<String> rows, String script) throws IOException {
    String file = Files.write(folder.resolve("forest"), rows).toString();
    return Run.of(script, List.of("tree", file, "--keep-going", "--stats"));
  }
}
