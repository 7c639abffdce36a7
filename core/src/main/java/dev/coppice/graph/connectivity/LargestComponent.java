package dev.coppice.graph.connectivity;

import static dev.coppice.graph.adjacency.Adjacency.NONE;

import dev.coppice.support.Ids;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Finds the largest component, from a heap that has a vertex of each with its size. Entries are not
 * updated: one that has gone stale is dropped when it comes to the top. The heap is filled at the
 * first question, and dropped once there have been as many changes as vertices.
 */
public final class LargestComponent {
  /** Among so few vertices, filling the heap anew costs no more than keeping it. */
  private static final int FEW = 16;

  private final Connectivity connectivity;
  private final Ids vertices;
  private final Queue<Entry> heap = new PriorityQueue<>(1);
  private boolean isKept;

  public LargestComponent(Connectivity connectivity, Ids vertices) {
    this.connectivity = connectivity;
    this.vertices = vertices;
  }

  /** Notes that the component of a vertex is new, or has a new size. */
  public void changed(int v) {
    if (isKept && heap.size() > 2 * vertices.limit()) {
      drop();
    } else if (isKept) {
      heap.add(new Entry(connectivity.size(v), v));
    }
  }

  public int vertex() {
    int largest = top();
    if (vertices.limit() <= FEW) {
      drop();
    }
    return largest;
  }

  private void drop() {
    isKept = false;
    heap.clear();
  }

  private int top() {
    if (!isKept) {
      isKept = true;
      boolean[] isSeen = new boolean[connectivity.vertexCount()];
      for (int v = 0; v < vertices.limit(); v++) {
        if (vertices.contains(v) && !isSeen[connectivity.component(v)]) {
          isSeen[connectivity.component(v)] = true;
          changed(v);
        }
      }
    }
    for (; !heap.isEmpty(); heap.remove()) {
      Entry top = heap.element();
      if (vertices.contains(top.vertex) && connectivity.size(top.vertex) == top.size) {
        return top.vertex;
      }
    }
    return NONE;
  }

  private record Entry(int size, int vertex) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return size != other.size ? other.size - size : vertex - other.vertex;
    }
  }
}
