package dev.coppice.dynamic.engine;

import dev.coppice.values.words.Probe;
import java.util.Arrays;

/**
 * The nodes of many binary trees, side by side in one array.
 *
 * <p>Some nodes are <em>elements</em>, which hold a layer's values, and each node counts the
 * elements of its subtree. Node {@link #NIL} is the empty tree. Its children and count stay 0, but
 * its {@code up} and its flags may be written freely, which saves many branches.
 */
final class Links {
  static final int NIL = 0;
  static final int LEFT = 0;
  static final int RIGHT = 1;

  // The flags, which lie below the count.
  static final int ELEMENT = 1;
  static final int FLIPPED = 2; // the children still have to be swapped, and flipped in turn
  static final int RAKE = 4;
  private static final int FLAG_BITS = 3;
  private static final int FLAGS = (1 << FLAG_BITS) - 1;

  private static final int UP = 2;
  private static final int COUNT = 3;
  private static final int EXTRAS = 4;

  private final int width;
  private int[] fields;

  /** Each node gets {@code extras} more fields, for the engine's own use. */
  Links(int extras) {
    width = EXTRAS + extras;
    fields = new int[width];
  }

  /** Returns the number of nodes, with {@link #NIL}. */
  int nodes() {
    return fields.length / width;
  }

  void grow(int nodes) {
    fields = Arrays.copyOf(fields, nodes * width);
  }

  int child(int x, int side) {
    return fields[x * width + side];
  }

  int left(int x) {
    return child(x, LEFT);
  }

  int right(int x) {
    return child(x, RIGHT);
  }

  /** Also points the child up at {@code x}. */
  void setChild(int x, int side, int child) {
    fields[x * width + side] = child;
    setUp(child, x);
  }

  void swapChildren(int x) {
    int left = left(x);
    fields[x * width + LEFT] = right(x);
    fields[x * width + RIGHT] = left;
  }

  boolean isChildOf(int parent, int x) {
    return left(parent) == x || right(parent) == x;
  }

  /** Returns the side of its parent on which a child is, without a branch. */
  int sideOf(int parent, int child) {
    return -(left(parent) ^ child) >>> 31;
  }

  int up(int x) {
    Probe.step();
    return fields[x * width + UP];
  }

  void setUp(int x, int up) {
    fields[x * width + UP] = up;
  }

  int count(int x) {
    return fields[x * width + COUNT] >>> FLAG_BITS;
  }

  void recount(int x) {
    int flags = fields[x * width + COUNT] & FLAGS;
    int count = count(left(x)) + count(right(x)) + (flags & ELEMENT);
    fields[x * width + COUNT] = count << FLAG_BITS | flags;
  }

  boolean has(int x, int flag) {
    return (fields[x * width + COUNT] & flag) != 0;
  }

  void toggle(int x, int flag) {
    fields[x * width + COUNT] ^= flag;
  }

  int extra(int x, int index) {
    return fields[x * width + EXTRAS + index];
  }

  void setExtra(int x, int index, int value) {
    fields[x * width + EXTRAS + index] = value;
  }

  /** Whether a node's children point up at it, and its count is right. */
  boolean isConsistent(int x) {
    return (left(x) == NIL || up(left(x)) == x)
        && (right(x) == NIL || up(right(x)) == x)
        && count(x) == count(left(x)) + count(right(x)) + (has(x, ELEMENT) ? 1 : 0);
  }
}
