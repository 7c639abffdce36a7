package dev.coppice.graph.connectivity;

import java.util.Arrays;

/** What the cheap path knows of each vertex, side by side so that a visit is one cache miss. */
final class RankRecords {
  private static final int HIGH = 0; // the two halves of the rank
  private static final int LOW = 1;
  private static final int ARC_UP = 2;
  private static final int MARK = 3;
  private static final int CELLS = 4;

  private int[] cells = {};

  void grow(int capacity) {
    if (CELLS * capacity > cells.length) {
      cells = Arrays.copyOf(cells, CELLS * capacity);
    }
  }

  long rank(int v) {
    return ((long) cells[CELLS * v + HIGH] << Integer.SIZE)
        | Integer.toUnsignedLong(cells[CELLS * v + LOW]);
  }

  void setRank(int v, long rank) {
    cells[CELLS * v + HIGH] = (int) (rank >> Integer.SIZE);
    cells[CELLS * v + LOW] = (int) rank;
  }

  /** Returns the arc from a vertex to its parent, or {@code NONE} at a root. */
  int arcUp(int v) {
    return cells[CELLS * v + ARC_UP];
  }

  void setArcUp(int v, int arc) {
    cells[CELLS * v + ARC_UP] = arc;
  }

  /** Returns what the search that is under way has noted at a vertex, or else 0. */
  int mark(int v) {
    return cells[CELLS * v + MARK];
  }

  void setMark(int v, int mark) {
    cells[CELLS * v + MARK] = mark;
  }
}
