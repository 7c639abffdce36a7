package dev.coppice.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways round what a short run need not pay for. */
class ShortRunsTest {
  @TempDir Path folder;

  @Test
  void distancesNeedNoLayerUntilALengthChanges() throws IOException {
    String tree = "((a:0.1,b:0.2)c:1000,d:-4);";
    Run unchanged = run(tree, "distance a b\ndistance a d\ndistance a a");
    assertThat(unchanged.answers()).containsExactly("0.3", "996.1", "0");
    assertThat(unchanged.messages()).contains("lengths: decimal, no layers");
    assertThat(run(tree, "distance a b\nset-length a c 0.125\ndistance a b").answers())
        .containsExactly("0.3", "0.325");
  }

  @Test
  void aShortPathFarFromTheRootKeepsItsDigits() throws IOException {
    String tips = "(a:0.000123456789012345678901234,b:0.0002)";
    Run near = run("(" + tips + ":1e6,d:1);", "distance a b");
    assertThat(near.answers()).containsExactly("0.000323456789012346");
    assertThat(near.messages()).contains("lengths: doubles, no layers");
    Run far = run("(" + tips + ":1e200,d:1);", "distance a b");
    assertThat(far.answers()).isEqualTo(near.answers());
    assertThat(far.messages()).contains("lengths: doubles, no layers");
  }

  @Test
  void namesAreFoundWhenTheyAreFetchedAhead() throws IOException {
    String tree =
        IntStream.range(0, 140_000)
            .mapToObj(i -> "t" + i + ":" + i)
            .collect(joining(",", "(", ",7:1);"));
    Run run = run(tree, "distance t0 t139999\ndistance 7 @3\ndistance t5 t140000");
    assertThat(run.answers()).containsExactly("139999", "3");
    assertThat(run.messages()).contains("unknown vertex 't140000'");
  }

  @Test
  void theLaunchersTrainingRunSucceeds() throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Streams streams =
        new Streams(InputStream.nullInputStream(), nowhere, new PrintStream(nowhere), Set.of());
    assertThat(Training.run(folder.resolve("draft").toString(), streams)).isZero();
  }

  private Run run(String tree, String script) throws IOException {
    Path file = Files.writeString(folder.resolve("tree.nwk"), tree);
    return Run.of(script, List.of("tree", file.toString(), "--stats"));
  }
}
