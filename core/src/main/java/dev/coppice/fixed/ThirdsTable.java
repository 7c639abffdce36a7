package dev.coppice.fixed;

import static dev.coppice.fixed.FixedForest.NONE;

import dev.coppice.fixed.layout.HeavyLight;
import dev.coppice.values.layer.Refusals;

/**
 * Each vertex's way up through {@link Thirds}, with its distance to the centroid of every split on
 * it. Vertices are numbered as <em>leaves</em>, so that every side is a range of them.
 */
final class ThirdsTable {
  final Lengths lengths;
  private final int[] leafOf; // by vertex
  private final int[] vertexOf;
  private final int[] sideOfLeaf;
  private final int[] rowStarts; // by leaf, and one more
  private final long[] distances; // a row for each leaf, by level
  private int levels;

  // By split.
  private final int[] sideOfSplit;
  private final int[] starts;
  private final int[] ends;

  /** Decomposes twice, as the rows can be filled only once their places are known. */
  ThirdsTable(HeavyLight layout, Lengths lengths) {
    this.lengths = lengths;
    int n = layout.count();
    leafOf = new int[n];
    vertexOf = new int[n];
    sideOfLeaf = new int[n];
    rowStarts = new int[n + 1];
    sideOfSplit = new int[n];
    starts = new int[n];
    ends = new int[n];
    int[] positions = new Thirds(layout, this::noteShape).edges;
    int[] rowAt = new int[n];
    for (int leaf = 0; leaf < n; leaf++) {
      vertexOf[leaf] = layout.vertexAt(positions[leaf]);
      leafOf[vertexOf[leaf]] = leaf;
      rowAt[positions[leaf]] = rowStarts[leaf];
    }
    distances = new long[rowStarts[n]];
    long[] fromCentroid = new long[n];
    new Thirds(
        layout,
        (thirds, side, level, from, middle, to, centroid) -> {
          if (middle < to) {
            measure(layout, thirds, from, to, centroid, fromCentroid);
            for (int i = from; i < to; i++) {
              distances[rowAt[thirds.edges[i]] + level] = fromCentroid[thirds.edges[i]];
            }
          }
        });
  }

  int leaves() {
    return leafOf.length;
  }

  int levels() {
    return levels;
  }

  int leaf(int v) {
    return leafOf[FixedForest.checkVertex(v, leaves())];
  }

  int vertex(int leaf) {
    return leaf == NONE ? NONE : vertexOf[leaf];
  }

  /** Returns the number of splits above a leaf. */
  int depth(int leaf) {
    return rowStarts[leaf + 1] - rowStarts[leaf];
  }

  long distance(int leaf, int level) {
    return distances[rowStarts[leaf] + level];
  }

  int lowestSide(int leaf) {
    return sideOfLeaf[leaf];
  }

  int sideAbove(int side) {
    return sideOfSplit[side >> 1];
  }

  int start(int side) {
    return side % 2 == 0 ? starts[side >> 1] : side >> 1;
  }

  int end(int side) {
    return side % 2 == 0 ? side >> 1 : ends[side >> 1];
  }

  @SuppressWarnings("UnusedVariable") // it is a visitor
  private void noteShape(
      Thirds thirds, int side, int level, int from, int middle, int to, int centroid) {
    if (middle == to) {
      sideOfLeaf[from] = side;
      rowStarts[to] = Refusals.checkTableSize((long) rowStarts[from] + level);
      levels = Math.max(levels, level);
    } else {
      sideOfSplit[middle] = side;
      starts[middle] = from;
      ends[middle] = to;
    }
  }

  /** Works up from the centroid to the part's top, and then down to everything else. */
  private void measure(
      HeavyLight layout, Thirds thirds, int from, int to, int centroid, long[] byPosition) {
    byPosition[centroid == NONE ? layout.parent(thirds.edges[from]) : thirds.edges[centroid]] = 0;
    for (int i = centroid; i >= from; i--) {
      int at = thirds.edges[i];
      if (thirds.isAbove(i, centroid) && layout.parent(at) != NONE) {
        byPosition[layout.parent(at)] = lengths.extend(byPosition[at], at);
      }
    }
    for (int i = from; i < to; i++) {
      int at = thirds.edges[i];
      if (!thirds.isAbove(i, centroid)) {
        byPosition[at] = lengths.extend(byPosition[layout.parent(at)], at);
      }
    }
  }
}
