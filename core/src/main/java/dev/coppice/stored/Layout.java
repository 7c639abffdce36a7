package dev.coppice.stored;

import java.io.IOException;
import java.util.stream.IntStream;

/** The sections that files and serialized objects have in common: a forest, and a layer. */
public final class Layout {
  public static final String FOREST = "TREE";
  public static final String LAYER = "LAYR";

  private static final int NONE = -1;

  /** A layer's values. Those of a forest's edges go by {@link #lowerEnds}. */
  public record Values(String name, boolean onEdges, Column column) {
    public Payload payload() throws IOException {
      return new Payload(LAYER).text(name).code(onEdges ? 1 : 0).column(column);
    }
  }

  private Layout() {}

  public static Payload forest(int[] parents) throws IOException {
    return new Payload(FOREST).integers(parents);
  }

  /** Reads the parents of so many vertices, or of {@link Section#ANY} count, with no cycle. */
  public static int[] parents(Container sections, int count) throws FormException {
    Section section = sections.required(FOREST);
    int[] parents = section.integers(count, NONE, Integer.MAX_VALUE);
    section.finish();
    long[] reachesRoot = new long[parents.length / Long.SIZE + 1]; // bits, to stay in the cache
    for (int v = 0; v < parents.length; v++) {
      int top = v;
      for (int steps = 0; top != NONE && !isSet(reachesRoot, top); top = parents[top]) {
        section.check(parents[top] < parents.length, "a number out of range");
        section.check(++steps <= parents.length, "a cycle");
      }
      for (int at = v; at != top; at = parents[at]) {
        reachesRoot[at >>> 6] |= 1L << at;
      }
    }
    return parents;
  }

  public static Values values(Section section, int vertices, int edges) throws FormException {
    String name = section.text();
    boolean onEdges = section.code(1) == 1;
    return new Values(name, onEdges, section.lastColumn(onEdges ? edges : vertices));
  }

  /** Lists a forest's edges, each as the vertex below it. */
  public static int[] lowerEnds(int[] parents) {
    return IntStream.range(0, parents.length).filter(v -> parents[v] != NONE).toArray();
  }

  public static int edgeCount(int[] parents) {
    int count = 0;
    for (int parent : parents) {
      count += parent == NONE ? 0 : 1;
    }
    return count;
  }

  private static boolean isSet(long[] bits, int index) {
    return (bits[index >>> 6] & (1L << index)) != 0;
  }
}
