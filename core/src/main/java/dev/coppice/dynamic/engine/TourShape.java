package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Links.ELEMENT;
import static dev.coppice.dynamic.engine.Links.NIL;
import static dev.coppice.dynamic.shape.Neighbours.reverse;

import dev.coppice.dynamic.shape.Neighbours;
import dev.coppice.dynamic.shape.Shape;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A forest of Euler tours, with operations in O(log n) in the worst case.
 *
 * <p>A tree's tour has a node for each vertex and for each arc, and is a cycle that may start
 * anywhere. It passes a vertex's own node, and then its arcs in the order of {@link Neighbours}. So
 * the side of an edge is the stretch between its two arcs, whatever the root. The root is only a
 * note in the {@code up} of the tour's top, and rerooting rewrites nothing else.
 *
 * <p>The price is that parents are not stored. The arc that leads up from a vertex is the last that
 * the tour takes before it reaches the root, and a search finds it by O(log degree) ranks.
 */
final class TourShape implements Shape.WithSubtrees {
  private static final int SPREAD = 3; // nodes for each vertex: its own, and the arcs of an edge

  final Sequences tours;
  private final Links links;
  private final Neighbours neighbours;
  private final Climber climber;
  private final boolean onEdges;
  private int capacity;

  /** Sets up the nodes. Once they have their values, {@link #build} strings them together. */
  TourShape(Sequences tours, int[] parents, boolean onEdges) {
    this.tours = tours;
    this.onEdges = onEdges;
    links = tours.links;
    neighbours = new Neighbours(parents);
    climber = new Climber(links);
    addNodes(parents.length);
  }

  static int node(int v) {
    return 1 + SPREAD * v;
  }

  static int arcNode(int arc) {
    return node(arc >> 1) + 1 + (arc & 1);
  }

  /** Returns the element that a vertex names, given the arc that leads up from it. */
  int element(int v, int arcUp) {
    return !onEdges ? node(v) : arcUp == NONE ? NIL : arcNode(arcUp & ~1);
  }

  int element(int v) {
    return element(v, onEdges ? arcUp(v) : NONE);
  }

  /** Returns the vertex that names an element. */
  int name(int element) {
    if (element == NIL || !onEdges) {
      return element == NIL ? NONE : vertexAt(element);
    }
    int arc = arcAt(element);
    return neighbours.head(leadsUp(arc) ? reverse(arc) : arc);
  }

  void build(int[] parents) {
    int[] next = new int[links.nodes()];
    int[] previous = {NIL};
    for (int v = 0; v < parents.length; v++) {
      previous[0] = node(v);
      neighbours.forEachArc(
          v,
          arc -> {
            next[previous[0]] = arcNode(arc);
            previous[0] = arcNode(reverse(arc));
          });
      next[previous[0]] = node(v);
    }
    int[] tour = new int[next.length];
    for (int root = 0; root < parents.length; root++) {
      if (parents[root] == NONE) {
        int length = 0;
        for (int x = node(root); length == 0 || x != node(root); x = next[x]) {
          tour[length++] = x;
        }
        setRoot(tours.build(tour, 0, length), root);
      }
    }
  }

  /** Returns the top of a vertex's tour, and brings the way there into the cache. */
  int approach(int v) {
    climber.meet(node(v), node(v));
    return tours.top(node(v));
  }

  /** Returns the arc from a vertex to its parent, or {@code NONE}. */
  int arcUp(int v) {
    int root = root(v);
    if (root == v) {
      return NONE;
    }
    int start = tours.rank(node(v));
    int end = tours.rank(node(root));
    return neighbours.lastPassing(v, arc -> isBetween(start, rank(arc), end));
  }

  int rank(int arc) {
    return tours.rank(arcNode(arc));
  }

  /** Pushes every node, and returns the element that each vertex names, or {@code NIL}. */
  int[] settleElements() {
    int[] arcsUp = settleArcsUp();
    return IntStream.range(0, capacity).map(v -> element(v, arcsUp[v])).toArray();
  }

  @Override
  public void prefetch(int[] vertices, int count) {
    for (int i = 0; i < count; i++) {
      vertices[i] = node(vertices[i]);
    }
    climber.prefetch(vertices, count);
  }

  @Override
  public Neighbours neighbours() {
    return neighbours;
  }

  @Override
  public void grow(int newCapacity) {
    neighbours.grow(newCapacity);
    addNodes(newCapacity);
  }

  @Override
  public void renew(int v) {
    tours.summaries.push(node(v));
    tours.summaries.renew(node(v));
    setRoot(tours.join(NIL, node(v), NIL), v);
  }

  @Override
  public void link(int parent, int child) {
    int down = neighbours.add(parent, child);
    tours.summaries.renew(arcNode(down));
    splice(parent, down, child);
  }

