package dev.coppice.fixed.statictoptree;

import static dev.coppice.fixed.heavylight.HeavyLight.NONE;

import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.probe.Probe;
import dev.coppice.support.EarlyReads;
import dev.coppice.values.layer.ClusterJoins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A top tree that never changes its shape: the globally balanced decomposition, O(log n) high.
 *
 * <p>Each position has a tree that rakes its light branches onto its vertex, and each chain one
 * that compresses its edges and those. All are split by weight. A leaf of either has a <em>key</em>
 * that grows along it: in a rake tree the position of the vertex or of a branch's head, and in a
 * chain twice the position for an edge, and one more for a vertex.
 */
public final class StaticTopTree<C> {
  // The fields of an inner node. Vertices and edges are the first 2n nodes, numbered by their keys.
  private static final int LEFT = 0;
  private static final int RIGHT = 1;
  private static final int LAST_ON_LEFT = 2; // a key, as is the next
  private static final int FIRST_ON_RIGHT = 3;
  private static final int FIELDS = 4;

  private static final int USUAL_HEIGHT = 40;

  private final HeavyLight layout;
  private final ClusterJoins<C> joins;
  private final int leaves;
  private final List<C> clusters;
  private final int[] parents;
  private final int[] inner;
  private final BitSet raking = new BitSet(); // by node; the others compress

  // The top of each tree and its last key: by position, and by the position of a head.
  private final int[] rakeTops;
  private final int[] lastRaked;
  private final int[] chainTops;
  private final int[] lastInChain;

  public StaticTopTree(HeavyLight layout, ClusterJoins<C> joins, List<C> vertices, List<C> edges) {
    this.layout = layout;
    this.joins = joins;
    int n = layout.count();
    leaves = 2 * n;
    clusters = new ArrayList<>(2 * leaves);
    parents = new int[2 * leaves];
    inner = new int[FIELDS * leaves];
    rakeTops = new int[n];
    lastRaked = new int[n];
    chainTops = new int[n];
    lastInChain = new int[n];
    Arrays.fill(parents, NONE);
    for (int at = 0; at < n; at++) {
      clusters.add(edges.get(layout.vertexAt(at)));
      clusters.add(vertices.get(layout.vertexAt(at)));
    }
    Row row = new Row(leaves);
    for (int at = n - 1; at >= 0; at--) {
      rakeTops[at] = buildRakes(at, row);
      if (layout.head(at) == at) {
        chainTops[at] = buildChain(at, row);
      }
    }
  }

  public static int edgeKey(int at) {
    return 2 * at;
  }

  public static int vertexKey(int at) {
    return 2 * at + 1;
  }

  public C leaf(int key) {
    return clusters.get(key);
  }

  /** Changes nothing if the algebra throws. */
  public void setLeaf(int key, C cluster) {
    prefetchAbove(key);
    List<C> way = new ArrayList<>(USUAL_HEIGHT);
    C own = cluster;
    way.add(own);
    for (int x = key; parents[x] != NONE; x = parents[x]) {
      C sibling = clusters.get(sibling(x));
      boolean isLeft = field(parents[x], LEFT) == x;
      own = join(parents[x], isLeft ? own : sibling, isLeft ? sibling : own);
      way.add(own);
    }
    for (int x = key, i = 0; x != NONE; x = parents[x]) {
      clusters.set(x, way.get(i++));
    }
  }

  /** Reads the clusters beside the way up from a leaf, so that their cache misses overlap. */
  public void prefetchAbove(int key) {
    long digest = 0;
    for (int x = key; parents[x] != NONE; x = parents[x]) {
      digest += EarlyReads.header(clusters.get(sibling(x)));
    }
    EarlyReads.keep(digest);
  }

  /**
   * Compresses the part of a position's chain whose keys run from {@code from} up to {@code to}.
   */
  public @Nullable C chain(int at, int from, int to) {
    int head = layout.head(at);
    int first = layout.depth(head) == 0 ? vertexKey(head) : edgeKey(head);
    return range(chainTops[head], first, lastInChain[head], from, to);
  }

