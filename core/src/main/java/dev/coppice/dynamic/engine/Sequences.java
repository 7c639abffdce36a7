package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Links.LEFT;
import static dev.coppice.dynamic.engine.Links.NIL;
import static dev.coppice.dynamic.engine.Links.RIGHT;

/**
 * Sequences of nodes that are split and spliced in O(log n), in the worst case.
 *
 * <p>Each is a weight-balanced tree, named by its top: no subtree weighs more than three times its
 * sibling, where the weight is the size plus one. All balancing is in {@link #join}, after
 * Blelloch, Ferizovic and Sun. Recursion is only as deep as the trees. The {@code up} of a new top
 * is left for the caller to set, to something that is not a node.
 */
final class Sequences {
  private static final int IMBALANCE = 3;

  final Links links;
  final Summaries summaries;
  private int remainder;

  Sequences(Links links, Summaries summaries) {
    this.links = links;
    this.summaries = summaries;
  }

  int size(int x) {
    return links.weight(x);
  }

  int top(int node) {
    int x = node;
    for (int above = links.up(x); above > NIL; above = links.up(x)) {
      x = above;
    }
    return x;
  }

  /** Returns the number of nodes before one. */
  int rank(int node) {
    int rank = size(links.left(node));
    for (int x = node, above = links.up(x); above > NIL; x = above, above = links.up(x)) {
      rank += (size(above) - size(x)) & -links.sideOf(above, x);
    }
    return rank;
  }

  /** Returns the nodes in order, and leaves nothing pending in them. */
  int[] settle(int top) {
    int[] nodes = new int[size(top)];
    settle(top, nodes, 0);
    return nodes;
  }

  /** Makes a sequence of the nodes from {@code from} up to {@code to}. */
  int build(int[] nodes, int from, int to) {
    int middle = (from + to) >>> 1;
    return from == to
        ? NIL
        : node(RIGHT, build(nodes, from, middle), nodes[middle], build(nodes, middle + 1, to));
  }

  /** Joins two sequences with a pushed node between them. */
  int join(int left, int middle, int right) {
    return outweighs(right, left)
        ? joinInto(right, LEFT, middle, left)
        : joinInto(left, RIGHT, middle, right);
  }

  int concat(int left, int right) {
    if (left == NIL || right == NIL) {
      return left | right;
    }
    int last = left;
    while (links.right(last) != NIL) {
      last = links.right(last);
    }
    return join(split(left, size(left) - 1), last, right);
  }

  /** Takes out the node of a rank, pushed. Returns what is before it; the rest is the remainder. */
  int split(int x, int rank) {
    summaries.push(x);
    int left = links.left(x);
    int right = links.right(x);
    int own = size(left);
    if (rank > own) {
      return join(left, x, split(right, rank - own - 1));
    }
    if (rank == own) {
      remainder = right;
      return left;
    }
    int before = split(left, rank);
    remainder = join(remainder, x, right);
    return before;
  }

  /** Returns the second result of the last {@link #split} or {@link #excise}. */
  int remainder() {
    return remainder;
  }

  /**
   * Takes out the nodes of two ranks, pushed. Returns what is outside them; what is between them is
   * the remainder. Only the subtree that spans them is split, so a short range is cheap.
   */
  int excise(int x, int first, int last) {
    int own = size(links.left(x));
    if (last < own || first > own) {
      summaries.push(x);
      return last < own
          ? join(excise(links.left(x), first, last), x, links.right(x))
          : join(links.left(x), x, excise(links.right(x), first - own - 1, last - own - 1));
    }
    int throughRange = split(x, last);
    int after = remainder;
    int before = split(throughRange, first);
    int between = remainder;
    int outside = concat(before, after);
    remainder = between;
    return outside;
  }

  /**
   * Inserts a pushed node, a sequence and another pushed node before the node of a rank. It splits
   * only a subtree of about the inserted size, so that no join above has far to go.
   */
  int insert(int x, int rank, int opening, int inserted, int closing) {
    if (x == NIL) {
      return join(join(NIL, opening, inserted), closing, NIL);
    }
    if (size(x) <= size(inserted) && rank < size(x)) {
      int next = nodeAt(x, rank);
      int before = split(x, rank);
      return join(join(before, opening, inserted), closing, join(NIL, next, remainder));
    }
    summaries.push(x);
    int left = links.left(x);
    int right = links.right(x);
    return rank <= size(left)
        ? join(insert(left, rank, opening, inserted, closing), x, right)
        : join(left, x, insert(right, rank - size(left) - 1, opening, inserted, closing));
  }

  void pull(int x) {
    links.setWeight(x, links.weightOfChildren(x) + 1);
    links.recount(x);
    summaries.pull(x);
  }

  boolean isConsistent(int x) {
    int left = links.left(x);
    int right = links.right(x);
    return x == NIL
        || (links.isConsistent(x)
            && size(x) == size(left) + 1 + size(right)
            && alike(weight(left), weight(right))
            && isConsistent(left)
            && isConsistent(right));
  }

  private int nodeAt(int x, int rank) {
    int own = size(links.left(x));
    if (rank == own) {
      return x;
    }
    return rank < own ? nodeAt(links.left(x), rank) : nodeAt(links.right(x), rank - own - 1);
  }

  private void settle(int x, int[] nodes, int from) {
    if (x != NIL) {
      summaries.push(x);
      int at = from + size(links.left(x));
      nodes[at] = x;
      settle(links.left(x), nodes, from);
      settle(links.right(x), nodes, at + 1);
    }
  }

  /** Joins a node and a tree that is not too heavy to one side of {@code big}. */
  private int joinInto(int big, int side, int middle, int small) {
    if (!outweighs(big, small)) {
      return node(side, big, middle, small);
    }
    summaries.push(big);
    int kept = links.child(big, 1 - side);
    int grown = joinInto(links.child(big, side), side, middle, small);
    if (!outweighs(grown, kept)) {
      return node(side, kept, big, grown);
    }
    summaries.push(grown);
    int inner = links.child(grown, 1 - side);
    int outer = links.child(grown, side);
    if (alike(weight(kept), weight(inner)) && alike(weight(kept) + weight(inner), weight(outer))) {
      return node(side, node(side, kept, big, inner), grown, outer);
    }
    summaries.push(inner);
    int nearHalf = node(side, kept, big, links.child(inner, 1 - side));
    return node(side, nearHalf, inner, node(side, links.child(inner, side), grown, outer));
  }

  /** Gives {@code x} the child {@code second} on the given side, and {@code first} on the other. */
  private int node(int side, int first, int x, int second) {
    links.setChild(x, 1 - side, first);
    links.setChild(x, side, second);
    pull(x);
    return x;
  }

  private int weight(int x) {
    return size(x) + 1;
  }

  private boolean outweighs(int x, int y) {
    return weight(x) > IMBALANCE * weight(y);
  }

  private static boolean alike(int weight, int other) {
    return weight <= IMBALANCE * other && other <= IMBALANCE * weight;
  }
}
