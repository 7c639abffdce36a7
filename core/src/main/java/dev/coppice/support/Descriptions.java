package dev.coppice.support;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The parts of what {@code toString} returns. */
public final class Descriptions {
  private static final int MOST_OUTLINED = 20;
  private static final int NONE = -1;

  private Descriptions() {}

  public static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /**
   * Counts a forest's vertices, and outlines a small one, as in {@code 4 vertices: 0(1(3), 2)}.
   *
   * @param vertices lists them in the order in which to show them
   */
  public static String forest(
      int count, Supplier<int[]> vertices, Supplier<int[]> parents, IntFunction<?> name) {
    String size = count(count, "vertex", "vertices");
    return count == 0 || count > MOST_OUTLINED
        ? size
        : size + ": " + below(NONE, vertices.get(), parents.get(), name);
  }

  /**
   * Counts a graph's parts, and lists a few edges, as in {@code 3 vertices, 1 edge, 2 components:
   * 0-2}.
   */
  public static String graph(
      int vertices, int edges, int components, Supplier<Stream<String>> list) {
    String size =
        String.join(
            ", ",
            count(vertices, "vertex", "vertices"),
            count(edges, "edge", "edges"),
            count(components, "component", "components"));
    return edges == 0 || edges > MOST_OUTLINED
        ? size
        : size + ": " + list.get().collect(joining(", "));
  }

  /** Gives a structure's class and its state, unless it refuses to be read. */
  public static String of(Object structure, Supplier<String> state) {
    String name = structure.getClass().getSimpleName();
    try {
      return name + "[" + state.get() + "]";
    } catch (RuntimeException refusal) {
      return name + "[half changed]";
    }
  }

  private static String below(int top, int[] vertices, int[] parents, IntFunction<?> name) {
    return Arrays.stream(vertices)
        .filter(v -> parents[v] == top)
        .mapToObj(
            v -> {
              String children = below(v, vertices, parents, name);
              return name.apply(v) + (children.isEmpty() ? "" : "(" + children + ")");
            })
        .collect(joining(", "));
  }
}
