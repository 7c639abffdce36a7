package dev.coppice.fixed.heavylight.fold;

import static dev.coppice.fixed.heavylight.fold.SegmentNumbering.BLOCK;
import static dev.coppice.fixed.heavylight.fold.SegmentNumbering.FAN;
import static dev.coppice.fixed.heavylight.fold.SegmentNumbering.areSiblings;
import static dev.coppice.fixed.heavylight.fold.SegmentNumbering.count;
import static dev.coppice.fixed.heavylight.fold.SegmentNumbering.eldest;
import static dev.coppice.fixed.heavylight.fold.SegmentNumbering.exists;
import static dev.coppice.fixed.heavylight.fold.SegmentNumbering.firstChild;
import static dev.coppice.fixed.heavylight.fold.SegmentNumbering.nodeOver;
import static dev.coppice.fixed.heavylight.fold.SegmentNumbering.parent;
import static dev.coppice.fixed.heavylight.fold.SegmentNumbering.rank;
import static dev.coppice.values.slots.Slots.NODE;

import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;

/**
 * Lazy segment trees. A tree is named by its first slot, {@code base}, and its number of values,
 * {@code length}.
 *
 * <p>A tree's slots are its values and then, unless they fit one block, its nodes in {@link
 * SegmentNumbering} order: node {@code i} is at {@code heap + NODE * i}. Nodes beyond the last
 * value hold the identity. Four siblings share a cache line or two, and are few enough to need no
 * loop.
 *
 * <p>Operations climb from the two ends of a range. On each level they take the siblings that lie
 * wholly inside, and treat the two nodes above the ends as partly covered. A whole node of the
 * current level covers {@code size} values. That is a power of two, so {@code at & -size} is, in
 * plain form, {@code at - at % size}: the first value under the node that covers {@code at}.
 */
final class SegmentTrees {
  private final Slots slots;
  private final Arithmetic arithmetic;

  SegmentTrees(Slots slots) {
    this.slots = slots;
    this.arithmetic = slots.arithmetic();
  }

  static int slotCount(int length) {
    return length + NODE * SegmentNumbering.nodeCount(length);
  }

  /** Fills the nodes above values that are already in place. */
  void build(int base, int length) {
    for (int slot = base + length; slot < base + slotCount(length); slot += NODE) {
      slots.store(slot, arithmetic.identity());
      slots.clearTag(slot);
    }
    forEachFold(base, length, slots::store);
  }

  boolean isConsistent(int base, int length) {
    boolean[] consistent = {true};
    forEachFold(
        base, length, (slot, fold) -> consistent[0] &= arithmetic.same(slots.load(slot), fold));
    return consistent[0];
  }

  /** Folds a range that is not empty. */
  long fold(int base, int length, int from, int to) {
    if (length <= BLOCK) {
      return slots.foldValues(base + from, base + to);
    }
    int heap = SegmentNumbering.origin(base, length);
    int last = to - 1;
    int left = nodeOver(length, from);
    int right = nodeOver(length, last);
    long fold;
    if (left == right) {
      fold = slots.carry(heap + NODE * left, slots.foldValues(base + from, base + to), to - from);
    } else {
      fold = slots.foldValues(base + from, base + (from & -BLOCK) + BLOCK);
      long rightFold = slots.foldValues(base + (last & -BLOCK), base + to);
      for (int size = BLOCK; ; size *= FAN, left = parent(left), right = parent(right)) {
        fold = slots.carry(heap + NODE * left, fold, (from & -size) + size - from);
        rightFold = slots.carry(heap + NODE * right, rightFold, to - (last & -size));
        if (areSiblings(left, right)) {
          break;
        }
        fold = arithmetic.combine(fold, foldSiblings(heap, left + 1, eldest(left) + FAN));
        rightFold = arithmetic.combine(foldSiblings(heap, eldest(right), right), rightFold);
      }
      fold = arithmetic.combine(fold, foldSiblings(heap, left + 1, right));
      fold = arithmetic.combine(fold, rightFold);
    }
    for (int node = parent(left); exists(node); node = parent(node)) {
      fold = slots.carry(heap + NODE * node, fold, to - from);
    }
    return fold;
  }

  /** Folds the values before {@code to > 0}, at half the cost of {@link #fold}. */
  long foldPrefix(int base, int length, int to) {
    int last = to - 1;
    long fold = slots.foldValues(base + (last & -BLOCK), base + to);
    if (length > BLOCK) {
      int heap = SegmentNumbering.origin(base, length);
      for (int node = nodeOver(length, last), size = BLOCK; exists(node); size *= FAN) {
        fold = slots.carry(heap + NODE * node, fold, to - (last & -size));
        fold = arithmetic.combine(foldSiblings(heap, eldest(node), node), fold);
        node = parent(node);
      }
    }
    return fold;
  }

