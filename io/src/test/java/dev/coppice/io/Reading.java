package dev.coppice.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.coppice.io.text.Span;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A text that has been read as a file called f, in a form that is easy to assert on. */
record Reading(ForestFile file, List<String> notes) {
  static Reading of(String text) throws IOException {
    return of(text, ReadOptions.defaults());
  }

  static Reading of(String text, ReadOptions options) throws IOException {
    List<String> notes = new ArrayList<>();
    return new Reading(ForestFile.read(stream(text), "f", options.withNotes(notes::add)), notes);
  }

  static GraphFile graph(String text) throws IOException {
    return GraphFile.read(stream(text), "f", ReadOptions.defaults().withNotes(note -> {}));
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  static String errorOf(String text) {
    return catchThrowableOfType(InputException.class, () -> of(text)).getMessage();
  }

  /** Returns {@code root} or {@code parent>child:length} for each vertex. */
  List<String> edges() {
    int[] parents = file.parents();
    double[] lengths = file.lengths().toDoubles();
    return IntStream.range(0, parents.length)
        .mapToObj(
            v ->
                parents[v] == ForestFile.NONE
                    ? name(v)
                    : name(parents[v]) + ">" + name(v) + ":" + plain(lengths[v]))
        .toList();
  }

  String name(int vertex) {
    return file.names().get(vertex);
  }

  int find(String name) {
    return file.names.find(Span.of(name));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
