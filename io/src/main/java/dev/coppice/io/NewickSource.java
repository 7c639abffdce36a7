package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.names.Names;
import dev.coppice.io.text.TextIndex;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a Newick file said beyond its forest. It travels with the names, so that a forest which is
 * made of them is written with all of it. A branch has the number of the vertex that was below it.
 * A root has a branch too, which leads nowhere.
 */
final class NewickSource {
  private final int[] parents;
  private final BitSet lacksLength; // by branch
  final NewickRemarks remarks;
  final NewickQuotes quotes;

  /** The length of an edge that is written with none. */
  final int missingLength;

  /** Null if the inner labels are names. */
  final @Nullable NewickSupports supports;

  NewickSource(
      int[] parents,
      BitSet lacksLength,
      int missingLength,
      NewickRemarks remarks,
      NewickQuotes quotes,
      @Nullable NewickSupports supports) {
    this.parents = parents;
    this.lacksLength = lacksLength;
    this.missingLength = missingLength;
    this.remarks = remarks;
    this.quotes = quotes;
    this.supports = supports;
  }

  /** Returns a source that says nothing, if the names are not from Newick. */
  static NewickSource of(Names names) {
    return names.origin() instanceof NewickNames newick && newick.source != null
        ? newick.source
        : new NewickSource(
            new int[0],
            new BitSet(),
            0,
            new NewickRemarks(),
            new NewickQuotes(new TextIndex()),
            null);
  }

  /** Tells whether a branch, or for NONE a new edge, had no length in the file. */
  boolean lacksLength(int branch) {
    return isEdge(branch) ? lacksLength.get(branch) : missingLength == 1;
  }

  /** Tells whether the file gave no edge a length. */
  boolean isCladogram() {
    return missingLength == 1
        && IntStream.range(0, parents.length).allMatch(v -> !isEdge(v) || lacksLength.get(v));
  }

  boolean isEdge(int branch) {
    return isBranch(branch) && parents[branch] != NONE;
  }

  /**
   * Returns the branch that is above each vertex of a changed forest, or NONE for a new one.
   *
   * @param was the number that each vertex had in the file, or NONE
   */
  int[] branchesIn(int[] now, int[] preorder, int[] was) {
    int[] branches = new int[now.length];
    Arrays.fill(branches, NONE);
    BitSet isTaken = new BitSet();
    // What each vertex's parent was. New vertices are passed over, as they may only part an edge.
    int[] above = new int[now.length];
    for (int v : preorder) {
      above[v] = now[v] == NONE ? NONE : was[now[v]] != NONE ? was[now[v]] : above[now[v]];
    }
    // An edge that is still there is found by its ends, whichever is on top.
    for (int v = 0; v < now.length; v++) {
      if (isEdge(was[v]) && parents[was[v]] == above[v]) {
        offer(was[v], v, branches, isTaken);
      } else if (isEdge(above[v]) && parents[above[v]] == was[v]) {
        offer(above[v], v, branches, isTaken);
      }
    }
    // A subtree that has moved has taken its branch along, and that too may have turned over.
    for (int v = 0; v < now.length; v++) {
      if (isEdge(was[v]) && now[v] != NONE) {
        offer(was[v], v, branches, isTaken);
      }
    }
    for (int v = 0; v < now.length; v++) {
      if (now[v] != NONE && isEdge(was[now[v]]) && was[v] != NONE) {
        offer(was[now[v]], v, branches, isTaken);
      }
    }
    // A root's branch goes to whatever is now the root of its tree.
    int root = NONE;
    for (int v : preorder) {
      root = now[v] == NONE ? v : root;
      if (isBranch(was[v]) && !isEdge(was[v])) {
        offer(was[v], root, branches, isTaken);
      }
    }
    for (int v = 0; v < now.length; v++) {
      if (isBranch(was[v])) {
        offer(was[v], v, branches, isTaken);
      }
    }
    return branches;
  }

  private boolean isBranch(int branch) {
    return branch != NONE && branch < parents.length;
  }

  private static void offer(int branch, int vertex, int[] branches, BitSet isTaken) {
    if (branches[vertex] == NONE && !isTaken.get(branch)) {
      branches[vertex] = branch;
      isTaken.set(branch);
    }
  }
}
