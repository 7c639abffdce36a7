package dev.coppice.dynamic.shape;

/**
 * A rooted forest that changes. Ids are not checked, nor is anything else unless a method says so.
 */
public interface ForestShape {
  int NONE = -1;

  /** Makes room for the vertices below {@code capacity}. Each needs {@link #renew} before use. */
  void grow(int capacity);

  /** Gives a vertex that has no edges the value of a new one. */
  void renew(int v);

  /** Makes {@code child} the root of its tree, and hangs it under {@code parent} by a new edge. */
  void link(int parent, int child);

  void cut(int v, int parent);

  /** Links unless the two are connected, and tells which. One walk can serve for both. */
  default boolean tryLink(int parent, int child) {
    if (connected(parent, child)) {
      return false;
    }
    link(parent, child);
    return true;
  }

  /** Cuts the edge between the two and returns its lower end, or {@link #NONE} if there is none. */
  default int tryCut(int u, int v) {
    int lower = lowerEnd(u, v);
    if (lower != NONE) {
      cut(lower, lower == u ? v : u);
    }
    return lower;
  }

  /** Cuts a vertex from its parent and returns that, or {@link #NONE} for a root. */
  default int tryCutAbove(int v) {
    int parent = parent(v);
    if (parent != NONE) {
      cut(v, parent);
    }
    return parent;
  }

  /** Gives {@code v} another parent. The edge above it keeps its value. */
  void move(int v, int oldParent, int newParent);

  /**
   * Moves a vertex and returns its old parent. That is {@link #NONE}, and nothing has changed, if
   * it is a root or the new parent is in its subtree.
   */
  default int tryMove(int v, int newParent) {
    int oldParent = isAncestor(v, newParent) ? NONE : parent(v);
    if (oldParent != NONE) {
      move(v, oldParent, newParent);
    }
    return oldParent;
  }

  void reroot(int v);

  int root(int v);

  int parent(int v);

  default boolean isRoot(int v) {
    return parent(v) == NONE;
  }

  boolean connected(int u, int v);

  /** Like {@link #connected}, when an operation on the path is to follow. */
  default boolean hasPath(int u, int v) {
    return connected(u, v);
  }

  boolean isAncestor(int ancestor, int v);

  /** Returns whichever of the two is a child of the other, or {@link #NONE}. */
  int lowerEnd(int u, int v);

  int subtreeSize(int v);

  /** Returns a parent for each vertex that there is room for, in linear time. */
  int[] parents();

  /** Fetches the memory that operations on these vertices will need, and overwrites them. */
  void prefetch(int[] vertices, int count);

  /** Whether the inner trees are well formed. */
  boolean isConsistent();

  /** A shape that knows its paths. */
  interface WithPaths extends ForestShape {
    int lca(int u, int v);

    int depth(int v);

    int ancestor(int v, int k);
  }

  /** A shape that knows its subtrees. */
  interface WithSubtrees extends ForestShape {
    int[] treeVertices(int v);

    Neighbours neighbours();
  }
}
