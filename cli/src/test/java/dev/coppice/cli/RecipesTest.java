package dev.coppice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands on the page of recipes in order, and compares what a terminal would show. */
class RecipesTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("^\\$ (.*)\n((?:(?!\\$ |```).*\n)*)", Pattern.MULTILINE);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @TempDir Path folder;

  @Test
  void everyCommandPrintsWhatThePageShows() throws IOException {
    String page = Files.readString(Path.of("../docs/recipes.md"));
    List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
    assertThat(examples).hasSizeGreaterThan(10);
    for (MatchResult example : examples) {
      // The page has no blanks at the ends of its lines.
      assertThat(shown(example.group(1)).lines().map(String::stripTrailing))
          .as(example.group(1))
          .containsExactlyElementsOf(example.group(2).lines().toList());
    }
  }

  private String shown(String command) throws IOException {
    String[] arguments =
        WORD.matcher(command)
            .results()
            .skip(1)
            .map(word -> Objects.requireNonNullElse(word.group(1), placed(word.group())))
            .toArray(String[]::new);
    if (command.startsWith("cat ")) {
      return Files.readString(Path.of(arguments[0]));
    }
    assertThat(command).startsWith("./coppice ");
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    PrintStream err = new PrintStream(terminal, true, UTF_8);
    int status =
        Main.run(arguments, new Streams(InputStream.nullInputStream(), terminal, err, Set.of()));
    assertThat(status).as(command + "\n" + terminal.toString(UTF_8)).isZero();
    return terminal.toString(UTF_8).replace("../samples/", "samples/");
  }

  /** Samples are above this module, and a file that a recipe writes goes to a scratch folder. */
  private String placed(String word) {
    if (word.startsWith("samples/")) {
      return "../" + word;
    }
    return word.endsWith(".csv") ? folder.resolve(word).toString() : word;
  }
}
