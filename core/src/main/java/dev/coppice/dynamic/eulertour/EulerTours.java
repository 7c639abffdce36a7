package dev.coppice.dynamic.eulertour;

import static dev.coppice.dynamic.eulertour.TourItems.arcAt;
import static dev.coppice.dynamic.eulertour.TourItems.arcItem;
import static dev.coppice.dynamic.eulertour.TourItems.isVertex;
import static dev.coppice.dynamic.eulertour.TourItems.item;
import static dev.coppice.dynamic.eulertour.TourItems.vertexAt;
import static dev.coppice.dynamic.shape.Neighbours.reverse;

import dev.coppice.dynamic.btree.Blocks;
import dev.coppice.dynamic.btree.Sequences;
import dev.coppice.dynamic.btree.Stretch;
import dev.coppice.dynamic.shape.ForestShape;
import dev.coppice.dynamic.shape.Neighbours;
import dev.coppice.probe.Probe;
import dev.coppice.probe.Step;
import dev.coppice.support.IntStack;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A forest of Euler tours, with operations in O(log n) in the worst case.
 *
 * <p>A tree's tour has an item for each vertex and for each arc, and is a cycle that may start
 * anywhere. It passes a vertex's own item, and then its arcs in the order of {@link Neighbours}. So
 * the side of an edge is the stretch between its two arcs, whatever the root. The root is only a
 * note in the place of the tour's top, and rerooting rewrites nothing else.
 *
 * <p>The price is that parents are not stored. The arc that leads up from a vertex is the last that
 * the tour takes before it reaches the root, and a search finds it by O(log degree) positions.
 */
final class EulerTours implements ForestShape.WithSubtrees {
  final Sequences tours;
  final TourSummary summaries;
  private final Blocks blocks;
  private final Neighbours neighbours;
  private final Stretch stretch;
  private final boolean onEdges;
  private int capacity;
  @Nullable TourPicture picture;

  // The search for the arc that leads up. A lambda that captured its bounds would be allocated.
  private long searchStart;
  private long searchEnd;
  private final IntPredicate beforeRoot = this::comesBeforeRoot;

  @SuppressWarnings("UnusedVariable") // the compiler drops a read whose result goes nowhere
  private int digest;

  /**
   * Sets up the items. Once they have their values, {@link TourTraversal#build} strings them
   * together.
   */
  EulerTours(Blocks blocks, TourSummary summaries, int[] parents, boolean onEdges) {
    this.blocks = blocks;
    this.summaries = summaries;
    this.onEdges = onEdges;
    tours = new Sequences(blocks, summaries);
    neighbours = new Neighbours(parents);
    stretch = new Stretch(blocks);
    addItems(parents.length);
  }

  /** Returns the element that a vertex names, if any, given the arc that leads up from it. */
  int element(int v, int arcUp) {
    return !onEdges ? item(v) : arcUp == NONE ? NONE : arcItem(arcUp & ~1);
  }

  int element(int v) {
    return element(v, onEdges ? arcUp(v) : NONE);
  }

  /** Returns the vertex that names an element. */
  int name(int element) {
    if (!onEdges) {
      return vertexAt(element);
    }
    int arc = arcAt(element);
    return neighbours.head(leadsUp(arc) ? reverse(arc) : arc);
  }

  /** Returns the top of a vertex's tour. */
  int tour(int v) {
    return tours.top(item(v));
  }

  TourTraversal traversal() {
    return new TourTraversal(tours, neighbours, capacity);
  }

  /** Returns the arc from a vertex to its parent, or {@code NONE}. */
  int arcUp(int v) {
    digest = neighbours.first(v); // its miss overlaps with the next
    int root = root(v);
    if (root == v) {
      return NONE;
    }
    searchStart = tours.position(item(v));
    searchEnd = tours.position(item(root));
    return neighbours.lastPassing(v, beforeRoot);
  }

  private boolean comesBeforeRoot(int arc) {
    return isBetween(searchStart, position(arc), searchEnd);
  }

  /** Pushes every block, and returns the element that each vertex names, or {@code NONE}. */
  int[] settleElements() {
    int[] arcsUp = traversal().arcsUp();
    return IntStream.range(0, capacity).map(v -> element(v, arcsUp[v])).toArray();
  }

