package dev.coppice.io;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.coppice.io.text.InputException;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A text that has been read as a file called f, in a form that is easy to assert on. */
record Reading(ForestFile file, List<String> notes) {
  static Reading of(String text) throws InputException {
    List<String> notes = new ArrayList<>();
    return new Reading(ForestFile.read(Lines.of(text, "f", notes::add)), notes);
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
    return file.names().name(vertex, new Span()).toString();
  }

  int find(String name) {
    return file.names().find(Span.of(name));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
