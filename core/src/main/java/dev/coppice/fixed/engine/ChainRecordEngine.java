package dev.coppice.fixed.engine;

import dev.coppice.fixed.layout.Engine;
import dev.coppice.fixed.layout.HeavyLight;
import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;
import dev.coppice.values.words.WordMonoid;

/**
 * Paths in O(log² n), with about one cache miss for each chain.
 *
 * <p>A chain is one record of adjacent slots: a header, the values nearest its head, which are
 * simply scanned, and if there are more, their number and a segment tree over them, the
 * <em>tail</em>. A <em>place</em> is a word that holds a record's first slot and an index in its
 * chain. The header is the place that the chain hangs from, so a climb reads nothing but records.
 *
 * <p>Records are ordered by the size of the subtree under their head, largest first, to the nearest
 * power of two. That packs the busy chains together, and puts each chain after its ancestors: of
 * two places in different chains, the greater is never on the way up from the other.
 */
final class ChainRecordEngine implements Engine {
  private static final int PREFETCHED_CHAINS = Integer.getInteger("rounds", 4);

  private final HeavyLight layout;
  private final Arithmetic arithmetic;
  private final int scanned;
  private final long[] places; // by vertex
  private final Slots slots;
  private final SegmentTrees tails;

  ChainRecordEngine(
      HeavyLight layout, Arithmetic arithmetic, long[] values, int scanned, int bits) {
    this.layout = layout;
    this.arithmetic = arithmetic;
    this.scanned = scanned;
    int n = layout.count();
    int[] nextFree = new int[Integer.SIZE + 1]; // by size class
    for (int head = 0, end; head < n; head = end) {
      end = layout.chainEnd(head);
      nextFree[sizeClass(head) + 1] += recordSize(end - head, bits);
    }
    for (int sizeClass = 1; sizeClass < nextFree.length; sizeClass++) {
      nextFree[sizeClass] += nextFree[sizeClass - 1];
    }
    places = new long[n];
    slots = new Slots(arithmetic, nextFree[Integer.SIZE]);
    tails = new SegmentTrees(slots, bits);
    for (int head = 0, end; head < n; head = end) {
      end = layout.chainEnd(head);
      writeRecord(nextFree[sizeClass(head)], head, end - head, values);
      nextFree[sizeClass(head)] += recordSize(end - head, bits);
    }
  }

  @Override
  public WordMonoid monoid() {
    return arithmetic;
  }

  @Override
  public long foldPath(int u, int v, boolean skipTop) {
    long fold = arithmetic.identity();
    long early = lesser(places[u], places[v]);
    long late = places[u] + places[v] - early;
    while (record(early) != record(late)) {
      long above = slots.link(record(late));
      fold = prependPrefix(record(late), index(late) + 1, fold);
      late = early + above;
      early = lesser(early, above);
      late -= early;
    }
    return prependRange(record(late), index(early) + (skipTop ? 1 : 0), index(late) + 1, fold);
  }

  @Override
  public void changePath(int u, int v, boolean skipTop, boolean assigns, long operand) {
    slots.begin(assigns, operand);
    long early = lesser(places[u], places[v]);
    long late = places[u] + places[v] - early;
    while (record(early) != record(late)) {
      long above = slots.link(record(late));
      changePrefix(record(late), index(late) + 1);
      late = early + above;
      early = lesser(early, above);
      late -= early;
    }
    changeRange(record(late), index(early) + (skipTop ? 1 : 0), index(late) + 1);
  }

  @Override
  public long[] values() {
    Slots copy = new Slots(slots);
    SegmentTrees copiedTails = tails.over(copy);
    long[] values = new long[layout.count()];
    for (int head = 0, end; head < values.length; head = end) {
      end = layout.chainEnd(head);
      int record = record(places[layout.vertexAt(head)]);
      if (end - head > scanned) {
        copiedTails.pushAll(tail(record), tailLength(record));
      }
      for (int at = head; at < end; at++) {
        values[at] = copy.load(valueSlot(record, at - head));
      }
    }
    return values;
  }

  @Override
  public long prefetch(int[] vertices, int count) {
    long digest = 0;
    for (int i = 0; i < count; i++) {
      long place = places[vertices[i]];
      vertices[i] = record(place);
    }
    for (int round = 0; round < PREFETCHED_CHAINS; round++) {
      for (int i = 0; i < count; i++) {
        vertices[i] = record(slots.link(vertices[i]));
      }
    }
    return digest;
  }

  @Override
  public boolean isConsistent() {
    for (int head = 0, end; head < layout.count(); head = end) {
      end = layout.chainEnd(head);
      int record = record(places[layout.vertexAt(head)]);
      if (end - head > scanned && !tails.isConsistent(tail(record), tailLength(record))) {
        return false;
      }
    }
    return true;
  }

  private long prependPrefix(int record, int to, long later) {
    long fold = later;
    if (to > scanned) {
      fold =
          arithmetic.combine(
              tails.foldPrefix(tail(record), tailLength(record), to - scanned), fold);
    }
    return slots.prepend(record + 1, record + 1 + Math.min(to, scanned), fold);
  }

  private long prependRange(int record, int from, int to, long later) {
    if (from <= scanned) {
      long fold = later;
      if (to > scanned) {
        fold =
            arithmetic.combine(
                tails.foldPrefix(tail(record), tailLength(record), to - scanned), fold);
      }
      return slots.prepend(record + 1 + from, record + 1 + Math.min(to, scanned), fold);
    }
    return from == to
        ? later
        : arithmetic.combine(
            tails.fold(tail(record), tailLength(record), from - scanned, to - scanned), later);
  }

  private void changePrefix(int record, int to) {
    if (to > scanned) {
      tails.changePrefix(tail(record), tailLength(record), to - scanned);
    }
    slots.changeValues(record + 1, record + 1 + Math.min(to, scanned));
  }

  private void changeRange(int record, int from, int to) {
    if (from <= scanned) {
      if (to > scanned) {
        tails.changePrefix(tail(record), tailLength(record), to - scanned);
      }
      slots.changeValues(record + 1 + from, record + 1 + Math.min(to, scanned));
    } else if (from < to) {
      tails.change(tail(record), tailLength(record), from - scanned, to - scanned);
    }
  }

  private void writeRecord(int record, int head, int length, long[] values) {
    int above = layout.above(head);
    slots.setLink(record, above == HeavyLight.NONE ? 0 : places[layout.vertexAt(above)]);
    for (int index = 0; index < length; index++) {
      places[layout.vertexAt(head + index)] = (long) record << Integer.SIZE | index;
      slots.store(valueSlot(record, index), values[head + index]);
    }
    if (length > scanned) {
      slots.setLink(tail(record) - 1, length - scanned);
      tails.build(tail(record), length - scanned);
    }
  }

  private int sizeClass(int head) {
    return Integer.numberOfLeadingZeros(layout.size(head));
  }

  private int recordSize(int length, int bits) {
    return length <= scanned
        ? 1 + length
        : 2 + scanned + SegmentTrees.slotCount(length - scanned, bits);
  }

  private int valueSlot(int record, int index) {
    return index < scanned ? record + 1 + index : tail(record) + index - scanned;
  }

  private int tail(int record) {
    return record + 2 + scanned;
  }

  private int tailLength(int record) {
    return (int) slots.link(tail(record) - 1);
  }

  private static int record(long place) {
    return (int) (place >>> Integer.SIZE);
  }

  private static int index(long place) {
    return (int) place;
  }

  /** Which end climbs next is a coin toss, so this has no branch to mispredict. */
  private static long lesser(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> 63));
  }
}