  @Override
  public void prefetch(int[] vertices, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += blocks.place(item(vertices[i])) + neighbours.first(vertices[i]);
    }
    digest = sum;
  }

  @Override
  public Neighbours neighbours() {
    return neighbours;
  }

  @Override
  public void grow(int newCapacity) {
    neighbours.grow(newCapacity);
    addItems(newCapacity);
  }

  @Override
  public void renew(int v) {
    summaries.renew(item(v));
    reroot(v);
  }

  /** Adds the edge's two arcs, of which {@code down} leads to the child. See {@link #splice}. */
  @Override
  public void link(int parent, int child) {
    int down = neighbours.add(parent, child);
    summaries.renew(arcItem(down));
    splice(parent, down, child);
  }

  /**
   * Takes out the stretch from one arc of the edge to the other, and then the two arcs.
   *
   * <pre>
   * before   A (p→v) B (v→p) C
   * after    A C    and    B
   * </pre>
   *
   * <p>A tour may start anywhere, so (v→p) may come first. Then B is the side of p instead.
   */
  @Override
  public void cut(int v, int parent) {
    int root = root(v);
    int up = neighbours.find(v, parent);
    int first = position(up) < position(reverse(up)) ? up : reverse(up);
    excise(arcItem(first), arcItem(reverse(first)));
    excise(arcItem(up), arcItem(up));
    excise(arcItem(reverse(up)), arcItem(reverse(up)));
    neighbours.remove(v, parent);
    tours.sumUp();
    reroot(v);
    setRoot(parent, root);
  }

  @Override
  public void move(int v, int oldParent, int newParent) {
    cut(v, oldParent);
    splice(newParent, neighbours.add(newParent, v), v);
  }

  @Override
  public void reroot(int v) {
    setRoot(v, v);
  }

  @Override
  public int root(int v) {
    return ~blocks.place(tour(v));
  }

  @Override
  public int parent(int v) {
    int up = arcUp(v);
    return up == NONE ? NONE : neighbours.head(up);
  }

  @Override
  public boolean connected(int u, int v) {
    return tour(u) == tour(v);
  }

  @Override
  public boolean isAncestor(int ancestor, int v) {
    if (!connected(ancestor, v)) {
      return false;
    }
    int up = ancestor == v ? NONE : arcUp(ancestor);
    return up == NONE || isBehind(up, v);
  }

  @Override
  public int lowerEnd(int u, int v) {
    digest = neighbours.first(u) + blocks.place(item(v)); // for the cut that usually follows
    int arc = neighbours.find(v, u);
    return arc == NONE ? NONE : leadsUp(arc) ? v : u;
  }

  @Override
  public int subtreeSize(int v) {
    int up = arcUp(v);
    if (up == NONE) {
      stretch.of(tour(v));
    } else {
      stretch.between(arcItem(reverse(up)), arcItem(up));
    }
    return stretch.count() + (onEdges ? 1 : 0);
  }

  @Override
  public int[] treeVertices(int v) {
    IntStack vertices = new IntStack(blocks.count(tour(v)) + 1);
    tours.forEach(
        tour(v),
        item -> {
          if (isVertex(item)) {
            vertices.push(vertexAt(item));
          }
        });
    return vertices.toArray();
  }

  @Override
  public int[] parents() {
    return Arrays.stream(traversal().arcsUp())
        .map(up -> up == NONE ? NONE : neighbours.head(up))
        .toArray();
  }

  @Override
  public boolean isConsistent() {
    return traversal().roots().allMatch(root -> tours.isConsistent(tour(root)));
  }

  /** Whether going round a tour from one position passes another before it reaches a third. */
  private static boolean isBetween(long from, long position, long to) {
    // In plain form: after from and before to, or just one of these if the way wraps round.
    return (from < position) ^ (position < to) ^ (from < to);
  }

  private long position(int arc) {
    return tours.position(arcItem(arc));
  }

  /** Whether a vertex of the same tree is on the side that an arc leaves. */
  private boolean isBehind(int arc, int v) {
    return isBetween(position(reverse(arc)), tours.position(item(v)), position(arc));
  }

  private boolean leadsUp(int arc) {
    return !isBehind(arc, ~blocks.place(tours.top(arcItem(arc))));
  }

  /**
   * Puts the tour of the child c, between the arcs of a new edge, into that of the parent p.
   *
   * <pre>
   * before   A B    and    X Y
   * after    A (p→c) Y X (c→p) B
   * </pre>
   *
   * <p>B starts with {@code next}, the item that follows the new edge at p, and Y with {@code
   * first}, the one that follows it at c. Turning X Y into Y X is the textbook's reroot. Each
   * {@code insert(next, tour)} puts a whole tour in just before the item {@code next}.
   */
  private void splice(int parent, int down, int child) {
    int root = root(parent);
    int next = itemAfter(parent, child);
    int first = itemAfter(child, parent);
    int closing = arcItem(reverse(down));
    if (tours.position(first) > 0) {
      int before = tours.first(tour(child));
      excise(first, tours.last(tour(child))); // X and Y
      insert(closing, tours.top(first)); // Y (c→p)
      insert(closing, tours.top(before)); // Y X (c→p)
    } else {
      insert(closing, tours.top(first)); // Y (c→p), as X is empty
    }
    insert(first, arcItem(down)); // (p→c) Y X (c→p)
    insert(next, tours.top(first)); // A (p→c) Y X (c→p) B
    tours.sumUp();
    setRoot(parent, root);
  }

  private void excise(int first, int last) {
    tours.excise(first, last);
    if (Probe.isWatched()) {
      Probe.report(picture, Step.SPLIT, first, last);
    }
  }

  private void insert(int next, int inserted) {
    int first = Probe.isWatched() ? tours.first(inserted) : NONE;
    tours.insert(next, inserted);
    if (Probe.isWatched()) {
      Probe.report(picture, Step.JOIN, first, next);
    }
  }

  /** The place of a tour's top has to be negative, so it holds the root's complement. */
  private void setRoot(int v, int root) {
    blocks.setPlace(tour(v), ~root);
  }

  /** Returns the item with which a tour goes on when it has come to {@code v} from {@code w}. */
  private int itemAfter(int v, int w) {
    int arc = neighbours.after(v, w);
    return arc == NONE ? item(v) : arcItem(arc);
  }

  private void addItems(int newCapacity) {
    blocks.growItems(item(newCapacity));
    tours.reserve((newCapacity + 1) / 2); // k vertices take at most k/2
    for (; capacity < newCapacity; capacity++) {
      reroot(capacity);
    }
  }
}