  @Override
  public void cut(int v, int parent) {
    int up = neighbours.find(v, parent);
    int top = tours.top(node(v));
    int root = rootOf(top);
    int entry = rank(reverse(up));
    int exit = rank(up);
    int outside = tours.excise(top, Math.min(entry, exit), Math.max(entry, exit));
    setRoot(tours.remainder(), entry < exit ? v : root);
    setRoot(outside, entry < exit ? root : v);
    links.setUp(arcNode(up), NIL); // one of them may have been the top
    links.setUp(arcNode(reverse(up)), NIL);
    neighbours.remove(v, parent);
  }

  @Override
  public void move(int v, int oldParent, int newParent) {
    cut(v, oldParent);
    splice(newParent, neighbours.add(newParent, v), v);
  }

  @Override
  public void reroot(int v) {
    setRoot(tours.top(node(v)), v);
  }

  @Override
  public int root(int v) {
    return rootOf(tours.top(node(v)));
  }

  @Override
  public int parent(int v) {
    int up = arcUp(v);
    return up == NONE ? NONE : neighbours.head(up);
  }

  @Override
  public boolean connected(int u, int v) {
    return climber.meet(node(u), node(v));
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
    int arc = neighbours.find(v, u);
    if (arc == NONE) {
      return NONE;
    }
    climber.meet(arcNode(arc), arcNode(reverse(arc)));
    return leadsUp(arc) ? v : u;
  }

  @Override
  public int subtreeSize(int v) {
    int length = tours.size(tours.top(node(v)));
    int up = arcUp(v);
    if (up != NONE) {
      length = Math.floorMod(rank(up) - rank(reverse(up)) - 1, length);
    }
    return (length + 2) / SPREAD;
  }

  @Override
  public int[] treeVertices(int v) {
    return Arrays.stream(tours.settle(tours.top(node(v))))
        .filter(TourShape::isVertex)
        .map(TourShape::vertexAt)
        .toArray();
  }

  @Override
  public int[] parents() {
    return Arrays.stream(settleArcsUp())
        .map(up -> up == NONE ? NONE : neighbours.head(up))
        .toArray();
  }

  @Override
  public boolean isConsistent() {
    return roots().allMatch(root -> tours.isConsistent(tours.top(node(root))));
  }

  private static boolean isVertex(int node) {
    return node == node(vertexAt(node));
  }

  private static int vertexAt(int node) {
    return (node - 1) / SPREAD;
  }

  private static int arcAt(int node) {
    return node - 2 - vertexAt(node);
  }

  /** Whether going round a tour from one rank passes {@code rank} before it reaches another. */
  private static boolean isBetween(int from, int rank, int to) {
    return (from < rank) ^ (rank < to) ^ (from < to);
  }

  /** Whether a vertex of the same tree is on the side that an arc leaves. */
  private boolean isBehind(int arc, int v) {
    return isBetween(rank(reverse(arc)), tours.rank(node(v)), rank(arc));
  }

  private boolean leadsUp(int arc) {
    return !isBehind(arc, rootOf(tours.top(arcNode(arc))));
  }

  private int rootOf(int top) {
    return ~links.up(top);
  }

  private void setRoot(int top, int root) {
    links.setUp(top, ~root);
  }

  /**
   * Puts the tour of {@code child}, between the arcs of a new edge, into that of {@code parent}.
   */
  private void splice(int parent, int down, int child) {
    int first = nodeAfter(child, parent);
    int inserted = tours.top(first);
    int rank = tours.rank(first);
    if (rank > 0) {
      int before = tours.split(inserted, rank);
      inserted = tours.concat(tours.join(NIL, first, tours.remainder()), before);
    }
    int next = nodeAfter(parent, child);
    int top = tours.top(next);
    int root = rootOf(top);
    setRoot(
        tours.insert(top, tours.rank(next), arcNode(down), inserted, arcNode(reverse(down))), root);
  }

  /** Returns the node with which a tour goes on when it has come to {@code v} from {@code w}. */
  private int nodeAfter(int v, int w) {
    int arc = neighbours.after(v, w);
    return arc == NONE ? node(v) : arcNode(arc);
  }

  private void addNodes(int newCapacity) {
    int nodes = links.nodes();
    links.grow(node(newCapacity));
    tours.summaries.grow(nodes, node(newCapacity));
    for (; capacity < newCapacity; capacity++) {
      links.toggle(element(capacity, 2 * capacity), ELEMENT);
    }
  }

  private IntStream roots() {
    return IntStream.range(1, links.nodes()).filter(x -> links.up(x) < NIL).map(this::rootOf);
  }

  private int[] settleArcsUp() {
    int[] arcsUp = new int[capacity];
    Arrays.fill(arcsUp, NONE);
    roots()
        .forEach(
            root -> {
              int[] tour = tours.settle(tours.top(node(root)));
              int start = tours.rank(node(root));
              for (int i = 0; i < tour.length; i++) {
                int x = tour[(start + i) % tour.length];
                int entered = isVertex(x) ? root : neighbours.head(arcAt(x));
                if (entered != root && arcsUp[entered] == NONE) {
                  arcsUp[entered] = reverse(arcAt(x));
                }
              }
            });
    return arcsUp;
  }
}
