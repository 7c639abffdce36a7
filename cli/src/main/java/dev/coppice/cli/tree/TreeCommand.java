package dev.coppice.cli.tree;

import static dev.coppice.cli.script.Syntax.CHANGE;
import static dev.coppice.cli.script.Syntax.QUERY;
import static dev.coppice.cli.tree.engine.Need.EXACT_SUBTREE_SUMS;
import static dev.coppice.cli.tree.engine.Need.NOTHING;
import static dev.coppice.cli.tree.engine.Need.PATHS;
import static dev.coppice.cli.tree.engine.Need.RESHAPING;
import static dev.coppice.cli.tree.engine.Need.SUBTREES;

import dev.coppice.cli.script.Syntax;
import dev.coppice.cli.tree.engine.Need;
import java.util.stream.Stream;

/** The commands of {@code coppice tree}: what each is called, takes and does. */
enum TreeCommand implements Syntax.Owner {
  LCA(QUERY, PATHS, "A...", "the lowest common ancestor of all those named"),
  DISTANCE(QUERY, PATHS, "A B", "the sum of the lengths on the path"),
  HOPS(QUERY, PATHS, "A B", "the number of edges on the path"),
  DEPTH(QUERY, PATHS, "A", "the number of edges up to the root"),
  PARENT(QUERY, NOTHING, "A", "the vertex above A"),
  ROOT(QUERY, NOTHING, "A", "the root of A's tree"),
  SIZE(QUERY, NOTHING, "A", "the number of vertices in A's subtree"),
  ANCESTOR(QUERY, PATHS, "A K", "the vertex K edges above A"),
  JUMP(QUERY, PATHS, "A B K", "the vertex K edges from A toward B"),
  PATH(QUERY, PATHS, "A B", "the path's vertices, in order"),
  CONNECTED(QUERY, NOTHING, "A B", "whether there is a path"),
  ROOTS(QUERY, NOTHING, "", "the roots"),
  CHILDREN(QUERY, NOTHING, "A", "the vertices just below A"),
  DESCENDANTS(QUERY, NOTHING, "A", "all vertices below A"),
  LEAVES(QUERY, NOTHING, "A", "the vertices of A's subtree that have no child"),
  LINEAGE(QUERY, NOTHING, "A", "the vertices from the root down to A"),
  GET(QUERY, NOTHING, "A", "A's value"),
  SET(CHANGE, NOTHING, "A X", "sets A's value to X"),
  ADD(CHANGE, NOTHING, "A X", "adds X to A's value"),
  PATH_SUM(QUERY, PATHS, "A B", "the sum of the values on the path"),
  PATH_MIN(QUERY, PATHS, "A B", "the least value on the path"),
  PATH_MAX(QUERY, PATHS, "A B", "the greatest value on the path"),
  PATH_ADD(CHANGE, PATHS, "A B X", "adds X to each value on the path"),
  PATH_SET(CHANGE, PATHS, "A B X", "sets each value on the path to X"),
  SUBTREE_SUM(QUERY, EXACT_SUBTREE_SUMS, "A", "the sum of the values in A's subtree"),
  SUBTREE_MIN(QUERY, SUBTREES, "A", "the least value in A's subtree"),
  SUBTREE_MAX(QUERY, SUBTREES, "A", "the greatest value in A's subtree"),
  SUBTREE_ADD(CHANGE, SUBTREES, "A X", "adds X to each value in A's subtree"),
  SUBTREE_SET(CHANGE, SUBTREES, "A X", "sets each value in A's subtree to X"),
  SET_LENGTH(CHANGE, PATHS, "A B X", "sets the length of the edge between A and B"),
  EDGE_MIN(QUERY, PATHS, "A B", "the least length on the path"),
  EDGE_MAX(QUERY, PATHS, "A B", "the greatest length on the path"),
  SPAN(QUERY, PATHS, "A...", "the total length of the least subtree that joins those named"),
  VERTEX(CHANGE, RESHAPING, "A", "adds a tree of one vertex, unless A exists"),
  LINK(CHANGE, RESHAPING, "A B [X]", "hangs B's tree, rooted at B, under A by an edge of length X"),
  CUT(CHANGE, RESHAPING, "A B", "removes the edge between A and B"),
  MOVE(CHANGE, RESHAPING, "A P", "puts A's subtree under P"),
  REROOT(CHANGE, RESHAPING, "A", "makes A the root of its tree"),
  REMOVE(CHANGE, RESHAPING, "A", "removes A's subtree"),
  MIDPOINT(CHANGE, RESHAPING, "A", "roots A's tree halfway along its longest path"),
  OUTGROUP(CHANGE, RESHAPING, "A...", "roots the tree between those named and its other leaves"),
  PATH_KTH(QUERY, PATHS, "A B K", "the K-th smallest value on the path, from 1"),
  PATH_COUNT(QUERY, PATHS, "A B X", "how many values on the path are at most X"),
  BALL_SUM(QUERY, PATHS, "A K", "the sum of the values at most K edges from A"),
  DIAMETER(QUERY, PATHS, "A", "the greatest distance within A's tree"),
  PAIRS_WITHIN(QUERY, PATHS, "X", "how many pairs of vertices are at most X apart"),
  MARK(CHANGE, PATHS, "A", "adds A to the marked set"),
  UNMARK(CHANGE, PATHS, "A", "takes A out of the marked set"),
  NEAREST(QUERY, PATHS, "A", "the nearest marked vertex, and its distance"),
  NEAREST_OTHER(QUERY, PATHS, "A", "the same, but never A itself"),
  FARTHEST(QUERY, PATHS, "A", "the farthest marked vertex, and its distance"),
  CHECKPOINT(CHANGE, NOTHING, "", "remembers the state; checkpoints nest"),
  ROLLBACK(CHANGE, NOTHING, "", "returns to the latest checkpoint, and drops it"),
  COMMIT(CHANGE, NOTHING, "", "drops the latest checkpoint, and keeps the changes"),
  SAVE(CHANGE, NOTHING, "FILE", "saves the forest now, as --output would"),
  SHOW(QUERY, NOTHING, "[A]", "draws the top of the forest or of A's subtree, on several lines"),
  HELP(QUERY, NOTHING, "[COMMAND]", "lists the commands, or explains one");

  @SuppressWarnings("ImmutableEnumChecker") // it holds only strings and numbers
  private final Syntax syntax;

  private final Need need;

  TreeCommand(boolean isChange, Need need, String parameters, String meaning) {
    this.need = need;
    syntax = Syntax.of(this, isChange, parameters, meaning);
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  /** Returns how many of its first arguments may name vertices. */
  int mostVertices() {
    return syntax.parameters().equals("A...")
        ? Integer.MAX_VALUE
        : (int)
            Stream.of(syntax.parameters().split(" ")).filter(p -> p.matches("\\[?[ABP]]?")).count();
  }

  /** Tells whether this is one of the commands that are listed from one to another. */
  boolean isAmong(TreeCommand first, TreeCommand last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }

  boolean isAboutSubtree() {
    return need == SUBTREES
        || need == EXACT_SUBTREE_SUMS
        || this == SIZE
        || this == DESCENDANTS
        || this == LEAVES
        || this == SHOW
        || this == MOVE;
  }

  Need need() {
    return need;
  }
}
