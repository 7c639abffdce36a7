package dev.coppice.dynamic.btree;

import static dev.coppice.dynamic.btree.Blocks.INDEX_BITS;
import static dev.coppice.dynamic.btree.Blocks.ROOM;
import static dev.coppice.dynamic.btree.Blocks.blockAt;
import static dev.coppice.dynamic.btree.Blocks.indexAt;
import static dev.coppice.dynamic.btree.Blocks.isItem;

import dev.coppice.support.IntStack;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Sequences of items that are cut and spliced in O(log n), in the worst case.
 *
 * <p>Each is a B-tree, named by its top. A change divides blocks along the seams that it needs,
 * only as high as it must, moves whole children, and then mends the blocks that it left too small
 * or too large. So moving a short range is cheap. Recursion is only as deep as the trees.
 *
 * <p>Pending updates are pushed out of the way first. Summaries are out of date from then until the
 * owner calls {@link #sumUp}, so that several changes share one.
 */
public final class Sequences {
  private static final int MOST = ROOM - 2; // a change may add two children before it is mended
  private static final int LEAST = MOST / 2;
  private static final int BUILT = MOST - 2;

  public final Blocks blocks;
  private final Summary summaries;
  private final IntStack doubtful = new IntStack(); // blocks that may need mending
  private IntStack[] stale = {}; // by height

  public Sequences(Blocks blocks, Summary summaries) {
    this.blocks = blocks;
    this.summaries = summaries;
  }

  /** What the owner keeps about each block. */
  public interface Summary {
    /** Makes room for the blocks from {@code from} up to {@code to}. */
    void growBlocks(int from, int to);

    /** Whether {@link #push} may do anything. */
    boolean hasTags();

    /** Hands the updates pending at a block on to its children. */
    void push(int block);

    /** Sums up a pushed block, and returns false if its summary is known to be as it was. */
    boolean refold(int block);
  }

  /** Makes room for this many blocks in all. More are added when they are needed. */
  public void reserve(int capacity) {
    int old = blocks.blockCapacity();
    if (capacity > old) {
      blocks.growBlocks(capacity);
      summaries.growBlocks(old, capacity);
    }
  }

  public int top(int node) {
    int x = node;
    for (int place = blocks.place(x); place >= 0; place = blocks.place(x)) {
      x = blockAt(place);
    }
    return x;
  }

  /** Returns a number that grows along a sequence: the indexes on the way down to an item. */
  public long position(int item) {
    long position = 0;
    int shift = 0;
    for (int place = blocks.place(item); place >= 0; place = blocks.place(blockAt(place))) {
      position |= (long) indexAt(place) << shift;
      shift += INDEX_BITS;
    }
    return position;
  }

  public int first(int top) {
    return isItem(top) ? top : first(blocks.child(top, 0));
  }

  public int last(int top) {
    return isItem(top) ? top : last(blocks.child(top, blocks.arity(top) - 1));
  }

  /** Visits the items in order, and leaves nothing pending above them. */
  public void forEach(int x, IntConsumer visit) {
    if (isItem(x)) {
      visit.accept(x);
      return;
    }
    summaries.push(x);
    for (int i = 0; i < blocks.arity(x); i++) {
      forEach(blocks.child(x, i), visit);
    }
  }

  /** Makes a sequence of the first items of an array, which it overwrites, and returns its top. */
  public int build(int[] nodes, int length) {
    for (int count = length, height = 1; count > 1; height++) {
      int parents = count <= MOST ? 1 : (count + BUILT - 1) / BUILT;
      for (int p = 0, next = 0; p < parents; p++) {
        int block = allocate(height);
        for (long end = (p + 1L) * count / parents; next < end; next++) {
          blocks.insert(block, blocks.arity(block), nodes[next]);
          blocks.addCount(block, blocks.count(nodes[next]));
        }
        summaries.refold(block);
        nodes[p] = block;
      }
      count = parents;
    }
    return nodes[0];
  }

  /** Makes a sequence of its own of the items from one to another, which are not all of theirs. */
  public void excise(int first, int last) {
    pushDownTo(first);
    pushDownTo(last);
    int height = 0;
    for (int a = first, b = last; blocks.parent(a) != blocks.parent(b); height++) {
      a = blocks.parent(a);
      b = blocks.parent(b);
    }
    int from = seam(first, 0, height);
    int to = seam(last, 1, height);
    int span = blocks.parent(from);
    int range = allocate(height + 1);
    blocks.move(span, blocks.index(from), blocks.index(to) + 1, range, 0);
    countAbove(span, -blocks.count(range));
    changed(span);
    changed(range);
    mend();
  }

  /** Puts a whole sequence in before an item of another. */
  public void insert(int next, int inserted) {
    pushDownTo(next);
    int height = blocks.height(inserted);
    for (int top = top(next); blocks.height(top) <= height; ) {
      top = raise(top);
    }
    int after = seam(next, 0, height);
    int span = blocks.parent(after);
    blocks.insert(span, blocks.index(after), inserted);
    countAbove(inserted, blocks.count(inserted));
    changed(span);
    doubtful.push(inserted);
    mend();
  }

  /** Hands pending updates down from the top to a node. */
  public void pushDownTo(int x) {
    if (summaries.hasTags() && !blocks.isTop(x)) {
      pushDownTo(blocks.parent(x));
      summaries.push(blocks.parent(x));
    }
  }

  /** Notes that the summary of a node, with nothing pending above it, has changed. */
  public void outdateParent(int x) {
    if (!blocks.isTop(x)) {
      outdate(blocks.parent(x));
    }
  }

  /** Sums up what is out of date from the bottom up, as far as anything changes. */
  public void sumUp() {
    for (int height = 1; height < stale.length; height++) {
      while (!stale[height].isEmpty()) {
        int block = stale[height].pop();
        if (blocks.isStale(block) && blocks.height(block) == height) { // or it was released since
          blocks.setStale(block, false);
          if (summaries.refold(block)) {
            outdateParent(block);
          }
        }
      }
    }
  }

  public boolean isConsistent(int x) {
    if (isItem(x)) {
      return true;
    }
    int[] children = IntStream.range(0, blocks.arity(x)).map(i -> blocks.child(x, i)).toArray();
    return !blocks.isStale(x)
        && children.length >= (blocks.isTop(x) ? 2 : LEAST)
        && children.length <= MOST
        && blocks.count(x) == IntStream.of(children).map(blocks::count).sum()
        && IntStream.of(children)
            .allMatch(
                child ->
                    blocks.parent(child) == x
                        && children[blocks.index(child)] == child
                        && blocks.height(child) == blocks.height(x) - 1
                        && isConsistent(child));
  }

  /**
   * Divides the blocks above an item until it is the first, or at an offset of 1 the last, in its
   * ancestor of the given height. Returns that ancestor.
   */
  private int seam(int item, int offset, int height) {
    int x = item;
    for (int level = 0; level < height; level++) {
      int index = blocks.index(x) + offset;
      if (index > 0 && index < blocks.arity(blocks.parent(x))) {
        divide(blocks.parent(x), index);
      }
      x = blocks.parent(x);
    }
    return x;
  }

  /** Gives the children from an index on to a new block beside this one. */
  private void divide(int block, int index) {
    int parent = blocks.isTop(block) ? raise(block) : blocks.parent(block);
    int second = allocate(blocks.height(block));
    blocks.move(block, index, blocks.arity(block), second, 0);
    blocks.insert(parent, blocks.index(block) + 1, second);
    changed(parent);
    changed(block);
    changed(second);
  }

  private int raise(int top) {
    int above = allocate(blocks.height(top) + 1);
    blocks.insert(above, 0, top);
    blocks.addCount(above, blocks.count(top));
    changed(above);
    doubtful.push(top); // only a top may have so few children
    return above;
  }

  private int allocate(int height) {
    if (blocks.unusedCount() == 0) {
      // By little, as an owner that reserves what it keeps lacks only a few for a moment.
      reserve(blocks.blockCapacity() + blocks.blockCapacity() / 8 + 1);
    }
    while (stale.length <= height) {
      stale = Arrays.copyOf(stale, stale.length + 1);
      stale[stale.length - 1] = new IntStack();
    }
    return blocks.allocate(height);
  }

  private void countAbove(int node, int change) {
    for (int place = blocks.place(node); place >= 0; place = blocks.place(blockAt(place))) {
      blocks.addCount(blockAt(place), change);
    }
  }

  private void changed(int block) {
    outdate(block);
    doubtful.push(block);
  }

  private void outdate(int block) {
    if (!blocks.isStale(block)) {
      blocks.setStale(block, true);
      stale[blocks.height(block)].push(block);
    }
  }

  private void mend() {
    while (!doubtful.isEmpty()) {
      int x = doubtful.pop();
      if (blocks.height(x) > 0) {
        mend(x);
      }
    }
  }

  private void mend(int block) {
    int arity = blocks.arity(block);
    if (arity > MOST) {
      divide(block, arity / 2);
    } else if (blocks.isTop(block)) {
      if (arity == 1) {
        doubtful.push(blocks.remove(block, 0));
        blocks.release(block);
      }
    } else if (arity < LEAST) {
      int parent = blocks.parent(block);
      if (blocks.arity(parent) > 1) {
        pool(parent, Math.max(0, blocks.index(block) - 1));
      } else {
        doubtful.push(block); // it has a sibling once its parent is mended
      }
      changed(parent);
    }
  }

  /** Merges the children at an index and the next, or else evens them out. */
  private void pool(int parent, int index) {
    int first = blocks.child(parent, index);
    int second = blocks.child(parent, index + 1);
    summaries.push(first);
    summaries.push(second);
    outdate(first);
    outdate(second);
    int arity = blocks.arity(first);
    int total = arity + blocks.arity(second);
    if (total <= MOST) {
      blocks.move(second, 0, total - arity, first, arity);
      blocks.release(blocks.remove(parent, index + 1));
      doubtful.push(first);
    } else if (arity < total / 2) {
      blocks.move(second, 0, total / 2 - arity, first, arity);
    } else {
      blocks.move(first, total / 2, arity, second, 0);
    }
  }
}
