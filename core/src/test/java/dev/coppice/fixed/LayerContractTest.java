package dev.coppice.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.coppice.shapes.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every engine, under every kind of algebra and on every shape, against a naive twin. The cheap
 * paths are off in some of these: {@code TREE_PER_CHAIN} is the default engine without scanning,
 * and tags do not stay in place under updates that are not declared to commute.
 */
class LayerContractTest {
  private static final int STEPS = Integer.getInteger("contract.steps", 60);

  static Stream<Arguments> enginesAndModels() {
    return Model.all().stream()
        .flatMap(
            model ->
                Stream.<Enum<?>>concat(
                        Stream.of(PathEngine.values()),
                        model.commutative() ? Stream.of(TreeEngine.values()) : Stream.empty())
                    .map(
                        engine ->
                            arguments(engine.getDeclaringClass().getSimpleName(), engine, model)));
  }

  @ParameterizedTest(name = "{0}.{1}: {2}")
  @MethodSource("enginesAndModels")
  void agreesWithTheTwin(String kind, Enum<?> engine, Model<?, ?> model) {
    var random = new SplittableRandom((kind + engine + model).hashCode());
    for (Shape shape : Shape.values()) {
      for (int n :
          new int[] {random.nextInt(1, 6), random.nextInt(6, 100), random.nextInt(300, 700)}) {
        NaiveForest twin = NaiveForest.of(shape, n, random.nextBoolean() ? 0 : 2, random);
        new Trial<>(model, engine, twin, random.nextBoolean(), random).run();
      }
    }
  }

  /** At these lengths a chain fills a block or a level exactly, or has just outgrown it. */
  @ParameterizedTest(name = "{0}.{1}: {2}")
  @MethodSource("enginesAndModels")
  void agreesOnChainsOfBorderlineLengths(String kind, Enum<?> engine, Model<?, ?> model) {
    var random = new SplittableRandom((kind + engine + model).hashCode());
    for (int n : new int[] {8, 9, 32, 33, 128, 129, 512, 513}) {
      NaiveForest twin = NaiveForest.of(Shape.PATH, n, 0, random);
      new Trial<>(model, engine, twin, random.nextBoolean(), random).run();
    }
  }

  private static final class Trial<T, U> {
    private final Model<T, U> model;
    private final NaiveForest twin;
    private final boolean onEdges;
    private final SplittableRandom random;
    private final List<T> values = new ArrayList<>();
    private final Untyped layer;

    Trial(
        Model<T, U> model,
        Enum<?> engine,
        NaiveForest twin,
        boolean onEdges,
        SplittableRandom random) {
      this.model = model;
      this.twin = twin;
      this.onEdges = onEdges;
      this.random = random;
      FixedForest forest = FixedForest.fromParents(twin.parents);
      Stream.generate(() -> model.drawValue().apply(random))
          .limit(twin.parents.length)
          .forEach(values::add);
      layer = model.layer(onEdges ? forest.edgeValues() : forest.vertexValues(), values, engine);
      for (int v = 0; v < values.size(); v++) {
        if (!isElement(v)) {
          values.set(v, model.identity());
        }
      }
    }

    void run() {
      Untyped batch = new Untyped(layer.call("batch"));
      // The first assignment to a range ends the life of tags in place, so it comes late.
      for (boolean assignsRanges : new boolean[] {false, true}) {
        for (int step = 0; step < STEPS; step++) {
          Place place = place();
          change(layer, place, assignsRanges);
          query(random.nextBoolean() ? place : place());
          if (step % 10 == 0) {
            assertThat(layer.isConsistent()).isTrue();
          }
        }
        runBatch(batch, assignsRanges);
        assertThat(layer.values()).isEqualTo(values);
        assertThat(layer.isConsistent()).isTrue();
      }
    }

    private void runBatch(Untyped batch, boolean assignsRanges) {
      List<T> answers = new ArrayList<>();
      int size = random.nextInt(150);
      for (int i = 0; i < size; i++) {
        Place place = place();
        if (random.nextBoolean()) {
          change(batch, place, assignsRanges);
        } else {
          batch.call(place.foldMethod(), place.vertices.toArray());
          answers.add(fold(place.elements));
        }
      }
      assertThat(batch.call("size")).isEqualTo(size);
      assertThat(batch.call("run")).isEqualTo(answers);
    }

    private void change(Untyped target, Place place, boolean assignsRanges) {
      if (random.nextInt(3) == 0 && (assignsRanges || place.scope.isEmpty())) {
        T value = model.drawValue().apply(random);
        target.call("set" + place.scope, place.and(value));
        place.elements.forEach(v -> values.set(v, value));
      } else {
        U update =
            model.drawUpdate().apply(random, place.elements.stream().map(values::get).toList());
        target.call("update" + place.scope, place.and(update));
        place.elements.forEach(v -> values.set(v, model.update().apply(update, values.get(v))));
      }
    }

    private void query(Place place) {
      T fold = fold(place.elements);
      Object[] vertices = place.vertices.toArray();
      assertThat(layer.call(place.foldMethod(), vertices)).as("%s", place).isEqualTo(fold);
      List<Integer> holders =
          place.elements.stream().filter(v -> values.get(v).equals(fold)).toList();
      if (place.scope.equals("Path")) {
        search(place);
        if (model.selects()) {
          assertThat(layer.call("locateOnPath", vertices))
              .isEqualTo(holders.isEmpty() ? -1 : holders.get(0));
        }
      } else if (place.scope.equals("Subtree") && model.selects()) {
        assertThat(layer.call("locateInSubtree", vertices))
            .isIn(holders.isEmpty() ? List.of(-1) : holders);
      }
    }

    /** Searches with a test that passes just the running folds before a drawn point. */
    private void search(Place path) {
      List<T> running = new ArrayList<>();
      T fold = model.identity();
      for (int v : path.elements) {
        fold = model.combine().apply(fold, values.get(v));
        running.add(fold);
      }
      int passing = random.nextInt(running.size() + 1);
      Predicate<Object> test = new HashSet<Object>(running.subList(0, passing))::contains;
      if (running.subList(passing, running.size()).stream().noneMatch(test)) {
        assertThat(layer.search(path.vertices.get(0), path.vertices.get(1), test))
            .isEqualTo(passing == running.size() ? -1 : path.elements.get(passing));
      }
    }

    private T fold(List<Integer> elements) {
      return elements.stream().map(values::get).reduce(model.identity(), model.combine());
    }

    private boolean isElement(int v) {
      return !onEdges || twin.parents[v] != -1;
    }

    private Place place() {
      int u = random.nextInt(values.size());
      int v = twin.partner(u, random);
      int kind = random.nextInt(5);
      if (kind == 0 && isElement(u)) {
        return new Place("", List.of(u), List.of(u));
      }
      if (kind <= 2 && layer.has("foldSubtree")) {
        return new Place("Subtree", List.of(v), twin.subtree(v, onEdges));
      }
      return random.nextBoolean()
          ? new Place("Path", List.of(u, v), twin.path(u, v, onEdges))
          : new Place("Path", List.of(v, u), twin.path(v, u, onEdges));
    }
  }

  /** What an operation covers: the end of its method's name, its arguments, and their meaning. */
  private record Place(String scope, List<Integer> vertices, List<Integer> elements) {
    String foldMethod() {
      return scope.isEmpty() ? "get" : "fold" + scope;
    }

    Object[] and(Object operand) {
      return Stream.concat(vertices.stream(), Stream.of(operand)).toArray();
    }
  }
}
