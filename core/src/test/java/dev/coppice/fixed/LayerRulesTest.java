package dev.coppice.fixed;

import static dev.coppice.fixed.FixedForest.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import dev.coppice.shapes.Shape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What layers promise beyond right answers. */
class LayerRulesTest {
  private static final Algebra<String, String> TEXT = Algebra.monoid("", String::concat);

  private final FixedForest twoTrees = FixedForest.fromParents(NONE, 0, 1, NONE);

  @Test
  void aRefusedOperationChangesNothing() {
    var edges =
        twoTrees.edgeValues().forPathsAndSubtrees(LongAlgebra.ADD_SUM, new long[] {9, 1, 2, 9});
    var batch = edges.batch();
    batch.foldPath(0, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> edges.updatePath(2, 3, 5))
        .withMessageContaining("from 2 to 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> edges.set(3, 5))
        .withMessageContaining("3 is a root");
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> edges.setSubtree(4, 5))
        .withMessageContaining("no vertex 4");
    assertThatIllegalArgumentException().isThrownBy(() -> batch.setPath(2, 3, 5));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> batch.get(-1));
    assertThat(batch.run()).containsExactly(3);
    assertThat(edges.toArray()).containsExactly(0, 1, 2, 0);
  }

  @Test
  void nanAndNullAreRefusedExceptWhereThereIsNoEdge() {
    double[] lengths = {Double.NaN, 1, 2, Double.NaN};
    var edges = twoTrees.edgeValues().forPaths(DoubleAlgebra.ADD_SUM, lengths);
    assertThatIllegalArgumentException().isThrownBy(() -> edges.updatePath(0, 2, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> edges.batch().set(1, Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> twoTrees.vertexValues().forPaths(DoubleAlgebra.ADD_SUM, lengths));
    assertThat(edges.foldPath(2, 0)).isEqualTo(3);

    List<String> labels = Arrays.asList(null, "a", "b", null);
    var text = twoTrees.edgeValues().forPaths(TEXT, labels);
    assertThatNullPointerException().isThrownBy(() -> text.set(1, null));
    assertThatNullPointerException()
        .isThrownBy(() -> twoTrees.vertexValues().forPaths(TEXT, labels));
    assertThat(text.foldPath(2, 0)).isEqualTo("ba");
  }

  @Test
  void theInitialValuesMustMatchTheVertices() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> twoTrees.edgeValues().forPaths(LongAlgebra.XOR, new long[2]))
        .withMessageContaining("2 values for 4 vertices");
  }

  @ParameterizedTest
  @EnumSource
  void afterTheAlgebraThrowsALayerIsIntactOrRefuses(PathEngine engine) {
    var broken = new AtomicBoolean();
    LongAlgebra algebra =
        LongAlgebra.commutativeMonoid(0, (a, b) -> a + b / (broken.get() ? 0 : 1));
    FixedForest path = FixedForest.fromParents(IntStream.range(-1, 199).toArray());
    var layer = path.vertexValues().forPaths(algebra, ones(200), engine);

    broken.set(true);
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> layer.foldPath(70, 150));
    if (engine != PathEngine.SPLAY) {
      broken.set(false);
      assertThat(layer.foldPath(70, 150)).isEqualTo(81);
      broken.set(true);
      assertThatExceptionOfType(ArithmeticException.class)
          .isThrownBy(() -> layer.setPath(70, 150, 2));
    }
    broken.set(false);
    assertThatIllegalStateException().isThrownBy(() -> layer.get(0));
    assertThatIllegalStateException().isThrownBy(layer::toArray);
  }

  @Test
  void theCheckedSumThrowsWhereThePlainOneWraps() {
    long[] values = {Long.MAX_VALUE, 1, 0, 0};
    assertThat(twoTrees.vertexValues().forPaths(LongAlgebra.ADD_SUM, values).foldPath(0, 1))
        .isEqualTo(Long.MIN_VALUE);
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(
            () ->
                twoTrees
                    .vertexValues()
                    .forPaths(LongAlgebra.CHECKED_ADD_SUM, values)
                    .foldPath(0, 1));
  }

  @ParameterizedTest
  @EnumSource
  void updatesThatCancelDoNotOverflowAValueThatWasSetLater(PathEngine engine) {
    FixedForest path = FixedForest.fromParents(IntStream.range(-1, 199).toArray());
    var layer = path.vertexValues().forPaths(LongAlgebra.ADD_MAX, new long[200], engine);
    layer.set(100, Long.MAX_VALUE - 10);
    layer.updatePath(0, 199, -100);
    layer.update(100, 50);
    assertThat(layer.foldPath(0, 199)).isEqualTo(Long.MAX_VALUE - 60);
  }

  @Test
  void eachSearchOfDoublesUsesTheTestThatItIsGiven() {
    var layer =
        FixedForest.fromParents(-1, 0, 1, 2)
            .vertexValues()
            .forPaths(DoubleAlgebra.ADD_SUM, new double[] {1, 1, 1, 1});
    DoublePredicate near = sum -> sum < 1.5;
    DoublePredicate far = sum -> sum < 3.5;
    assertThat(Stream.of(near, near, far, near).map(test -> layer.searchPath(0, 3, test)))
        .containsExactly(1, 1, 3, 1);
  }

  @ParameterizedTest
  @EnumSource
  void aDoubleSumIsNotSpoiledByHugeValuesElsewhereOrEarlier(TreeEngine engine) {
    FixedForest path = FixedForest.fromParents(IntStream.range(-1, 199).toArray());
    var layer =
        path.vertexValues().forPathsAndSubtrees(DoubleAlgebra.ADD_SUM, new double[200], engine);
    layer.updateSubtree(0, 1e30);
    layer.set(100, 0.25);
    layer.set(101, 0.5);
    assertThat(layer.foldPath(100, 101)).isEqualTo(0.75);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLAY")
  void threadsMayQueryTogether(PathEngine engine) {
    FixedForest forest =
        FixedForest.fromParents(Shape.BINARY_SQRT.parents(2000, new SplittableRandom(1)));
    var layer = forest.vertexValues().forPaths(TEXT, Collections.nCopies(2000, "a"), engine);
    IntStream.range(0, 50).forEach(v -> layer.setPath(v, 1999 - v, Integer.toString(v % 10)));
    List<String> alone =
        IntStream.range(0, 2000).mapToObj(v -> layer.foldPath(v, 1999 - v)).toList();
    assertThat(
            IntStream.range(0, 2000).parallel().mapToObj(v -> layer.foldPath(v, 1999 - v)).toList())
        .isEqualTo(alone);
  }

  @Test
  void aForestMayBeEmpty() {
    Layers layers = FixedForest.fromParents().vertexValues();
    for (PathEngine engine : PathEngine.values()) {
      assertThat(layers.forPaths(TEXT, List.of(), engine).toList()).isEmpty();
    }
    for (TreeEngine engine : TreeEngine.values()) {
      var layer = layers.forPathsAndSubtrees(LongAlgebra.XOR, new long[0], engine);
      assertThat(layer.toArray()).isEmpty();
      assertThat(layer.batch().run()).isEmpty();
    }
  }

  @Test
  void aPathOfTenMillionVerticesFitsTheDefaultStack() {
    int n = 10_000_000;
    FixedForest path =
        FixedForest.fromEdges(
            n, IntStream.range(1, n).toArray(), IntStream.range(0, n - 1).toArray());
    var layer = path.vertexValues().forPaths(LongAlgebra.ADD_SUM, ones(n));
    layer.updatePath(1, n - 1, 1);
    assertThat(layer.foldPath(n - 1, 0)).isEqualTo(2L * n - 1);
    assertThat(path.lcaIndex().lca(n - 1, n / 2)).isEqualTo(n / 2);
  }

  private static long[] ones(int n) {
    long[] ones = new long[n];
    Arrays.fill(ones, 1);
    return ones;
  }
}
