package dev.coppice.fixed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import dev.coppice.dynamic.LinkCutForest;
import dev.coppice.named.NamedFixedForest;
import dev.coppice.named.NamedTreeValues;
import dev.coppice.stored.Container;
import dev.coppice.stored.Layout;
import dev.coppice.values.DoubleTreeValues;
import dev.coppice.values.Layer;
import dev.coppice.values.LongPathValues;
import dev.coppice.values.LongTreeValues;
import dev.coppice.values.TreeValues;
import dev.coppice.values.layer.LayerTraits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SerializationTest {
  private static final FixedForest FOREST = FixedForest.fromParents(2, -1, 1, 1, -1);
  private static final long[] LONGS = {5, -7, 1L << 40, 0, 9};

  @Test
  void keepsTheShape() throws Exception {
    assertThat(copy(FOREST).parents()).isEqualTo(FOREST.parents());
    assertThat(copy(FixedForest.fromParents()).vertexCount()).isZero();
  }

  @Test
  void keepsEachAlgebraOfLongsOnVerticesAndEdges() throws Exception {
    for (var algebra :
        List.of(
            LongAlgebra.ADD_SUM,
            LongAlgebra.CHECKED_ADD_SUM,
            LongAlgebra.ADD_MIN,
            LongAlgebra.ADD_MAX,
            LongAlgebra.XOR)) {
      for (Layers layers : List.of(FOREST.vertexValues(), FOREST.edgeValues())) {
        LongTreeValues layer = layers.forPathsAndSubtrees(algebra, LONGS);
        layer.updateSubtree(1, 3);
        LongTreeValues copy = copy(layer);
        assertThat(copy.toArray()).isEqualTo(layer.toArray());
        assertThat(copy.foldSubtree(1)).isEqualTo(layer.foldSubtree(1));
        assertThat(copy).hasToString(layer.toString());
      }
      LongPathValues paths = FOREST.vertexValues().forPaths(algebra, LONGS);
      assertThat(copy(paths)).hasSameClassAs(paths);
    }
  }

  @Test
  void keepsDoublesAndDecimalsExactly() throws Exception {
    double[] doubles = {0.1, -1e300, Double.POSITIVE_INFINITY, Double.MIN_VALUE, 0};
    for (var algebra :
        List.of(DoubleAlgebra.ADD_SUM, DoubleAlgebra.ADD_MIN, DoubleAlgebra.ADD_MAX)) {
      DoubleTreeValues layer = FOREST.vertexValues().forPathsAndSubtrees(algebra, doubles);
      assertThat(copy(layer).toArray()).isEqualTo(doubles);
      assertThat(copy(layer)).hasToString(layer.toString());
    }
    for (String last : List.of("4", "123456789012345678901234567890.5")) {
      List<BigDecimal> decimals =
          Stream.of("1.50", "0", "-2.125", last, "7").map(BigDecimal::new).toList();
      TreeValues<BigDecimal, BigDecimal> layer =
          FOREST.edgeValues().forPathsAndSubtrees(Algebra.decimalSum(2), decimals);
      assertThat(copy(layer).toList()).isEqualTo(layer.toList());
      assertThat(copy(layer).foldSubtree(1)).isEqualTo(layer.foldSubtree(1));
    }
  }

  @Test
  void layersStillShareTheirForest() throws Exception {
    Layer sums = FOREST.vertexValues().forPaths(LongAlgebra.ADD_SUM, LONGS);
    List<Object> copies = copy(List.of(sums, FOREST));
    assertThat(LayerTraits.of((Layer) copies.get(0)).orElseThrow().forest())
        .isSameAs(copies.get(1));
  }

  @Test
  void refusesAUsersAlgebraAndADynamicLayer() {
    var decimalSum = Algebra.decimalSum(0);
    var lookalike =
        decimalSum.withUpdate(
            (BigDecimal x, BigDecimal sum, int count) -> x, decimalSum.combiner());
    List<BigDecimal> ones = Stream.generate(() -> BigDecimal.ONE).limit(5).toList();
    for (Layer layer :
        List.of(
            FOREST.vertexValues().forPaths(LongAlgebra.monoid(1, (a, b) -> a * b), LONGS),
            FOREST.vertexValues().forPaths(lookalike, ones))) {
      assertThatThrownBy(() -> bytes(layer))
          .isInstanceOf(NotSerializableException.class)
          .hasMessageContaining("only the built-in algebras");
    }
    Layer dynamic =
        LinkCutForest.from(FOREST).vertexValues().forPaths(LongAlgebra.ADD_SUM, LONGS, 0);
    assertThatThrownBy(() -> bytes(dynamic))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("dynamic forest");
  }

  @Test
  void refusesEveryFlippedByteOfTheForm() throws Exception {
    byte[] bytes = bytes(FOREST);
    int start = new String(bytes, ISO_8859_1).indexOf(Container.MAGIC);
    assertThat(start).isPositive();
    for (int at = start; at < bytes.length; at++) {
      byte[] damaged = bytes.clone();
      damaged[at] ^= 1;
      assertThatThrownBy(() -> read(damaged)).isInstanceOf(InvalidObjectException.class);
    }
  }

  @Test
  void refusesACycleWithRightChecksums() throws Exception {
    byte[] bytes = bytes(FOREST);
    byte[] cycle = Container.toBytes(Layout.forest(new int[] {2, 0, 1, 1, -1}));
    System.arraycopy(cycle, 0, bytes, bytes.length - cycle.length, cycle.length);
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("a cycle");
  }

  @Test
  void refusesKeysThatHaveBecomeEqual() throws Exception {
    String stream = new String(bytes(firm()), ISO_8859_1).replace("Cy", "Bo");
    assertThatThrownBy(() -> read(stream.getBytes(ISO_8859_1)))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("Bo");
  }

  /** The file has what this writes, as version 1 wrote it. It is never to be written afresh. */
  @Test
  @SuppressWarnings("unchecked")
  void keepsANamedForestAndItsLayerNowAndFromVersionOne() throws Exception {
    NamedFixedForest<String> firm = firm();
    var pay = firm.vertexValues().forPathsAndSubtrees(LongAlgebra.ADD_SUM, String::length);
    byte[] old = Files.readAllBytes(Path.of("src/test/stored/version-1.ser"));
    for (byte[] stream : List.of(bytes(List.of(firm, pay)), old)) {
      List<?> copies = (List<?>) read(stream);
      assertThat(((NamedFixedForest<String>) copies.get(0)).children("Ada"))
          .containsExactly("Cy", "Bo");
      assertThat(((NamedTreeValues<String, Long, Long>) copies.get(1)).foldSubtree("Ada"))
          .isEqualTo(7);
    }
  }

  private static NamedFixedForest<String> firm() {
    return NamedFixedForest.fromParents(
        List.of("Cy", "Ada", "Bo"), Map.of("Bo", "Ada", "Cy", "Ada")::get);
  }

  @SuppressWarnings("unchecked")
  private static <T> T copy(T object) throws Exception {
    return (T) read(bytes(object));
  }

  private static byte[] bytes(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings("BanSerializableRead")
  private static Object read(byte[] bytes) throws Exception {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }
}