  /** Returns a vertex with its light branches, less those of up to two heads in ascending order. */
  public C raked(int at, int... skippedHeads) {
    C raked = leaf(vertexKey(at));
    int from = at + 1;
    for (int head : skippedHeads) {
      raked = joins.rake(raked, range(rakeTops[at], at, lastRaked[at], from, head));
      from = head + 1;
    }
    return joins.rake(raked, range(rakeTops[at], at, lastRaked[at], from, Integer.MAX_VALUE));
  }

  /** Joins the leaves of a tree whose keys run from {@code from} up to {@code to}. */
  private @Nullable C range(int node, int first, int last, int from, int to) {
    if (to <= Math.max(first, from) || last < from) {
      return null;
    }
    if (from <= first && last < to) {
      return clusters.get(node);
    }
    C left = range(field(node, LEFT), first, field(node, LAST_ON_LEFT), from, to);
    C right = range(field(node, RIGHT), field(node, FIRST_ON_RIGHT), last, from, to);
    return left == null ? right : right == null ? left : join(node, left, right);
  }

  private int buildRakes(int at, Row row) {
    row.add(vertexKey(at), at, 1);
    for (int head = layout.firstNeighbour(at); head > at; head = layout.nextNeighbour(at, head)) {
      if (head > at + 1) {
        row.add(chainTops[head], head, layout.size(head));
      }
    }
    lastRaked[at] = row.keys[row.size - 1];
    return balance(row, true);
  }

  private int buildChain(int head, Row row) {
    for (int at = head, end = layout.chainEnd(head); at < end; at++) {
      if (layout.depth(at) > 0) {
        row.add(edgeKey(at), edgeKey(at), 1);
      }
      row.add(
          rakeTops[at], vertexKey(at), layout.size(at) - (at + 1 < end ? layout.size(at + 1) : 0));
    }
    lastInChain[head] = row.keys[row.size - 1];
    return balance(row, false);
  }

  private int balance(Row row, boolean rakes) {
    int size = row.size;
    row.size = 0;
    return balance(row, 0, size, rakes);
  }

  /** The weight halves at least every other level, which bounds the recursion. */
  private int balance(Row row, int from, int to, boolean rakes) {
    if (to - from == 1) {
      return row.nodes[from];
    }
    int found =
        Arrays.binarySearch(
            row.weightBefore, from + 1, to, (row.weightBefore[from] + row.weightBefore[to]) >>> 1);
    int middle = Math.min(found >= 0 ? found : -found - 1, to - 1);
    int left = balance(row, from, middle, rakes);
    int right = balance(row, middle, to, rakes);
    int node = clusters.size();
    int first = FIELDS * (node - leaves);
    inner[first + LEFT] = left;
    inner[first + RIGHT] = right;
    inner[first + LAST_ON_LEFT] = row.keys[middle - 1];
    inner[first + FIRST_ON_RIGHT] = row.keys[middle];
    raking.set(node, rakes);
    parents[left] = node;
    parents[right] = node;
    clusters.add(join(node, clusters.get(left), clusters.get(right)));
    return node;
  }

  private C join(int node, C left, C right) {
    Probe.step();
    return raking.get(node) ? joins.rake(left, right) : joins.compress(left, right);
  }

  private int sibling(int node) {
    return field(parents[node], LEFT) ^ field(parents[node], RIGHT) ^ node;
  }

  private int field(int node, int field) {
    return inner[FIELDS * (node - leaves) + field];
  }

  /** The leaves of the tree to be built next. */
  private static final class Row {
    final int[] nodes;
    final int[] keys;
    final int[] weightBefore;
    int size;

    Row(int capacity) {
      nodes = new int[capacity];
      keys = new int[capacity];
      weightBefore = new int[capacity + 1];
    }

    void add(int node, int key, int weight) {
      nodes[size] = node;
      keys[size] = key;
      weightBefore[size + 1] = weightBefore[size] + weight;
      size++;
    }
  }
}
