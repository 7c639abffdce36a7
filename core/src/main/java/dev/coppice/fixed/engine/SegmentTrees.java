package dev.coppice.fixed.engine;

import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;

/**
 * Lazy segment trees whose nodes have 2^bits children. A tree is named by its first slot, {@code
 * base}, and its number of values, {@code length}.
 *
 * <p>A tree's slots are its values, then for each level above them the folds followed by the tags.
 * The last level is the first that has at most 2^bits nodes. Siblings are adjacent, so a wide node
 * costs one cache line where a binary tree would take three.
 *
 * <p>Operations climb from the two ends of a range. On each level they take the siblings that lie
 * wholly inside, and treat the two nodes above the ends as partly covered. In the loops, the
 * current level has {@code nodes} folds from slot {@code level} on, each over {@code 1 << shift}
 * values, and {@code next} is where the level above begins.
 */
final class SegmentTrees {
  private final Slots slots;
  private final Arithmetic arithmetic;
  private final int bits;
  private final int mask;

  SegmentTrees(Slots slots, int bits) {
    this.slots = slots;
    this.arithmetic = slots.arithmetic();
    this.bits = bits;
    this.mask = (1 << bits) - 1;
  }

  static int slotCount(int length, int bits) {
    int count = length;
    for (int nodes = length; nodes > 1 << bits; count += 2 * nodes) {
      nodes = ((nodes - 1) >> bits) + 1;
    }
    return count;
  }

  /** Returns the same trees in a copy of the slots. */
  SegmentTrees over(Slots copy) {
    return new SegmentTrees(copy, bits);
  }

  /** Fills the levels above values that are already in place. */
  void build(int base, int length) {
    forEachNode(
        base,
        length,
        (fold, tag, children, end, count) -> {
          slots.clearTag(tag);
          slots.pull(fold, tag, children, end, count);
        });
  }

  boolean isConsistent(int base, int length) {
    boolean[] consistent = {true};
    forEachNode(
        base,
        length,
        (fold, tag, children, end, count) ->
            consistent[0] &=
                arithmetic.same(slots.load(fold), slots.foldUnder(tag, children, end, count)));
    return consistent[0];
  }

  /** Folds a range that is not empty. */
  long fold(int base, int length, int from, int to) {
    int level = base;
    int next = base + length;
    int nodes = length;
    int shift = 0;
    int left = from;
    int right = to - 1;
    long leftFold = slots.load(base + left);
    if (left != right) {
      long rightFold = slots.load(base + right);
      while (left >> bits != right >> bits) {
        leftFold = slots.append(leftFold, level + left + 1, level + (left | mask) + 1);
        rightFold = slots.prepend(level + (right & ~mask), level + right, rightFold);
        level = next;
        nodes = parents(nodes);
        next += 2 * nodes;
        shift += bits;
        left >>= bits;
        right >>= bits;
        leftFold = slots.carry(level + nodes + left, leftFold, ((left + 1) << shift) - from);
        rightFold = slots.carry(level + nodes + right, rightFold, to - (right << shift));
      }
      leftFold =
          arithmetic.combine(slots.append(leftFold, level + left + 1, level + right), rightFold);
    }
    while (nodes > mask + 1) {
      nodes = parents(nodes);
      left >>= bits;
      leftFold = slots.carry(next + nodes + left, leftFold, to - from);
      next += 2 * nodes;
    }
    return leftFold;
  }

  /** Folds the values before {@code to > 0}, at half the cost of {@link #fold}. */
  long foldPrefix(int base, int length, int to) {
    int right = to - 1;
    long fold = slots.prepend(base + (right & ~mask), base + right, slots.load(base + right));
    int level = base + length;
    for (int nodes = length, shift = bits; nodes > mask + 1; shift += bits, level += 2 * nodes) {
      nodes = parents(nodes);
      right >>= bits;
      fold = slots.carry(level + nodes + right, fold, to - (right << shift));
      fold = slots.prepend(level + (right & ~mask), level + right, fold);
    }
    return fold;
  }

  /** Applies the slots' current change to a range that is not empty. */
  void change(int base, int length, int from, int to) {
    if (slots.mustPush()) {
      pushDown(base, length, length, 0, from, to - 1);
    }
    int level = base;
    int next = base + length;
    int nodes = length;
    int shift = 0;
    int left = from;
    int right = to - 1;
    int inner = 0; // above the values, the ends themselves are only partly covered
    while (left >> bits != right >> bits) {
      changeWhole(level, nodes, shift, left + inner, (left | mask) + 1);
      changeWhole(level, nodes, shift, right & ~mask, right + 1 - inner);
      shift += bits;
      left >>= bits;
      right >>= bits;
      pull(level, nodes, next, shift, left, length);
      pull(level, nodes, next, shift, right, length);
      level = next;
      nodes = parents(nodes);
      next += 2 * nodes;
      inner = 1;
    }
    changeWhole(level, nodes, shift, left + inner, right + 1 - inner);
    while (nodes > mask + 1) {
      shift += bits;
      left >>= bits;
      if (!pull(level, nodes, next, shift, left, length)) {
        return;
      }
      level = next;
      nodes = parents(nodes);
      next += 2 * nodes;
    }
  }

