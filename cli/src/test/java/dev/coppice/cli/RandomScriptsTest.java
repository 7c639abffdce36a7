package dev.coppice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coppice.cli.tree.engine.Engine;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs seeded scripts through the whole command and through a naive twin. */
class RandomScriptsTest {
  private static final List<String> FORMS =
      """
      lca A B, distance A B, hops A B, depth A, parent A, root A, size A, ancestor A K, jump A B K,
      path A B, connected A B, get A, set A X, add A X, path-sum A B, path-min A B, path-max A B,
      path-add A B X, path-set A B X, subtree-sum A, subtree-min A, subtree-max A, subtree-add A X,
      subtree-set A X, set-length A B X, edge-min A B, edge-max A B,
      vertex A, link A B, link A B X, cut A B, move A B, reroot A, remove A,
      roots, children A, descendants A, leaves A, lineage A,
      checkpoint, rollback, checkpoint, rollback, commit
      """
          .lines()
          .flatMap(line -> Stream.of(line.split(", ?")))
          .toList();

  private static final String RESHAPING = "(vertex|link|cut|move|reroot|remove) .*";
  private static final String TRANSACTING = "checkpoint|rollback|commit";

  private enum Amounts {
    SMALL(0),
    NEAR_64_BITS(0),
    SOME_DECIMALS(0),
    EVER_FINER(0),
    TOO_FINE(1e-7),
    NEAR_THE_LARGEST_DOUBLE(1e298);

    final double tolerance;

    Amounts(double tolerance) {
      this.tolerance = tolerance;
    }

    String next(Random random) {
      if (this == SMALL || random.nextInt(4) > 0) {
        return String.valueOf(random.nextInt(2001) - 1000);
      }
      return switch (this) {
        case SOME_DECIMALS -> String.valueOf((random.nextInt(2001) - 1000) / 100.0);
        case EVER_FINER ->
            BigDecimal.valueOf(random.nextInt(-999, 999), random.nextInt(1, 2 + random.nextInt(14)))
                .toString();
        case TOO_FINE -> random.nextInt(-999, 999) + "e-" + random.nextInt(25);
        case NEAR_THE_LARGEST_DOUBLE -> (random.nextInt(35) - 17) + "e307";
        default ->
            String.valueOf(
                random.nextBoolean()
                    ? random.nextLong() >> random.nextInt(6)
                    : Long.MAX_VALUE + random.nextInt(-2, 4));
      };
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void agreesWithANaiveTwin(Engine engine) throws IOException {
    for (int seed = 0; seed < (engine == Engine.AUTO ? 240 : 60); seed++) {
      check(engine, Amounts.values()[seed % Amounts.values().length], seed);
    }
  }

  private void check(Engine engine, Amounts amounts, int seed) throws IOException {
    Random random = new Random(31L * seed + engine.name().length());
    int[] parents = parents(random);
    BigDecimal[] lengths = new BigDecimal[parents.length];
    List<String> rows = new ArrayList<>();
    for (int v = 0; v < parents.length; v++) {
      String length = seed % 3 == 0 ? "1" : amounts.next(random);
      lengths[v] = new BigDecimal(length);
      rows.add(parents[v] < 0 ? v + " " + v : parents[v] + " " + v + " " + length);
    }
    NaiveSession twin = new NaiveSession(parents, lengths);
    List<String> forms = forms(engine, random);
    List<String> script = new ArrayList<>();
    List<Object> expected = new ArrayList<>();
    for (int i = seed < 2 ? 12_000 : 300; i > 0; i--) {
      String form = forms.get(random.nextInt(forms.size()));
      String command = form.split(" ", -1)[0];
      if (engine == Engine.LINK_CUT && command.equals("subtree-sum") && amounts.tolerance > 0) {
        continue;
      }
      if (command.equals("remove") && random.nextInt(5) > 0) {
        continue; // or little would be left
      }
      int count = twin.vertexCount();
      boolean mayAdd = form.matches("(vertex|link) .*") && count < 60 && random.nextInt(4) == 0;
      int a = mayAdd && random.nextBoolean() ? count : random.nextInt(count);
      boolean namesAnEdge = a < count && twin.parent(a) >= 0 && random.nextInt(5) == 0;
      int b =
          namesAnEdge
              ? twin.parent(a)
              : mayAdd && command.equals("link") && random.nextBoolean()
                  ? count
                  : random.nextInt(count);
      int k = random.nextInt(6);
      String x = amounts.next(random);
      script.add(
          form.replace("A", "" + a).replace("B", "" + b).replace("K", "" + k).replace("X", x));
      if (twin.refusesNames(form, a, b)) {
        if (!form.matches(RESHAPING + "|.*X")) {
          expected.add("error");
        }
      } else if (form.matches(TRANSACTING)) {
        twin.transact(command);
      } else if (form.matches(RESHAPING)) {
        twin.reshape(command, a, b, new BigDecimal(form.endsWith("X") ? x : "1"));
      } else if (form.endsWith("X")) {
        twin.change(command, a, b, new BigDecimal(x));
      } else {
        expected.add(twin.query(command, a, b, k));
      }
    }

    String file = Files.write(folder.resolve("forest"), rows).toString();
    Run run =
        Run.of(
            String.join("\n", script), List.of("tree", file, "--keep-going", "--engine=" + engine));

    assertThat(run.messages().lines().filter(line -> line.startsWith("stdin:")))
        .as("refusals with seed %s", seed)
        .hasSize(twin.refusals());
    assertThat(run.status()).isEqualTo(twin.refusals() > 0 ? 1 : 0);
    assertThat(run.answers()).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      String place = "answer " + i + " with seed " + seed;
      if (amounts.tolerance > 0 && expected.get(i) instanceof BigDecimal exact) {
        assertThat(new BigDecimal(run.answers().get(i)))
            .as(place)
            .isCloseTo(exact, within(BigDecimal.valueOf(amounts.tolerance)));
      } else if (expected.get(i) instanceof BigDecimal exact && exact.scale() > 0) {
        assertThat(exact).as(place).isEqualByComparingTo(run.answers().get(i));
      } else {
        assertThat(run.answers().get(i)).as(place).isEqualTo(expected.get(i).toString());
      }
    }
  }

