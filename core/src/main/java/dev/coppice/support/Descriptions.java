package dev.coppice.support;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;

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
