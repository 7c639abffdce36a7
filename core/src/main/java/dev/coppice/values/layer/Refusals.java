package dev.coppice.values.layer;

/** The errors that fixed and dynamic forests share. */
public final class Refusals {
  private Refusals() {}

  public static IllegalArgumentException noPath(int u, int v) {
    return new VertexRefusal(
        "there is no path from %s to %s: they are in different trees; ask connected(u, v) first",
        u, v);
  }

  public static IllegalArgumentException noEdge(int u, int v) {
    return new VertexRefusal(
        "no edge joins %s and %s; name a vertex and its parent, in either order", u, v);
  }

  public static IllegalArgumentException noEdgeAbove(int v) {
    return new VertexRefusal(
        "vertex %s is a root and has no edge above it; name an edge by its lower vertex", v);
  }

  public static IndexOutOfBoundsException noVertex(int v, int count) {
    return new IndexOutOfBoundsException(
        "there is no vertex " + v + ": the forest has " + count + ", numbered from 0");
  }

  /** Returns a vertex of a fixed forest. */
  public static int checkVertex(int v, int count) {
    if (v < 0 || v >= count) {
      throw noVertex(v, count);
    }
    return v;
  }

  public static void checkSteps(int k) {
    if (k < 0) {
      throw new IllegalArgumentException("cannot go " + k + " edges; give 0 or more");
    }
  }

  public static void checkVertexCount(long count, int most) {
    if (count < 0 || count > most) {
      throw new IllegalArgumentException(
          "a forest cannot have " + count + " vertices; it holds 0 to " + most);
    }
  }

  /** Returns the size of a table of O(n log n) entries, if one array can hold it. */
  public static int checkTableSize(long entries) {
    if (entries > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(
          "the forest is too large for this structure, which would need "
              + entries
              + " entries in one array");
    }
    return (int) entries;
  }

  public static void checkValueCount(int values, int vertices) {
    if (values != vertices) {
      throw new IllegalArgumentException(
          "there are "
              + values
              + " values for "
              + vertices
              + " vertices; give one for each vertex, roots included");
    }
  }

  public static IllegalArgumentException foreignLayer() {
    return new IllegalArgumentException("this layer is not attached to this forest");
  }
}
