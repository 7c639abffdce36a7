package dev.coppice.cli;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.ForestFile;
import dev.coppice.io.names.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a subcommand whose table depends on where a forest's roots are. */
abstract class RootedTableSubcommand extends TableSubcommand {
  @Option(names = "--root", paramLabel = "A", description = "Roots A's tree at A.")
  @Nullable String root;

  /** Returns the parents, with the edges above {@code --root} turned over. */
  final int[] parents(ForestFile forest) {
    int[] parents = forest.parents();
    int below = NONE;
    int vertex = root == null ? NONE : vertex(Names.of(forest.names()), "--root", root);
    while (vertex != NONE) {
      int above = parents[vertex];
      parents[vertex] = below;
      below = vertex;
      vertex = above;
    }
    return parents;
  }
}
