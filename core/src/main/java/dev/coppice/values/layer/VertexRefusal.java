package dev.coppice.values.layer;

import java.util.Arrays;
import java.util.function.IntFunction;

/** A refusal that can be worded again, with the user's own names for its vertices. */
public final class VertexRefusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String template;
  private final int[] vertices;

  /** Takes a message with a {@code %s} for each vertex. */
  public VertexRefusal(String template, int... vertices) {
    super(fill(template, vertices, v -> v));
    this.template = template;
    this.vertices = vertices;
  }

  public IllegalArgumentException naming(IntFunction<?> names) {
    return new IllegalArgumentException(fill(template, vertices, names));
  }

  private static String fill(String template, int[] vertices, IntFunction<?> names) {
    return template.formatted(Arrays.stream(vertices).mapToObj(names).toArray());
  }
}
