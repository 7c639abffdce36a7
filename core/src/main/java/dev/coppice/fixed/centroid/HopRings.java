package dev.coppice.fixed.centroid;

import static dev.coppice.fixed.heavylight.HeavyLight.NONE;

import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.values.layer.Refusals;

/**
 * The vertices at a range of hops from a vertex, as O(log n) ranges of <em>cells</em>.
 *
 * <p>Each centroid has a cell for each number of hops within its component. A path from a vertex
 * passes one of the centroids above it, so their cells cover it. They also cover the vertex's own
 * branch, wrongly, so each branch has cells too, which are taken off again. The cells of one
 * centroid or branch are a <em>block</em>, and no range leaves its block.
 */
public final class HopRings {
  // The fields of a centroid.
  private static final int PARENT = 0;
  private static final int BRANCH = 1; // its component's cells by hops from the parent
  private static final int OWN = 2;
  private static final int END = 3;
  private static final int FIELDS = 4;

  public final HeavyLight layout;
  private final int[] centroids; // by position
  private final int[] rowEnds; // by position
  private final int[] hops; // a row for each position: to the centroids above it, from the highest
  private int cells;

  /** Takes a range within a block of cells, and the sign with which it counts. */
  public interface Ranges {
    long take(int block, int size, int from, int to, int sign);
  }

  public HopRings(CentroidTree decomposition) {
    layout = decomposition.layout();
    centroids = new int[FIELDS * layout.count()];
    rowEnds = new int[layout.count()];
    long total = 0;
    for (int at = 0; at < rowEnds.length; at++) {
      rowEnds[at] = (int) total;
      total += decomposition.level(at) + 1;
    }
    // There are fewer than three times as many cells.
    hops = new int[Refusals.checkTableSize(3 * total) / 3];
    decomposition.forEach(component -> add(component, decomposition.parent(component.position(0))));
  }

  public int cells() {
    return cells;
  }

  /** Offers each block whole. */
  public void forEachBlock(Ranges ranges) {
    for (int at = 0; at < layout.count(); at++) {
      offer(field(at, BRANCH), field(at, OWN), 0, cells, 1, ranges);
      offer(field(at, OWN), field(at, END), 0, cells, 1, ranges);
    }
  }

  /** Offers the single cells that a vertex lies in, and sums the results. */
  public long ofVertex(int v, Ranges ranges) {
    return around(position(v), 0, 1, 1, ranges);
  }

  /** Offers the cells of the vertices from {@code from} up to {@code to} hops away, likewise. */
  public long ofRing(int v, int from, int to, Ranges ranges) {
    int at = position(v);
    if (from < 0 || to < from) {
      throw new IllegalArgumentException(
          "cannot take the hops from " + from + " up to " + to + "; give 0 <= from <= to");
    }
    return around(at, from, to, -1, ranges);
  }

  private int position(int v) {
    return layout.positionOf(Refusals.checkVertex(v, layout.count()));
  }

  private long around(int at, int from, int to, int direction, Ranges ranges) {
    long sum = 0;
    int row = rowEnds[at];
    for (int centroid = at, below = NONE; centroid != NONE; centroid = field(centroid, PARENT)) {
      int shift = direction * hops[--row];
      sum += offer(field(centroid, OWN), field(centroid, END), from + shift, to + shift, 1, ranges);
      if (below != NONE) {
        sum +=
            offer(
                field(below, BRANCH),
                field(below, OWN),
                from + shift,
                to + shift,
                direction,
                ranges);
      }
      below = centroid;
    }
    return sum;
  }

  private static long offer(int start, int end, int from, int to, int sign, Ranges ranges) {
    int low = Math.max(from, 0);
    int high = Math.min(to, end - start);
    return low < high ? ranges.take(start, end - start, low, high, sign) : 0;
  }

  private void add(ComponentScan component, int parent) {
    int fromParent = -1;
    for (int i = 0; i < component.size(); i++) {
      int at = component.position(i);
      fromParent = parent == NONE ? fromParent : Math.max(fromParent, hops[rowEnds[at] - 1]);
      hops[rowEnds[at]++] = component.hops(i);
    }
    int first = FIELDS * component.position(0);
    centroids[first + PARENT] = parent;
    centroids[first + BRANCH] = cells;
    centroids[first + OWN] = cells + fromParent + 1;
    cells = centroids[first + OWN] + component.reach() + 1;
    centroids[first + END] = cells;
  }

  private int field(int centroid, int field) {
    return centroids[FIELDS * centroid + field];
  }
}
