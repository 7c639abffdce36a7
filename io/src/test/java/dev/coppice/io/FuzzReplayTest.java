package dev.coppice.io;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds, and the smallest input for each kind of fault that it has found. */
class FuzzReplayTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> all = Files.walk(Path.of("src/test/fuzz"))) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void isRefusedOrSurvivesWriting(Path input, @TempDir Path folder) {
    String reader = input.getParent().getFileName().toString();
    ReaderFuzz.fuzzerInitialize(new String[] {reader, folder.toString()});

    assertThatCode(() -> ReaderFuzz.fuzzerTestOneInput(Files.readAllBytes(input)))
        .doesNotThrowAnyException();
  }
}