  /** Applies the slots' current change to a range that is not empty. */
  void change(int base, int length, int from, int to) {
    if (length <= BLOCK) {
      slots.changeValues(base + from, base + to);
      return;
    }
    int left = nodeOver(length, from);
    int right = nodeOver(length, to - 1);
    if (slots.mustPush()) {
      pushDown(base, length, left, BLOCK, from);
      pushDown(base, length, right, BLOCK, to - 1);
    }
    if (left != right) {
      changeAcrossBlocks(base, length, from, to);
      return;
    }
    int heap = SegmentNumbering.origin(base, length);
    slots.changeValues(base + from, base + to);
    if (slots.replace(heap + NODE * left, foldOfBlock(base, length, left, from))) {
      pullAbove(heap, length, left, BLOCK, from);
    }
  }

  /** Changes the values before {@code to > 0}, at half the cost of {@link #change}. */
  void changePrefix(int base, int length, int to) {
    if (length <= BLOCK) {
      slots.changeValues(base, base + to);
      return;
    }
    int heap = SegmentNumbering.origin(base, length);
    int last = to - 1;
    int node = nodeOver(length, last);
    if (slots.mustPush()) {
      pushDown(base, length, node, BLOCK, last);
    }
    slots.changeValues(base + (last & -BLOCK), base + to);
    slots.store(heap + NODE * node, foldOfBlock(base, length, node, last));
    for (int size = BLOCK; ; ) {
      changeSiblings(base, length, eldest(node), before(node), size);
      node = parent(node);
      if (!exists(node)) {
        return;
      }
      size *= FAN;
      slots.store(heap + NODE * node, foldOfChildren(heap, node, count(length, size, last)));
    }
  }

  /** Pushes every tag down to the values. */
  void pushAll(int base, int length) {
    if (length > BLOCK) {
      pushLevel(base, length, nodeOver(length, 0), BLOCK);
    }
  }

  /** Reads the slots nearest to one value, which are the least likely to be cached. */
  long touch(int base, int length, int at) {
    int block = base + (at & -BLOCK);
    long digest = slots.touch(block) + slots.touch(block + count(length, BLOCK, at) - 1);
    if (length > BLOCK) {
      int heap = SegmentNumbering.origin(base, length);
      int node = nodeOver(length, at);
      digest += slots.touch(heap + NODE * eldest(node));
      digest += slots.touch(heap + NODE * (eldest(node) + FAN) - 1);
      digest += slots.touch(heap + NODE * parent(node));
    }
    return digest;
  }

  /** Appends the slots that {@link #touch} would read to a list, and returns its new end. */
  static int listNear(int base, int length, int at, int[] list, int end) {
    list[end] = base + (at & -BLOCK);
    list[end + 1] = list[end] + count(length, BLOCK, at) - 1;
    if (length <= BLOCK) {
      return end + 2;
    }
    int heap = SegmentNumbering.origin(base, length);
    int node = nodeOver(length, at);
    list[end + 2] = heap + NODE * eldest(node);
    list[end + 3] = heap + NODE * (eldest(node) + FAN) - 1;
    list[end + 4] = heap + NODE * parent(node);
    return end + 5;
  }

  private void changeAcrossBlocks(int base, int length, int from, int to) {
    int heap = SegmentNumbering.origin(base, length);
    int last = to - 1;
    int left = nodeOver(length, from);
    int right = nodeOver(length, last);
    int size = BLOCK;
    slots.changeValues(base + from, base + (from & -BLOCK) + BLOCK);
    slots.changeValues(base + (last & -BLOCK), base + to);
    slots.store(heap + NODE * left, foldOfBlock(base, length, left, from));
    slots.store(heap + NODE * right, foldOfBlock(base, length, right, last));
    while (!areSiblings(left, right)) {
      changeSiblings(base, length, eldest(left) + 1, after(left) >> 1, size);
      changeSiblings(base, length, eldest(right), before(right), size);
      left = parent(left);
      right = parent(right);
      size *= FAN;
      slots.store(heap + NODE * left, foldOfChildren(heap, left, size));
      slots.store(heap + NODE * right, foldOfChildren(heap, right, count(length, size, last)));
    }
    changeSiblings(base, length, eldest(left), after(left) & before(right), size);
    pullAbove(heap, length, left, size, from);
  }

