package dev.coppice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Jazzer's target for scripts. The first byte chooses what they run on. No exception may escape.
 */
public final class ScriptFuzz {
  private static final List<List<String>> RUNS = new ArrayList<>();

  private ScriptFuzz() {}

  /** Takes the target's name, and a folder to write in. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[1]);
    String whole = write(folder.resolve("whole"), "a b 2\na c 3\nb d -1\nb e 0\nf g 7\n");
    String decimal = write(folder.resolve("decimal"), "((d:0.5,e:1e3)b:2,(a:1,:2)c:0)a;");
    RUNS.clear();
    for (String file : List.of(whole, decimal)) {
      RUNS.add(List.of("tree", file, "--keep-going"));
      RUNS.add(List.of("graph", file, "--keep-going"));
    }
    for (String engine : List.of("link-cut", "euler-tour", "top-tree", "hld-balanced")) {
      RUNS.add(List.of("tree", whole, "--keep-going", "--engine", engine));
    }
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    // A save would write to whatever file the fuzzer names.
    if (bytes.length > 0 && !new String(bytes, UTF_8).toLowerCase(Locale.ROOT).contains("save")) {
      byte[] script = Arrays.copyOfRange(bytes, 1, bytes.length);
      Run run = Run.of(script, RUNS.get(Math.floorMod(bytes[0], RUNS.size())));

      assertThat(run.status()).as(run.messages()).isIn(0, 1);
      assertThat(run.status() == 0 || run.messages().contains("stdin:"))
          .as(run.messages())
          .isTrue();
      assertThat(run.messages()).doesNotContain("\tat ");
    }
  }

  private static String write(Path file, String text) throws IOException {
    return Files.writeString(file, text).toString();
  }
}
