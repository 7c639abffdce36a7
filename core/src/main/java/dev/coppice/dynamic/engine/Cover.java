package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Links.LEFT;
import static dev.coppice.dynamic.engine.Links.RAKE;
import static dev.coppice.dynamic.engine.Links.RIGHT;
import static dev.coppice.dynamic.engine.Trails.SECOND;

import java.util.stream.IntStream;

/**
 * A path or a subtree as <em>pieces</em> along straight {@link Trails}. A piece is a node and one
 * of its subtrees.
 *
 * <p>A path climbs from each end. So every node of a trail is on it with its left subtree, unless
 * the trail came up from that subtree. The exception is the splay tree in which the trails meet.
 * There the path <em>turns</em> downward at the foot that is further left, so for that trail right
 * takes the place of left. The node at which they meet is on the path by itself.
 */
final class Cover {
  /** Is the child of no node, as a foot comes up from none. */
  static final int NO_NODE = Integer.MAX_VALUE;

  // Indexes in the trails. One that does not turn has its end there.
  int meeting;
  int firstTurn;
  int secondTurn;

  // The pieces are indexed like the trails, and end here.
  int firstEnd;
  int secondEnd;

  private final int[] pieces = new int[2 * SECOND]; // twice the node, plus the side
  private final Trails trails;
  private final Links links;

  Cover(Trails trails, Links links) {
    this.trails = trails;
    this.links = links;
  }

  /** Finds where the trails meet and turn, and returns the lowest common ancestor of the feet. */
  int findTurns() {
    meeting = trails.fork;
    while (links.has(trails.nodes[meeting], RAKE)) {
      meeting++;
    }
    firstTurn = turn(0, trails.fork);
    secondTurn = turn(SECOND, trails.secondEnd);
    int highest =
        firstTurn < trails.fork ? firstTurn : secondTurn < trails.secondEnd ? secondTurn : meeting;
    return trails.nodes[highest];
  }

  /** Lists the pieces of the path between the feet, and returns the node between the two lists. */
  int path() {
    findTurns();
    firstEnd = collect(firstTurn, trails.fork, RIGHT, collect(0, firstTurn, LEFT, 0));
    secondEnd =
        collect(secondTurn, trails.secondEnd, RIGHT, collect(SECOND, secondTurn, LEFT, SECOND));
    return trails.nodes[meeting];
  }

  /** Lists and pushes the pieces of the foot's path from there down. With branches, a subtree. */
  void below() {
    int end = trails.endOfSplayTree(0);
    trails.push(0, end);
    firstEnd = collect(0, end, RIGHT, 0);
  }

  /** Returns the number of elements from the foot up to the root. */
  int countAbove() {
    int count = 0;
    for (int i = collect(0, trails.firstEnd, LEFT, 0) - 1; i >= 0; i--) {
      count += links.ownCount(node(i)) + links.count(subtree(i));
    }
    return count;
  }

  /** Returns the nodes and subtrees of the path, or else of what {@link #below} has listed. */
  int[] nodes(boolean ofPath) {
    IntStream middle = ofPath ? IntStream.of(path()) : IntStream.empty();
    IntStream all =
        IntStream.concat(
            IntStream.range(0, firstEnd), IntStream.range(SECOND, ofPath ? secondEnd : 0));
    return IntStream.concat(middle, all.flatMap(i -> IntStream.of(node(i), subtree(i))))
        .filter(x -> x != Links.NIL)
        .toArray();
  }

  int node(int piece) {
    return pieces[piece] >> 1;
  }

  int side(int piece) {
    return pieces[piece] & 1;
  }

  int subtree(int piece) {
    return links.child(node(piece), side(piece));
  }

  private int turn(int from, int to) {
    if (from == to || links.left(trails.nodes[meeting]) != trails.nodes[to - 1]) {
      return to;
    }
    int turn = to - 1;
    while (turn > from && links.isChildOf(trails.nodes[turn], trails.nodes[turn - 1])) {
      turn--;
    }
    return turn;
  }

  /**
   * Lists the pieces of a stretch of a trail from index {@code start} on, and returns their end.
   */
  private int collect(int from, int to, int side, int start) {
    int end = start;
    int below = NO_NODE;
    for (int i = from; i < to; i++) {
      int x = trails.nodes[i];
      pieces[end] = 2 * x + side;
      end += 1 + Links.same(links.child(x, side), below); // a branch would be a coin toss
      below = x;
    }
    return end;
  }
}
