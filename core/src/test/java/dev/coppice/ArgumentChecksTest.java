package dev.coppice;

import static dev.coppice.algebra.LongAlgebra.ADD_MAX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.ClusterAlgebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.dynamic.DynamicForest;
import dev.coppice.dynamic.EulerTourForest;
import dev.coppice.dynamic.LinkCutForest;
import dev.coppice.dynamic.TopTreeForest;
import dev.coppice.fixed.CentroidDecomposition;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.Layers;
import dev.coppice.fixed.MarkedVertices;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Finds the methods by reflection, so that none can go without its checks. */
class ArgumentChecksTest {
  private static final FixedForest FOREST = FixedForest.fromParents(-1, 0, 1, -1, 3);
  private static final long[] LONGS = new long[5];
  private static final double[] DOUBLES = new double[5];
  private static final List<Long> BOXED = Collections.nCopies(5, 0L);
  private static final Algebra.Commutative<Long, Long> MAX =
      Algebra.commutativeMonoid(0L, Math::max);
  private static final ClusterAlgebra<Long, Void> SUMS =
      ClusterAlgebra.of(Long::sum, Long::sum, sum -> sum);
  private static final Pattern ON_TWO_VERTICES =
      Pattern.compile(".*[pP]ath.*|.*Side|between|expose|kthSmallest|countAtMost");
  private static final Pattern ON_ONE_VALUE = Pattern.compile("get|set|add|update|.etEdge");

  static Stream<Object> onEdges() {
    Layers edges = FOREST.edgeValues();
    TopTreeForest top = TopTreeForest.from(FOREST);
    return Stream.of(
        edges.forPathsAndSubtrees(ADD_MAX, LONGS),
        edges.forPathsAndSubtrees(DoubleAlgebra.ADD_MAX, DOUBLES),
        edges.forPathsAndSubtrees(MAX, BOXED),
        edges.pointAddSums(LONGS),
        edges.rangeAddPoints(LONGS),
        edges.rangeAddSums(LONGS),
        edges.ranks(LONGS),
        edges.ranks(DOUBLES),
        edges.minima(LONGS),
        edges.maxima(DOUBLES),
        FOREST.distances(LONGS),
        FOREST.clusters(SUMS, BOXED, BOXED),
        top.edgeValues().forPathsAndSubtrees(ADD_MAX, LONGS, 0),
        top.clusters(SUMS, BOXED, BOXED, 0L, 0L));
  }

  static Stream<Object> all() {
    CentroidDecomposition centroids = CentroidDecomposition.of(FOREST);
    return Stream.concat(
        onEdges(),
        Stream.of(
            FOREST,
            FOREST.order(),
            FOREST.lcaIndex(),
            MarkedVertices.of(FOREST, LONGS),
            centroids,
            centroids.hopSums(LONGS),
            centroids.hopAdds(LONGS)));
  }

