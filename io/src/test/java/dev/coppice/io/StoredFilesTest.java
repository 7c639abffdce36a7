package dev.coppice.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file of each version that has been written. They are never to be written afresh. */
class StoredFilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"forest.csv", "forest.tsv"})
  void opensAForestInATable(String name) throws IOException {
    Reading reading = read(name);
    assertThat(reading.edges()).containsExactly("oak>=ash:2.5", "oak>Zoë:3", "oak", "lone");
    assertThat(reading.file().values().toLongs()).containsExactly(0, 7, 0, 0);
  }

  @Test
  void opensAGraphInATable() throws IOException {
    GraphFile graph = Reading.graph(text("graph.csv"));
    assertThat(graph.names()).containsExactly("oak", "=ash", "Zoë", "lone");
    assertThat(graph.ends()).containsExactly(0, 0, 1);
    assertThat(graph.otherEnds()).containsExactly(1, 2, 0);
    assertThat(graph.weights().toDoubles()).containsExactly(2.5, 3, 2.5);
    assertThat(graph.values().toLongs()).containsExactly(0, 0, 7, 0);
  }

  @Test
  void opensVersionOneOfNewick() throws IOException {
    Reading reading = read("version-1.nwk");
    assertThat(reading.edges())
        .containsExactly("@0", "@0>@1:3", "@4>a:1", "@1>b:2", "@4", "@1>c:4", "@4>d:5");
    assertThat(reading.file().values().toLongs()).containsExactly(0, 0, 0, 7, 0, 0, 0);
  }

  @Test
  void opensVersionTwoOfNewick() throws IOException {
    Reading reading = read("version-2.nwk");
    assertThat(reading.edges())
        .containsExactly(
            "82>@0:1",
            "d>71:1",
            "71>a:1",
            "71>b:1",
            "93>82:1",
            "82>c:1",
            "d>93:1",
            "d",
            "93>e:2.5",
            "@0>f:1");
    assertThat(reading.file().values().toLongs()).containsExactly(0, 0, 0, 7, 0, 0, 0, 0, 0, 0);
    StringWriter written = new StringWriter();
    new NewickWriter(written, reading.file()).write();
    assertThat(written).hasToString(text("version-2.nwk"));
  }

  @Test
  void opensVersionOneOfTheBinaryFormatFromNewick() throws IOException {
    ForestFile tree = binary("newick-1.coppice");
    assertThat(tree.names()).containsExactly("@0", "@1", "a", "b c", "@5", "e", "f");
    assertThat(tree.marks()).containsExactly(tree.id("e"));
    assertThat(tree.id("@7")).isEqualTo(tree.id("f"));
    StringWriter written = new StringWriter();
    tree.writeNewick(written);
    assertThat(written.toString()).contains("[top]", "[x]", "'b c'", "95", "value=2.5", ":0.5;");
  }

  @Test
  void opensVersionOneOfTheBinaryFormatFromATaxonomy() throws IOException {
    ForestFile taxa = binary("taxonomy-1.coppice");
    assertThat(taxa.names()).containsExactly("1", "4", "6", "5");
    assertThat(taxa.parents()).containsExactly(-1, 0, 0, 1);
    assertThat(taxa.ranks()).containsExactly("no rank", "kingdom", "genus", "genus");
    assertThat(Stream.of("Plants", "Flora", "Morus <birds>", "9").map(taxa::id))
        .containsExactly(1, 1, 2, 3);
    assertThatThrownBy(() -> taxa.id("8")).hasMessageContaining("deleted");
  }

  @Test
  void opensVersionOneOfTheBinaryFormatFromTables() throws IOException {
    ForestFile paths = binary("paths-1.coppice");
    assertThat(paths.names().get(paths.id("a/y/m"))).isEqualTo("m");
    assertThat(binary("table-1.coppice").names.inOrderOfAppearance()).containsExactly(2, 0, 1);
    GraphFile graph = GraphFile.read(Path.of("src/test/stored/graph-1.coppice"));
    assertThat(graph.names()).containsExactly("oak", "=ash", "Zoë", "lone");
    assertThat(graph.ends()).containsExactly(0, 0, 1);
    assertThat(graph.otherEnds()).containsExactly(1, 2, 0);
    assertThat(graph.weights().toDoubles()).containsExactly(2.5, 3, 2.5);
    assertThat(graph.values().toLongs()).containsExactly(0, 0, 7, 0);
  }

  @Test
  void opensVersionOneOfTheBinaryFormatFromAProgram() throws IOException {
    Path file = Path.of("src/test/stored/program-1.coppice");
    var stored = StoredGraph.open(file, Codec.LONGS, Codec.STRINGS);
    assertThat(stored.toGraph().otherEnd("line")).isEqualTo(-1L);
    assertThat(stored.edgeValues("weight", Codec.DOUBLES)).containsEntry("line", 0.1);
    assertThat(stored.vertexValues("raw", Codec.<Byte>ofBytes(b -> b[0], b -> new byte[] {b})))
        .containsEntry(7L, (byte) 7);
  }

  private static ForestFile binary(String name) throws IOException {
    return ForestFile.read(Path.of("src/test/stored", name));
  }

  private static Reading read(String name) throws IOException {
    Reading reading = Reading.of(text(name));
    assertThat(reading.notes()).isEmpty();
    return reading;
  }

  private static String text(String name) throws IOException {
    return Files.readString(Path.of("src/test/stored", name)).replace("\r\n", "\n");
  }
}
