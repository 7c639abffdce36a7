package dev.coppice.fixed;

import static dev.coppice.fixed.FixedForest.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import dev.coppice.shapes.Shape;
import dev.coppice.twin.NaiveForest;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FixedForestTest {
  @ParameterizedTest
  @EnumSource
  void agreesWithTheTwin(Shape shape) {
    var random = new SplittableRandom(shape.name().hashCode());
    for (int n = 1; n < 400; n += 1 + n / 4) {
      NaiveForest twin = NaiveForest.of(shape, n, random.nextInt(3), random);
      FixedForest forest = FixedForest.fromParents(twin.parents);
      LcaIndex index = forest.lcaIndex();
      long[] lengths = random.longs(n).toArray();
      LongDistances distances = forest.distances(lengths);
      assertThat(forest.parents()).isEqualTo(twin.parents);
      for (int u = 0; u < n; u++) {
        int v = random.nextInt(n);
        checkVertex(forest, twin, u, random.nextInt(twin.upFrom(u).size() + 1));
        assertThat(forest.lca(u, v)).isEqualTo(twin.lca(u, v)).isEqualTo(index.lca(u, v));
        assertThat(forest.connected(u, v)).isEqualTo(twin.root(u) == twin.root(v));
        assertThat(forest.isAncestor(v, u)).isEqualTo(twin.upFrom(u).contains(v));
        int w = twin.partner(u, random);
        assertThat(index.lca(w, u)).isEqualTo(twin.lca(u, w));
        assertThat(forest.lca(v, w, u)).isEqualTo(twin.lca(twin.lca(u, w), v));
        checkPath(forest, twin, u, w, random);
        checkPath(forest, twin, w, u, random);
        assertThat(distances.between(u, w))
            .isEqualTo(twin.path(u, w, true).stream().mapToLong(e -> lengths[e]).sum());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void edgesInAnyDirectionAndRerootingGiveTheSameForest(Shape shape) {
    var random = new SplittableRandom(shape.name().hashCode());
    NaiveForest twin = NaiveForest.of(shape, 200, 5, random);
    int[] ends = IntStream.range(0, 200).filter(v -> twin.parents[v] != NONE).toArray();
    int[] otherEnds = Arrays.stream(ends).map(v -> twin.parents[v]).toArray();
    for (int e = 0; e < ends.length; e += 1 + random.nextInt(3)) {
      otherEnds[e] = ends[e];
      ends[e] = twin.parents[ends[e]];
    }
    int[] roots = IntStream.range(0, 200).filter(v -> twin.parents[v] == NONE).toArray();
    assertThat(FixedForest.fromEdges(200, ends, otherEnds, roots).parents())
        .isEqualTo(twin.parents);

    FixedForest unrooted = FixedForest.fromEdges(200, ends, otherEnds);
    for (int v = 0; v < 200; v++) {
      assertThat(unrooted.root(v)).isLessThanOrEqualTo(v);
    }
    for (int root : roots) {
      unrooted = unrooted.rerooted(root);
    }
    assertThat(unrooted.parents()).isEqualTo(twin.parents);
  }

  @Test
  void aLargeForestWithItsParentsFirstIsLaidOutRightly() {
    int[] parents = IntStream.range(0, 100_000).map(v -> v < 2 ? NONE : (v - 2) / 3).toArray();
    int[] sizes = new int[parents.length];
    for (int v = 0; v < parents.length; v++) {
      for (int above = v; above != NONE; above = parents[above]) {
        sizes[above]++;
      }
    }
    FixedForest forest = FixedForest.fromParents(parents);
    assertThat(forest.parents()).isEqualTo(parents);
    assertThat(IntStream.range(0, sizes.length).map(forest::subtreeSize).toArray())
        .isEqualTo(sizes);
    assertThat(new int[] {forest.root(4), forest.root(5)}).containsExactly(0, 1);
  }

  @Test
  void aCycleIsNamedByAVertexOnIt() {
    assertThatExceptionOfType(NotAForestException.class)
        .isThrownBy(() -> FixedForest.fromParents(1, 2, 3, 2, NONE))
        .matches(e -> e.vertex() == 2 || e.vertex() == 3);
    assertThatExceptionOfType(NotAForestException.class)
        .isThrownBy(() -> FixedForest.fromParents(0));
    int[] ends = {0, 1, 2, 3, 4};
    for (int[] otherEnds : new int[][] {{1, 2, 3, 4, 2}, {1, 2, 3, 4, 3}, {1, 2, 3, 4, 4}}) {
      assertThatExceptionOfType(NotAForestException.class)
          .isThrownBy(() -> FixedForest.fromEdges(5, ends, otherEnds))
          .matches(e -> e.vertex() >= otherEnds[4]);
    }
  }

  @Test
  void badArgumentsAreNamed() {
    FixedForest forest = FixedForest.fromParents(NONE, 0, NONE);
    int[] zero = {0};
    int[] one = {1};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FixedForest.fromParents(NONE, 2))
        .withMessageContaining("vertex 1 is 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FixedForest.fromParents(-2))
        .withMessageContaining("-2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FixedForest.fromEdges(2, zero, one, 0, 1))
        .withMessageContaining("root 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FixedForest.fromEdges(2, zero, new int[0]))
        .withMessageContaining("1 ends");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FixedForest.fromEdges(Integer.MAX_VALUE, zero, one))
        .withMessageContaining("250000000");
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> FixedForest.fromEdges(1, zero, one))
        .withMessageContaining("no vertex 1");
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> forest.lca(0, 3))
        .withMessageContaining("no vertex 3");
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> forest.order().vertexAt(-1))
        .withMessageContaining("position -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forest.hops(1, 2))
        .withMessageContaining("from 1 to 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forest.ancestor(1, -1))
        .withMessageContaining("-1 edges");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forest.jump(1, 2, -1))
        .withMessageContaining("-1 edges");
    assertThat(forest.jump(1, 2, 0)).isEqualTo(NONE);
    assertThat(forest.lca(new int[0])).isEqualTo(NONE);
  }

  private static void checkVertex(FixedForest forest, NaiveForest twin, int v, int k) {
    List<Integer> up = twin.upFrom(v);
    assertThat(forest.parent(v)).isEqualTo(twin.parents[v]);
    assertThat(forest.root(v)).isEqualTo(twin.root(v));
    assertThat(forest.depth(v)).isEqualTo(up.size() - 1);
    assertThat(forest.ancestor(v, k)).isEqualTo(k < up.size() ? up.get(k) : NONE);
    assertThat(forest.children(v))
        .isEqualTo(
            IntStream.range(0, twin.parents.length).filter(c -> twin.parents[c] == v).toArray());
    assertThat(forest.subtreeSize(v)).isEqualTo(twin.subtree(v, false).size());
    assertThat(forest.order().vertexAt(forest.order().position(v))).isEqualTo(v);
    assertThat(vertices(forest, List.of(forest.order().subtree(v))).stream().sorted().toList())
        .isEqualTo(twin.subtree(v, false).stream().sorted().toList());
  }

  private static void checkPath(
      FixedForest forest, NaiveForest twin, int u, int v, SplittableRandom random) {
    List<Integer> path = twin.path(u, v, false);
    int k = random.nextInt(path.size() + 1);
    assertThat(Arrays.stream(forest.path(u, v)).boxed().toList()).isEqualTo(path);
    assertThat(forest.hops(u, v)).isEqualTo(path.size() - 1);
    assertThat(forest.jump(u, v, k)).isEqualTo(k < path.size() ? path.get(k) : NONE);
    assertThat(vertices(forest, forest.order().pathVertices(u, v))).isEqualTo(path);
    assertThat(vertices(forest, forest.order().pathEdges(u, v))).isEqualTo(twin.path(u, v, true));
  }

  private static List<Integer> vertices(FixedForest forest, List<HeavyFirstOrder.Range> ranges) {
    return ranges.stream()
        .flatMapToInt(
            r ->
                IntStream.range(r.from(), r.to())
                    .map(at -> r.reversed() ? r.from() + r.to() - 1 - at : at))
        .mapToObj(forest.order()::vertexAt)
        .toList();
  }
}