  @ParameterizedTest
  @MethodSource("all")
  void anUnknownVertexIsRefusedByName(Object subject) {
    for (Method method : methods(subject)) {
      for (int unknown : new int[] {-7, 5, 99}) {
        List<Throwable> refusals = new ArrayList<>();
        refusals.add(refusal(subject, method, unknown, 1));
        if (ON_TWO_VERTICES.matcher(method.getName()).matches()) {
          refusals.add(refusal(subject, method, 1, unknown));
        }
        for (Throwable refusal : refusals) {
          assertThat(refusal)
              .as(method.toString())
              .isExactlyInstanceOf(IndexOutOfBoundsException.class)
              .hasMessageContaining(Integer.toString(unknown));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("onEdges")
  void aPathBetweenTreesAndTheEdgeOfARootAreRefused(Object subject) {
    for (Method method : methods(subject)) {
      boolean takesPath = ON_TWO_VERTICES.matcher(method.getName()).matches();
      if (takesPath || ON_ONE_VALUE.matcher(method.getName()).matches()) {
        assertThat(refusal(subject, method, 0, 4))
            .as(method.toString())
            .isInstanceOf(IllegalArgumentException.class);
      }
    }
  }

  @Test
  void aDynamicForestRefusesAnUnknownVertexByName() {
    for (DynamicForest forest :
        List.of(
            LinkCutForest.from(FOREST), EulerTourForest.from(FOREST), TopTreeForest.from(FOREST))) {
      for (Method method : methods(forest)) {
        if (!List.of("containsVertex", "ensureCapacity").contains(method.getName())) {
          assertThat(refusal(forest, method, 5, 1))
              .as(method.toString())
              .isExactlyInstanceOf(IndexOutOfBoundsException.class)
              .hasMessageContaining("no vertex 5");
        }
      }
    }
  }

  @Test
  void aBatchRefusesAnUnknownVertexAtOnceAndIsEmptyAfterARun() {
    var batch = LinkCutForest.from(FOREST).vertexValues().forPaths(MAX, BOXED, 0L).batch();
    batch.set(1, 7L);
    assertThat(catchThrowable(() -> batch.get(5))).hasMessageContaining("no vertex 5");
    batch.foldPath(0, 2);
    assertThat(batch.run()).containsExactly(7L);
    assertThat(batch.size()).isZero();
  }

  @Test
  void aNegativeNumberOfStepsIsRefused() {
    TopTreeForest top = TopTreeForest.from(FOREST);
    List<ThrowingCallable> calls =
        List.of(
            () -> top.jump(2, 0, -1),
            () -> top.jump(0, 2, -1),
            () -> top.ancestor(2, -1),
            () -> FOREST.jump(0, 2, -1),
            () -> FOREST.ancestor(2, -1));
    calls.forEach(call -> assertThatIllegalArgumentException().isThrownBy(call));
  }

  @Test
  void tooFewValuesAreRefused() {
    long[] few = new long[4];
    Layers layers = FOREST.vertexValues();
    CentroidDecomposition centroids = CentroidDecomposition.of(FOREST);
    List<ThrowingCallable> builders =
        List.of(
            () -> centroids.hopAdds(few),
            () -> centroids.hopSums(few),
            () -> centroids.pairsWithin(few, 1),
            () -> MarkedVertices.of(FOREST, few),
            () -> FOREST.distances(few),
            () -> FOREST.clusters(SUMS, BOXED, BOXED.subList(0, 4)),
            () -> layers.forPaths(ADD_MAX, few),
            () -> layers.forPaths(DoubleAlgebra.ADD_MAX, new double[4]),
            () -> layers.forPaths(MAX, BOXED.subList(0, 4)),
            () -> layers.pointAddSums(few),
            () -> layers.rangeAddPoints(few),
            () -> layers.rangeAddSums(few),
            () -> layers.ranks(few),
            () -> layers.minima(few));
    builders.forEach(builder -> assertThatIllegalArgumentException().isThrownBy(builder));
  }

  @Test
  void anInducedSubtreeRefusesTheDistancesOfAnotherForest() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> FOREST.lcaIndex().induce(0, 2).length(FOREST.rerooted(2).distances(LONGS)));
  }

  /** Returns those that take a vertex first. */
  private static List<Method> methods(Object subject) {
    List<Method> methods =
        Stream.of(subject.getClass().getMethods())
            .filter(m -> !Modifier.isStatic(m.getModifiers()) && m.getParameterCount() > 0)
            .filter(
                m -> m.getParameterTypes()[0] == int.class && !m.getName().equals("containsVertex"))
            .toList();
    assertThat(methods).isNotEmpty();
    return methods;
  }

  private static Throwable refusal(Object subject, Method method, int first, int second) {
    Object[] arguments =
        Arrays.stream(method.getParameterTypes()).map(ArgumentChecksTest::any).toArray();
    arguments[0] = first;
    if (arguments.length > 1 && method.getParameterTypes()[1] == int.class) {
      arguments[1] = second;
    }
    method.setAccessible(true);
    Throwable wrapper = catchThrowable(() -> method.invoke(subject, arguments));
    return wrapper == null ? null : wrapper.getCause();
  }

  private static Object any(Class<?> type) {
    return type.isInterface()
        ? Proxy.newProxyInstance(
            ArgumentChecksTest.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> true)
        : type == int.class ? (Object) 4 : (Object) 1L;
  }
}
