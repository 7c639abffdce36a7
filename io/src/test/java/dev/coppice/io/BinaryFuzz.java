package dev.coppice.io;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.io.text.Span;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * Jazzer's target for .coppice files. It mends the checksums, so as to get past them. Any bytes are
 * then refused with an {@link InputException}, or read into something that can be written again.
 */
final class BinaryFuzz {
  private static final ReadOptions QUIET = ReadOptions.defaults().withNotes(note -> {});
  private static final int HEAD_BYTES = 12; // of the file, and of a section

  private BinaryFuzz() {}

  static void test(byte[] given) throws IOException {
    byte[] bytes = mended(given);
    for (ReadOptions options : List.of(QUIET, QUIET.withScientificNames())) {
      attempt(bytes, in -> writeBack(ForestFile.read(in, "f", options), options));
    }
    attempt(bytes, in -> writeBack(GraphFile.read(in, "f", QUIET)));
    attempt(bytes, in -> FlowFile.read(in, "f", QUIET));
    attempt(bytes, in -> StoredForest.open(in, "f", Codec.STRINGS).forest());
    attempt(bytes, in -> StoredGraph.open(in, "f", Codec.STRINGS, Codec.LONGS).toGraph());
  }

  /** Returns a copy with the right checksum after each section that lies within it. */
  static byte[] mended(byte[] given) {
    ByteBuffer bytes = ByteBuffer.wrap(given.clone()).order(LITTLE_ENDIAN);
    CRC32C checksum = new CRC32C();
    for (int summed = 0, at = HEAD_BYTES; at + HEAD_BYTES <= given.length; summed = at) {
      long length = bytes.getLong(at + Integer.BYTES);
      if (length < 0 || length > given.length - at - HEAD_BYTES - Integer.BYTES) {
        break;
      }
      at += HEAD_BYTES + (int) length;
      checksum.update(given, summed, at - summed);
      bytes.putInt(at, (int) checksum.getValue());
      at += Integer.BYTES;
    }
    return bytes.array();
  }

  static void writeBack(ForestFile forest, ReadOptions options) throws IOException {
    ForestFile copy = readBack(bytes(forest), in -> ForestFile.read(in, "written", options));
    assertThat(copy.names()).isEqualTo(forest.names());
    assertThat(copy.labels()).isEqualTo(forest.labels());
    assertThat(copy.ranks()).isEqualTo(forest.ranks());
    assertThat(copy.marks()).isEqualTo(forest.marks());
    assertThat(copy.names.inOrderOfAppearance()).isEqualTo(forest.names.inOrderOfAppearance());
    assertThat(newick(copy)).isEqualTo(newick(forest));
    for (int v = 0; v < forest.parents.length; v++) {
      assertThat(forest.id(forest.names().get(v))).isEqualTo(v);
    }
    Span other = Span.of("a");
    if (forest.names.find(other) == DataFile.NONE) {
      assertThat(forest.names.whyNot(other)).contains("'a'");
    }
  }

  static byte[] bytes(ForestFile forest) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    forest.writeBinary(out);
    return out.toByteArray();
  }

  private static void writeBack(GraphFile graph) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    graph.writeBinary(out);
    GraphFile copy = readBack(out.toByteArray(), in -> GraphFile.read(in, "written", QUIET));
    assertThat(copy.names()).isEqualTo(graph.names());
    assertThat(copy.ends()).isEqualTo(graph.ends());
    assertThat(copy.otherEnds()).isEqualTo(graph.otherEnds());
    assertThat(copy.weights().toDoubles()).isEqualTo(graph.weights().toDoubles());
  }

  private static String newick(ForestFile forest) throws IOException {
    StringWriter text = new StringWriter();
    forest.writeNewick(text);
    return text.toString();
  }

  private static <T> T readBack(byte[] bytes, Reader<T> reader) {
    try {
      return reader.read(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new AssertionError("cannot read back", e);
    }
  }

  private static void attempt(byte[] bytes, Use use) throws IOException {
    try {
      use.of(new ByteArrayInputStream(bytes));
    } catch (InputException refused) {
      assertThat(refused.getMessage()).startsWith("f:").doesNotContain("\n");
    }
  }

  private interface Use {
    void of(InputStream in) throws IOException;
  }

  private interface Reader<T> {
    T read(InputStream in) throws IOException;
  }
}
