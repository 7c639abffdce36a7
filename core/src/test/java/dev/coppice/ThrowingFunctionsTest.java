package dev.coppice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.ClusterAlgebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import dev.coppice.dynamic.DynamicForest;
import dev.coppice.dynamic.EulerTourForest;
import dev.coppice.dynamic.LinkCutForest;
import dev.coppice.dynamic.TopTreeForest;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.PathEngine;
import dev.coppice.fixed.Snapshot;
import dev.coppice.fixed.TreeEngine;
import dev.coppice.graph.DynamicGraph;
import dev.coppice.probe.Probe;
import dev.coppice.twin.Maker;
import dev.coppice.twin.Operation;
import dev.coppice.values.ClusterValues;
import dev.coppice.values.PointClusterValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A user's functions throw at each of their calls in turn. Every later step must then be refused,
 * or give what it would have given had the broken step never been asked for.
 */
class ThrowingFunctionsTest {
  private static final int[] PARENTS = {
    -1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 2, 12, 13, 13, 4, 16, 0, 18
  };
  private static final FixedForest TREE = FixedForest.fromParents(PARENTS);
  private static final long[] LONGS = LongStream.range(0, 20).map(v -> v * 7 % 11).toArray();
  private static final List<Long> BOXED = Arrays.stream(LONGS).boxed().toList();

  private static int callsLeft;

  @AfterEach
  void allowShortcuts() {
    Probe.allowShortcuts(true);
  }

