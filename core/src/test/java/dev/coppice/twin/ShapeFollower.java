package dev.coppice.twin;

import java.util.List;

/** The twin of a layer, as it keeps up with changes of shape. */
public interface ShapeFollower {
  void vertexAdded(int v);

  void edgeAdded(int child);

  /** Takes the way up from a new root: each edge on it is now named by its other end. */
  void turnOver(List<Integer> way);

  /** Returns what puts the twin's values back as they are now. */
  Runnable remember();
}
