package dev.coppice.graph.connectivity;

import static dev.coppice.dynamic.btree.Blocks.isItem;
import static dev.coppice.graph.adjacency.Adjacency.NONE;

import dev.coppice.dynamic.btree.Blocks;
import dev.coppice.dynamic.btree.Sequences;
import dev.coppice.dynamic.btree.Stretch;
import java.util.Arrays;

/**
 * A cluster forest laid flat, with operations in O(log n) and linear space.
 *
 * <p>A <em>cluster</em> of level i is a component of the edges of level i and up, so clusters nest.
 * Each one of level 1 is a sequence of its vertices, in which every higher one is a run. A run is
 * named by its first and last vertex. The clusters of level 0 are not kept here.
 *
 * <p>Each vertex has three masks with a bit for each level: whether it has non-tree edges there,
 * whether it has tree edges, and whether it starts a run. Each block has the unions of its
 * children's, so that one search finds both the ends of a run and the edges in it.
 */
final class ClusterForest implements Sequences.Summary {
  private static final int STARTS = 2; // the other two masks go by the kind of edge
  private static final int MASKS = 3;
  private static final int ANY = Integer.SIZE - 1; // a level at which each vertex starts a run

  private final Blocks blocks = new Blocks(0, 0);
  private final Sequences sequences = new Sequences(blocks, this);
  private final Stretch stretch = new Stretch(blocks);
  private int[] vertexMasks = {};
  private int[] blockMasks = {};

  void grow(int capacity) {
    int old = vertexMasks.length / MASKS;
    blocks.growItems(capacity);
    vertexMasks = Arrays.copyOf(vertexMasks, MASKS * capacity);
    for (int v = old; v < capacity; v++) {
      vertexMasks[MASKS * v + STARTS] = levelsAbove(0);
    }
  }

  /** Notes that a vertex has got its first edge of a level and kind, or has lost its last. */
  void toggleEdges(int v, int level, int kind) {
    setMask(v, kind, mask(v, kind) ^ (1 << level));
  }

  /** Returns the first vertex of the cluster of a level from 1 up that holds {@code v}. */
  int first(int v, int level) {
    return has(v, STARTS, level) ? v : seek(v, -1, STARTS, level);
  }

  int last(int v, int level) {
    int next = seek(v, 1, STARTS, level);
    return next == NONE ? sequences.last(sequences.top(v)) : seek(next, -1, STARTS, ANY);
  }

  int size(int first, int last) {
    if (first == last) {
      return 1;
    }
    stretch.between(first, last);
    return stretch.count() + 2;
  }

  /** Returns the first vertex of a run that has an edge of a level and kind, or {@code NONE}. */
  int withEdge(int first, int last, int level, int kind) {
    if (has(first, kind, level)) {
      return first;
    }
    int v = first == last ? NONE : seek(first, 1, kind, level);
    return v != NONE && sequences.position(v) <= sequences.position(last) ? v : NONE;
  }

  /** Makes a cluster the front of another of its level. They share the level below. */
  void merge(int first, int last, int otherFirst, int level) {
    takeOut(first, last);
    putBefore(first, otherFirst, level);
  }

  /**
   * Takes a run out of its cluster of a level, which keeps another vertex, but not out of lower.
   */
  void separate(int first, int last, int other, int level) {
    takeOut(first, last);
    if (level == 1) {
      setMask(first, STARTS, levelsAbove(0));
    } else {
      putBefore(first, first(other, level), level - 1);
    }
  }

  boolean isConsistent(int v) {
    sequences.sumUp();
    return sequences.isConsistent(sequences.top(v));
  }

  @Override
  public void growBlocks(int from, int to) {
    blockMasks = Arrays.copyOf(blockMasks, MASKS * to);
  }

  @Override
  public boolean hasTags() {
    return false;
  }

  @Override
  public void push(int block) {
    // Masks are never updated lazily.
  }

  @Override
  public boolean refold(int block) {
    int differences = 0;
    for (int which = 0; which < MASKS; which++) {
      int union = 0;
      for (int i = 0; i < blocks.arity(block); i++) {
        union |= mask(blocks.child(block, i), which);
      }
      differences |= union ^ mask(block, which);
      blockMasks[MASKS * ~block + which] = union;
    }
    return differences != 0;
  }

  private static int levelsAbove(int level) {
    return -2 << level;
  }

  private void takeOut(int first, int last) {
    int next = seek(last, 1, STARTS, ANY);
    if (next != NONE) {
      setMask(next, STARTS, mask(next, STARTS) | mask(first, STARTS));
    }
    if (next != NONE || !has(first, STARTS, 1)) {
      sequences.excise(first, last);
    }
  }

  /** Puts a sequence before a vertex, with which it then shares the clusters up to a level. */
  private void putBefore(int first, int next, int sharedLevel) {
    setMask(first, STARTS, mask(next, STARTS));
    setMask(next, STARTS, levelsAbove(sharedLevel));
    sequences.insert(next, sequences.top(first));
  }

  /** Returns the nearest other vertex in a direction that has a bit, or {@code NONE}. */
  private int seek(int v, int direction, int which, int level) {
    if (!blocks.isTop(v)) {
      sequences.sumUp();
    }
    int found = NONE;
    for (int x = v; found == NONE && !blocks.isTop(x); x = blocks.parent(x)) {
      found = scan(blocks.parent(x), blocks.index(x) + direction, direction, which, level);
    }
    return found;
  }

  private int scan(int block, int from, int direction, int which, int level) {
    for (int i = from; i >= 0 && i < blocks.arity(block); i += direction) {
      int child = blocks.child(block, i);
      if (has(child, which, level)) {
        return isItem(child)
            ? child
            : scan(child, direction > 0 ? 0 : blocks.arity(child) - 1, direction, which, level);
      }
    }
    return NONE;
  }

  private boolean has(int x, int which, int level) {
    return (mask(x, which) & (1 << level)) != 0;
  }

  private int mask(int x, int which) {
    return isItem(x) ? vertexMasks[MASKS * x + which] : blockMasks[MASKS * ~x + which];
  }

  private void setMask(int v, int which, int mask) {
    vertexMasks[MASKS * v + which] = mask;
    sequences.outdateParent(v);
  }
}
