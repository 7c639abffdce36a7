package dev.coppice.fixed.heavylight.widetoptree;

import static dev.coppice.fixed.heavylight.widetoptree.Records.NONE;
import static dev.coppice.fixed.heavylight.widetoptree.Records.close;
import static dev.coppice.fixed.heavylight.widetoptree.Records.length;
import static dev.coppice.fixed.heavylight.widetoptree.Records.nodes;
import static dev.coppice.fixed.heavylight.widetoptree.Records.open;
import static dev.coppice.fixed.heavylight.widetoptree.Records.run;
import static dev.coppice.fixed.heavylight.widetoptree.Records.shift;
import static dev.coppice.fixed.heavylight.widetoptree.Records.spine;
import static dev.coppice.fixed.heavylight.widetoptree.Records.spineLength;
import static dev.coppice.values.slots.Slots.NODE;

import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;

/**
 * Folds and changes the items of one cluster, and moves folds up and tags down between them and the
 * two nodes above. A set of items is an {@code int}, with a bit for each.
 */
final class Items {
  private final Records records;
  private final Slots slots;
  private final Arithmetic arithmetic;

  /** Takes the records' own slots, or a copy of them. */
  Items(Records records, Slots slots) {
    this.records = records;
    this.slots = slots;
    arithmetic = slots.arithmetic();
  }

  /** Combines a fold with some items. */
  long fold(int cluster, long shape, int items, long start) {
    return slots.appendChosen(start, cluster, shift(shape), items);
  }

  /**
   * Applies the slots' current change to some items. If the monoid selects, this returns their fold
   * from before, which costs less here than in a loop of its own.
   */
  long change(int cluster, long shape, int items) {
    long before = arithmetic.identity();
    for (int rest = items & ~nodes(shape); rest != 0; rest &= rest - 1) {
      int slot = cluster + (Integer.numberOfTrailingZeros(rest) << shift(shape));
      before = arithmetic.selects() ? arithmetic.combine(before, slots.load(slot)) : before;
      slots.changeValue(slot);
    }
    for (int rest = items & nodes(shape); rest != 0; rest &= rest - 1) {
      int node = cluster + NODE * Integer.numberOfTrailingZeros(rest);
      before = arithmetic.selects() ? arithmetic.combine(before, slots.load(node)) : before;
      if (slots.changeNode(node, records.count(node))) {
        refold(node);
      }
    }
    return before;
  }

  /** Clears the tags above a cluster's items, from the top down. */
  void pushDownTo(int cluster) {
    int parent = records.parent(cluster);
    if (parent != NONE) {
      pushDownTo(parent);
      long shape = records.shape(cluster);
      if (spineLength(shape) > 0) {
        push(parent + NODE * open(shape));
      }
      if (spineLength(shape) < length(shape)) {
        push(parent + NODE * close(shape));
      }
    }
  }

  /** Moves a node's tag to its children. */
  void push(int node) {
    if (!slots.isPending(node)) {
      return;
    }
    int cluster = records.clusterBelow(node);
    long shape = records.shape(cluster);
    int children = children(node);
    for (int rest = children & ~nodes(shape); rest != 0; rest &= rest - 1) {
      slots.pushToValue(node, cluster + (Integer.numberOfTrailingZeros(rest) << shift(shape)));
    }
    for (int rest = children & nodes(shape); rest != 0; rest &= rest - 1) {
      int child = cluster + NODE * Integer.numberOfTrailingZeros(rest);
      if (slots.pushToNode(node, child, records.count(child))) {
        refold(child);
      }
    }
    slots.clearTag(node);
  }

  /** Returns a node's children, as items of the cluster below it. */
  int children(int node) {
    int cluster = records.clusterBelow(node);
    long shape = records.shape(cluster);
    boolean overSpine =
        spineLength(shape) > 0 && node == records.parent(cluster) + NODE * open(shape);
    return overSpine ? spine(shape) : run(spineLength(shape), length(shape));
  }

  /** Returns what a node's fold should be. */
  long foldAfresh(int node) {
    return slots.carry(node, foldChildren(node), records.count(node));
  }

  /** Mends a node whose fold shrank, as {@link Slots} describes. */
  private void refold(int node) {
    while (slots.refold(node, foldChildren(node), records.count(node))) {
      push(node);
    }
  }

  private long foldChildren(int node) {
    int cluster = records.clusterBelow(node);
    int children = children(node);
    int from = Integer.numberOfTrailingZeros(children);
    return foldRun(cluster, records.shape(cluster), from, from + Integer.bitCount(children));
  }

  /** Folds the items from one index up to a greater one. */
  long foldRun(int cluster, long shape, int from, int to) {
    return slots.foldRun(cluster + (from << shift(shape)), 1 << shift(shape), to - from);
  }
}
