package dev.coppice.fixed.heavylight.widetoptree;

import static dev.coppice.fixed.heavylight.widetoptree.Contraction.WIDTH;
import static dev.coppice.values.slots.Slots.NODE;

import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.fixed.heavylight.widetoptree.Contraction.Draft;
import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;

/**
 * Where the clusters lie in memory. Nothing here changes once it is built.
 *
 * <p>A cluster is one record of adjacent slots: two words of header, then its items. It is named by
 * the slot of its first item, and comes after its parent. A cluster of the first round holds only
 * values, a slot each. In the others every item has the two slots of a node.
 */
final class Records {
  /** The parent of the top cluster. */
  static final int NONE = 0;

  static final int HEADER = 2; // slots

  private static final int FIRST_RECORD = 2; // even, so that half of a node's slot can number it
  private static final int ENTRY = 3;
  private static final int FIELD = 6; // bits
  private static final int FIELD_MASK = (1 << FIELD) - 1;
  private static final int INDEX = 5; // bits
  private static final int OVERRUN = 64; // slots that a prefetch may read past a cluster's start

  final Slots slots;

  // Three ints for each vertex: its cluster, and where that is in its parent; the vertex's
  // ancestors there; that parent, and the last item of the vertex's subtree.
  private final int[] entries;

  // By node: the number of vertices that it covers, and the cluster that they are in.
  private final int[] sizes;
  private final int[] below;
  private final byte[] smallSizes; // the same size or else 0, in little enough room to stay cached

  private final boolean countsMatter;

  Records(Contraction plan, HeavyLight layout, Arithmetic arithmetic) {
    int end = FIRST_RECORD;
    int upperEnd = end;
    for (int i = plan.clusters.size() - 1; i >= 0; i--) {
      Draft cluster = plan.clusters.get(i);
      cluster.address = end + HEADER;
      end = cluster.address + cluster.length * (cluster.round == 0 ? 1 : NODE);
      upperEnd = cluster.round == 0 ? upperEnd : end;
    }
    slots = Slots.of(arithmetic, end + OVERRUN);
    countsMatter = !arithmetic.selects();
    sizes = new int[upperEnd / NODE];
    below = new int[upperEnd / NODE];
    smallSizes = new byte[upperEnd / NODE];
    for (Draft cluster : plan.clusters) {
      write(cluster);
    }
    entries = new int[ENTRY * layout.count()];
    for (int at = 0; at < layout.count(); at++) {
      int entry = ENTRY * layout.vertexAt(at);
      Draft home = plan.home[at];
      entries[entry] = (home.address << INDEX) | Math.min(home.close, WIDTH - 1);
      entries[entry + 1] = plan.ancestors[at];
      entries[entry + 2] = (parentAddress(home) << INDEX) | (plan.subtreeEnd[at] - 1);
    }
  }

  /** Whether an entry can name every slot, as it can up to about 50 million vertices. */
  static boolean canHold(int vertices, int clusters) {
    long mostSlots = (long) NODE * vertices + (HEADER + 2L * NODE) * clusters + OVERRUN;
    return mostSlots < 1 << (Integer.SIZE - INDEX);
  }

  int top() {
    return FIRST_RECORD + HEADER;
  }

  int clusterOf(int v) {
    return entries[ENTRY * v] >>> INDEX;
  }

  /** Returns the items on the way up from a vertex, of which the last is the vertex itself. */
  int ancestorsOf(int v) {
    return entries[ENTRY * v + 1];
  }

