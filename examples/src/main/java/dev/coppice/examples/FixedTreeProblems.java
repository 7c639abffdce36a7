package dev.coppice.examples;

import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.LcaIndex;
import dev.coppice.fixed.PointAddSums;
import dev.coppice.values.LongPathValues;
import java.util.function.LongConsumer;

/** The judge's problems on trees that keep their shape. Operation 0 changes, and 1 asks. */
final class FixedTreeProblems {
  private FixedTreeProblems() {}

  static void lca(Input in, LongConsumer out) {
    int vertices = in.nextVertexCount();
    int operations = in.nextInt();
    LcaIndex index = in.nextParents(vertices).lcaIndex();
    for (int i = 0; i < operations; i++) {
      out.accept(index.lca(in.nextInt(), in.nextInt()));
    }
  }

  static void jumpOnTree(Input in, LongConsumer out) {
    int vertices = in.nextVertexCount();
    int operations = in.nextInt();
    FixedForest tree = in.nextEdges(vertices);
    for (int i = 0; i < operations; i++) {
      out.accept(tree.jump(in.nextInt(), in.nextInt(), in.nextInt()));
    }
  }

  static void vertexAddPathSum(Input in, LongConsumer out) {
    int vertices = in.nextVertexCount();
    int operations = in.nextInt();
    long[] values = in.nextValues(vertices);
    PointAddSums sums = in.nextEdges(vertices).vertexValues().pointAddSums(values);
    for (int i = 0; i < operations; i++) {
      if (in.nextInt() == 0) {
        sums.add(in.nextInt(), in.nextLong());
      } else {
        out.accept(sums.pathSum(in.nextInt(), in.nextInt()));
      }
    }
  }

  static void vertexAddSubtreeSum(Input in, LongConsumer out) {
    int vertices = in.nextVertexCount();
    int operations = in.nextInt();
    long[] values = in.nextValues(vertices);
    PointAddSums sums = in.nextParents(vertices).vertexValues().pointAddSums(values);
    for (int i = 0; i < operations; i++) {
      if (in.nextInt() == 0) {
        sums.add(in.nextInt(), in.nextLong());
      } else {
        out.accept(sums.subtreeSum(in.nextInt()));
      }
    }
  }

  static void vertexSetPathComposite(Input in, LongConsumer out) {
    int vertices = in.nextVertexCount();
    int operations = in.nextInt();
    long[] initial = in.nextMaps(vertices);
    LongPathValues maps = in.nextEdges(vertices).vertexValues().forPaths(Affine.IN_ORDER, initial);
    for (int i = 0; i < operations; i++) {
      if (in.nextInt() == 0) {
        maps.set(in.nextInt(), in.nextMap());
      } else {
        out.accept(Affine.apply(maps.foldPath(in.nextInt(), in.nextInt()), in.nextInt()));
      }
    }
  }
}
