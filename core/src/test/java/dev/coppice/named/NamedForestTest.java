package dev.coppice.named;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NamedForestTest {
  private static final Map<String, String> BOSSES =
      Map.of("bo", "ada", "cy", "ada", "di", "bo", "edna", "bo");
  private static final List<String> STAFF = List.of("ada", "bo", "cy", "di", "edna", "solo");
  private static final Algebra.Commutative<Long, Long> BOXED_SUM =
      Algebra.commutativeMonoid(0L, Long::sum)
          .withUpdate((Long add, Long fold, int count) -> fold + add * count, Long::sum);

  private final NamedFixedForest<String> fixed = NamedFixedForest.fromParents(STAFF, BOSSES::get);

  @Test
  void aRemovedKeyIsGoneAndCanComeBack() {
    NamedLinkCutForest<String> forest = NamedLinkCutForest.fromParents(List.of("a", "b"), v -> "a");
    forest.removeVertex("b");
    assertThat(forest.vertices()).containsExactly("a");
    assertThat(forest.addVertex("b")).isTrue();
    assertThat(forest.parent("b")).isEmpty();
  }

  @Test
  void everyForestAnswersByKey() {
    for (NamedForest<String> forest :
        List.of(
            fixed,
            NamedFixedForest.fromEdges(
                STAFF, BOSSES.keySet(), v -> v, BOSSES::get, List.of("ada", "solo")),
            NamedLinkCutForest.fromParents(STAFF, BOSSES::get),
            NamedEulerTourForest.fromParents(STAFF, BOSSES::get),
            NamedTopTreeForest.fromParents(STAFF, BOSSES::get))) {
      assertThat(forest.vertices().contains("nobody")).isFalse();
      assertThat(forest.vertices()).hasSameElementsAs(STAFF);
      assertThat(forest.parent("di")).contains("bo");
      assertThat(forest.parent("ada")).isEmpty();
      assertThat(forest.children("bo")).containsExactlyInAnyOrder("di", "edna");
      assertThat(forest.root("di")).isEqualTo("ada");
      assertThat(forest.subtreeSize("bo")).isEqualTo(3);
      assertThat(List.of(forest.isAncestor("bo", "di"), forest.connected("bo", "solo")))
          .containsExactly(true, false);
    }
    var splay = NamedLinkCutForest.from(fixed);
    assertThat(fixed.path("di", "cy"))
        .containsExactly("di", "bo", "ada", "cy")
        .isEqualTo(splay.path("di", "cy"));
    assertThat(fixed.lca("di", "edna")).contains("bo").isEqualTo(splay.lca("di", "edna"));
    assertThat(fixed.jump("di", "cy", 2)).contains("ada").isEqualTo(splay.jump("di", "cy", 2));
    assertThat(fixed.ancestor("di", 3)).isEmpty().isEqualTo(splay.ancestor("di", 3));
    assertThat(splay.ancestor("di", 2)).contains("ada");
    assertThat(splay.jump("di", "cy", 1)).contains("bo");
    assertThat(fixed.hops("di", "cy")).isEqualTo(3).isEqualTo(splay.hops("di", "cy"));
    assertThat(fixed.rerooted("di").depth("ada")).isEqualTo(2).isEqualTo(splay.depth("di"));
  }

  @Test
  void layersOfEachKindReachEveryPart() {
    var top = NamedTopTreeForest.from(fixed);
    exercise(fixed.vertexValues().forPathsAndSubtrees(LongAlgebra.ADD_SUM, String::length), x -> x);
    exercise(
        top.vertexValues().forPathsAndSubtrees(DoubleAlgebra.ADD_SUM, String::length, 0),
        x -> (double) x);
    exercise(
        top.vertexValues().forPathsAndSubtrees(BOXED_SUM, name -> (long) name.length(), 0L),
        x -> x);
    var longest = fixed.vertexValues().forPathsAndSubtrees(LongAlgebra.ADD_MAX, String::length);
    assertThat(longest.locateInSubtree("ada")).contains("edna");
    assertThat(longest.locateOnPath("di", "cy")).contains("ada");
    var last =
        fixed
            .vertexValues()
            .forPathsAndSubtrees(
                Algebra.commutativeMonoid("", BinaryOperator.maxBy(String::compareTo)), v -> v);
    assertThat(last.locateInSubtree("ada")).contains("edna");
    assertThat(last.locateOnPath("cy", "di")).contains("di");
    var sums =
        NamedLinkCutForest.from(fixed)
            .vertexValues()
            .forPathsAndSubtreeSums(LongAlgebra.ADD_SUM, String::length, 0);
    assertThat(sums.foldSubtree("bo")).isEqualTo(8);
  }

  @Test
  void everyBuilderStartsFromTheGivenValues() {
    var onFixed = fixed.edgeValues();
    var linkCut = NamedLinkCutForest.from(fixed).edgeValues();
    var top = NamedTopTreeForest.from(fixed).edgeValues();
    var tour = NamedEulerTourForest.from(fixed).edgeValues();
    Function<String, Long> boxed = name -> (long) name.length();
    List<NamedPathValues<String, ? extends Number, ?>> paths =
        List.of(
            onFixed.forPaths(LongAlgebra.ADD_SUM, String::length),
            onFixed.forPaths(DoubleAlgebra.ADD_SUM, String::length),
            onFixed.forPaths(BOXED_SUM, boxed),
            onFixed.forPathsAndSubtrees(DoubleAlgebra.ADD_SUM, String::length),
            linkCut.forPaths(LongAlgebra.ADD_SUM, String::length, 0),
            linkCut.forPaths(DoubleAlgebra.ADD_SUM, String::length, 0),
            linkCut.forPaths(BOXED_SUM, boxed, 0L),
            top.forPaths(LongAlgebra.ADD_SUM, String::length, 0),
            top.forPaths(DoubleAlgebra.ADD_SUM, String::length, 0),
            top.forPaths(BOXED_SUM, boxed, 0L),
            top.forPathsAndSubtrees(LongAlgebra.ADD_SUM, String::length, 0));
    paths.forEach(layer -> assertThat(layer.foldPath("edna", "cy").intValue()).isEqualTo(8));
    List<NamedSubtreeValues<String, ? extends Number, ?>> subtrees =
        List.of(
            tour.forSubtrees(LongAlgebra.ADD_SUM, String::length, 0),
            tour.forSubtrees(DoubleAlgebra.ADD_SUM, String::length, 0),
            tour.forSubtrees(BOXED_SUM, boxed, 0L));
    subtrees.forEach(layer -> assertThat(layer.foldTree("cy").intValue()).isEqualTo(10));
    var onVertices = NamedEulerTourForest.from(fixed).vertexValues();
    assertThat(onVertices.forSubtrees(BOXED_SUM, boxed, 0L).foldTree("cy")).isEqualTo(13);
  }

  @Test
  void theUnnamedForestFollowsChangesMadeByKey() {
    for (NamedDynamicForest<String> forest :
        List.of(
            NamedLinkCutForest.from(fixed),
            NamedEulerTourForest.from(fixed),
            NamedTopTreeForest.from(fixed))) {
      forest.move("di", "cy");
      assertThat(forest.unnamed().parent(forest.id("di"))).isEqualTo(forest.id("cy"));
    }
  }

  private static <T extends Number> void exercise(
      NamedTreeValues<String, T, T> layer, LongFunction<T> of) {
    assertThat(layer.searchPath("di", "cy", sum -> sum.longValue() <= 4)).contains("ada");
    assertThat(layer.searchPath("cy", "di", sum -> sum.longValue() <= 5)).contains("bo");
    layer.setTree("di", of.apply(1));
    assertThat(layer.foldTree("cy").intValue()).isEqualTo(5);
    layer.setSide("ada", "bo", of.apply(2));
    layer.setSubtree("bo", of.apply(3));
    layer.setPath("di", "bo", of.apply(4));
    layer.set("bo", of.apply(5));
    layer.updateTree("di", of.apply(10));
    layer.updateSide("ada", "bo", of.apply(100));
    layer.updateSubtree("bo", of.apply(1000));
    layer.updatePath("di", "ada", of.apply(10_000));
    layer.update("cy", of.apply(100_000));
    assertThat(STAFF.stream().map(v -> layer.get(v).intValue()))
        .containsExactly(10_112, 11_015, 100_112, 11_014, 1013, 4);
    assertThat(
            Stream.of(
                    layer.foldPath("di", "edna"),
                    layer.foldSubtree("bo"),
                    layer.foldSide("ada", "bo"),
                    layer.foldTree("solo"))
                .map(Number::intValue))
        .containsExactly(23_042, 23_042, 110_224, 4);
  }

  @Test
  void keysFollowReusedIdsAndLeaveTheFixedForestAlone() {
    var forest = NamedEulerTourForest.from(fixed);
    forest.removeVertex("bo");
    var lengths =
        forest.edgeValues().forSubtrees(LongAlgebra.ADD_SUM, v -> BOSSES.get(v).length(), 7);
    assertThat(List.of(forest.addVertex("new"), forest.addVertex("new")))
        .containsExactly(true, false);
    forest.link("cy", "new");
    forest.move("di", "new");
    assertThat(forest.treeVertices("di")).containsExactlyInAnyOrder("ada", "cy", "new", "di");
    assertThat(lengths.foldTree("di")).isEqualTo(17);
    assertThat(fixed.parent("bo")).contains("ada");
    forest.detach(lengths);
    assertThatThrownBy(() -> lengths.get("di")).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void errorsNameTheKeys() {
    var forest = NamedLinkCutForest.from(fixed);
    var lengths = forest.edgeValues().forPaths(LongAlgebra.ADD_SUM, v -> 1, 1);
    assertThatThrownBy(() -> forest.root("zed")).hasMessage("there is no vertex zed");
    assertThatThrownBy(() -> forest.link("di", "cy")).hasMessageContaining("link di and cy");
    assertThatThrownBy(() -> forest.move("bo", "di")).hasMessageContaining("move bo under di");
    assertThatThrownBy(() -> forest.cut("di", "cy")).hasMessageContaining("joins di and cy");
    assertThatThrownBy(() -> forest.cut("ada")).hasMessageContaining("ada is a root");
    assertThatThrownBy(() -> fixed.hops("di", "solo")).hasMessageContaining("from di to solo");
    assertThatThrownBy(() -> lengths.foldPath("di", "solo"))
        .hasMessageContaining("from di to solo");
    assertThatThrownBy(() -> lengths.set("ada", 1L)).hasMessageContaining("ada is a root");
    assertThatThrownBy(() -> NamedFixedForest.fromParents(List.of("di"), BOSSES::get))
        .hasMessageContaining("parent of di is bo");
    assertThatThrownBy(() -> NamedFixedForest.fromParents(List.of("x", "x"), v -> null))
        .hasMessageContaining("x is there already");
    assertThatThrownBy(
            () -> NamedFixedForest.fromParents(List.of("x", "y"), Map.of("x", "y", "y", "x")::get))
        .hasMessageContaining("x is on a cycle");
    assertThatThrownBy(
            () ->
                NamedFixedForest.fromEdges(
                    STAFF, BOSSES.keySet(), v -> v, BOSSES::get, List.of("di", "cy")))
        .hasMessageContaining("root cy");
  }
}
