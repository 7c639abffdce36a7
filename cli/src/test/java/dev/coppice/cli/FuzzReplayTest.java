package dev.coppice.cli;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds, and the smallest input for each kind of fault that it has found. */
class FuzzReplayTest {
  static File[] scripts() {
    return new File("src/test/fuzz/script").listFiles();
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void endsWithAnswersOrAMessage(File script, @TempDir Path folder) throws IOException {
    ScriptFuzz.fuzzerInitialize(new String[] {"script", folder.toString()});

    assertThatCode(() -> ScriptFuzz.fuzzerTestOneInput(Files.readAllBytes(script.toPath())))
        .doesNotThrowAnyException();
  }
}
