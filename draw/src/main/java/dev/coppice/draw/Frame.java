package dev.coppice.draw;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step as the page gets it. Vertices and nodes are listed only where they differ from the step
 * before. The page's {@code film.js} has the same types.
 *
 * @param command an index of {@code Page#commands}
 * @param layer what the engine on show folds, such as "sum of the values"
 * @param focus the nodes that the caption is about
 */
record Frame(
    int command,
    String caption,
    String style,
    String layer,
    List<Integer> focus,
    List<Scene.Vertex> vertices,
    List<Node> nodes,
    List<Integer> gone) {

  record Node(
      int id,
      String kind,
      int vertex,
      int tail,
      int above,
      String link,
      boolean flipped,
      @Nullable String value,
      @Nullable String fold,
      @Nullable String pending,
      @Nullable String foldAside,
      @Nullable String pendingAside) {}
}