  private static int[] parents(Random random) {
    int[] parents = new int[1 + random.nextInt(50)];
    int reach = 1 + random.nextInt(1 << random.nextInt(6));
    boolean isForest = random.nextInt(3) == 0;
    for (int v = 0; v < parents.length; v++) {
      boolean isRoot = v == 0 || (isForest && random.nextInt(10) == 0);
      parents[v] = isRoot ? -1 : v - 1 - random.nextInt(Math.min(v, reach));
    }
    return parents;
  }

  /** Leaves commands out at random, since which layers exist depends on which are used. */
  private static List<String> forms(Engine engine, Random random) {
    Engine like =
        engine == Engine.AUTO
            ? List.of(Engine.values()).get(random.nextInt(Engine.values().length))
            : engine;
    boolean subtrees = random.nextInt(4) > 0;
    return FORMS.stream()
        .filter(form -> offers(like, form) && (subtrees || !form.startsWith("subtree")))
        .filter(form -> form.startsWith("get") || random.nextInt(4) > 0)
        .toList();
  }

  private static boolean offers(Engine engine, String form) {
    return switch (engine) {
      case AUTO, TOP_TREE -> true;
      case HLD, HLD_SINGLE, HLD_BALANCED -> !form.matches(RESHAPING);
      case HLD_PER_CHAIN, HLD_SPLAY -> !form.matches(RESHAPING + "|subtree.*");
      case LINK_CUT -> !form.matches("subtree-(?!sum).*");
      case EULER_TOUR ->
          form.matches(RESHAPING + "|(connected|root|parent|size|get|set|add|subtree-.*) .*")
              || form.matches(TRANSACTING + "|roots|(children|descendants|leaves|lineage) .*");
    };
  }
}
