package dev.coppice.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.shapes.Shape;
import dev.coppice.twin.NaiveForest;
import dev.coppice.twin.Untyped;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FenwickLayersTest {
  @ParameterizedTest
  @EnumSource
  void agreeWithTheTwin(Shape shape) {
    var random = new SplittableRandom(shape.name().hashCode());
    for (int n = 1; n < 300; n += 1 + n / 2) {
      for (String kind : List.of("pointAddSums", "rangeAddPoints", "rangeAddSums")) {
        check(
            kind,
            NaiveForest.of(shape, n, random.nextInt(3), random),
            random.nextBoolean(),
            random);
      }
    }
  }

  private static void check(
      String kind, NaiveForest twin, boolean onEdges, SplittableRandom random) {
    FixedForest forest = FixedForest.fromParents(twin.parents);
    long[] values = random.longs(twin.parents.length).toArray();
    Layers layers = onEdges ? forest.edgeValues() : forest.vertexValues();
    Untyped layer = new Untyped(new Untyped(layers).call(kind, (Object) values));
    IntStream.range(0, values.length)
        .filter(v -> onEdges && twin.parents[v] == -1)
        .forEach(v -> values[v] = 0);
    for (int step = 0; step < 40; step++) {
      int u = random.nextInt(values.length);
      int v = twin.partner(u, random);
      long x = random.nextLong();
      if (layer.has("pathSum")) {
        assertThat(layer.call("pathSum", u, v))
            .isEqualTo(twin.path(u, v, onEdges).stream().mapToLong(e -> values[e]).sum());
        assertThat(layer.call("subtreeSum", v))
            .isEqualTo(twin.subtree(v, onEdges).stream().mapToLong(e -> values[e]).sum());
      }
      if (layer.has("addToPath")) {
        layer.call("addToPath", u, v, x);
        twin.path(u, v, onEdges).forEach(e -> values[e] += x);
        layer.call("addToSubtree", v, 3 * x);
        twin.subtree(v, onEdges).forEach(e -> values[e] += 3 * x);
      }
      if (!onEdges || twin.parents[u] != -1) {
        assertThat(layer.call("get", u)).isEqualTo(values[u]);
        layer.call(step % 2 == 0 ? "add" : "set", u, x);
        values[u] = step % 2 == 0 ? values[u] + x : x;
      }
    }
    assertThat(layer.values().stream().mapToLong(x -> (Long) x).toArray()).isEqualTo(values);
  }
}
