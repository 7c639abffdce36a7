package dev.coppice.cli.tree;

import dev.coppice.fixed.FixedForest;
import dev.coppice.io.ForestFile;
import dev.coppice.io.Numbers;
import dev.coppice.io.text.Names;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A forest as it stands before the first command.
 *
 * @param lengths of the edge above each vertex
 */
public record NamedForest(FixedForest shape, Names names, Numbers lengths, Numbers values) {
  public static NamedForest of(ForestFile file) {
    return new NamedForest(
        FixedForest.fromParents(file.parents()),
        Names.of(file.names()),
        file.lengths(),
        file.values());
  }

  public NamedForest subtree(int top) {
    int[] kept =
        IntStream.range(0, shape.vertexCount()).filter(v -> shape.isAncestor(top, v)).toArray();
    int[] parents =
        Arrays.stream(kept)
            .map(v -> v == top ? FixedForest.NONE : Arrays.binarySearch(kept, shape.parent(v)))
            .toArray();
    return new NamedForest(
        FixedForest.fromParents(parents),
        new SubtreeNames(names, kept),
        lengths.select(Arrays.stream(kept).map(v -> v == top ? ForestFile.NONE : v).toArray()),
        values.select(kept));
  }

  /** Each edge between the new root and the old turns over, and takes its length along. */
  public NamedForest rootedAt(int root) {
    int[] sources = new int[shape.vertexCount()];
    Arrays.setAll(sources, vertex -> vertex);
    int below = ForestFile.NONE;
    for (int vertex : shape.path(root, shape.root(root))) {
      sources[vertex] = below;
      below = vertex;
    }
    return new NamedForest(shape.rerooted(root), names, lengths.select(sources), values);
  }
}
