package dev.coppice.fixed;

import static dev.coppice.fixed.FixedForest.NONE;

import dev.coppice.fixed.layout.HeavyLight;
import java.util.Arrays;
import java.util.Objects;

/**
 * One step of a {@link CentroidDecomposition}: a centroid, and the vertices that it reaches without
 * passing an earlier one. It is valid only during its visit.
 *
 * <p>Its vertices have indexes. The centroid has 0. The others follow <em>branch</em> by branch,
 * one for each neighbour of the centroid, and within a branch from the nearest to the farthest.
 */
public final class CentroidComponent {
  private final HeavyLight layout;
  private final byte[] levels;
  private final int[] positions;
  private final int[] predecessors;
  private final int[] hops;
  private int[] branchStarts = new int[2];
  private int size;
  private int branches;

  CentroidComponent(HeavyLight layout, byte[] levels) {
    this.layout = layout;
    this.levels = levels;
    positions = new int[layout.count()];
    predecessors = new int[layout.count()];
    hops = new int[layout.count()];
  }

  /** Returns the number of vertices, with the centroid. */
  public int size() {
    return size;
  }

  /** Returns the vertex at an index. */
  public int vertex(int index) {
    return layout.vertexAt(positions[Objects.checkIndex(index, size)]);
  }

  /** Returns the index of the next vertex toward the centroid, which is smaller, or -1 at 0. */
  public int predecessor(int index) {
    return predecessors[Objects.checkIndex(index, size)];
  }

  /** Returns the lower vertex of the edge to the {@link #predecessor}, or -1 at 0. */
  public int edge(int index) {
    return predecessor(index) == NONE ? NONE : layout.vertexAt(edgePosition(index));
  }

  /** Returns the number of edges between a vertex and the centroid. */
  public int hops(int index) {
    return hops[Objects.checkIndex(index, size)];
  }

  /** Returns the number of branches. */
  public int branchCount() {
    return branches;
  }

  /** Returns the first index of a branch, or for {@link #branchCount} the size. */
  public int branchStart(int branch) {
    return branchStarts[Objects.checkIndex(branch, branches + 1)];
  }

  int position(int index) {
    return positions[index];
  }

  int edgePosition(int index) {
    return Math.max(positions[index], positions[predecessors[index]]);
  }

  /** Returns the greatest number of hops in a branch. */
  int reach(int branch) {
    return hops[branchStarts[branch + 1] - 1];
  }

  int reach() {
    int reach = 0;
    for (int branch = 0; branch < branches; branch++) {
      reach = Math.max(reach, reach(branch));
    }
    return reach;
  }

  void moveTo(int centroid) {
    positions[0] = centroid;
    predecessors[0] = NONE;
    size = 1;
    branches = 0;
    branchStarts[0] = size;
    for (int w = layout.firstNeighbour(centroid);
        w != NONE;
        w = layout.nextNeighbour(centroid, w)) {
      if (levels[w] > levels[centroid]) {
        addBranch(w, levels[centroid]);
      }
    }
  }

  private void addBranch(int start, int level) {
    add(start, 0);
    for (int i = size - 1; i < size; i++) {
      int at = positions[i];
      int back = positions[predecessors[i]];
      for (int w = layout.firstNeighbour(at); w != NONE; w = layout.nextNeighbour(at, w)) {
        if (w != back && levels[w] > level) {
          add(w, i);
        }
      }
    }
    if (++branches == branchStarts.length) {
      branchStarts = Arrays.copyOf(branchStarts, 2 * branches);
    }
    branchStarts[branches] = size;
  }

  private void add(int at, int predecessor) {
    positions[size] = at;
    predecessors[size] = predecessor;
    hops[size++] = hops[predecessor] + 1;
  }
}