  private void changeSiblings(int base, int length, int first, int chosen, int size) {
    int shrunk =
        slots.changeSiblings(SegmentNumbering.origin(base, length) + NODE * first, chosen, size);
    for (; shrunk != 0; shrunk &= shrunk - 1) {
      refold(base, length, first + Integer.numberOfTrailingZeros(shrunk), size);
    }
  }

  /** Mends a node whose fold shrank, as {@link Slots} describes. */
  private void refold(int base, int length, int node, int size) {
    int first = nodeOver(length, 0); // of the node's level
    for (int covered = BLOCK; covered < size; covered *= FAN) {
      first = parent(first);
    }
    int from = size * (node - first);
    int count = count(length, size, from);
    int heap = SegmentNumbering.origin(base, length);
    while (slots.refold(
        heap + NODE * node,
        size == BLOCK
            ? slots.foldValues(base + from, base + from + count)
            : slots.foldFour(heap + NODE * firstChild(node), NODE, FAN),
        count)) {
      push(base, length, node, size, from);
    }
  }

  /** Recomputes the ancestors of a node, for as long as that changes them. */
  private void pullAbove(int heap, int length, int changed, int changedSize, int at) {
    for (int node = parent(changed), size = FAN * changedSize; exists(node); size *= FAN) {
      if (!slots.replace(heap + NODE * node, foldOfChildren(heap, node, count(length, size, at)))) {
        return;
      }
      node = parent(node);
    }
  }

  /** Returns a bit for each sibling before a node, by rank. */
  private static int before(int node) {
    return (1 << rank(node)) - 1;
  }

  private static int after(int node) {
    return (-2 << rank(node)) & ((1 << FAN) - 1);
  }

  private long foldSiblings(int heap, int from, int to) {
    return slots.foldSiblings(heap + NODE * from, to - from);
  }

  /** Returns what the fold should be of the lowest node, which covers {@code at}. */
  private long foldOfBlock(int base, int length, int node, int at) {
    int first = base + (at & -BLOCK);
    int count = count(length, BLOCK, at);
    long fold =
        count == BLOCK
            ? arithmetic.combine(slots.foldFour(first, 1, 4), slots.foldFour(first + 4, 1, 4))
            : slots.foldValues(first, first + count);
    return slots.carry(SegmentNumbering.origin(base, length) + NODE * node, fold, count);
  }

  private long foldOfChildren(int heap, int node, int count) {
    long fold = slots.foldFour(heap + NODE * firstChild(node), NODE, FAN);
    return slots.carry(heap + NODE * node, fold, count);
  }

  /** Clears the tags from the top down to a node, which covers {@code at}. */
  private void pushDown(int base, int length, int node, int size, int at) {
    if (exists(parent(node))) {
      pushDown(base, length, parent(node), size * FAN, at);
    }
    push(base, length, node, size, at & -size);
  }

  /** Clears the tags from the top down to the whole level that begins with {@code first}. */
  private void pushLevel(int base, int length, int first, int size) {
    if (exists(parent(first))) {
      pushLevel(base, length, parent(first), size * FAN);
    }
    for (int node = first, at = 0; at < length; node++, at += size) {
      push(base, length, node, size, at);
    }
  }

  /** Moves a node's tag to its children. Its values begin at {@code from}. */
  private void push(int base, int length, int node, int size, int from) {
    int heap = SegmentNumbering.origin(base, length);
    int slot = heap + NODE * node;
    if (!slots.isPending(slot)) {
      return;
    }
    int to = from + count(length, size, from);
    if (size == BLOCK) {
      slots.pushToValues(slot, base + from, base + to);
    } else {
      for (int child = firstChild(node), at = from; at < to; child++, at += size / FAN) {
        if (slots.pushToNode(slot, heap + NODE * child, count(length, size / FAN, at))) {
          refold(base, length, child, size / FAN);
        }
      }
    }
    slots.clearTag(slot);
  }

  /** Visits each node that covers a value, children first, with the fold that it should have. */
  private void forEachFold(int base, int length, FoldVisitor visitor) {
    int heap = SegmentNumbering.origin(base, length);
    for (int size = BLOCK, first = nodeOver(length, 0); size < length; size *= FAN) {
      for (int node = first, at = 0; at < length; node++, at += size) {
        visitor.visit(
            heap + NODE * node,
            size == BLOCK
                ? foldOfBlock(base, length, node, at)
                : foldOfChildren(heap, node, count(length, size, at)));
      }
      first = parent(first);
    }
  }

  private interface FoldVisitor {
    void visit(int slot, long fold);
  }
}
