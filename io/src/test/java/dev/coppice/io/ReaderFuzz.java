package dev.coppice.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.io.names.Names;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;

/**
 * Jazzer's targets, one for each reader. Any bytes are refused with an {@link InputException}, or
 * read into something that can be written and read back.
 */
public final class ReaderFuzz {
  private static final ReadOptions QUIET = ReadOptions.defaults().withNotes(note -> {});
  private static final int MOST_WRITTEN = 1000; // a short file may declare millions of vertices

  private static String reader;
  private static Path folder;

  private ReaderFuzz() {}

  /** Takes the reader's name, and a folder to write in. */
  public static void fuzzerInitialize(String[] arguments) {
    reader = arguments[0];
    folder = Path.of(arguments[1]);
  }

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    if (reader.equals("coppice")) {
      BinaryFuzz.test(bytes);
      return;
    }
    if (reader.equals("values")) {
      Names names = Names.of(List.of("a", "b c", "1", "é", "name"));
      attempt(
          () ->
              ValuesReader.read(
                  new Lines(stream(bytes), "f", note -> {}), names, ReadOptions.defaults()));
      return;
    }
    if (reader.equals("xlsx")) {
      // Changing bytes seldom gets past a zip's checks, so they are tried as a sheet's XML too.
      for (byte[] zip : List.of(bytes, Workbooks.of(new String(bytes, UTF_8)))) {
        attempt(() -> writeBack(ForestFile.read(stream(zip), "f", QUIET)));
      }
      return;
    }
    Format format = Format.valueOf(reader.toUpperCase(Locale.ROOT).replace('-', '_'));
    for (ReadOptions options : List.of(QUIET, QUIET.withFormat(format))) {
      attempt(() -> writeBack(ForestFile.read(stream(bytes), "f", options)));
      attempt(() -> writeBack(GraphFile.read(stream(bytes), "f", options)));
      attempt(() -> FlowFile.read(stream(bytes), "f", options));
    }
    switch (format) {
      case TABLE ->
          attempt(() -> ForestFile.read(stream(bytes), "f", QUIET.withColumns("a", "b", "c")));
      case NEWICK, NEXUS -> attempt(() -> ForestFile.read(stream(bytes), "f", QUIET.withTree(2)));
      case NCBI -> attempt(() -> readTaxonomy(bytes));
      default -> {}
    }
  }

  /** Form feeds divide the bytes into four files. */
  private static void readTaxonomy(byte[] bytes) throws IOException {
    String[] parts = (new String(bytes, ISO_8859_1) + "\f\f\f").split("\f", -1);
    Path nodes = Files.writeString(folder.resolve("nodes.dmp"), parts[0], ISO_8859_1);
    Files.writeString(folder.resolve("names.dmp"), parts[1], ISO_8859_1);
    Files.writeString(folder.resolve("merged.dmp"), parts[2], ISO_8859_1);
    Files.writeString(folder.resolve("delnodes.dmp"), parts[3], ISO_8859_1);
    ForestFile taxa = ForestFile.read(nodes, QUIET.withFormat(Format.NCBI).withScientificNames());
    writeBack(taxa);
    Span synonym = Span.of("a");
    if (taxa.names.find(synonym) == DataFile.NONE) {
      assertThat(taxa.names.whyNot(synonym)).contains("'a'");
    }
  }

  private static void writeBack(ForestFile forest) throws IOException {
    List<String> names = forest.names();
    for (int v = 0; v < names.size(); v++) {
      assertThat(forest.id(names.get(v))).isEqualTo(v);
    }
    if (!(forest.names instanceof TaxonomyNames)) {
      BinaryFuzz.writeBack(forest, QUIET);
    }
    StringWriter csv = new StringWriter();
    new CsvWriter(csv, Path.of("f.csv")).write(forest);
    StringWriter newick = new StringWriter();
    new NewickWriter(newick, forest).write();
    for (StringWriter text : List.of(csv, newick)) {
      assertThat(
              contents(readBack(text, (InputStream in) -> ForestFile.read(in, "written", QUIET))))
          .isEqualTo(contents(forest));
    }
  }

  private static void writeBack(GraphFile graph) throws IOException {
    if (graph.names().size() <= MOST_WRITTEN) {
      StringWriter csv = new StringWriter();
      new CsvWriter(csv, Path.of("f.csv")).write(graph);
      assertThat(contents(readBack(csv, (InputStream in) -> GraphFile.read(in, "written", QUIET))))
          .isEqualTo(contents(graph));
    }
  }

  private static <T> T readBack(StringWriter text, Reader<T> reader) {
    try {
      return reader.read(stream(text.toString().getBytes(UTF_8)));
    } catch (IOException e) {
      throw new AssertionError("cannot read back:\n" + text, e);
    }
  }

  /** Adding 0 makes -0 the same as 0. */
  private static Object contents(ForestFile forest) {
    List<String> names = forest.names();
    var byName = new TreeMap<String, List<?>>();
    for (int v = 0; v < names.size(); v++) {
      byName.put(
          names.get(v),
          List.of(
              forest.parents[v] == DataFile.NONE ? "" : names.get(forest.parents[v]),
              forest.lengths().asDouble(v) + 0,
              forest.values().asDouble(v) + 0));
    }
    return byName;
  }

  private static Object contents(GraphFile graph) {
    List<Object> all = new ArrayList<>(graph.names());
    for (int v = 0; v < graph.names().size(); v++) {
      all.add(graph.values().asDouble(v) + 0);
    }
    for (int edge = 0; edge < graph.ends.length; edge++) {
      all.add(List.of(graph.ends[edge], graph.otherEnds[edge], graph.weights().asDouble(edge) + 0));
    }
    return all;
  }

  private static void attempt(Attempt reading) throws IOException {
    try {
      reading.run();
    } catch (InputException refused) {
      assertThat(refused.getMessage()).doesNotContain("\n");
    } catch (UncheckedIOException refusedLate) {
      assertThat(refusedLate).hasCauseInstanceOf(InputException.class);
    } catch (OutOfMemoryError e) {
      // Only a count that the file declares can ask for more than the file's own size.
      assertThat(e.getStackTrace())
          .anyMatch(frame -> frame.getClassName().matches(".*(Entries|MetisReader|KonectReader)"));
    }
  }

  private static InputStream stream(byte[] bytes) {
    return new ByteArrayInputStream(bytes);
  }

  private interface Attempt {
    void run() throws IOException;
  }

  private interface Reader<T> {
    T read(InputStream in) throws IOException;
  }
}