  static Stream<Arguments> structures() {
    List<Arguments> all = new ArrayList<>();
    for (Values values : values()) {
      for (PathEngine engine : PathEngine.values()) {
        all.add(fixed(values, Maker.PATHS, engine));
      }
      all.add(snapshot(values));
      all.add(dynamic(values, LinkCutForest::from, Maker.PATHS));
      if (values.commutative) {
        for (TreeEngine engine : TreeEngine.values()) {
          all.add(fixed(values, Maker.PATHS_AND_SUBTREES, engine));
        }
        all.add(dynamic(values, EulerTourForest::from, Maker.SUBTREES));
        all.add(dynamic(values, TopTreeForest::from, Maker.PATHS_AND_SUBTREES));
        all.add(scenario("a graph, " + values.name, () -> onComponents(values)));
      } else {
        all.add(dynamic(values, TopTreeForest::from, Maker.PATHS));
      }
      if (values.algebra instanceof Algebra.Invertible) {
        all.add(dynamic(values, LinkCutForest::from, Maker.PATHS_AND_SUBTREE_SUMS));
      }
    }
    all.add(scenario("fixed clusters", () -> onClusters(TREE.clusters(sums(), BOXED, BOXED))));
    all.add(scenario("a top tree's clusters", ThrowingFunctionsTest::onTopTree));
    return all.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("structures")
  void isRightOrRefuses(String name, Supplier<List<Supplier<Object>>> scenario) {
    Map<Integer, List<Object>> without = new HashMap<>();
    for (int call = 1; ; call++) {
      Probe.allowShortcuts(true);
      callsLeft = 0;
      List<Supplier<Object>> steps = scenario.get();
      callsLeft = call;
      List<Object> outcomes = outcomes(steps, -1);
      callsLeft = 0;
      if (!outcomes.contains(Tripped.class)) {
        assertThat(call).as("calls of the user's functions").isGreaterThan(20);
        assertThat(outcomes).noneMatch(Class.class::isInstance);
        return;
      }
      int broken = outcomes.indexOf(Tripped.class);
      List<Object> right = without.computeIfAbsent(broken, i -> outcomes(scenario.get(), i));
      for (int step = broken + 1; step < steps.size(); step++) {
        assertThat(outcomes.get(step))
            .as("step %d, after call %d threw in step %d", step, call, broken)
            .isIn(right.get(step), IllegalStateException.class);
      }
    }
  }

  /** Every other step goes without the cheap paths, as trees this small would never leave them. */
  private static List<Object> outcomes(List<Supplier<Object>> steps, int omitted) {
    List<Object> outcomes = new ArrayList<>();
    for (int step = 0; step < steps.size(); step++) {
      Probe.allowShortcuts(step % 2 == 0);
      try {
        outcomes.add(step == omitted ? "omitted" : steps.get(step).get());
      } catch (RuntimeException e) {
        outcomes.add(e.getClass());
      }
    }
    return outcomes;
  }

  private static List<Values> values() {
    return List.of(
        new Values(
            "long maxima",
            LongAlgebra.commutativeMonoid(Long.MIN_VALUE, (a, b) -> trip(Math.max(a, b)))
                .withCommutingUpdate(0, (x, max, n) -> trip(max + x), (x, y) -> trip(x + y))
                .withInverseUpdate(x -> trip(-x)),
            LONGS,
            true),
        new Values(
            "doubles in order",
            DoubleAlgebra.monoid(0, (a, b) -> trip(b == 0 ? a : b)),
            Arrays.stream(LONGS).asDoubleStream().toArray(),
            false),
        new Values(
            "boxed sums",
            Algebra.commutativeMonoid(0L, (a, b) -> trip(a + b))
                .<Long>withUpdate((x, sum, n) -> trip(sum + x * n), (x, y) -> trip(x + y))
                .withInverse(sum -> trip(-sum)),
            BOXED,
            true));
  }

  private static ClusterAlgebra<Long, Long> sums() {
    return ClusterAlgebra.<Long>of((a, b) -> trip(a + b), (a, b) -> trip(a + b), a -> trip(a))
        .withUpdate((x, sum) -> trip(x * sum), (x, y) -> trip(x * y), x -> trip(Optional.of(x)));
  }

  private static Arguments fixed(Values values, Maker maker, Enum<?> engine) {
    return scenario(
        maker + " " + engine + ", " + values.name,
        () -> onLayer(make(TREE.vertexValues(), maker, values, engine), maker, values));
  }

  private static Arguments snapshot(Values values) {
    return scenario(
        "a snapshot, " + values.name,
        () -> {
          var snapshot =
              (Snapshot<?>) make(TREE.vertexValues().snapshots(), Maker.PATHS, values, null);
          List<Supplier<Object>> steps = onLayer(snapshot.open(), Maker.PATHS, values);
          steps.add(() -> Operation.READ_OUT.on(snapshot.open()));
          return steps;
        });
  }

  private static Arguments dynamic(
      Values values, Function<FixedForest, DynamicForest> kind, Maker maker) {
    return scenario(
        kind.apply(TREE).getClass().getSimpleName() + " " + maker + ", " + values.name,
        () -> {
          DynamicForest forest = kind.apply(TREE);
          return amidChangesOfShape(
              forest,
              onLayer(
                  make(Maker.of(forest, false), maker, values, values.number(1)), maker, values));
        });
  }

  private static List<Supplier<Object>> onLayer(Object layer, Maker maker, Values values) {
    List<Supplier<Object>> steps = new ArrayList<>();
    steps.add(() -> Operation.SET.on(layer, 6, values.number(40)));
    if (maker.changesSubtrees()) {
      steps.add(() -> Operation.UPDATE_SUBTREE.on(layer, 4, values.number(3)));
      steps.add(() -> Operation.FOLD_SIDE.on(layer, 3, 4));
    }
    if (maker.hasPaths()) {
      Predicate<Number> test = fold -> trip(fold.longValue() < 30);
      steps.add(() -> Operation.UPDATE_PATH.on(layer, 11, 14, values.number(5)));
      steps.add(() -> Operation.FOLD_PATH.on(layer, 17, 10));
      steps.add(() -> Operation.SET_PATH.on(layer, 9, 19, values.number(2)));
      steps.add(() -> Operation.SEARCH_PATH.on(layer, 11, 15, test));
    }
    if (maker != Maker.PATHS) {
      Operation fold =
          maker.changesSubtrees() ? Operation.FOLD_SUBTREE : Operation.FOLD_SUBTREE_SUM;
      steps.add(() -> fold.on(layer, 2));
    }
    steps.add(() -> Operation.READ_OUT.on(layer));
    steps.add(() -> Operation.GET.on(layer, 8));
    return steps;
  }

  private static List<Supplier<Object>> onClusters(PointClusterValues<Long> layer) {
    List<Supplier<Object>> steps = new ArrayList<>();
    steps.add(change(() -> layer.setVertex(9, 30L)));
    if (layer instanceof ClusterValues<Long, ?>) {
      @SuppressWarnings("unchecked")
      var lazy = (ClusterValues<Long, Long>) layer;
      steps.add(change(() -> lazy.updateSubtree(4, 3L)));
    }
    steps.add(() -> layer.expose(11, 14));
    steps.add(change(() -> layer.setEdge(13, 8L)));
    steps.add(() -> layer.subtree(2));
    steps.add(layer::vertexList);
    steps.add(layer::edgeList);
    return steps;
  }

  private static List<Supplier<Object>> onTopTree() {
    TopTreeForest forest = TopTreeForest.from(TREE);
    return amidChangesOfShape(forest, onClusters(forest.clusters(sums(), BOXED, BOXED, 0L, 0L)));
  }

  private static List<Supplier<Object>> amidChangesOfShape(
      DynamicForest forest, List<Supplier<Object>> onValues) {
    List<Supplier<Object>> steps = new ArrayList<>(onValues.subList(0, 2));
    steps.add(change(() -> forest.move(12, 7)));
    steps.add(change(forest::checkpoint));
    steps.addAll(onValues.subList(0, 2));
    steps.add(change(() -> forest.reroot(5)));
    steps.add(change(() -> forest.cut(16, 17)));
    steps.add(change(() -> forest.link(1, 17)));
    steps.addAll(onValues.subList(2, onValues.size()));
    steps.add(change(() -> forest.removeVertex(13)));
    steps.add(forest::addVertex);
    steps.add(() -> Arrays.toString(forest.parents()));
    steps.add(change(forest::rollback));
    steps.add(() -> Arrays.toString(forest.parents()));
    steps.addAll(onValues.subList(onValues.size() - 2, onValues.size()));
    return steps;
  }

  @SuppressWarnings("unchecked") // all values are longs, boxed or not
  private static List<Supplier<Object>> onComponents(Values values) {
    DynamicGraph graph =
        DynamicGraph.fromEdges(
            20,
            IntStream.range(0, 20).toArray(),
            IntStream.of(PARENTS).map(parent -> parent < 0 ? 11 : parent).toArray());
    if (values.algebra instanceof LongAlgebra.Commutative algebra) {
      var layer = graph.vertexValues(algebra, LONGS, 1);
      return amidChangesOfEdges(
          graph,
          () -> layer.update(14, 6),
          () -> layer.foldComponent(14),
          () -> Arrays.toString(layer.toArray()));
    }
    var layer = graph.vertexValues((Algebra.Commutative<Long, Long>) values.algebra, BOXED, 1L);
    return amidChangesOfEdges(
        graph, () -> layer.update(14, 6L), () -> layer.foldComponent(14), layer::toList);
  }

  private static List<Supplier<Object>> amidChangesOfEdges(
      DynamicGraph graph, Runnable update, Supplier<Object> fold, Supplier<Object> readOut) {
    return List.of(
        () -> graph.removeEdge(5),
        change(graph::checkpoint),
        change(update),
        () -> graph.removeEdge(12),
        fold,
        () -> graph.addEdge(15, 19),
        change(graph::rollback),
        change(() -> graph.removeVertex(2)),
        graph::componentCount,
        fold,
        readOut);
  }

  private static Object make(Object makers, Maker maker, Values values, Object last) {
    return maker.make(makers, values.algebra, values.initial, last);
  }

  private static Supplier<Object> change(Runnable change) {
    return () -> {
      change.run();
      return null;
    };
  }

  private static Arguments scenario(String name, Supplier<List<Supplier<Object>>> steps) {
    return arguments(name, steps);
  }

  private static <T> T trip(T result) {
    if (--callsLeft == 0) {
      throw new Tripped();
    }
    return result;
  }

  private record Values(String name, Object algebra, Object initial, boolean commutative) {
    Object number(long whole) {
      return algebra instanceof DoubleAlgebra ? (Object) (double) whole : (Object) whole;
    }
  }

  private static final class Tripped extends RuntimeException {
    Tripped() {
      super(null, null, false, false);
    }
  }
}
