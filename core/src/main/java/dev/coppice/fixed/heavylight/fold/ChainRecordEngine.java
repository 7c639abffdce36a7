package dev.coppice.fixed.heavylight.fold;

import static dev.coppice.fixed.heavylight.fold.Places.inTree;
import static dev.coppice.fixed.heavylight.fold.Places.index;
import static dev.coppice.fixed.heavylight.fold.Places.isScannedHead;
import static dev.coppice.fixed.heavylight.fold.Places.record;

import dev.coppice.fixed.heavylight.ChainEngine;
import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.probe.Probe;
import dev.coppice.support.EarlyReads;
import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;
import dev.coppice.values.words.WordMonoid;
import java.util.BitSet;

/**
 * Paths in O(log² n), with about one cache miss for each chain.
 *
 * <p>The textbook climb, as in {@link OneTreeEngine}, reads a head, a parent and a range of values
 * from different arrays for each chain. Here they lie together.
 *
 * <p>A chain is one <em>record</em> of adjacent slots: a header, then its values. A short chain is
 * simply scanned. A long one has a segment tree after its values, and its length in the slot before
 * its header. The header is the {@linkplain Places place} that the chain hangs from, so a climb
 * reads nothing but records. A root's header points to itself.
 *
 * <p>Records are ordered by the size of the subtree under their head, largest first, to the nearest
 * power of two. That packs the busy chains together, and puts each chain after its ancestors: of
 * two places in different chains, the greater is never on the way up from the other.
 */
final class ChainRecordEngine implements ChainEngine {
  private static final int LONE = Integer.SIZE - 1; // the last size class

  private final HeavyLight layout;
  private final Arithmetic arithmetic;
  private final int longestScanned;
  private final Slots slots;
  private final Places places;
  private final SegmentTrees trees;

  ChainRecordEngine(HeavyLight layout, Arithmetic arithmetic, long[] values, int longestScanned) {
    this.layout = layout;
    this.arithmetic = arithmetic;
    this.longestScanned = longestScanned;
    int n = layout.count();
    BitSet lone = new BitSet(n);
    int[] nextFree = new int[LONE + 1]; // by size class
    nextFree[0] = Slots.FIRST;
    for (int head = 0, end; head < n; head = end) {
      end = layout.chainEnd(head);
      if (sizeClass(head) == LONE) {
        lone.set(layout.vertexAt(head));
      } else {
        nextFree[sizeClass(head) + 1] += recordSize(end - head);
      }
    }
    for (int sizeClass = 1; sizeClass <= LONE; sizeClass++) {
      nextFree[sizeClass] += nextFree[sizeClass - 1];
    }
    slots = Slots.of(arithmetic, nextFree[LONE] + n + lone.cardinality());
    places = new Places(slots, nextFree[LONE], n, lone::get);
    trees = new SegmentTrees(slots);
    for (int head = 0, end; head < n; head = end) {
      end = layout.chainEnd(head);
      int sizeClass = sizeClass(head);
      int first = sizeClass == LONE ? places.entry(layout.vertexAt(head)) : nextFree[sizeClass];
      writeRecord(first, head, end - head, values);
      nextFree[sizeClass] += recordSize(end - head);
    }
  }

  @Override
  public WordMonoid monoid() {
    return arithmetic;
  }

  @Override
  public long foldPath(int u, int v, boolean skipTop) {
    long a = places.of(u);
    long b = places.of(v);
    prefetchAbove(a, b);
    long fold = arithmetic.identity();
    // In plain form: early = min(a, b); late = max(a, b);
    long early = lesser(a, b);
    long late = a + b - early;
    while (record(early) != record(late)) { // the ends are in different chains
      long above = slots.link(record(late)); // the parent of the head
      fold = arithmetic.combine(fold(0, late), fold); // from the head down to the later end
      reportJump(late);
      // In plain form: late = above; if (late < early) swap(early, late);
      late = early + above;
      early = lesser(early, above);
      late -= early;
    }
    int from = index(early) + (skipTop ? 1 : 0);
    return from > index(late) ? fold : arithmetic.combine(fold(from, late), fold);
  }

  @Override
  public void changePath(int u, int v, boolean skipTop, boolean assigns, long operand) {
    long a = places.of(u);
    long b = places.of(v);
    prefetchAbove(a, b);
    slots.begin(assigns, operand);
    long early = lesser(a, b);
    long late = a + b - early;
    while (record(early) != record(late)) {
      long above = slots.link(record(late));
      change(0, late);
      reportJump(late);
      // In plain form: late = above; if (late < early) swap(early, late);
      late = early + above;
      early = lesser(early, above);
      late -= early;
    }
    int from = index(early) + (skipTop ? 1 : 0);
    if (from <= index(late)) {
      change(from, late);
    }
  }

  @Override
  public long[] values() {
    Slots copy = slots.copy();
    SegmentTrees copiedTrees = new SegmentTrees(copy);
    long[] values = new long[layout.count()];
    for (int head = 0, end; head < values.length; head = end) {
      end = layout.chainEnd(head);
      long place = places.of(layout.vertexAt(head));
      if (inTree(place)) {
        copiedTrees.pushAll(base(place), length(place));
      }
      for (int at = head; at < end; at++) {
        values[at] = copy.load(base(place) + at - head);
      }
    }
    return values;
  }

