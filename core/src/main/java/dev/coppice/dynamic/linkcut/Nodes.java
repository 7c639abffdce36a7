package dev.coppice.dynamic.linkcut;

import dev.coppice.probe.Probe;
import dev.coppice.values.slots.Slots;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The memory of many splay trees.
 *
 * <p>A node has a left and a right <em>arm</em>. An arm holds a child, and how many elements are
 * below it; a layer adds their fold. So a walk to the top learns all that it needs from the nodes
 * on its way, and never reads a sibling.
 *
 * <p>The <em>elements</em> are what holds a layer's values: the vertices, or else the edges. An
 * edge needs no node. A binary tree has one empty arm between any two neighbouring nodes, and that
 * is where their edge lies. The first arm of a path holds the edge to the path's parent.
 *
 * <p>Each node is one record of words, with the layer's slots at its end. Only the {@code up} links
 * have an array to themselves: each step of a walk waits for the one before, so that array had
 * better be small. An {@code up} link is the arm that the node hangs on, so it also tells the side.
 */
public final class Nodes {
  /** No node. Its arms stay empty, so masks can lead here instead of a branch. */
  public static final int NIL = 0;

  // The sides. A path hangs from its parent as a branch; only a top tree has an arm for those.
  public static final int LEFT = 0;
  public static final int RIGHT = 1;
  public static final int BRANCH = 2;

  /** In an {@code up} link: the node's arms still have to be swapped, and its children flipped. */
  static final int FLIPPED = 4;

  /** The {@code up} link of a tree's top is negative. In place of a node, it has the noted root. */
  static final int TOP = Integer.MIN_VALUE | BRANCH;

  /** A record begins with a word for each side: the child, and a count or the weight above it. */
  private static final int OWN_WORDS = 3;

  /** Starts the records on a cache line if the array does, as large ones do under G1. */
  private static final int START = 6;

  private static final long CHILD = 0xffffffffL;

  private final @Nullable Slots slots;
  private final int width;
  private final int rakeBit; // in a top tree, every odd node is a rake node
  private final int vertexCount; // how many elements a vertex is
  private long[] words = {};
  private int[] ups = {};
  private long changes;

  /** Makes nodes with {@code slotCount} of the given slots each, or with none. */
  public Nodes(boolean onEdges, boolean hasRakes, @Nullable Slots slots, int slotCount) {
    this.slots = slots;
    width = OWN_WORDS + slotCount;
    rakeBit = hasRakes ? 1 : 0;
    vertexCount = onEdges ? 0 : 1;
  }

  public static int armOf(int x, int side) {
    return (x << 3) | side;
  }

  /** Takes an arm, or the {@code up} link of any node but a tree's top. */
  public static int nodeOf(int arm) {
    return arm >> 3;
  }

  /** Takes any {@code up} link, and returns {@link #NIL} for that of a tree's top. */
  static int nodeOrNil(int up) {
    return nodeOf(Math.max(up, 0));
  }

  public static int sideOf(int arm) {
    return arm & 3;
  }

  public boolean onEdges() {
    return vertexCount == 0;
  }

  public int ofVertex(int v) {
    return (v + 1) << rakeBit;
  }

  /** Returns -1 for {@link #NIL}. */
  public int vertex(int x) {
    return (x >> rakeBit) - 1;
  }

  public boolean isRake(int x) {
    return (x & rakeBit) != 0;
  }

  /** Returns the number of nodes, with {@link #NIL}. */
  public int size() {
    return ups.length;
  }

  /** Adds nodes that are each a tree by itself. */
  void grow(int size) {
    int old = ups.length;
    words = slots == null ? Arrays.copyOf(words, at(size)) : slots.grow(at(size));
    ups = Arrays.copyOf(ups, size);
    Arrays.fill(ups, old, size, TOP);
    for (int x = Math.max(old, ofVertex(0)); x < size; x++) {
      addWeight(x, ownCount(x));
    }
  }

  /** Returns the first of a node's slots. */
  public int slot(int x) {
    return at(x) + OWN_WORDS;
  }

  public int child(int x, int side) {
    return (int) words[at(x) + side];
  }

  /** Returns the number of elements on a left or right arm, without any branches. */
  public int count(int x, int side) {
    return (int) (words[at(x) + side] >> Integer.SIZE);
  }

  /** Returns the number of elements in a subtree, without any branches. */
  public int count(int x) {
    return count(x, LEFT) + count(x, RIGHT) + ownCount(x);
  }

