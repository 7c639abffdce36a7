package dev.coppice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.cli.tree.engine.UnbuiltForest;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.RootedForest;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UnbuiltForestTest {
  /** The walks run out after a few questions, and so at many different points within one. */
  @Test
  void answersAsAFixedForestBeforeAndAfterItIsBuilt() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      int[] parents = new int[1 + random.nextInt(10_000)];
      Arrays.setAll(parents, v -> v < 2 ? FixedForest.NONE : random.nextInt(v));
      RootedForest unbuilt = new UnbuiltForest(parents);
      RootedForest fixed = FixedForest.fromParents(parents);
      for (int question = 0; question < 5; question++) {
        int u = random.nextInt(parents.length);
        int v = random.nextInt(parents.length);
        int k = random.nextInt(12);
        assertThat(answers(unbuilt, u, v, k)).isEqualTo(answers(fixed, u, v, k));
      }
    }
  }

  private static List<?> answers(RootedForest forest, int u, int v, int k) {
    return List.of(
        forest.lca(u, v),
        forest.jump(u, v, k),
        forest.connected(u, v) ? Arrays.toString(forest.path(u, v)) : "apart",
        forest.isAncestor(u % 4, v),
        forest.ancestor(u, k),
        forest.root(v),
        forest.parent(u),
        forest.depth(u));
  }
}
