package dev.coppice.fixed;

import static dev.coppice.twin.Steps.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.shapes.Shape;
import dev.coppice.twin.NaiveForest;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Ranks, extremes and induced subtrees, against walks. */
class PathOrderTest {
  private static final long[] EXTREME = {Long.MIN_VALUE, -1, 0, Long.MAX_VALUE};

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<LongSupplier> draws =
      List.of(
          () -> 0,
          () -> random.nextLong(-3, 3),
          () -> random.nextLong() >> random.nextInt(64),
          () -> EXTREME[random.nextInt(EXTREME.length)]);

  @ParameterizedTest
  @EnumSource
  void ranksAndExtremesAgreeWithSorting(Shape shape) {
    for (int round = 0; round < 24; round++) {
      int n = random.nextInt(1, round % 2 == 0 ? 10 : 300);
      NaiveForest twin = NaiveForest.of(shape, n, random.nextInt(3), random);
      FixedForest forest = FixedForest.fromParents(twin.parents);
      boolean onEdges = random.nextBoolean();
      Layers layers = onEdges ? forest.edgeValues() : forest.vertexValues();
      long[] values = new long[n];
      LongSupplier first = draws.get(random.nextInt(draws.size()));
      LongSupplier later = draws.get(random.nextInt(draws.size()));
      Arrays.setAll(values, v -> first.getAsLong());
      checkExtremes(layers, twin, onEdges, values);
      LongPathRanks longs = layers.ranks(values);
      DoublePathRanks doubles = layers.ranks(asDoubles(values));
      for (int step = 0; step < 150; step++) {
        int u = twin.vertex(random);
        int v = twin.partner(u, random);
        long[] sorted =
            twin.path(u, v, onEdges).stream().mapToLong(e -> values[e]).sorted().toArray();
        long limit = (random.nextBoolean() ? first : later).getAsLong();
        assertThat(longs.countAtMost(u, v, limit))
            .isEqualTo(Arrays.stream(sorted).filter(x -> x <= limit).count());
        assertThat(doubles.countAtMost(v, u, (double) limit))
            .isEqualTo(Arrays.stream(sorted).filter(x -> (double) x <= (double) limit).count());
        assertThatIllegalArgumentException()
            .isThrownBy(() -> longs.kthSmallest(u, v, sorted.length));
        if (sorted.length > 0) {
          int k = random.nextInt(sorted.length);
          assertThat(longs.kthSmallest(v, u, k)).isEqualTo(sorted[k]);
          assertThat(doubles.kthSmallest(u, v, k)).isEqualTo((double) sorted[k]);
        }
        if (step > 20 && (!onEdges || twin.parents[v] != -1)) {
          assertThat(longs.get(v)).isEqualTo(values[v]);
          values[v] = limit;
          longs.set(v, limit);
          doubles.set(v, (double) limit);
        }
      }
    }
  }

  @Test
  void decimalRanksKeepTheirValues() {
    DoublePathRanks ranks =
        FixedForest.fromParents(-1, 0).vertexValues().ranks(new double[] {-1.5, 2});
    ranks.set(1, 0.25);
    assertThat(new double[] {ranks.get(0), ranks.get(1)}).containsExactly(-1.5, 0.25);
  }

  @Test
  void ranksKeepTheirBounds() {
    int log = 16;
    int n = 1 << log;
    LongPathRanks ranks =
        FixedForest.fromParents(Shape.BINARY_SQRT.parents(n, random))
            .vertexValues()
            .ranks(random.longs(n).toArray());
    assertThat(steps(999, i -> ranks.kthSmallest(random.nextInt(n), random.nextInt(n), 0)).getMax())
        .isLessThan(12L * log);
    assertThat(
            steps(
                    2000,
                    i -> {
                      ranks.set(i, random.nextLong());
                      ranks.countAtMost(i, random.nextInt(n), 0);
                    })
                .getMax())
        .isLessThan(8L * Long.SIZE * log);
  }

  @Test
  void badArgumentsAreRefused() {
    Layers layers = FixedForest.fromParents(-1, 0, -1).vertexValues();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> layers.ranks(new double[] {0, Double.NaN, 0}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> layers.ranks(new double[3]).countAtMost(0, 1, Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> layers.ranks(new long[3]).kthSmallest(0, 1, -1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> layers.maxima(new long[3]).foldPath(0, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> layers.minima(new long[2]));
  }

  @ParameterizedTest
  @EnumSource
  void anInducedSubtreeHasTheEdgesBetweenItsVertices(Shape shape) {
    NaiveForest twin = NaiveForest.of(shape, 80, 2, random);
    FixedForest forest = FixedForest.fromParents(twin.parents);
    long[] lengths = random.longs(80, 1, 1000).toArray();
    for (int k = 0; k < 20; k++) {
      int[] given = random.ints(k, 0, 80).toArray();
      Set<Integer> edges = new HashSet<>();
      Set<Integer> vertices = new HashSet<>();
      for (int u : given) {
        for (int v : Arrays.stream(given).filter(w -> forest.connected(u, w)).toArray()) {
          edges.addAll(twin.path(u, v, true));
          vertices.add(twin.lca(u, v));
        }
      }
      InducedSubtree induced = forest.lcaIndex().induce(given);
      int[] kept = induced.vertices();
      assertThat(Arrays.stream(kept)).containsExactlyInAnyOrderElementsOf(vertices);
      for (int i = 0; i < kept.length; i++) {
        int parent = induced.shape().parent(i);
        assertThat(parent == -1 ? -1 : kept[parent])
            .isEqualTo(
                twin.upFrom(kept[i]).stream()
                    .skip(1)
                    .filter(vertices::contains)
                    .findFirst()
                    .orElse(-1));
      }
      long length = edges.stream().mapToLong(e -> lengths[e]).sum();
      assertThat(induced.length(forest.distances(lengths))).isEqualTo(length);
      assertThat(
              induced.length(
                  forest.edgeValues().forPaths(DoubleAlgebra.ADD_SUM, asDoubles(lengths))))
          .isEqualTo((double) length);
    }
  }

  private void checkExtremes(Layers layers, NaiveForest twin, boolean onEdges, long[] values) {
    LongPathExtremes maxima = layers.maxima(values);
    LongPathExtremes minima = layers.minima(values);
    DoublePathExtremes doubleMinima = layers.minima(asDoubles(values));
    for (int step = 0; step < 50; step++) {
      int u = twin.vertex(random);
      int v = twin.partner(u, random);
      List<Integer> path = twin.path(u, v, onEdges);
      var range = path.stream().mapToLong(e -> values[e]).summaryStatistics();
      assertThat(maxima.foldPath(u, v)).isEqualTo(range.getMax());
      assertThat(minima.foldPath(u, v)).isEqualTo(range.getMin());
      assertThat(doubleMinima.foldPath(u, v))
          .isEqualTo(path.isEmpty() ? Double.POSITIVE_INFINITY : (double) range.getMin());
      assertThat(maxima.locateOnPath(u, v)).isIn(path.isEmpty() ? List.of(-1) : path);
    }
  }

  private static double[] asDoubles(long[] numbers) {
    return Arrays.stream(numbers).asDoubleStream().toArray();
  }
}
