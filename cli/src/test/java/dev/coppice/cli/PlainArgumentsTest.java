package dev.coppice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainArgumentsTest {
  private static final String[] WORDS = {
    "-e",
    "-e",
    "-e",
    "f.csv",
    "s.txt",
    "lca a b",
    "set a -1",
    "@3",
    "",
    "-",
    "--",
    "-5",
    "-elca",
    "--stats",
    "-h",
    "tree",
    "graph",
    "a,b",
    "x=y",
    "\"q\"",
    " -e",
    "${sys:user.home}",
    "a\0b"
  };

  /** The short cut may leave any command line to picocli, but may read none differently. */
  @Test
  void readsWhatItTakesAsPicocliDoes() {
    Random random = new Random(1);
    int taken = 0;
    for (int round = 0; round < 1000; round++) {
      String[] arguments = new String[1 + random.nextInt(6)];
      arguments[0] = new String[] {"tree", "graph", "flow"}[random.nextInt(3)];
      for (int i = 1; i < arguments.length; i++) {
        arguments[i] = WORDS[random.nextInt(WORDS.length)];
      }
      taken += compare(arguments) ? 1 : 0;
    }
    assertThat(taken).isGreaterThan(100);
  }

  @Test
  void readsAPruningAsPicocliDoes() {
    assertThat(compare("prune", "f", "--keep", "k")).isTrue();
    for (String word : WORDS) {
      compare("prune", word, "--keep", word, "--output", word);
    }
  }

  /** Returns whether the short cut took the command line. */
  private static boolean compare(String... arguments) {
    Subcommand plain = PlainArguments.parse(arguments);
    if (plain != null) {
      Object full =
          Options.parser(arguments).parseArgs(arguments).subcommand().commandSpec().userObject();
      assertThat(full).hasSameClassAs(plain);
      assertThat(plain).as(String.join("|", arguments)).usingRecursiveComparison().isEqualTo(full);
    }
    return plain != null;
  }
}