  /** Tells whether a left or right arm holds an edge, and so no child. */
  public boolean holdsEdge(int x, int side) {
    return onEdges() && child(x, side) == NIL && count(x, side) > 0;
  }

  /** Returns 1 for a node that is an element, and otherwise 0. */
  public int ownCount(int x) {
    return vertexCount & ~(x & rakeBit);
  }

  /** Returns the number of elements at and below a node, branches included. */
  public int weight(int x) {
    return count(x, BRANCH);
  }

  /** Returns the weight of a left or right arm. */
  public int weight(int x, int side) {
    int child = child(x, side);
    // In plain form: child == NIL ? count(x, side) : weight(child)
    return weight(child) + (count(x, side) & ((child - 1) >> 31));
  }

  public void addWeight(int x, int change) {
    addCount(x, BRANCH, change);
  }

  void addCount(int x, int side, int change) {
    words[at(x) + side] += (long) change << Integer.SIZE;
  }

  /** Fills a left or right arm, and points the child up at it. */
  void setArm(int x, int side, int child, int count) {
    words[at(x) + side] = ((long) count << Integer.SIZE) | child;
    setUp(child, armOf(x, side));
  }

  /** Hangs a node on an arm whose count stays as it is, or makes it the top of a tree. */
  public void place(int x, int arm) {
    int word = at(nodeOrNil(arm)) + sideOf(arm);
    words[word] = (words[word] & ~CHILD) | x;
    setUp(x, arm);
  }

  public int up(int x) {
    Probe.step();
    return ups[x];
  }

  /** Returns the node on whose arm a node hangs, or {@link #NIL}. */
  int above(int x) {
    return nodeOrNil(up(x));
  }

  /** Keeps the node's own flip. */
  void setUp(int x, int arm) {
    ups[x] = (arm & ~FLIPPED) | (ups[x] & FLIPPED);
    changes++;
  }

  /** Makes a node the top of a tree, whose root as users see it is {@code root}, or the first. */
  public void setTop(int x, int root) {
    setUp(x, TOP | armOf(root, BRANCH));
  }

  /** Returns the root that is noted at the top of a tree, or {@link #NIL}. */
  int notedRoot(int top) {
    return nodeOf(ups[top] & Integer.MAX_VALUE);
  }

  /** Tells whether a node is the top of its splay tree. */
  public boolean isTop(int x) {
    return sideOf(up(x)) == BRANCH;
  }

  public boolean isFlipped(int x) {
    return (ups[x] & FLIPPED) != 0;
  }

  void toggleFlip(int x) {
    ups[x] ^= FLIPPED;
  }

  /** Carries out a node's flip, which flips its children. */
  void swapArms(int x) {
    int at = at(x);
    long left = words[at + LEFT];
    words[at + LEFT] = words[at + RIGHT];
    words[at + RIGHT] = left;
    toggleFlip(x);
    ups[child(x, LEFT)] ^= FLIPPED | RIGHT;
    ups[child(x, RIGHT)] ^= FLIPPED | RIGHT;
    changes++;
  }

  /** Returns a number that stays the same only while no {@code up} link changes. */
  long version() {
    return changes;
  }

  /** Reads the two ends of a record, to bring it into the cache. */
  long touch(int x) {
    int last = at(x) + width - 1;
    return slots == null ? words[at(x)] + words[last] : slots.touch(at(x)) + slots.touch(last);
  }

  /** Reads the objects that a record refers to, to bring them into the cache. */
  long touchObjects(int x) {
    return slots == null ? 0 : slots.touchObjects(slot(x), at(x + 1));
  }

  /** Whether all links have their opposites, and all counts and weights are right. */
  boolean isConsistent() {
    int[] weights = new int[size()];
    boolean agrees = words[at(NIL) + LEFT] == 0 && words[at(NIL) + RIGHT] == 0;
    for (int x = ofVertex(0); x < size(); x++) {
      weights[above(x)] += weight(x);
      weights[x] += ownCount(x);
      for (int side = LEFT; side <= RIGHT; side++) {
        int child = child(x, side);
        weights[x] += child == NIL ? count(x, side) : 0;
        agrees &=
            child == NIL
                ? count(x, side) <= 1 - vertexCount
                : (up(child) & ~FLIPPED) == armOf(x, side) && count(x, side) == count(child);
      }
    }
    return agrees
        && weight(NIL) == 0
        && IntStream.range(ofVertex(0), size()).allMatch(x -> weight(x) == weights[x]);
  }

  private int at(int x) {
    return START + width * x;
  }
}
