package dev.coppice.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.dynamic.LinkCutForest;
import dev.coppice.fixed.FixedForest;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Each way to build an algebra gives one that a layer can use. */
class OwnAlgebrasTest {
  private static final FixedForest PATH = FixedForest.fromParents(-1, 0, 1);

  @Test
  void doublesTakeEitherKindOfUpdate() {
    DoubleAlgebra.Action scale = (factor, sum, count) -> factor * sum;
    DoubleAlgebra ordered = DoubleAlgebra.monoid(0, Double::sum);
    DoubleAlgebra.Commutative unordered = DoubleAlgebra.commutativeMonoid(0, Double::sum);
    for (DoubleAlgebra algebra :
        List.of(
            ordered.withUpdate(1, scale, (a, b) -> a * b),
            ordered.withCommutingUpdate(1, scale, (a, b) -> a * b),
            unordered.withUpdate(1, scale, (a, b) -> a * b),
            unordered.withCommutingUpdate(1, scale, (a, b) -> a * b))) {
      var layer = PATH.vertexValues().forPaths(algebra, new double[] {1, 2, 4});
      layer.updatePath(0, 1, 10);
      layer.updatePath(1, 2, 0.5);
      assertThat(layer.foldPath(2, 0)).isEqualTo(22);
    }
  }

  @Test
  void updatesMayCommuteWhereValuesDoNot() {
    Algebra<String, Boolean> shouted =
        Algebra.monoid("", String::concat)
            .withCommutingUpdate(
                (Boolean loud, String text, int count) ->
                    loud ? text.toUpperCase(Locale.ROOT) : text,
                Boolean::logicalOr);
    var layer = PATH.vertexValues().forPaths(shouted, List.of("a", "b", "c"));
    layer.updatePath(0, 1, true);
    assertThat(layer.foldPath(2, 0)).isEqualTo("cBA");
  }

  @Test
  void anInverseGivesALinkCutTreeSubtreeSums() {
    var sums =
        LinkCutForest.from(PATH)
            .vertexValues()
            .forPathsAndSubtreeSums(
                LongAlgebra.commutativeMonoid(0, Long::sum).withInverse(x -> -x),
                new long[] {1, 2, 4},
                0);
    assertThat(sums.foldSubtree(1)).isEqualTo(6);
  }
}
