package dev.coppice.fixed;

/** Thrown when the parents or edges given for a forest contain a cycle. */
public final class NotAForestException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** A vertex on the cycle. */
  private final int vertex;

  NotAForestException(int vertex) {
    super(
        "not a forest: vertex "
            + vertex
            + " is on a cycle; remove one of the cycle's edges (a root's parent is -1)");
    this.vertex = vertex;
  }

  /** Returns a vertex on the cycle. */
  public int vertex() {
    return vertex;
  }
}
