package dev.coppice.fixed.centroid;

import static dev.coppice.fixed.heavylight.HeavyLight.NONE;

import dev.coppice.fixed.heavylight.HeavyLight;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The centroid decomposition: each vertex is the centroid of one component, and its parent is the
 * centroid whose removal made that component. Vertices are named by their positions.
 */
public final class CentroidTree {
  private static final byte UNSET = Byte.MAX_VALUE; // the level of a vertex not yet taken out

  private final HeavyLight layout;
  private final int[] parents;
  private final byte[] levels;
  private final int[] centroids; // each after its parent

  public CentroidTree(HeavyLight layout) {
    this.layout = layout;
    parents = new int[layout.count()];
    levels = new byte[layout.count()];
    centroids = new int[layout.count()];
    Arrays.fill(levels, UNSET);
    int[] sizes = new int[layout.count()];
    for (int at = 0; at < sizes.length; at++) {
      sizes[at] = layout.size(at);
    }
    for (int root = 0; root < layout.count(); root += layout.size(root)) {
      decompose(root, NONE, sizes, root);
    }
  }

  HeavyLight layout() {
    return layout;
  }

  public int parent(int at) {
    return parents[at];
  }

  public int level(int at) {
    return levels[at];
  }

  /** Visits the component of every centroid, each before those within it. */
  public void forEach(Consumer<ComponentScan> visitor) {
    ComponentScan component = new ComponentScan(layout, levels);
    for (int centroid : centroids) {
      component.moveTo(centroid);
      visitor.accept(component);
    }
  }

  /** Takes out the centroid of a component, and then those of the pieces. Each call halves it. */
  private void decompose(int start, int parent, int[] sizes, int index) {
    int centroid = findCentroid(start, sizes);
    parents[centroid] = parent;
    levels[centroid] = (byte) (parent == NONE ? 0 : levels[parent] + 1);
    centroids[index] = centroid;
    int next = index + 1;
    for (int w = layout.firstNeighbour(centroid);
        w != NONE;
        w = layout.nextNeighbour(centroid, w)) {
      if (levels[w] == UNSET) {
        int size = sizes[w];
        decompose(w, centroid, sizes, next);
        next += size;
      }
    }
  }

  /**
   * Walks toward the neighbour that has more than half of the component, until there is none.
   *
   * <p>The sizes are those of subtrees as seen from {@code start}. The textbook counts them afresh
   * in each component. Here each step turns one edge round, which changes only the sizes of its two
   * ends. So they end up as seen from the centroid, and are right for every piece.
   */
  private int findCentroid(int start, int[] sizes) {
    int centroid = start;
    for (int heavy = heavyNeighbour(start, sizes);
        heavy != NONE;
        heavy = heavyNeighbour(heavy, sizes)) {
      int total = sizes[centroid];
      sizes[centroid] = total - sizes[heavy];
      sizes[heavy] = total;
      centroid = heavy;
    }
    return centroid;
  }

  private int heavyNeighbour(int at, int[] sizes) {
    int w = layout.firstNeighbour(at);
    while (w != NONE && (levels[w] != UNSET || sizes[w] <= sizes[at] / 2)) {
      w = layout.nextNeighbour(at, w);
    }
    return w;
  }
}
