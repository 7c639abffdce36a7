package dev.coppice.dynamic.linkcut;

import static dev.coppice.dynamic.linkcut.Nodes.BRANCH;
import static dev.coppice.dynamic.linkcut.Nodes.LEFT;
import static dev.coppice.dynamic.linkcut.Nodes.NIL;
import static dev.coppice.dynamic.linkcut.Nodes.RIGHT;
import static dev.coppice.dynamic.linkcut.Nodes.armOf;
import static dev.coppice.dynamic.linkcut.Nodes.nodeOf;
import static dev.coppice.dynamic.linkcut.Nodes.sideOf;

import dev.coppice.probe.Probe;

/**
 * Questions about the nodes of a link-cut tree, with each tree rooted at the first node of its top
 * path. They rotate nothing unless a way is long.
 */
public final class Ancestry {
  private final LinkCutTree tree;
  private final Nodes nodes;
  private final RootWalks walks;
  private final PathPieces pieces;

  Ancestry(LinkCutTree tree, RootWalks walks, PathPieces pieces) {
    this.tree = tree;
    this.walks = walks;
    this.pieces = pieces;
    nodes = tree.nodes;
  }

  int root(int x) {
    walks.find(x);
    return last(walks.top(), LEFT);
  }

  int parent(int x) {
    walkFrom(x);
    return neighbour(x, LEFT);
  }

  /** Returns {@code NIL} for nodes of different trees. */
  int lca(int a, int b) {
    if (!walks.find(a, b)) {
      return NIL;
    }
    walks.straighten();
    return pieces.findTurns();
  }

  /** Returns the next node on the way from one node to another of its tree. */
  int toward(int from, int to) {
    if (lca(from, to) != from) {
      return neighbour(from, LEFT);
    }
    int index = pieces.secondMeeting;
    if (walks.node(index) != from || walks.side(index) != BRANCH) {
      return neighbour(from, RIGHT);
    }
    do {
      index--;
    } while (nodes.isRake(walks.node(index)));
    return last(walks.node(index), LEFT);
  }

  int depth(int x) {
    walkFrom(x);
    pieces.listAbove();
    int elements = 0;
    for (int i = 0; i < pieces.firstEnd; i++) {
      elements += nodes.ownCount(pieces.node(i)) + nodes.count(pieces.node(i), LEFT);
    }
    return elements - nodes.ownCount(x);
  }

  int subtreeSize(int x) {
    walkFrom(x);
    pieces.listBelow();
    int elements = 0;
    for (int i = 0; i < pieces.firstEnd; i++) {
      elements += nodes.weight(pieces.node(i)) - nodes.weight(pieces.node(i), LEFT);
    }
    return elements + 1 - nodes.ownCount(x);
  }

  /** The k-th ancestor is the vertex that has k of the path's elements below it. */
  int ancestor(int x, int k) {
    walkFrom(x);
    pieces.listAbove();
    int below = k;
    for (int i = 0; i < pieces.firstEnd; i++) {
      int node = pieces.node(i);
      if (below == 0 && !nodes.isRake(node)) {
        return node;
      }
      below -= nodes.ownCount(node);
      if (below < nodes.count(node, LEFT)) {
        return select(nodes.child(node, LEFT), below);
      }
      below -= nodes.count(node, LEFT);
    }
    return below == 0 && nodes.onEdges() ? root(x) : NIL; // which has all the edges below it
  }

  /** Tells whether a node whose walk is straight is a root. */
  boolean isRoot(int x) {
    return nodes.count(x, LEFT) == 0 && neighbour(x, LEFT) == NIL;
  }

  /**
   * Returns the parent of a node whose walk is straight, or {@code NIL}; or for {@code RIGHT} its
   * preferred child, which it must have.
   */
  public int neighbour(int x, int side) {
    int child = nodes.child(x, side);
    if (child != NIL) {
      return last(child, 1 - side);
    }
    int arm = nodes.up(x);
    while (arm >= 0 && (sideOf(arm) == side || nodes.isRake(nodeOf(arm)))) {
      arm = nodes.up(nodeOf(arm));
    }
    return Nodes.nodeOrNil(arm);
  }

  /**
   * Returns the arm that holds the edge above a node, and leaves a straight walk from there. That
   * is the node's left arm if it has no child there, and otherwise its parent's right arm. The loop
   * ends by its second round: a node that had to be exposed is at the top, with the other near it.
   */
  public int edgeAbove(int x) {
    walkFrom(x);
    while (nodes.child(x, LEFT) != NIL) {
      int parent = neighbour(x, LEFT);
      walks.walkShort(parent, NIL);
      walks.straighten();
      if (nodes.child(parent, RIGHT) == NIL && nodes.count(parent, RIGHT) > 0) {
        return armOf(parent, RIGHT);
      }
      walks.walkShort(x, NIL); // the parent was too deep, and its splay has moved the edge
      walks.straighten();
    }
    return armOf(x, LEFT);
  }

  /** Finds a single walk, and straightens it. */
  public void walkFrom(int x) {
    walks.find(x);
    walks.straighten();
  }

  /** Returns the last node of a subtree on one side. */
  private int last(int subtree, int side) {
    int x = subtree;
    int steps = 0;
    for (tree.pushFlip(x); nodes.child(x, side) != NIL; tree.pushFlip(x)) {
      x = nodes.child(x, side);
      steps++;
    }
    return paidFor(x, steps);
  }

  /** Returns the node of a subtree that has {@code rank} elements to its right. */
  private int select(int subtree, int rank) {
    int x = subtree;
    int steps = 0;
    for (int toRight = rank; ; steps++) {
      tree.pushFlip(x);
      int count = nodes.count(x, RIGHT);
      if (toRight == count) {
        return paidFor(x, steps);
      } else if (toRight < count) {
        x = nodes.child(x, RIGHT);
      } else {
        toRight -= count + nodes.ownCount(x);
        x = nodes.child(x, LEFT);
      }
    }
  }

  /** A long walk down must splay where it ends, or it could be asked for again and again. */
  private int paidFor(int x, int steps) {
    Probe.steps(steps);
    if (steps > walks.limit || !Probe.allowsShortcuts()) {
      tree.splay(x);
    }
    return x;
  }
}
