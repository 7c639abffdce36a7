package dev.coppice.graph.connectivity;

import static dev.coppice.graph.adjacency.Adjacency.NONE;
import static dev.coppice.graph.adjacency.Adjacency.NON_TREE;

import dev.coppice.graph.adjacency.Adjacency;
import dev.coppice.graph.adjacency.Allowance;
import dev.coppice.support.IntStack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cheap path: a spanning forest of parent pointers, and a label on each vertex. It has no bound
 * of its own, and charges all that it does to an {@link Allowance}.
 *
 * <p>One invariant holds. <b>Order:</b> a vertex has a higher <em>rank</em> than its parent. Ranks
 * start as depths with wide gaps between them. Lowering a rank cannot upset a vertex's children, so
 * a new way up is put in order by lowering the ranks along it, and nothing else is touched.
 *
 * <p>All edges lie in one list at each vertex, that of the non-tree edges of level 0.
 */
final class RankedForest implements SpanningForest {
  /** The usual difference between the ranks of a child and its parent. */
  static final long GAP = 1L << 32;

  // One change moves a rank by less than 2^27 gaps beyond any other, so none overflows.
  private static final long FARTHEST_RANK = 1L << 61;

  final RankRecords ranks = new RankRecords();
  private final Labels labels = new Labels();
  private final Adjacency adjacency;
  private final Allowance allowance;
  private final List<ComponentFolds> layers;
  private final DescentSearch search;
  private final ArcQueue queue;
  private @Nullable Members members; // from the first list or layer on
  private int vertexCount;
  private boolean isWorn;

  /** Takes linear time. */
  RankedForest(
      Adjacency adjacency, int vertexCount, Allowance allowance, List<ComponentFolds> layers) {
    this.adjacency = adjacency;
    this.vertexCount = vertexCount;
    this.allowance = allowance;
    this.layers = layers;
    search = new DescentSearch(adjacency, ranks);
    queue = new ArcQueue(adjacency);
    grow();
    for (int v = 0; v < vertexCount; v++) {
      if (labels.of(v) == NONE) {
        int label = labels.create(0);
        labels.resize(label, spread(v, NONE, 0, label));
      }
    }
  }

  /** Tells whether ranks have drifted so far from 0 that a new forest has to take over. */
  boolean isWorn() {
    return isWorn;
  }

  @Override
  public void admit(int v) {
    grow();
    vertexCount++;
    spread(v, NONE, 0, labels.create(1));
    if (members != null) {
      members.add(labels.of(v), v);
    }
  }

  @Override
  public boolean add(int edge) {
    int one = labels.of(adjacency.end(edge));
    int other = labels.of(adjacency.otherEnd(edge));
    if (one != other) {
      if (labels.size(one) < labels.size(other)) {
        join(2 * edge, one, other);
      } else {
        join(2 * edge + 1, other, one);
      }
    }
    adjacency.enlist(edge, 0, NON_TREE);
    return one != other;
  }

  @Override
  public boolean remove(int edge) {
    int u = adjacency.end(edge);
    int v = adjacency.otherEnd(edge);
    adjacency.delist(edge);
    if (ranks.arcUp(u) == 2 * edge) {
      return cut(u, v);
    }
    return ranks.arcUp(v) == 2 * edge + 1 && cut(v, u);
  }

  @Override
  public int componentCount() {
    return labels.count();
  }

  @Override
  public int component(int v) {
    return labels.of(v);
  }

  @Override
  public int size(int v) {
    return labels.size(labels.of(v));
  }

  @Override
  public int[] vertices(int v) {
    return members().list(labels.of(v));
  }

  @Override
  public void attach(ComponentFolds layer) {
    layer.keepAtVertices(vertexCount);
    for (int v = 0; v < vertexCount; v++) {
      if (top(v) == v) {
        members().foldAll(labels.of(v), layer);
      }
    }
  }

  void refoldAbove(int v, ComponentFolds layer) {
    members().refoldAbove(labels.of(v), v, layer);
  }

  int top(int v) {
    return members().top(labels.of(v));
  }

  /** Hangs the smaller component, which an arc leaves, from the larger. */
  private void join(int arc, int smaller, int larger) {
    long rank = ranks.rank(adjacency.head(arc));
    isWorn |= rank > FARTHEST_RANK;
    labels.resize(larger, spread(adjacency.tail(arc), arc, rank + GAP, larger));
    labels.release(smaller);
    allowance.spend(queue.taken());
    if (members != null) {
      members.moveAll(smaller, larger);
      allowance.spend(members.refold(larger));
    }
  }

  /** Gives a vertex's component a new label and a new tree below it, and returns its size. */
  private int spread(int top, int arcUp, long rank, int label) {
    int size = 1;
    queue.clear();
    settle(top, arcUp, rank, label);
    while (!queue.isEmpty()) {
      int arc = queue.take();
      int w = adjacency.head(arc);
      if (labels.of(w) != label) {
        settle(w, arc ^ 1, ranks.rank(adjacency.tail(arc)) + GAP, label);
        size++;
      }
    }
    return size;
  }

  private void settle(int v, int arcUp, long rank, int label) {
    labels.set(v, label);
    ranks.setArcUp(v, arcUp);
    ranks.setRank(v, rank);
    queue.addArcsAt(v);
  }

  /** Returns whether the loss of the edge from a vertex to its parent splits their component. */
  private boolean cut(int orphan, int parent) {
    boolean isReconnected = search.reconnect(orphan, parent);
    allowance.spend(search.looks());
    if (isReconnected) {
      restoreOrder(orphan);
    } else {
      ranks.setArcUp(orphan, NONE);
      split(labels.of(orphan), search.island());
    }
    return !isReconnected;
  }

  /**
   * Lowers the ranks above a vertex, in even steps, up to the first ancestor that leaves room for
   * them. A longer way has to leave wider steps, as in list labelling, so that it is seldom needed.
   */
  private void restoreOrder(int v) {
    long rank = ranks.rank(v);
    int top = parent(v);
    long length = 1;
    while (rank - ranks.rank(top) < length * Math.min(length * length, GAP)) {
      if (ranks.arcUp(top) == NONE) {
        ranks.setRank(top, rank - length * GAP);
        isWorn |= rank < -FARTHEST_RANK;
      } else {
        top = parent(top);
        length++;
      }
    }
    if (length > 1) {
      long step = (rank - ranks.rank(top)) / length;
      for (int w = parent(v); w != top; w = parent(w)) {
        rank -= step;
        ranks.setRank(w, Math.min(ranks.rank(w), rank));
      }
      allowance.spend(length);
    }
  }

  private void split(int old, IntStack island) {
    int label = labels.create(island.size());
    labels.resize(old, -island.size());
    for (int i = 0; i < island.size(); i++) {
      labels.set(island.get(i), label);
    }
    if (members != null) {
      for (int i = 0; i < island.size(); i++) {
        members.remove(old, island.get(i));
        members.add(label, island.get(i));
      }
      allowance.spend(members.refold(old) + members.refold(label));
    }
  }

  private int parent(int v) {
    return adjacency.head(ranks.arcUp(v));
  }

  private Members members() {
    if (members == null) {
      members = new Members(layers);
      members.grow(adjacency.vertexCapacity());
      for (int v = 0; v < vertexCount; v++) {
        members.add(labels.of(v), v);
      }
    }
    return members;
  }

  private void grow() {
    ranks.grow(adjacency.vertexCapacity());
    labels.grow(adjacency.vertexCapacity());
    if (members != null) {
      members.grow(adjacency.vertexCapacity());
    }
  }
}
