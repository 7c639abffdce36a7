package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;
import static dev.coppice.io.Edges.FIRST;
import static dev.coppice.io.Edges.SECOND;

import java.util.Arrays;

/** Checks that rows make a forest, and finds the row by which each vertex hangs, or NONE. */
final class Rooting {
  private static final String OVERRIDE =
      "; a header such as 'parent child', or --columns, settles it";

  private final Edges edges;
  private final int[] rowOf;
  private int[] leaders = {}; // union-find, in which a tree's first vertex leads

  private Rooting(Edges edges) {
    this.edges = edges;
    rowOf = new int[edges.vertexCount()];
  }

  /** Takes each row as a parent and its child. */
  static int[] asGiven(Edges edges) throws InputException {
    Rooting rooting = new Rooting(edges);
    int clash = rooting.hang(SECOND);
    if (clash != NONE) {
      throw rooting.twoParents(clash);
    }
    if (rooting.hasCycle()) {
      rooting.joinTrees(); // which finds the row that closes it
    }
    return rooting.rowOf;
  }

  /** Takes rows as parent and child if that fits, or else reversed, or else with no direction. */
  static int[] guessed(Edges edges) throws InputException {
    Rooting rooting = new Rooting(edges);
    rooting.joinTrees();
    int clash = rooting.hang(SECOND);
    if (clash == NONE) {
      return rooting.rowOf;
    }
    String reason = edges.shown(edges.end(clash, SECOND)) + " cannot be the child here, so ";
    if (rooting.hang(FIRST) == NONE) {
      edges.note(clash, reason + "all rows are read as CHILD PARENT" + OVERRIDE);
    } else if (edges.hasValues()) {
      throw edges.error(
          clash, reason + "a row's value belongs to neither of its ends; use --values");
    } else {
      rooting.hangTowardRoots();
      edges.note(
          clash,
          reason
              + "edges are read with no direction, and a tree with no root row is rooted at its"
              + " first name; --root chooses another");
    }
    return rooting.rowOf;
  }

  /** Hangs one end of each row from the other, and returns the first row to hang a vertex again. */
  private int hang(int lowerEnd) {
    Arrays.fill(rowOf, NONE);
    for (int row = 0; row < edges.rowCount(); row++) {
      int child = edges.end(row, lowerEnd);
      if (rowOf[child] != NONE) {
        return row;
      }
      rowOf[child] = row;
    }
    return NONE;
  }

  /**
   * Tells whether vertices that hang by their rows make a cycle, by pointer jumping: each round
   * points every vertex at least twice as far up. The cache misses of a round overlap, as those of
   * a union-find do not, and a shallow tree takes only a few rounds.
   */
  private boolean hasCycle() {
    int top = rowOf.length; // above all roots
    int[] above = new int[top + 1];
    for (int vertex = 0; vertex < top; vertex++) {
      int row = rowOf[vertex];
      above[vertex] = row == NONE || edges.namesRoot(row) ? top : edges.end(row, FIRST);
    }
    above[top] = top;
    for (long reach = 1; reach <= top; reach *= 2) {
      int least = top;
      for (int vertex = 0; vertex < top; vertex++) {
        above[vertex] = above[above[vertex]];
        least = Math.min(least, above[vertex]);
      }
      if (least == top) {
        return false;
      }
    }
    return top > 0;
  }

  /** Peels off leaves. The xor of a vertex's remaining rows is its last row when one is left. */
  private void hangTowardRoots() throws InputException {
    int[] degrees = new int[rowOf.length];
    Arrays.fill(rowOf, 0);
    for (int row = 0; row < edges.rowCount(); row++) {
      for (int which = FIRST; which <= SECOND && !edges.namesRoot(row); which++) {
        degrees[edges.end(row, which)]++;
        rowOf[edges.end(row, which)] ^= row;
      }
    }
    int[] rootOf = rootsByLeader();
    for (int start = 0; start < rowOf.length; start++) {
      int leaf = start;
      while (degrees[leaf] == 1 && rootOf[leader(leaf)] != leaf) {
        int parent = edges.otherEnd(rowOf[leaf], leaf);
        degrees[leaf] = 0;
        degrees[parent]--;
        rowOf[parent] ^= rowOf[leaf];
        leaf = parent;
      }
    }
    for (int vertex = 0; vertex < rowOf.length; vertex++) {
      if (leaders[vertex] == vertex) {
        rowOf[rootOf[vertex]] = NONE;
      }
    }
  }

  private int[] rootsByLeader() throws InputException {
    int[] rootOf = new int[rowOf.length];
    Arrays.fill(rootOf, NONE);
    for (int row = 0; row < edges.rowCount(); row++) {
      if (edges.namesRoot(row)) {
        int root = edges.end(row, FIRST);
        int rival = rootOf[leader(root)];
        if (rival != NONE && rival != root) {
          throw edges.error(
              row,
              "%s is named as a root, but so is %s in the same tree; remove one of the two rows"
                  .formatted(edges.shown(root), edges.shown(rival)));
        }
        rootOf[leader(root)] = root;
      }
    }
    Arrays.setAll(rootOf, leader -> rootOf[leader] == NONE ? leader : rootOf[leader]);
    return rootOf;
  }

  private void joinTrees() throws InputException {
    leaders = new int[rowOf.length];
    Arrays.setAll(leaders, vertex -> vertex);
    for (int row = 0; row < edges.rowCount(); row++) {
      int a = leader(edges.end(row, FIRST));
      int b = leader(edges.end(row, SECOND));
      if (a == b && !edges.namesRoot(row)) {
        throw cycle(row);
      }
      leaders[Math.max(a, b)] = Math.min(a, b);
    }
  }

  private int leader(int member) {
    int vertex = member;
    while (leaders[vertex] != vertex) {
      leaders[vertex] = leaders[leaders[vertex]];
      vertex = leaders[vertex];
    }
    return vertex;
  }

  private InputException cycle(int row) {
    int a = edges.end(row, FIRST);
    int b = edges.end(row, SECOND);
    String problem =
        "the edge between %s and %s closes a cycle".formatted(edges.shown(a), edges.shown(b));
    for (int earlier = 0; earlier < row; earlier++) {
      int first = edges.end(earlier, FIRST);
      if ((first == a || first == b) && edges.otherEnd(earlier, a) == b) {
        return edges.error(row, problem + ", as line " + edges.line(earlier) + " has it already");
      }
    }
    return edges.error(row, problem + "; a forest has none, so remove one of its edges");
  }

  private InputException twoParents(int row) {
    int child = edges.end(row, SECOND);
    int earlier = rowOf[child];
    String problem =
        edges.end(row, FIRST) == edges.end(earlier, FIRST)
            ? "has a row already,"
            : "has two parents: " + parentIn(row) + " here, and " + parentIn(earlier);
    return edges.error(
        row,
        "%s %s on line %s; remove one of the two rows"
            .formatted(edges.shown(child), problem, edges.line(earlier)));
  }

  private String parentIn(int row) {
    return edges.namesRoot(row) ? "none" : edges.shown(edges.end(row, FIRST));
  }
}
