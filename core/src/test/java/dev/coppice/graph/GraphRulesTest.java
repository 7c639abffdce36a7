package dev.coppice.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What a graph refuses, and what is left afterwards. */
class GraphRulesTest {
  private final DynamicGraph path =
      DynamicGraph.fromEdges(4, new int[] {0, 1, 2}, new int[] {1, 2, 3});

  @Test
  void additionsThatAreRolledBackUseUpNoIds() {
    DynamicGraph trial = DynamicGraph.withVertices(2);
    trial.removeVertex(1); // so that its id is reused
    for (int round = 0; round < 5; round++) {
      trial.checkpoint();
      assertThat(trial.addVertex()).isOne();
      trial.addEdge(0, 1);
      trial.rollback();
    }
    assertThat(trial.vertexIdLimit()).isLessThanOrEqualTo(2);
    assertThat(trial.edgeIdLimit()).isLessThanOrEqualTo(1);
  }

  @Test
  void aRingOfSeveralLevelsOfBlocksFindsEveryReplacement() {
    int n = 6000;
    int[] next = IntStream.range(0, n).map(v -> (v + 1) % n).toArray();
    DynamicGraph ring = DynamicGraph.fromEdges(n, IntStream.range(0, n).toArray(), next);
    for (int edge : new SplittableRandom(1).ints(2000, 0, n).toArray()) {
      assertThat(ring.removeEdge(edge)).isFalse();
      assertThat(ring.addEdge(edge, next[edge])).isEqualTo(edge);
    }
  }

  @Test
  void unknownAndRemovedIdsAreRefused() {
    LongComponentValues sums = path.vertexValues(LongAlgebra.ADD_SUM, new long[4], 0);
    path.removeVertex(3);
    assertNoSuch(() -> path.addEdge(0, 3), "no vertex 3: it was removed");
    assertNoSuch(() -> sums.set(3, 1), "no vertex 3: it was removed");
    assertNoSuch(() -> path.removeVertex(4), "no vertex 4: ids run from 0 to below 4");
    assertNoSuch(() -> path.removeEdge(2), "no edge 2: it was removed");
    assertNoSuch(() -> path.end(-1), "no edge -1");
    assertNoSuch(() -> DynamicGraph.fromEdges(2, new int[] {0}, new int[] {2}), "no vertex 2");
    assertThat(path.componentEdges(0)).containsExactlyInAnyOrder(0, 1);
  }

  @Test
  void badSizesAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> DynamicGraph.withVertices(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DynamicGraph.fromEdges(2, new int[1], new int[2]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> path.vertexValues(LongAlgebra.XOR, new long[5], 0));
    assertThat(DynamicGraph.withVertices(0).largestComponent()).isEqualTo(DynamicGraph.NONE);
  }

  @Test
  void whatNeedsACheckpointIsRefusedWithoutOne() {
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(path::rollback, path::commit, () -> path.lostVertices(0))) {
      assertThatIllegalStateException().isThrownBy(call).withMessageContaining("no checkpoint");
    }
    assertThat(path.componentCount()).isEqualTo(1);
  }

  @Test
  void anIdIsHeldWhileACheckpointCouldBringItBack() {
    path.checkpoint();
    path.removeEdge(1);
    assertThat(path.addEdge(0, 3)).isEqualTo(3);
    path.commit();
    assertThat(path.addEdge(0, 2)).isEqualTo(1);
  }

  @Test
  void layersMayComeAndGoUnderACheckpoint() {
    LongComponentValues early = path.vertexValues(LongAlgebra.ADD_SUM, new long[4], 0);
    path.checkpoint();
    path.addVertex();
    path.rollback();
    DoubleComponentValues late;
    try (Checkpoint unused = path.checkpoint()) {
      early.set(0, 5);
      path.removeVertex(3);
      late = path.vertexValues(DoubleAlgebra.ADD_SUM, new double[] {1, 2, 3, 4}, 10);
      late.update(0, 100);
      assertThatIllegalArgumentException().isThrownBy(() -> late.set(1, Double.NaN));
      path.detach(early);
    }
    assertThat(late.foldComponent(0)).isEqualTo(10);
    assertThat(late.get(path.addVertex())).isEqualTo(10);
    assertThatIllegalStateException().isThrownBy(() -> early.get(0));
    assertThatIllegalArgumentException().isThrownBy(() -> path.detach(early));
  }

  @Test
  void noValueBecomesNaN() {
    DoubleComponentValues sums = path.vertexValues(DoubleAlgebra.ADD_SUM, new double[4], 0);
    sums.set(0, Double.POSITIVE_INFINITY);
    assertThatIllegalArgumentException().isThrownBy(() -> sums.update(0, Double.NEGATIVE_INFINITY));
    assertThat(sums.foldComponent(3)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void afterAnAlgebraThrowsNothingAnswers() {
    DynamicGraph pair = DynamicGraph.withVertices(2);
    Bridges bridges = pair.trackBridges();
    pair.vertexValues(LongAlgebra.CHECKED_ADD_SUM, new long[] {Long.MAX_VALUE, 1}, 0);
    assertThatThrownBy(() -> pair.addEdge(0, 1)).isInstanceOf(ArithmeticException.class);
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(
            pair::componentCount, pair::edgeCount, bridges::count, () -> pair.connected(0, 1))) {
      assertThatIllegalStateException().isThrownBy(call).withMessageContaining("half changed");
    }
  }

  private static void assertNoSuch(ThrowingCallable call, String cause) {
    assertThatIndexOutOfBoundsException().isThrownBy(call).withMessageContaining(cause);
  }
}
