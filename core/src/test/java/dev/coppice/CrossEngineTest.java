package dev.coppice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.algebra.LongAlgebra;
import dev.coppice.dynamic.DynamicForest;
import dev.coppice.dynamic.EulerTourForest;
import dev.coppice.dynamic.LinkCutForest;
import dev.coppice.dynamic.TopTreeForest;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.Layers;
import dev.coppice.fixed.PathEngine;
import dev.coppice.fixed.TreeEngine;
import dev.coppice.shapes.Shape;
import dev.coppice.twin.Model;
import dev.coppice.values.LongPathValues;
import dev.coppice.values.LongSubtreeValues;
import dev.coppice.values.LongValues;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * One long history through all engines that can take it, which must agree. With no naive twin to
 * wait for, it reaches sizes and lengths that the contract tests do not.
 */
class CrossEngineTest {
  private static final int OPERATIONS = Integer.getInteger("cross.operations", 20_000);
  private static final int VERTICES = 3000;
  private static final List<String> MODELS = List.of("max", "sum under affine maps");

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<LongValues> layers = new ArrayList<>();
  private final List<DynamicForest> forests = new ArrayList<>();

  enum Mix {
    PATHS,
    PATHS_AND_SUBTREES,
    CHANGING_PATHS,
    CHANGING_SUBTREES
  }

  @ParameterizedTest
  @EnumSource
  @SuppressWarnings("unchecked") // both models are on longs
  void allEnginesAgree(Mix mix) {
    for (Shape shape : Shape.values()) {
      for (Model<?, ?> model : Model.all()) {
        if (MODELS.contains(model.name())) {
          run(mix, shape, (Model<Long, Long>) model);
        }
      }
    }
  }

  private void run(Mix mix, Shape shape, Model<Long, Long> model) {
    boolean onEdges = random.nextBoolean();
    build(mix, FixedForest.fromParents(shape.parents(VERTICES, random)), model, onEdges);
    int operations = OPERATIONS / Shape.values().length / MODELS.size() + 1;
    for (int i = 0; i < operations; i++) {
      if (mix.compareTo(Mix.CHANGING_PATHS) >= 0 && random.nextInt(3) == 0) {
        reshape(random.nextInt(VERTICES), random.nextInt(VERTICES));
        continue;
      }
      // The first assignment ends the life of tags in place, so it comes late.
      int kind = random.nextInt(i < operations / 2 ? 16 : 17);
      boolean onSubtree =
          mix == Mix.CHANGING_SUBTREES || (mix == Mix.PATHS_AND_SUBTREES && random.nextBoolean());
      operate(kind, onSubtree, model);
    }
    for (LongValues layer : layers) {
      assertThat(layer.toArray()).isEqualTo(layers.get(0).toArray());
    }
  }

  private void build(Mix mix, FixedForest tree, Model<Long, Long> model, boolean onEdges) {
    var algebra = (LongAlgebra.Commutative) model.algebra();
    long[] start =
        LongStream.generate(() -> model.drawValue().apply(random)).limit(VERTICES).toArray();
    layers.clear();
    forests.clear();
    var top = TopTreeForest.from(tree);
    forests.add(top);
    layers.add(
        (onEdges ? top.edgeValues() : top.vertexValues()).forPathsAndSubtrees(algebra, start, 1));
    Layers fixed = onEdges ? tree.edgeValues() : tree.vertexValues();
    if (mix == Mix.PATHS) {
      for (PathEngine engine : PathEngine.values()) {
        layers.add(fixed.forPaths(algebra, start, engine));
      }
    }
    if (mix == Mix.PATHS || mix == Mix.PATHS_AND_SUBTREES) {
      for (TreeEngine engine : TreeEngine.values()) {
        layers.add(fixed.forPathsAndSubtrees(algebra, start, engine));
      }
      layers.add(fixed.snapshots().forPathsAndSubtrees(algebra, start).open());
    }
    if (mix == Mix.PATHS || mix == Mix.CHANGING_PATHS) {
      var linkCut = LinkCutForest.from(tree);
      forests.add(linkCut);
      layers.add(
          (onEdges ? linkCut.edgeValues() : linkCut.vertexValues()).forPaths(algebra, start, 1));
    }
    if (mix == Mix.CHANGING_SUBTREES) {
      var tour = EulerTourForest.from(tree);
      forests.add(tour);
      layers.add(
          (onEdges ? tour.edgeValues() : tour.vertexValues()).forSubtrees(algebra, start, 1));
    }
  }

  private void operate(int kind, boolean onSubtree, Model<Long, Long> model) {
    int u = random.nextInt(VERTICES);
    int v = random.nextInt(VERTICES);
    long value = model.drawValue().apply(random);
    long update = model.drawUpdate().apply(random, List.of());
    if (kind < 8) {
      assertSameAnswers(
          layers,
          layer ->
              onSubtree
                  ? ((LongSubtreeValues) layer).foldSubtree(u)
                  : ((LongPathValues) layer).foldPath(u, v));
      return;
    }
    for (LongValues layer : layers) {
      if (onSubtree && kind < 16) {
        ((LongSubtreeValues) layer).updateSubtree(u, update);
      } else if (onSubtree) {
        ((LongSubtreeValues) layer).setSubtree(u, value);
      } else if (kind < 16) {
        ((LongPathValues) layer).updatePath(u, v, update);
      } else {
        ((LongPathValues) layer).setPath(u, v, value);
      }
    }
  }

  private void reshape(int u, int v) {
    assertSameAnswers(forests, forest -> forest.subtreeSize(u));
    assertSameAnswers(forests, forest -> forest.parent(v));
    Consumer<DynamicForest> change;
    if (forests.get(0).isAncestor(u, v) || random.nextInt(4) == 0) {
      change = forest -> forest.reroot(v);
    } else if (random.nextBoolean()) {
      change = forest -> forest.move(u, v);
    } else {
      change =
          forest -> {
            forest.cut(u);
            forest.link(v, u);
          };
    }
    forests.forEach(change);
  }

  private static <T> void assertSameAnswers(List<T> all, ToLongFunction<T> question) {
    assertThat(all.stream().mapToLong(question).distinct().count()).isOne();
  }
}
