package dev.coppice.examples;

import dev.coppice.fixed.CentroidDecomposition;
import dev.coppice.fixed.HopAdds;
import dev.coppice.fixed.HopSums;
import java.util.function.LongConsumer;

/** The judge's problems about the vertices at some distance. */
final class DistanceProblems {
  private DistanceProblems() {}

  static void frequencyTable(Input in, LongConsumer out) {
    long[] pairs = CentroidDecomposition.of(in.nextEdges(in.nextVertexCount())).hopHistogram();
    for (int hops = 1; hops < pairs.length; hops++) {
      out.accept(pairs[hops]);
    }
  }

  static void vertexAddRangeSum(Input in, LongConsumer out) {
    int vertices = in.nextVertexCount();
    int operations = in.nextInt();
    long[] initial = in.nextValues(vertices);
    HopSums sums = CentroidDecomposition.of(in.nextEdges(vertices)).hopSums(initial);
    for (int i = 0; i < operations; i++) {
      if (in.nextInt() == 0) {
        sums.add(in.nextInt(), in.nextLong());
      } else {
        out.accept(sums.sum(in.nextInt(), in.nextInt(), in.nextInt()));
      }
    }
  }

  static void vertexGetRangeAdd(Input in, LongConsumer out) {
    int vertices = in.nextVertexCount();
    int operations = in.nextInt();
    long[] initial = in.nextValues(vertices);
    HopAdds values = CentroidDecomposition.of(in.nextEdges(vertices)).hopAdds(initial);
    for (int i = 0; i < operations; i++) {
      if (in.nextInt() == 0) {
        values.add(in.nextInt(), in.nextInt(), in.nextInt(), in.nextLong());
      } else {
        out.accept(values.get(in.nextInt()));
      }
    }
  }
}
