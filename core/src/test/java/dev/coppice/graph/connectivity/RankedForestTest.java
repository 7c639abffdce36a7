package dev.coppice.graph.connectivity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankedForestTest {
  /** Drifting this far takes billions of steps, so the ranks are put there. */
  @ParameterizedTest
  @ValueSource(longs = {1L << 62, -(1L << 62)})
  void ranksThatHaveDriftedFarStartAfresh(long drift) {
    Connectivity triangle = new Connectivity(4, new int[] {0, 1, 2}, new int[] {1, 2, 0});
    RankRecords ranks = ((RankedForest) triangle.forest()).ranks;
    for (int v = 0; v < 3; v++) {
      ranks.setRank(v, drift + v);
    }
    triangle.define(3, 2, 3);
    assertThat(triangle.add(3)).isTrue();
    assertThat(triangle.remove(0)).isFalse();
    assertThat(triangle.remove(3)).isTrue();
    assertThat(((RankedForest) triangle.forest()).ranks.rank(0)).isZero();
    assertThat(triangle.vertices(1)).containsExactlyInAnyOrder(0, 1, 2);
  }
}
