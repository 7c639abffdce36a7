package dev.coppice.dynamic.linkcut;

import static dev.coppice.dynamic.linkcut.Nodes.BRANCH;
import static dev.coppice.dynamic.linkcut.Nodes.LEFT;
import static dev.coppice.dynamic.linkcut.Nodes.armOf;
import static dev.coppice.dynamic.linkcut.Nodes.nodeOf;
import static dev.coppice.dynamic.linkcut.Nodes.sideOf;

/**
 * A path or a subtree as <em>pieces</em> along straight {@link RootWalks}. A piece is a node and
 * one of its arms.
 *
 * <p>A path climbs from each end. So every node of a walk is on it with its left arm, unless the
 * walk came up that arm. The exception is the splay tree in which the walks meet. There the path
 * <em>turns</em> downward at the foot that is further left, so for that walk right takes the place
 * of left. The node at which they meet is on the path by itself.
 */
final class PathPieces {
  // Indexes in the walks: where each meets the other, and where it turns, if that is before.
  int firstMeeting;
  int secondMeeting;
  int firstTurn;
  int secondTurn;

  /** The index in the second walk of the first node that they share, which may be a rake node. */
  int fork;

  /** The pieces of the first walk from the foot up, and then those of the second. */
  int[] arms = {};

  int firstEnd;
  int secondEnd;

  private final RootWalks walks;
  private final Nodes nodes;

  PathPieces(RootWalks walks, Nodes nodes) {
    this.walks = walks;
    this.nodes = nodes;
  }

  /** Makes room for a piece at each step of both walks. */
  void resize() {
    arms = new int[2 * walks.limit];
  }

  /** Finds where the walks meet and turn, and returns the lowest common ancestor of the feet. */
  int findTurns() {
    int first = walks.firstEnd - 1;
    int second = walks.secondEnd - 1;
    while (first > 0 && second > walks.limit && walks.node(first - 1) == walks.node(second - 1)) {
      first--;
      second--;
    }
    fork = second;
    while (nodes.isRake(walks.node(first))) {
      first++;
      second++;
    }
    firstMeeting = first;
    secondMeeting = second;
    firstTurn = turn(first);
    secondTurn = turn(second);
    return walks.node(firstTurn < first ? firstTurn : secondTurn);
  }

  /** Lists the pieces of the path between the feet, and returns the node between the two lists. */
  int listPath() {
    findTurns();
    firstEnd = list(0, firstTurn, firstMeeting, 0);
    secondEnd = list(walks.limit, secondTurn, secondMeeting, firstEnd);
    return walks.node(firstMeeting);
  }

  /** Lists the pieces of the first foot's path from there down. With branches, its subtree. */
  void listBelow() {
    firstEnd = secondEnd = list(0, 0, walks.endOfSplayTree(0), 0);
  }

  /** Lists the pieces from the first foot up to the root. */
  void listAbove() {
    firstEnd = secondEnd = list(0, walks.firstEnd, walks.firstEnd, 0);
  }

  int node(int piece) {
    return nodeOf(arms[piece]);
  }

  int side(int piece) {
    return sideOf(arms[piece]);
  }

  /** Returns the side on which a walk has its pieces at an index. */
  static int sideAt(int index, int turn) {
    return (turn - 1 - index) >>> 31; // index < turn ? LEFT : RIGHT
  }

  private int turn(int meeting) {
    int turn = meeting;
    if (walks.side(meeting) == LEFT) {
      while (walks.side(turn) != BRANCH) {
        turn--;
      }
    }
    return turn;
  }

  /** Lists the pieces of a stretch of a walk from index {@code start} on, and returns their end. */
  private int list(int from, int turn, int to, int start) {
    int end = start;
    for (int i = from; i < to; i++) {
      int side = sideAt(i, turn);
      arms[end] = armOf(walks.node(i), side);
      // In plain form: if (walks.side(i) != side) end++. That branch would be a coin toss.
      end += -(walks.side(i) ^ side) >>> 31;
    }
    return end;
  }
}