  @Override
  public void prefetch(int[] vertices, int count) {
    int[] list = vertices; // after the vertices
    for (int i = 0; i < count; i++) {
      list[count + i] = places.entry(vertices[i]);
    }
    slots.touchAll(list, count, 2 * count);
    int[] records = vertices;
    int end = count;
    for (int i = 0; i < count; i++) {
      long place = places.of(vertices[i]);
      records[i] = record(place);
      if (inTree(place)) {
        end = SegmentTrees.listNear(base(place), length(place), index(place), list, end);
      } else {
        list[end++] = base(place) + index(place);
      }
    }
    slots.touchAll(list, count, end);
    for (int round = 0; round < Prefetch.CHAINS; round++) {
      for (int i = 0; i < count; i++) {
        records[i] = record(slots.link(records[i]));
      }
    }
  }

  @Override
  public boolean isConsistent() {
    for (int head = 0; head < layout.count(); head = layout.chainEnd(head)) {
      long place = places.of(layout.vertexAt(head));
      if (inTree(place) && !trees.isConsistent(base(place), length(place))) {
        return false;
      }
    }
    return true;
  }

  /** Climbs from both ends at once, so that their cache misses overlap. */
  private void prefetchAbove(long oneEnd, long otherEnd) {
    long digest = 0;
    long a = oneEnd;
    long b = otherEnd;
    for (int round = 0; round < Prefetch.CHAINS && record(a) != record(b); round++) {
      digest += slots.touch(base(a) + index(a)) + slots.touch(base(b) + index(b));
      a = slots.link(record(a));
      b = slots.link(record(b));
    }
    EarlyReads.keep(digest + a + b);
  }

  private void prefetchEnds(int from, long last) {
    EarlyReads.keep(trees.touch(base(last), length(last), from) + touch(last));
  }

  private long touch(long place) {
    return inTree(place)
        ? trees.touch(base(place), length(place), index(place))
        : slots.touch(base(place) + index(place));
  }

  /** Folds a chain from an index down to a place, both included. */
  private long fold(int from, long last) {
    reportRange(from, last);
    int to = index(last) + 1;
    if (isScannedHead(last)) {
      return slots.load(base(last));
    }
    if (!inTree(last)) {
      return slots.foldValues(base(last) + from, base(last) + to);
    }
    if (from == 0) {
      return trees.foldPrefix(base(last), length(last), to);
    }
    prefetchEnds(from, last);
    return trees.fold(base(last), length(last), from, to);
  }

  private void change(int from, long last) {
    reportRange(from, last);
    int to = index(last) + 1;
    if (isScannedHead(last)) {
      slots.changeValue(base(last));
    } else if (!inTree(last)) {
      slots.changeValues(base(last) + from, base(last) + to);
    } else if (from == 0) {
      trees.changePrefix(base(last), length(last), to);
    } else {
      prefetchEnds(from, last);
      trees.change(base(last), length(last), from, to);
    }
  }

  private void reportRange(int from, long last) {
    if (Probe.isWatched()) {
      layout.report(headOf(last) + from, headOf(last) + index(last) + 1);
    }
  }

  private void reportJump(long from) {
    if (Probe.isWatched()) {
      layout.jumpFrom(headOf(from));
    }
  }

  /** Records do not know their positions, so this searches. */
  private int headOf(long place) {
    int at = 0;
    while (record(places.of(layout.vertexAt(at))) != record(place)) {
      at++;
    }
    return at;
  }

  private void writeRecord(int first, int head, int length, long[] values) {
    boolean inTree = length > longestScanned;
    int record = inTree ? first + 1 : first;
    for (int index = 0; index < length; index++) {
      // A lone vertex's entry is its header, which is written below.
      slots.setLink(
          places.entry(layout.vertexAt(head + index)), Places.place(record, inTree, index));
      slots.store(record + 1 + index, values[head + index]);
    }
    int above = layout.above(head);
    slots.setLink(record, places.of(layout.vertexAt(above == HeavyLight.NONE ? head : above)));
    if (inTree) {
      slots.setLink(first, length);
      trees.build(record + 1, length);
    }
  }

  private int sizeClass(int head) {
    return Integer.numberOfLeadingZeros(layout.size(head));
  }

  private int recordSize(int length) {
    return length > longestScanned ? 2 + SegmentTrees.slotCount(length) : 1 + length;
  }

  /** Returns the slot of the first value in a place's chain. */
  private static int base(long place) {
    return record(place) + 1;
  }

  private int length(long place) {
    return (int) slots.link(record(place) - 1);
  }

  /** Which end climbs next is a coin toss, so this has no branch to mispredict. */
  private static long lesser(long a, long b) {
    // In plain form: a < b ? a : b
    long difference = a - b;
    return b + (difference & (difference >> 63));
  }
}