  int indexOf(int v) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(ancestorsOf(v));
  }

  int slotOf(int v) {
    return clusterOf(v) + (indexOf(v) << shift(shape(clusterOf(v))));
  }

  /** Returns the item after those of a vertex's subtree. */
  int subtreeEndOf(int v) {
    return (entries[ENTRY * v + 2] & (WIDTH - 1)) + 1;
  }

  /** Returns the parent of a vertex's cluster, with no wait for that cluster's header. */
  int parentClusterOf(int v) {
    return entries[ENTRY * v + 2] >>> INDEX;
  }

  /** Returns about how many slots into that parent the nodes above the vertex's cluster end. */
  int nodeOffsetOf(int v) {
    return NODE * (entries[ENTRY * v] & (WIDTH - 1));
  }

  int parent(int cluster) {
    return (int) (slots.link(cluster - 1) >> Integer.SIZE);
  }

  /** Returns the items of a cluster's parent that lie on the way up from it, without its own. */
  int ancestors(int cluster) {
    return (int) slots.link(cluster - 1);
  }

  /** Returns the rest of a cluster's header, which the static methods take apart. */
  long shape(int cluster) {
    return slots.link(cluster - 2);
  }

  /**
   * Returns the count that an update of a node takes, which is the number of vertices that it
   * covers. But any positive count will do for a minimum or maximum, and that saves a read.
   */
  int count(int node) {
    return countsMatter ? size(node) : 1;
  }

  /** Like {@link #count(int)}, for some items of a cluster. It is 0 only for no items. */
  int count(int cluster, long shape, int items) {
    return countsMatter ? size(cluster, shape, items) : Integer.bitCount(items);
  }

  /** Returns the number of vertices that one item of a cluster covers. */
  int sizeOf(int cluster, long shape, int index) {
    return ((nodes(shape) >>> index) & 1) == 0 ? 1 : size(cluster + NODE * index);
  }

  int clusterBelow(int node) {
    return below[node >> 1];
  }

  /** Returns the items that are nodes. The others are values. */
  static int nodes(long shape) {
    return (int) (shape >> Integer.SIZE);
  }

  static int length(long shape) {
    return field(shape, 0);
  }

  static int spineLength(long shape) {
    return field(shape, 1);
  }

  /** Returns the index, in the parent, of the node over a cluster's spine. */
  static int open(long shape) {
    return field(shape, 2);
  }

  /** Returns the index, in the parent, that the node over the rest has or would have. */
  static int close(long shape) {
    return field(shape, 3);
  }

  static int round(long shape) {
    return (int) shape >>> (4 * FIELD + 1);
  }

  /** Returns the binary logarithm of the slots that an item takes. */
  static int shift(long shape) {
    return ((int) shape >> (4 * FIELD)) & 1;
  }

  static int spine(long shape) {
    return before(spineLength(shape));
  }

  /** Returns the node over a cluster's spine as a set of the parent's items, which may be empty. */
  static int spineNode(long shape) {
    return (spine(shape) & 1) << open(shape);
  }

  /** Returns the parent's items that lie in a cluster's hole. */
  static int hole(long shape) {
    return run(open(shape) + 1, close(shape));
  }

  /** Returns the set of items from one index up to another. */
  static int run(int from, int to) {
    return before(to) & ~before(from);
  }

  private int size(int node) {
    int small = smallSizes[node >> 1];
    return small != 0 ? small : sizes[node >> 1];
  }

  private int size(int cluster, long shape, int items) {
    int size = Integer.bitCount(items & ~nodes(shape));
    for (int rest = items & nodes(shape); rest != 0; rest &= rest - 1) {
      size += size(cluster + NODE * Integer.numberOfTrailingZeros(rest));
    }
    return size;
  }

  private static int before(int index) {
    return (int) ((1L << index) - 1);
  }

  private static int field(long shape, int number) {
    return ((int) shape >> (number * FIELD)) & FIELD_MASK;
  }

  private static int parentAddress(Draft cluster) {
    return cluster.parent == null ? NONE : cluster.parent.address;
  }

  /** Takes a cluster whose children have been written. */
  private void write(Draft cluster) {
    int parent = parentAddress(cluster);
    int fields = (cluster.round << 1) | Math.min(cluster.round, 1);
    fields = (fields << FIELD) | cluster.close;
    fields = (fields << FIELD) | cluster.open;
    fields = (fields << FIELD) | cluster.spineLength;
    fields = (fields << FIELD) | cluster.length;
    long shape = join(cluster.nodes, fields);
    slots.setLink(cluster.address - 2, shape);
    slots.setLink(cluster.address - 1, join(parent, cluster.ancestors));
    if (parent != NONE) {
      writeNode(parent + NODE * cluster.open, cluster.address, spine(shape));
      writeNode(
          parent + NODE * cluster.close, cluster.address, run(cluster.spineLength, cluster.length));
    }
  }

  private void writeNode(int node, int cluster, int items) {
    if (items != 0) {
      int size = size(cluster, shape(cluster), items);
      sizes[node >> 1] = size;
      smallSizes[node >> 1] = size <= Byte.MAX_VALUE ? (byte) size : 0;
      below[node >> 1] = cluster;
    }
  }

  private static long join(int high, int low) {
    return ((long) high << Integer.SIZE) | Integer.toUnsignedLong(low);
  }
}
