package dev.coppice.dynamic;

import static dev.coppice.algebra.LongAlgebra.ADD_MIN;
import static dev.coppice.algebra.LongAlgebra.ADD_SUM;
import static dev.coppice.twin.Steps.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.ClusterAlgebra;
import dev.coppice.algebra.LongAlgebra;
import dev.coppice.shapes.Shape;
import dev.coppice.values.LongPathValues;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules of checkpoints and views that the contract's twin does not know. */
class ForestCheckpointTest {
  @ParameterizedTest
  @EnumSource
  void aRollbackGivesOutTheSameIdsAgain(Kind kind) {
    DynamicForest forest = kind.from(-1, 0, 0, 0);
    forest.removeVertex(1);
    forest.removeVertex(3);
    forest.checkpoint();
    forest.removeVertex(2);
    int[] added = {forest.addVertex(), forest.addVertex(), forest.addVertex()};
    assertThat(added).containsExactly(3, 1, 4);
    forest.rollback();
    assertThat(forest.vertexIdLimit()).isEqualTo(4);
    assertThat(new int[] {forest.addVertex(), forest.addVertex(), forest.addVertex()})
        .isEqualTo(added);
  }

  @Test
  void checkedSumsThatFitBeforeAndAfterAChangeAreRolledBack() {
    long large = Long.MAX_VALUE - 10;
    TopTreeForest forest = TopTreeForest.fromParents(-1, 0, 1, 2, 3, 4);
    var sums =
        forest
            .vertexValues()
            .forPathsAndSubtrees(LongAlgebra.CHECKED_ADD_SUM, new long[] {large, 0, 0, 0, 0, 0}, 0);
    forest.checkpoint();
    sums.updatePath(0, 0, Long.MIN_VALUE);
    assertThat(sums.get(0)).isEqualTo(-11);
    forest.rollback();
    forest.checkpoint();
    sums.setPath(0, 5, 20);
    forest.rollback();
    assertThat(sums.foldSubtree(0)).isEqualTo(large);
    assertThat(sums.toArray()).containsExactly(large, 0, 0, 0, 0, 0);
  }

  @Test
  void closingRollsBackThroughLaterCheckpointsUnlessCommitted() {
    DynamicForest forest = LinkCutForest.fromParents(-1, 0, 0);
    try (ForestCheckpoint kept = forest.checkpoint()) {
      forest.move(2, 1);
      try (ForestCheckpoint undone = forest.checkpoint()) {
        forest.cut(1);
        forest.checkpoint();
        forest.reroot(2);
      }
      forest.commit();
    }
    assertThat(forest.parents()).containsExactly(-1, 0, 1);
    assertThatIllegalStateException()
        .isThrownBy(forest::rollback)
        .withMessageContaining("checkpoint");
    assertThatIllegalStateException()
        .isThrownBy(forest::commit)
        .withMessageContaining("checkpoint");
  }

  @Test
  void layersStayAttachedOrDetached() {
    LinkCutForest forest = LinkCutForest.fromParents(-1, 0, 0);
    LongPathValues old = forest.vertexValues().forPaths(ADD_SUM, new long[] {1, 2, 3}, 0);
    forest.checkpoint();
    old.set(0, 9);
    forest.removeVertex(2);
    forest.addChild(1);
    LongPathValues late = forest.vertexValues().forPaths(ADD_SUM, new long[] {4, 5, 6, 7}, 8);
    late.set(1, 0);
    forest.detach(old);
    forest.rollback();
    assertThat(late.toArray()).containsExactly(4, 5, 8);
    assertThatIllegalStateException().isThrownBy(() -> old.get(0));
  }

  @Test
  void aRollbackThatIsCutShortRefusesFurtherUse() {
    AtomicBoolean fails = new AtomicBoolean();
    LongAlgebra touchy =
        LongAlgebra.monoid(0, Long::sum)
            .withUpdate(0, (amount, sum, count) -> sum + amount / (fails.get() ? 0 : 1), Long::sum)
            .withInverseUpdate(amount -> -amount);
    LinkCutForest forest = LinkCutForest.fromParents(-1, 0);
    LongPathValues layer = forest.vertexValues().forPaths(touchy, new long[2], 0);
    forest.checkpoint();
    layer.updatePath(1, 1, 5);
    fails.set(true);
    assertThatThrownBy(forest::rollback).isInstanceOf(ArithmeticException.class);
    assertThatIllegalStateException().isThrownBy(() -> forest.parent(1));
    assertThat(forest).hasToString("LinkCutForest[half changed]");
  }

  @Test
  void undoingShapesPointsAndInvertibleUpdatesTakesFewSteps() {
    int log = 13;
    int n = 1 << log;
    var random = new SplittableRandom(1);
    TopTreeForest forest = TopTreeForest.fromParents(Shape.PATH.parents(n, random));
    var least = forest.vertexValues().forPathsAndSubtrees(ADD_MIN, new long[n], 0);
    var money =
        forest
            .edgeValues()
            .forPathsAndSubtrees(
                Algebra.decimalSum(2), Collections.nCopies(n, BigDecimal.ONE), BigDecimal.ZERO);
    var counted =
        steps(
            200,
            i -> {
              try (ForestCheckpoint whatIf = forest.checkpoint()) {
                int v = random.nextInt(n);
                forest.reroot(v);
                least.updateSubtree(v, 5);
                least.set(v, -1);
                money.updatePath(v, random.nextInt(n), BigDecimal.TEN);
                forest.cut((v + 1) % n);
              }
            });
    assertThat(counted.getAverage()).isLessThan(n / 2.0);
    assertThat(least.toArray()).containsOnly(0);
    assertThat(money.foldTree(0)).isEqualTo(new BigDecimal(n - 1 + ".00"));
  }

  @Test
  void aViewRefusesWhatItDoesNotHold() {
    TopTreeForest forest = TopTreeForest.fromParents(-1, 0, 0);
    var held = forest.vertexValues().forPaths(ADD_SUM, new long[] {1, 2, 3}, 0);
    var leftOut = forest.edgeValues().forPaths(ADD_SUM, new long[3], 0);
    List<Integer> ones = List.of(1, 1, 1);
    var clusters =
        forest.clusters(ClusterAlgebra.of(Integer::sum, Integer::sum, c -> c), ones, ones, 1, 1);
    forest.removeVertex(1);
    var view = forest.view(held);
    view.open(held).set(0, 50);
    assertThat(view.open(held).foldPath(2, 0)).isEqualTo(4);
    assertThatThrownBy(() -> view.forest().parent(1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatIllegalArgumentException().isThrownBy(() -> view.open(leftOut));
    assertThatIllegalArgumentException().isThrownBy(() -> forest.view(clusters));
    assertThatIllegalArgumentException().isThrownBy(() -> TopTreeForest.withVertices(3).view(held));
    assertThat(held)
        .hasToString("LongAlgebra.ADD_SUM on the vertices of TopTreeForest[2 vertices: 0(2)]");
  }
}
