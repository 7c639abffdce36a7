package dev.coppice.cli.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.script.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private final ByteArrayOutputStream written = new ByteArrayOutputStream();

  @Test
  void packedPartsComeInOrder() throws IOException {
    String text = "é".repeat(Pipeline.PART_BYTES);
    Job job =
        out -> {
          for (int i = 0; i < 200; i++) {
            int number = i;
            out.add(chunk -> chunk.whole(number).put(' '));
          }
          out.addText(writer -> writer.write(text));
        };
    Pipeline.run(job, written, true, share -> {});
    byte[] plain =
        new GZIPInputStream(new ByteArrayInputStream(written.toByteArray())).readAllBytes();
    assertThat(new String(plain, UTF_8))
        .isEqualTo(IntStream.range(0, 200).mapToObj(i -> i + " ").collect(joining()) + text);
  }

  @Test
  void theEarliestFaultEndsTheOutput() {
    Job job =
        out -> {
          out.add(chunk -> chunk.put("a"));
          for (String name : List.of("b", "c")) {
            out.add(
                chunk -> {
                  chunk.put(name);
                  throw new IOException(name);
                });
          }
          throw new IOException("d");
        };
    assertThatThrownBy(() -> Pipeline.run(job, written, false, share -> {})).hasMessage("b");
    assertThat(written.toString(UTF_8)).isEqualTo("ab");
  }

  @Test
  void numbersAreWrittenAsInAScript() throws IOException {
    Random random = new Random(1);
    Chunk chunk = new Chunk();
    Output output = new Output(written);
    for (int places = 0; places < 24; places++) {
      Scale scale = new Scale(places);
      long[] units = new long[500];
      for (int i = 0; i < units.length; i++) {
        long round = (long) Math.pow(10, random.nextInt(12));
        units[i] = (random.nextLong() >> random.nextInt(64)) / round * round;
        scale.print(units[i], output);
      }
      chunk.cells(' ', scale, units);
      for (long count : units) {
        chunk.put(' ').decimal((double) count / Math.pow(10, places));
        output.decimal((double) count / Math.pow(10, places));
      }
    }
    output.flush();
    ByteArrayOutputStream quick = new ByteArrayOutputStream();
    chunk.copyTo(quick);
    assertThat(quick.toString(UTF_8)).isEqualTo(" " + written.toString(UTF_8));
  }

  @Test
  void bitsComeBackFromTheTemporaryFile() throws IOException {
    try (Presences presences = new Presences(130, 20)) {
      for (int row = 0; row < 23; row++) {
        if (presences.isTileFull()) {
          presences.endTile();
        }
        presences.set(presences.addRow(1000 + row), 60 + row);
      }
      List<String> found = new ArrayList<>();
      presences.forEachRow(1, (vertex, bits) -> found.add(vertex + ":" + bits));
      assertThat(found)
          .isEqualTo(
              IntStream.range(0, 23)
                  .mapToObj(row -> (1000 + row) + ":" + (row < 4 ? 0 : 1L << (row - 4)))
                  .toList());
    }
  }
}
