package dev.coppice.cli.tree;

import dev.coppice.cli.tree.engine.UnbuiltForest;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.RootedForest;
import dev.coppice.io.ForestFile;
import dev.coppice.io.Numbers;
import dev.coppice.io.names.Names;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A forest as it stands before the first command.
 *
 * @param lengths of the edge above each vertex
 */
public record LoadedForest(
    RootedForest shape,
    Names names,
    Numbers lengths,
    Numbers values,
    List<String> ranks,
    List<Integer> marks) {
  public static LoadedForest of(ForestFile file) {
    return new LoadedForest(
        new UnbuiltForest(file.parents()),
        Names.of(file.names()),
        file.lengths(),
        file.values(),
        file.ranks(),
        Arrays.stream(file.marks()).boxed().toList());
  }

  public LoadedForest subtree(int top) {
    int[] kept =
        IntStream.range(0, shape.vertexCount()).filter(v -> shape.isAncestor(top, v)).toArray();
    int[] parents =
        Arrays.stream(kept)
            .map(v -> v == top ? FixedForest.NONE : Arrays.binarySearch(kept, shape.parent(v)))
            .toArray();
    return new LoadedForest(
        FixedForest.fromParents(parents),
        new SubtreeNames(names, kept),
        lengths.select(Arrays.stream(kept).map(v -> v == top ? ForestFile.NONE : v).toArray()),
        values.select(kept),
        Arrays.stream(kept).mapToObj(ranks::get).toList(),
        marks.stream().map(v -> Arrays.binarySearch(kept, v)).filter(v -> v >= 0).toList());
  }

  /** Each edge between the new root and the old turns over, and takes its length along. */
  public LoadedForest rootedAt(int root) {
    int[] sources = new int[shape.vertexCount()];
    Arrays.setAll(sources, vertex -> vertex);
    int below = ForestFile.NONE;
    for (int vertex : shape.path(root, shape.root(root))) {
      sources[vertex] = below;
      below = vertex;
    }
    return new LoadedForest(
        shape.toFixed().rerooted(root), names, lengths.select(sources), values, ranks, marks);
  }
}
