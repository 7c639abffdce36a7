package dev.coppice.cli.jobs;

import dev.coppice.cli.numbers.Scale;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.HeavyFirstOrder;
import dev.coppice.fixed.HeavyFirstOrder.Range;
import dev.coppice.fixed.InducedSubtree;
import dev.coppice.fixed.LongDistances;
import java.util.Arrays;

/**
 * Makes a row of distances in time linear in its cells, where longs hold them.
 *
 * <p>A distance is two depths less twice that of the common ancestor. In a preorder, the vertices
 * that meet the row's tip at one of its ancestors are the two ranges by which that one's subtree
 * exceeds the last. So one climb finds them all. It runs on the subtree that the tips induce.
 */
@SuppressWarnings("ThreadLocalUsage") // its threads end with the job
final class SweptRows implements DistanceRows {
  private final Scale scale;
  private final FixedForest shape;
  private final HeavyFirstOrder order;
  private final long[] depths; // by position
  private final int[] positions; // by row or column
  private final ThreadLocal<Scratch> scratch = ThreadLocal.withInitial(Scratch::new);

  SweptRows(FixedForest forest, long[] units, Scale scale, int[] tips) {
    this.scale = scale;
    InducedSubtree induced = forest.lcaIndex().induce(tips);
    shape = induced.shape();
    order = shape.order();
    int[] vertices = induced.vertices();
    int[] positionOf = new int[forest.vertexCount()];
    depths = new long[vertices.length];
    LongDistances distances = forest.distances(units);
    for (int i = 0; i < vertices.length; i++) {
      positionOf[vertices[i]] = order.position(i);
      depths[order.position(i)] = distances.between(forest.root(vertices[i]), vertices[i]);
    }
    positions = Arrays.stream(tips).map(tip -> positionOf[tip]).toArray();
  }

  @Override
  public void write(int row, char separator, Chunk out) {
    long[] offsets = scratch.get().offsets;
    int own = positions[row];
    Range met = new Range(own, own, false);
    for (int v = order.vertexAt(own); v != FixedForest.NONE; v = shape.parent(v)) {
      Range below = order.subtree(v);
      long offset = depths[own] - 2 * depths[below.from()];
      Arrays.fill(offsets, below.from(), met.from(), offset);
      Arrays.fill(offsets, met.to(), below.to(), offset);
      met = below;
    }
    long[] cells = scratch.get().cells;
    for (int column = 0; column < cells.length; column++) {
      int at = positions[column];
      cells[column] =
          met.from() <= at && at < met.to() ? depths[at] + offsets[at] : Chunk.NO_NUMBER;
    }
    out.cells(separator, scale, cells);
  }

  /** What a thread keeps from row to row. */
  private final class Scratch {
    final long[] offsets = new long[depths.length]; // by position: a distance less that one's depth
    final long[] cells = new long[positions.length];
  }
}
