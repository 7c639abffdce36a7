package dev.coppice.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiametersTest {
  private static final int N = 30;

  private final int[][] lengths = new int[N][N]; // 0 where there is no edge

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 1000})
  void agreesWithWalking(int longest) {
    var random = new SplittableRandom(longest);
    Diameters forest = new Diameters(N);
    for (int step = 0; step < 3000; step++) {
      int u = random.nextInt(N);
      int v = random.nextInt(N);
      if (lengths[u][v] > 0) {
        forest.cut(u, v);
        lengths[u][v] = lengths[v][u] = 0;
      } else if (distances(u)[v] < 0) {
        lengths[u][v] = lengths[v][u] = random.nextInt(longest) + 1;
        forest.link(u, v, lengths[u][v]);
      }
      int[] fromU = distances(u);
      var farthest =
          IntStream.range(0, N).filter(w -> fromU[w] >= 0).map(this::farthest).summaryStatistics();
      assertThat(forest.diameter(u)).isEqualTo(farthest.getMax());
      int centre = forest.centre(u);
      assertThat(fromU[centre]).isNotNegative();
      assertThat(farthest(centre)).isEqualTo(farthest.getMin());
    }
  }

  private int farthest(int v) {
    return Arrays.stream(distances(v)).max().orElseThrow();
  }

  private int[] distances(int from) {
    int[] distances = new int[N];
    Arrays.fill(distances, -1);
    walk(from, 0, distances);
    return distances;
  }

  private void walk(int v, int distance, int[] distances) {
    distances[v] = distance;
    for (int w = 0; w < N; w++) {
      if (lengths[v][w] > 0 && distances[w] < 0) {
        walk(w, distance + lengths[v][w], distances);
      }
    }
  }
}
