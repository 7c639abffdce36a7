package dev.coppice.fixed.heavylight.widetoptree;

import static dev.coppice.fixed.heavylight.widetoptree.Records.NONE;
import static dev.coppice.fixed.heavylight.widetoptree.Records.close;
import static dev.coppice.fixed.heavylight.widetoptree.Records.length;
import static dev.coppice.fixed.heavylight.widetoptree.Records.open;
import static dev.coppice.fixed.heavylight.widetoptree.Records.spine;
import static dev.coppice.fixed.heavylight.widetoptree.Records.spineLength;
import static dev.coppice.values.slots.Slots.NODE;

import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;

/**
 * One step of a change that climbs: it changes items of a cluster, and mends the two nodes above.
 *
 * <p>In plain form that folds all of the cluster's items again. But a minimum or maximum needs that
 * only if the item that supplied it got worse, and a path takes few of the items off the spine. So
 * for those monoids the changed items are folded before and after, and mostly that is enough.
 */
final class Changes {
  private final Records records;
  private final Slots slots;
  private final Arithmetic arithmetic;
  private final Items items;

  // If the monoid selects: the fold of the nodes that the last step changed off their cluster's
  // spine, before and after.
  private long was;
  private long is;

  Changes(Records records, Items items) {
    this.records = records;
    this.items = items;
    slots = records.slots;
    arithmetic = slots.arithmetic();
  }

  /**
   * Applies the slots' current change to the items that are taken, and returns the parent's items
   * that have changed by that.
   *
   * @param changed what the step before returned, or 0 at the start of a climb
   */
  int apply(int cluster, long shape, int taken, int changed) {
    int spine = spine(shape);
    int parent = records.parent(cluster);
    int pulled = 0;
    if (((taken | changed) & ~spine) != 0) {
      long before = items.change(cluster, shape, taken & ~spine);
      if (parent != NONE) {
        int node = parent + NODE * close(shape);
        long fold =
            arithmetic.selects()
                ? reselect(cluster, shape, node, before, taken & ~spine, changed & ~spine)
                : refolded(cluster, shape, node, spineLength(shape), length(shape));
        pulled = (slots.replace(node, fold) ? 1 : 0) << close(shape);
      }
    }
    if (((taken | changed) & spine) != 0) {
      items.change(cluster, shape, taken & spine);
      pulled |= (pullSpine(cluster, shape, parent, pulled != 0) ? 1 : 0) << open(shape);
    }
    return pulled;
  }

  /** Returns the new fold of the items off the spine, given the old fold of those just taken. */
  private long reselect(int cluster, long shape, int node, long ofTaken, int taken, int changed) {
    long none = arithmetic.identity();
    long before = arithmetic.combine(ofTaken, ifAny(changed, was, none));
    long after =
        arithmetic.combine(ifAny(taken, slots.changed(ofTaken, 1), none), ifAny(changed, is, none));
    was = slots.load(node);
    is = arithmetic.combine(was, slots.carry(node, after, 1));
    if (slots.carry(node, before, 1) == is) { // the best is among those changed, and no better
      is = refolded(cluster, shape, node, spineLength(shape), length(shape));
    }
    return is;
  }

  private boolean pullSpine(int cluster, long shape, int parent, boolean restChanged) {
    int node = parent + NODE * open(shape);
    long fold = refolded(cluster, shape, node, 0, spineLength(shape));
    if (arithmetic.selects() && open(shape) >= spineLength(records.shape(parent))) {
      was = restChanged ? arithmetic.combine(was, slots.load(node)) : slots.load(node);
      is = restChanged ? arithmetic.combine(is, fold) : fold;
    }
    return slots.replace(node, fold);
  }

  private long refolded(int cluster, long shape, int node, int from, int to) {
    return slots.carry(node, items.foldRun(cluster, shape, from, to), records.count(node));
  }

  private static long ifAny(int set, long word, long otherwise) {
    // In plain form: set != 0 ? word : otherwise
    return otherwise ^ ((word ^ otherwise) & ((set | -set) >> 31));
  }
}
