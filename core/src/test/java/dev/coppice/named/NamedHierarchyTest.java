package dev.coppice.named;

import static dev.coppice.algebra.LongAlgebra.ADD_SUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.coppice.algebra.Algebra;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Looking around, undo and views by key. The twin is a map of parents in the order of arrival. */
class NamedHierarchyTest {
  private static final String TOP = "";

  static Stream<NamedDynamicForest<String>> forests() {
    return Stream.of(
        NamedLinkCutForest.empty(), NamedEulerTourForest.empty(), NamedTopTreeForest.empty());
  }

  @ParameterizedTest
  @MethodSource("forests")
  void keysAndTheirOrderSurviveNestedRollbacks(NamedDynamicForest<String> forest) {
    var random = new SplittableRandom(1);
    Map<String, String> twin = new LinkedHashMap<>();
    Deque<Map<String, String>> saved = new ArrayDeque<>();
    for (int step = 0; step < 3000; step++) {
      String v = "v" + random.nextInt(25);
      String other = "v" + random.nextInt(25);
      int draw = random.nextInt(12);
      if (draw == 0) {
        forest.checkpoint();
        saved.push(new LinkedHashMap<>(twin));
      } else if (draw == 1 && !saved.isEmpty()) {
        forest.commit();
        saved.pop();
      } else if (draw == 2 && !saved.isEmpty()) {
        forest.rollback();
        twin = saved.pop();
      } else if (!twin.containsKey(v) && twin.containsKey(other)) {
        forest.addChild(other, v);
        twin.put(v, other);
      } else if (!twin.containsKey(v)) {
        forest.addVertex(v);
        twin.put(v, TOP);
      } else if (draw == 3) {
        List<String> subtree = preorder(twin, v);
        assertThat(forest.removeSubtree(v)).isEqualTo(subtree);
        twin.keySet().removeAll(subtree);
      } else if (twin.containsKey(other) && !preorder(twin, v).contains(other)) {
        forest.move(v, other);
        twin.put(v, other);
      }
      compare(step % 2 == 0 ? forest : forest.view().forest(), twin);
    }
  }

  @ParameterizedTest
  @MethodSource("forests")
  void sharesItsCheckpointsWithTheUnnamedForest(NamedDynamicForest<String> forest) {
    forest.addVertex("a");
    forest.addChild("a", "b");
    try (var byId = forest.unnamed().checkpoint()) {
      forest.removeVertex("b");
      forest.addChild("a", "c");
    }
    assertThat(forest.vertices()).containsExactlyInAnyOrder("a", "b");
    try (NamedCheckpoint byKey = forest.checkpoint()) {
      forest.addChild("b", "d");
      forest.unnamed().checkpoint();
      forest.addChild("d", "e");
      forest.rollback();
      forest.unnamed().commit();
    }
    forest.addChild("a", "e");
    assertThat(forest.descendants("a")).containsExactly("b", "d", "e");
  }

  @Test
  void aLayerCanBeAttachedAfterARollbackHasTakenVerticesAway() {
    NamedLinkCutForest<String> forest = NamedLinkCutForest.fromParents(List.of("a"), v -> null);
    try (NamedCheckpoint whatIf = forest.checkpoint()) {
      forest.addChild("a", "bb");
    }
    var lengths = forest.vertexValues().forPathsAndSubtreeSums(ADD_SUM, String::length, 5);
    forest.addChild("a", "c");
    assertThat(lengths.foldSubtree("a")).isEqualTo(6);
    assertThatIllegalArgumentException().isThrownBy(() -> forest.addChild("a", "c"));
    assertThatIllegalArgumentException().isThrownBy(() -> forest.addChild("bb", "d"));
    assertThat(forest).hasToString("NamedLinkCutForest[2 vertices: a(c)]");
  }

  @Test
  void readersOfAViewSeeOneMomentWhileTheForestChanges() {
    NamedLinkCutForest<Integer> forest =
        NamedLinkCutForest.fromParents(IntStream.range(0, 64).boxed().toList(), v -> v / 2);
    forest.removeSubtree(2);
    var money =
        forest
            .vertexValues()
            .forPathsAndSubtreeSums(Algebra.decimalSum(2), v -> BigDecimal.ONE, BigDecimal.ZERO);
    var view = forest.view(money);
    var shared = view.open(money);
    List<BigDecimal> totals =
        IntStream.range(0, 2000)
            .parallel()
            .mapToObj(
                i -> {
                  synchronized (forest) {
                    money.update(3, BigDecimal.TEN);
                  }
                  return (i % 2 == 0 ? shared : view.open(money)).foldSubtree(3);
                })
            .toList();
    assertThat(totals).containsOnly(new BigDecimal("31.00"));
  }

  @Test
  void decimalTotalsForgetTheScaleOfWhatIsGone() {
    NamedLinkCutForest<String> forest =
        NamedLinkCutForest.fromParents(List.of("all", "cash"), v -> "all");
    var money =
        forest
            .vertexValues()
            .forPathsAndSubtreeSums(
                Algebra.decimalSum(2), v -> new BigDecimal("50"), BigDecimal.ZERO);
    forest.addChild("cash", "dust");
    money.update("dust", new BigDecimal("0.00001"));
    assertThat(money.foldSubtree("all")).hasToString("100.00001");
    forest.removeSubtree("dust");
    assertThat(money.foldSubtree("all")).hasToString("100.00");
    assertThat(Algebra.decimalSum(2)).hasToString("Algebra.decimalSum(2)");
  }

  private static void compare(NamedForest<String> forest, Map<String, String> twin) {
    assertThat(forest.vertices()).isEqualTo(twin.keySet());
    assertThat(forest.roots()).isEqualTo(children(twin, TOP));
    for (String root : forest.roots()) {
      List<String> tree = preorder(twin, root);
      assertThat(forest.children(root)).isEqualTo(children(twin, root));
      assertThat(forest.descendants(root)).isEqualTo(tree.subList(1, tree.size()));
      assertThat(forest.leaves(root))
          .isEqualTo(tree.stream().filter(v -> !twin.containsValue(v)).toList());
      String last = tree.get(tree.size() - 1);
      assertThat(forest.lineage(last))
          .isEqualTo(tree.stream().filter(v -> preorder(twin, v).contains(last)).toList());
    }
  }

  private static List<String> children(Map<String, String> twin, String parent) {
    return twin.keySet().stream().filter(v -> twin.get(v).equals(parent)).toList();
  }

  private static List<String> preorder(Map<String, String> twin, String top) {
    List<String> order = new ArrayList<>(List.of(top));
    children(twin, top).forEach(child -> order.addAll(preorder(twin, child)));
    return order;
  }
}
