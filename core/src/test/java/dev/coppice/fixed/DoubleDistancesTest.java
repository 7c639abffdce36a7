package dev.coppice.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoubleDistancesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 30, 900})
  void agreeWithAWalkHoweverFarApartTheMagnitudesLie(int exponents) {
    Random random = new Random(exponents);
    int n = 60;
    FixedForest tree =
        FixedForest.fromParents(
            IntStream.range(0, n).map(v -> v == 0 ? -1 : random.nextInt(v)).toArray());
    double[] lengths = new double[n];
    Arrays.setAll(lengths, v -> Math.scalb(random.nextDouble(), -random.nextInt(exponents)));
    DoubleDistances distances = tree.distances(lengths);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        int top = tree.lca(u, v);
        double walked =
            Arrays.stream(tree.path(u, v)).filter(w -> w != top).mapToDouble(w -> lengths[w]).sum();
        assertThat(distances.between(u, v)).isCloseTo(walked, withinPercentage(1e-12));
      }
    }
  }

  @Test
  void anInducedSubtreeHasLengths() {
    FixedForest tree = FixedForest.fromParents(-1, 0, 0, 1);
    InducedSubtree induced = tree.lcaIndex().induce(2, 3);
    DoubleDistances distances = tree.distances(new double[] {Double.NaN, 0.5, 4, 2});
    assertThat(induced.lengths(distances)).containsExactly(0, 2.5, 4);
    assertThat(induced.length(distances)).isEqualTo(6.5);
    assertThat(induced.lengths(tree.distances(new long[] {9, 1, 4, 2}))).containsExactly(0, 3, 4);
  }

  @Test
  void refusesWhatHasNoAnswer() {
    FixedForest forest = FixedForest.fromParents(-1, 0, -1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forest.distances(new double[] {0, Double.NaN, 0}));
    assertThatIllegalArgumentException().isThrownBy(() -> forest.distances(new double[2]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forest.distances(new double[3]).between(1, 2));
  }
}
