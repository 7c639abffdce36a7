package dev.coppice.fixed;

import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.coppice.probe.Probe;
import dev.coppice.shapes.Shape;
import dev.coppice.twin.LayerTwin;
import dev.coppice.twin.Maker;
import dev.coppice.twin.Model;
import dev.coppice.twin.NaiveForest;
import java.util.List;
import java.util.SplittableRandom;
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
  private static final int STEPS = Integer.getInteger("contract.steps", 30);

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
        run(model, engine, twin, random);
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
      run(model, engine, twin, random);
    }
  }

  /** Without shortcuts, even low forests get chains. */
  @ParameterizedTest
  @MethodSource("dev.coppice.twin.Model#all")
  void scannedChainsAgreeOnLowForests(Model<?, ?> model) {
    var random = new SplittableRandom(model.toString().hashCode());
    Probe.allowShortcuts(false);
    try {
      for (Shape shape : List.of(Shape.RANDOM, Shape.SHALLOW, Shape.BINARY, Shape.STAR)) {
        NaiveForest twin = NaiveForest.of(shape, random.nextInt(1, 500), random.nextInt(3), random);
        run(model, PathEngine.DEFAULT, twin, random);
      }
    } finally {
      Probe.allowShortcuts(true);
    }
  }

  static Stream<Model<?, ?>> commutativeModels() {
    return Model.all().stream().filter(Model::commutative);
  }

  /** Without shortcuts, even long chains get a top tree. */
  @ParameterizedTest
  @MethodSource("commutativeModels")
  void theWideTopTreeAgreesOnEveryShape(Model<?, ?> model) {
    var random = new SplittableRandom(model.toString().hashCode());
    Probe.allowShortcuts(false);
    try {
      for (Shape shape : Shape.values()) {
        for (int n : new int[] {33, shape == Shape.DEEP ? 1500 : random.nextInt(60, 500)}) {
          NaiveForest twin = NaiveForest.of(shape, n, random.nextBoolean() ? 0 : 3, random);
          run(model, TreeEngine.DEFAULT, twin, random);
        }
      }
    } finally {
      Probe.allowShortcuts(true);
    }
  }

  @ParameterizedTest
  @MethodSource("dev.coppice.twin.Model#all")
  void anOpenedSnapshotAgreesWithTheTwin(Model<?, ?> model) {
    var random = new SplittableRandom(model.toString().hashCode());
    List<Integer> sizes = List.of(1, 5, 31, 32, 33, 300, 1024, 1025, 1500);
    for (int i = 0; i < sizes.size(); i++) {
      NaiveForest twin =
          NaiveForest.of(List.of(Shape.values()).get(i), sizes.get(i), random.nextInt(2), random);
      FixedForest forest = FixedForest.fromParents(twin.parents);
      boolean onEdges = random.nextBoolean();
      LayerTwin<?, ?> layer = new LayerTwin<>(model, twin, onEdges, random);
      layer.open(
          (onEdges ? forest.edgeValues() : forest.vertexValues()).snapshots(),
          model.commutative() ? Maker.PATHS_AND_SUBTREES : Maker.PATHS);
      exercise(layer);
    }
  }

  private static void run(
      Model<?, ?> model, Enum<?> engine, NaiveForest twin, SplittableRandom random) {
    FixedForest forest = FixedForest.fromParents(twin.parents);
    boolean onEdges = random.nextBoolean();
    LayerTwin<?, ?> layer = new LayerTwin<>(model, twin, onEdges, random);
    layer.attach(
        onEdges ? forest.edgeValues() : forest.vertexValues(),
        engine instanceof PathEngine ? Maker.PATHS : Maker.PATHS_AND_SUBTREES,
        engine);
    exercise(layer);
  }

  private static void exercise(LayerTwin<?, ?> layer) {
    // The first assignment to a range ends the life of tags in place, so it comes late.
    for (boolean assignsRanges : new boolean[] {false, true}) {
      for (int step = 0; step < STEPS; step++) {
        layer.changeAndAsk(assignsRanges);
        if (step % 10 == 0) {
          layer.checkInvariants();
        }
      }
      layer.runBatch(assignsRanges);
      layer.checkAllValues();
      layer.checkInvariants();
    }
  }
}