  /** Changes the values before {@code to > 0}, at half the cost of {@link #change}. */
  void changePrefix(int base, int length, int to) {
    if (slots.mustPush()) {
      pushDown(base, length, length, 0, to - 1, to - 1);
    }
    int right = to - 1;
    slots.changeValues(base + (right & ~mask), base + to);
    int level = base;
    int next = base + length;
    for (int nodes = length, shift = bits; nodes > mask + 1; shift += bits, next += 2 * nodes) {
      right >>= bits;
      pull(level, nodes, next, shift, right, length);
      level = next;
      nodes = parents(nodes);
      slots.changeNodes(level + (right & ~mask), level + right, nodes, 1 << shift);
    }
  }

  /** Pushes every tag down to the values. */
  void pushAll(int base, int length) {
    pushAll(base, length, length, 0);
  }

  /** Reads the lowest slots above one value, which are the least likely to be cached. */
  long touch(int base, int length, int index) {
    long digest = slots.link(base + index);
    if (length > mask + 1) {
      int fold = base + length + (index >> bits);
      digest += slots.link(fold) + slots.link(fold + parents(length));
    }
    return digest;
  }

  private int parents(int nodes) {
    return ((nodes - 1) >> bits) + 1;
  }

  private static int count(int node, int shift, int length) {
    return Math.min(1 << shift, length - (node << shift));
  }

  private static int levelAbove(int level, int nodes, int shift) {
    return level + (shift == 0 ? nodes : 2 * nodes);
  }

  private void changeWhole(int level, int nodes, int shift, int from, int to) {
    if (shift == 0) {
      slots.changeValues(level + from, level + to);
    } else {
      slots.changeNodes(level + from, level + to, nodes, 1 << shift);
    }
  }

  /** Recomputes a node of the level above, and tells whether its fold changed. */
  private boolean pull(int level, int nodes, int next, int shift, int parent, int length) {
    int end = Math.min(nodes, (parent + 1) << bits);
    return slots.pull(
        next + parent,
        next + parents(nodes) + parent,
        level + (parent << bits),
        level + end,
        count(parent, shift, length));
  }

  /** Clears the tags above two nodes of a level, from the top. */
  private void pushDown(int level, int nodes, int length, int shift, int left, int right) {
    if (nodes > mask + 1) {
      pushDown(
          levelAbove(level, nodes, shift),
          parents(nodes),
          length,
          shift + bits,
          left >> bits,
          right >> bits);
      push(level, nodes, length, shift, left >> bits);
      push(level, nodes, length, shift, right >> bits);
    }
  }

  private void pushAll(int level, int nodes, int length, int shift) {
    if (nodes > mask + 1) {
      pushAll(levelAbove(level, nodes, shift), parents(nodes), length, shift + bits);
      for (int parent = 0; parent < parents(nodes); parent++) {
        push(level, nodes, length, shift, parent);
      }
    }
  }

  /** Moves the tag of a node of the level above to its children. */
  private void push(int level, int nodes, int length, int shift, int parent) {
    int tag = levelAbove(level, nodes, shift) + parents(nodes) + parent;
    if (!slots.isPending(tag)) {
      return;
    }
    int end = Math.min(nodes, (parent + 1) << bits);
    if (shift == 0) {
      slots.pushToValues(tag, level + (parent << bits), level + end);
    } else {
      for (int child = parent << bits; child < end; child++) {
        slots.pushToNode(tag, level + child, level + nodes + child, count(child, shift, length));
      }
    }
    slots.clearTag(tag);
  }

  /** Visits all inner nodes, children first. */
  private void forEachNode(int base, int length, NodeVisitor visitor) {
    int level = base;
    for (int nodes = length, shift = 0; nodes > mask + 1; nodes = parents(nodes), shift += bits) {
      int next = levelAbove(level, nodes, shift);
      for (int parent = 0; parent < parents(nodes); parent++) {
        visitor.visit(
            next + parent,
            next + parents(nodes) + parent,
            level + (parent << bits),
            level + Math.min(nodes, (parent + 1) << bits),
            count(parent, shift + bits, length));
      }
      level = next;
    }
  }

  private interface NodeVisitor {
    void visit(int fold, int tag, int children, int childrenEnd, int count);
  }
}
