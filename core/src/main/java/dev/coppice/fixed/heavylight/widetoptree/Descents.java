package dev.coppice.fixed.heavylight.widetoptree;

import static dev.coppice.fixed.heavylight.widetoptree.Records.length;
import static dev.coppice.fixed.heavylight.widetoptree.Records.nodes;
import static dev.coppice.fixed.heavylight.widetoptree.Records.run;
import static dev.coppice.values.slots.Slots.NODE;

import dev.coppice.values.slots.Slots;
import java.util.function.IntConsumer;

/**
 * What starts at the top. Every node covers a range of positions, and its children divide that
 * range in order. So the nodes are a wide segment tree, which takes any range in the textbook way.
 */
final class Descents {
  private final Records records;
  private final Slots slots;
  private final Items items;

  Descents(Records records, Items items) {
    this.records = records;
    this.items = items;
    slots = records.slots;
  }

  long fold(int from, int to) {
    return fold(records.top(), all(records.top()), from, to);
  }

  /** Applies the slots' current change. */
  void change(int from, int to) {
    change(records.top(), all(records.top()), from, to);
  }

  /** Visits every node, with one visitor before the nodes below it and another after them. */
  void forEachNode(IntConsumer before, IntConsumer after) {
    visit(records.top(), all(records.top()), before, after);
  }

  /** Positions count from the first of the siblings, here and in {@link #change}. */
  private long fold(int cluster, int siblings, int from, int to) {
    long shape = records.shape(cluster);
    long fold = slots.arithmetic().identity();
    int covered = 0;
    for (int rest = siblings, start = 0, end; rest != 0 && start < to; rest &= rest - 1) {
      end = start + records.sizeOf(cluster, shape, Integer.numberOfTrailingZeros(rest));
      if (from <= start && end <= to) {
        covered |= Integer.lowestOneBit(rest);
      } else if (from < end) {
        int node = firstNode(cluster, rest);
        long part =
            fold(records.clusterBelow(node), items.children(node), from - start, to - start);
        int count = Math.min(end, to) - Math.max(start, from);
        fold = slots.arithmetic().combine(fold, slots.carry(node, part, count));
      }
      start = end;
    }
    return items.fold(cluster, shape, covered, fold);
  }

  private void change(int cluster, int siblings, int from, int to) {
    long shape = records.shape(cluster);
    int covered = 0;
    for (int rest = siblings, start = 0, end; rest != 0 && start < to; rest &= rest - 1) {
      end = start + records.sizeOf(cluster, shape, Integer.numberOfTrailingZeros(rest));
      if (from <= start && end <= to) {
        covered |= Integer.lowestOneBit(rest);
      } else if (from < end) {
        int node = firstNode(cluster, rest);
        if (slots.mustPush()) {
          items.push(node);
        }
        change(records.clusterBelow(node), items.children(node), from - start, to - start);
        slots.store(node, items.foldAfresh(node));
      }
      start = end;
    }
    items.change(cluster, shape, covered);
  }

  private void visit(int cluster, int siblings, IntConsumer before, IntConsumer after) {
    for (int rest = siblings & nodes(records.shape(cluster)); rest != 0; rest &= rest - 1) {
      int node = firstNode(cluster, rest);
      before.accept(node);
      visit(records.clusterBelow(node), items.children(node), before, after);
      after.accept(node);
    }
  }

  private int all(int cluster) {
    return run(0, length(records.shape(cluster)));
  }

  private static int firstNode(int cluster, int some) {
    return cluster + NODE * Integer.numberOfTrailingZeros(some);
  }
}
