package dev.coppice.cli.tree.toolbox;

import static dev.coppice.fixed.FixedForest.NONE;

import com.carrotsearch.hppc.IntArrayList;
import dev.coppice.dynamic.DynamicForest;
import dev.coppice.fixed.RootedForest;
import java.util.Arrays;

/** The vertices within some number of edges of one, from the nearest to the farthest. */
final class Walk {
  private final IntArrayList vertices = new IntArrayList();
  private final IntArrayList predecessors = new IntArrayList();

  Walk(RootedForest shape, int start, int radius) {
    vertices.add(start);
    predecessors.add(NONE);
    for (int hops = 0, i = 0; hops < radius && i < size(); hops++) {
      for (int end = size(); i < end; i++) {
        for (int neighbour : neighbours(shape, vertex(i))) {
          if (i == 0 || neighbour != vertex(predecessor(i))) {
            vertices.add(neighbour);
            predecessors.add(i);
          }
        }
      }
    }
  }

  private static int[] neighbours(RootedForest shape, int v) {
    if (shape instanceof DynamicForest dynamic) {
      return dynamic.neighbours(v); // which spares a search for the parent
    }
    int[] children = shape.children(v);
    if (shape.parent(v) == NONE) {
      return children;
    }
    int[] all = Arrays.copyOf(children, children.length + 1);
    all[children.length] = shape.parent(v);
    return all;
  }

  int size() {
    return vertices.size();
  }

  int vertex(int index) {
    return vertices.get(index);
  }

  /** Returns the index of the vertex from which one was reached. */
  int predecessor(int index) {
    return predecessors.get(index);
  }
}
