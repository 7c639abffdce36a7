package dev.coppice.fixed;

import static dev.coppice.twin.Steps.steps;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.algebra.LongAlgebra;
import dev.coppice.probe.Probe;
import dev.coppice.shapes.Shape;
import dev.coppice.values.LongPathValues;
import dev.coppice.values.LongTreeValues;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The stated bounds, by counting steps. A step is a read of one slot or a move to another chain.
 */
class CostTest {
  private static final int LOG = 18;
  private static final int N = 1 << LOG;
  private static final int OPERATIONS = 3000;

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @EnumSource
  void everyEngineKeepsItsBound(Shape shape) {
    FixedForest forest = FixedForest.fromParents(shape.parents(N, random));
    for (PathEngine engine : PathEngine.values()) {
      LongPathValues layer =
          forest.vertexValues().forPaths(LongAlgebra.ADD_SUM, new long[N], engine);
      LongSummaryStatistics steps = pathSteps(layer);
      switch (engine) {
        case SPLAY -> assertThat(steps.getAverage()).isBetween(1.0, 40.0 * LOG);
        case BALANCED -> assertThat(steps.getMax()).isBetween(1L, 40L * LOG);
        default -> assertThat(steps.getMax()).as("%s", engine).isBetween(1L, 16L * LOG * LOG);
      }
      assertThat(steps(1, i -> layer.toArray()).getMax()).isLessThan(30L * N);
    }
    for (TreeEngine engine : TreeEngine.values()) {
      LongTreeValues layer =
          forest.vertexValues().forPathsAndSubtrees(LongAlgebra.ADD_SUM, new long[N], engine);
      assertThat(pathSteps(layer).getMax())
          .as("%s", engine)
          .isLessThan(engine == TreeEngine.BALANCED ? 60L * LOG : 16L * LOG * LOG);
      IntConsumer subtree = i -> layer.updateSubtree(forest.lca(vertex(), vertex()), i);
      assertThat(steps(OPERATIONS, subtree).getMax()).as("%s", engine).isLessThan(40L * LOG);
      assertThat(steps(1, i -> layer.foldSubtree(0)).getMax()).isLessThan(40L * LOG);
    }
    PointAddSums sums = forest.vertexValues().pointAddSums(new long[N]);
    assertThat(steps(OPERATIONS, i -> sums.pathSum(vertex(), vertex())).getMax())
        .isLessThan(7L * LOG);
  }

  /** A step scans up to 32 items, but a level stands for about three binary ones. */
  @ParameterizedTest
  @EnumSource
  void theWideTopTreeHasNoSecondLogarithm(Shape shape) {
    FixedForest forest = FixedForest.fromParents(shape.parents(N, random));
    LongTreeValues layer;
    Probe.allowShortcuts(false);
    try {
      layer = forest.vertexValues().forPathsAndSubtrees(LongAlgebra.ADD_SUM, new long[N]);
    } finally {
      Probe.allowShortcuts(true);
    }
    assertThat(steps(OPERATIONS, i -> layer.foldPath(vertex(), vertex())).getMax())
        .isLessThan(25L * LOG);
    assertThat(pathSteps(layer).getMax()).isLessThan(120L * LOG);
    IntConsumer subtree = i -> layer.updateSubtree(forest.lca(vertex(), vertex()), i);
    assertThat(steps(OPERATIONS, subtree).getMax()).isLessThan(80L * LOG);
  }

  /** A star with one long arm is bushy on average, but only a short arm may be walked. */
  @ParameterizedTest
  @ValueSource(ints = {30, 31, 32, 33, 400})
  void oneLongArmOfAStarIsNotWalked(int depth) {
    int[] parents = new int[N];
    Arrays.setAll(parents, v -> v <= depth ? v - 1 : 0);
    LongPathValues layer =
        FixedForest.fromParents(parents).vertexValues().forPaths(LongAlgebra.ADD_SUM, new long[N]);
    layer.updatePath(depth, N - 1, 1);
    assertThat(layer.foldPath(N - 2, depth)).isEqualTo(depth + 1);
    assertThat(steps(1, i -> layer.foldPath(N - 2, depth)).getMax()).isBetween(1L, 100L);
  }

  /** Where the second logarithm is real, the balanced engine must not have it. */
  @Test
  void balancingByWeightBeatsBalancingByLength() {
    Layers layers = FixedForest.fromParents(Shape.BINARY_SQRT.parents(N, random)).vertexValues();
    long balanced =
        pathSteps(layers.forPaths(LongAlgebra.ADD_SUM, new long[N], PathEngine.BALANCED)).getMax();
    long single =
        pathSteps(layers.forPaths(LongAlgebra.ADD_SUM, new long[N], PathEngine.SINGLE_TREE))
            .getMax();
    assertThat(2 * balanced).isLessThan(single);
  }

  /** Visiting a chain in order makes its splay tree as deep as it is long. */
  @Test
  void aDegenerateSplayTreeIsPaidForAndNeedsNoStack() {
    FixedForest path = FixedForest.fromParents(Shape.PATH.parents(N, random));
    LongPathValues layer =
        path.vertexValues().forPaths(LongAlgebra.ADD_SUM, new long[N], PathEngine.SPLAY);
    for (int pass = 1; pass <= 2; pass++) {
      assertThat(steps(N, at -> layer.update(path.order().vertexAt(at), 1)).getAverage())
          .isLessThan(40.0 * LOG);
      assertThat(layer.toArray()).containsOnly(pass);
    }
  }

  private LongSummaryStatistics pathSteps(LongPathValues layer) {
    return steps(
        OPERATIONS,
        i -> {
          switch (i % 3) {
            case 0 -> layer.updatePath(vertex(), vertex(), i);
            case 1 -> layer.setPath(vertex(), vertex(), i);
            default -> layer.foldPath(vertex(), vertex());
          }
        });
  }

  private int vertex() {
    return random.nextInt(N);
  }
}
