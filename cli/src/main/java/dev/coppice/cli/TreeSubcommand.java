package dev.coppice.cli;

import dev.coppice.cli.script.Output;
import dev.coppice.cli.script.Session;
import dev.coppice.cli.tree.Engine;
import dev.coppice.cli.tree.NamedForest;
import dev.coppice.cli.tree.TreeSession;
import dev.coppice.io.ForestFile;
import dev.coppice.io.text.Lines;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options of {@code coppice tree}. */
@Command(
    name = "tree",
    description = "Loads a forest, then runs commands on it, one a line.",
    customSynopsis = "coppice tree FILE [SCRIPT] [-e COMMAND]... [OPTION]...",
    sortOptions = false)
final class TreeSubcommand extends ScriptSubcommand {
  @Option(names = "--root", paramLabel = "A", description = "Roots A's tree at A.")
  @Nullable String root;

  @Option(
      names = "--engine",
      paramLabel = "E",
      description = "One of ${COMPLETION-CANDIDATES}. The default is auto.")
  Engine engine = Engine.AUTO;

  @Override
  Session load(Output output, Consumer<String> messages) throws IOException {
    NamedForest forest;
    try (Lines lines = Lines.of(file, messages)) {
      forest =
          NamedForest.of(format == null ? ForestFile.read(lines) : ForestFile.read(lines, format));
    }
    forest = forest.withValues(readValues(forest.names(), forest.values(), messages));
    return new TreeSession(rooted(forest), engine, output);
  }

  private NamedForest rooted(NamedForest forest) {
    return root == null ? forest : forest.rootedAt(vertex(forest.names(), "--root", root));
  }
}
