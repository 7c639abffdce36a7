package dev.coppice.examples;

import static dev.coppice.algebra.LongAlgebra.ADD_SUM;

import dev.coppice.dynamic.DynamicForest;
import dev.coppice.dynamic.EulerTourForest;
import dev.coppice.dynamic.LinkCutForest;
import dev.coppice.values.LongPathValues;
import dev.coppice.values.LongSubtreeSums;
import dev.coppice.values.LongSubtreeValues;
import java.util.function.LongConsumer;

/** The judge's problems on trees whose edges are swapped for others. */
final class DynamicTreeProblems {
  private DynamicTreeProblems() {}

  static void vertexAddPathSum(Input in, LongConsumer out) {
    int vertices = in.nextVertexCount();
    int operations = in.nextInt();
    long[] initial = in.nextValues(vertices);
    LinkCutForest tree = LinkCutForest.from(in.nextEdges(vertices));
    LongPathValues sums = tree.vertexValues().forPaths(ADD_SUM, initial, 0);
    run(
        in,
        operations,
        tree,
        () -> sums.update(in.nextInt(), in.nextLong()),
        () -> out.accept(sums.foldPath(in.nextInt(), in.nextInt())));
  }

  static void vertexSetPathComposite(Input in, LongConsumer out) {
    int vertices = in.nextVertexCount();
    int operations = in.nextInt();
    long[] initial = in.nextMaps(vertices);
    LinkCutForest tree = LinkCutForest.from(in.nextEdges(vertices));
    LongPathValues maps = tree.vertexValues().forPaths(Affine.IN_ORDER, initial, Affine.IDENTITY);
    run(
        in,
        operations,
        tree,
        () -> maps.set(in.nextInt(), in.nextMap()),
        () -> out.accept(Affine.apply(maps.foldPath(in.nextInt(), in.nextInt()), in.nextInt())));
  }

  static void vertexAddSubtreeSum(Input in, LongConsumer out) {
    int vertices = in.nextVertexCount();
    int operations = in.nextInt();
    long[] initial = in.nextValues(vertices);
    LinkCutForest tree = LinkCutForest.from(in.nextEdges(vertices));
    LongSubtreeSums sums = tree.vertexValues().forPathsAndSubtreeSums(ADD_SUM, initial, 0);
    run(
        in,
        operations,
        tree,
        () -> sums.update(in.nextInt(), in.nextLong()),
        () -> {
          int v = in.nextInt();
          tree.reroot(in.nextInt());
          out.accept(sums.foldSubtree(v));
        });
  }

  static void subtreeAddSubtreeSum(Input in, LongConsumer out) {
    int vertices = in.nextVertexCount();
    int operations = in.nextInt();
    long[] initial = in.nextValues(vertices);
    EulerTourForest tree = EulerTourForest.from(in.nextEdges(vertices));
    LongSubtreeValues sums = tree.vertexValues().forSubtrees(ADD_SUM, initial, 0);
    run(
        in,
        operations,
        tree,
        () -> sums.updateSide(in.nextInt(), in.nextInt(), in.nextLong()),
        () -> out.accept(sums.foldSide(in.nextInt(), in.nextInt())));
  }

  private static void run(
      Input in, int operations, DynamicForest tree, Runnable change, Runnable question) {
    for (int i = 0; i < operations; i++) {
      switch (in.nextInt()) {
        case 0 -> {
          tree.cut(in.nextInt(), in.nextInt());
          tree.link(in.nextInt(), in.nextInt());
        }
        case 1 -> change.run();
        default -> question.run();
      }
    }
  }
}
