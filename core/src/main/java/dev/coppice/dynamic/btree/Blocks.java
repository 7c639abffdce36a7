package dev.coppice.dynamic.btree;

import dev.coppice.probe.Probe;
import dev.coppice.support.IntStack;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The nodes of many B-trees. A node is an <em>item</em>, numbered from 0 up, or a <em>block</em> of
 * children, numbered from -1 down. A lone item is a tree too.
 *
 * <p>Each node knows its <em>place</em>: its parent and its index there, in one number. Places have
 * arrays to themselves, and that of the blocks is small, so a walk to the top takes one or two
 * cache misses. The place of a top is negative, and free for the owner to use.
 */
public final class Blocks {
  static final int INDEX_BITS = 4;
  static final int ROOM = 1 << INDEX_BITS;
  static final int NOWHERE = -1;

  // The header of a block.
  private static final int ARITY = 0;
  private static final int HEIGHT = 1; // that of an item is 0, which also marks an unused block
  private static final int COUNT = 2; // of the elements below
  private static final int IS_STALE = 3;
  private static final int HEADER = 4;

  private final int kindBits;
  private final int elementKind;
  private final IntStack unused = new IntStack();
  private int[] itemPlaces = {};
  private int[] blockPlaces = {};
  private int[] headers = {};
  private int[] children = {}; // by place

  /**
   * Blocks count their <em>elements</em>: the items whose {@code kindBits} are of the given kind.
   */
  public Blocks(int kindBits, int elementKind) {
    this.kindBits = kindBits;
    this.elementKind = elementKind;
  }

  public static boolean isItem(int x) {
    return x >= 0;
  }

  static int blockAt(int place) {
    return ~(place >> INDEX_BITS);
  }

  static int indexAt(int place) {
    return place & (ROOM - 1);
  }

  int blockCapacity() {
    return blockPlaces.length;
  }

  public IntStream inUse() {
    return IntStream.range(-blockCapacity(), 0).filter(block -> height(block) > 0);
  }

  int unusedCount() {
    return unused.size();
  }

  public void growItems(int items) {
    int oldItems = itemPlaces.length;
    itemPlaces = Arrays.copyOf(itemPlaces, items);
    Arrays.fill(itemPlaces, oldItems, items, NOWHERE);
  }

  void growBlocks(int blocks) {
    unused.reserve(blocks);
    for (int block = blocks - 1; block >= blockPlaces.length; block--) {
      unused.push(~block);
    }
    blockPlaces = Arrays.copyOf(blockPlaces, blocks);
    headers = Arrays.copyOf(headers, HEADER * blocks);
    children = Arrays.copyOf(children, ROOM * blocks);
  }

  /** Returns an empty top. */
  int allocate(int height) {
    int block = unused.pop();
    headers[HEADER * ~block + HEIGHT] = height;
    headers[HEADER * ~block + COUNT] = 0;
    setPlace(block, NOWHERE);
    return block;
  }

  /** Takes an empty block that is no child. */
  void release(int block) {
    headers[HEADER * ~block + HEIGHT] = 0;
    setStale(block, false);
    unused.push(block);
  }

  public int place(int x) {
    Probe.step();
    return isItem(x) ? itemPlaces[x] : blockPlaces[~x];
  }

  public void setPlace(int x, int place) {
    Probe.step();
    if (isItem(x)) {
      itemPlaces[x] = place;
    } else {
      blockPlaces[~x] = place;
    }
  }

  public boolean isTop(int x) {
    return place(x) < 0;
  }

  public int parent(int x) {
    return blockAt(place(x));
  }

  public int index(int x) {
    return indexAt(place(x));
  }

  public int child(int block, int index) {
    return children[ROOM * ~block + index];
  }

  public int arity(int block) {
    return headers[HEADER * ~block + ARITY];
  }

  int height(int x) {
    return isItem(x) ? 0 : headers[HEADER * ~x + HEIGHT];
  }

  public int count(int x) {
    // In plain form, for an item: (x & kindBits) == elementKind ? 1 : 0
    return isItem(x) ? (((x & kindBits) ^ elementKind) - 1) >>> 31 : headers[HEADER * ~x + COUNT];
  }

  void addCount(int block, int change) {
    headers[HEADER * ~block + COUNT] += change;
  }

  boolean isStale(int block) {
    return headers[HEADER * ~block + IS_STALE] != 0;
  }

  void setStale(int block, boolean isStale) {
    headers[HEADER * ~block + IS_STALE] = isStale ? 1 : 0;
  }

  /** Leaves the counts as they are, as does {@link #remove}. */
  void insert(int block, int index, int child) {
    shift(block, index, 1);
    put(block, index, child);
  }

  /** Takes a child out, and makes it a top. */
  int remove(int block, int index) {
    int child = child(block, index);
    shift(block, index + 1, -1);
    setPlace(child, NOWHERE);
    return child;
  }

  /** Moves the children from {@code from} up to {@code to} in before an index of another block. */
  void move(int source, int from, int to, int target, int index) {
    shift(target, index, to - from);
    int count = 0;
    for (int i = from; i < to; i++) {
      count += count(child(source, i));
      put(target, index + i - from, child(source, i));
    }
    addCount(source, -count);
    addCount(target, count);
    shift(source, to, from - to);
  }

  /** Moves the children from an index on by some distance, and with them the block's end. */
  private void shift(int block, int from, int distance) {
    int first = ROOM * ~block + from;
    int length = arity(block) - from;
    for (int i = 0; i < length; i++) {
      int place = distance > 0 ? first + length - 1 - i : first + i;
      children[place + distance] = children[place];
      setPlace(children[place], place + distance);
    }
    headers[HEADER * ~block + ARITY] += distance;
  }

  private void put(int block, int index, int child) {
    children[ROOM * ~block + index] = child;
    setPlace(child, ROOM * ~block + index);
  }
}
