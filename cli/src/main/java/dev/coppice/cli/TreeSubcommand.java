package dev.coppice.cli;

import dev.coppice.cli.script.Destination;
import dev.coppice.cli.script.Output;
import dev.coppice.cli.script.Session;
import dev.coppice.cli.tree.Engine;
import dev.coppice.cli.tree.NamedForest;
import dev.coppice.cli.tree.TreeSession;
import dev.coppice.io.ForestFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options of {@code coppice tree}. */
@Command(
    name = "tree",
    description = "Loads a forest, then runs commands on it, one a line.",
    customSynopsis = "coppice tree FILE [SCRIPT] [-e COMMAND]... [OPTION]...",
    footerHeading = "%nExamples:%n",
    footer = {
      "  coppice tree life.nwk -e 'lca Homo Pan' -e 'distance Homo Pan'",
      "  coppice tree staff.csv -e 'move Bo Ada' --output staff.csv",
      "  coppice tree nodes.dmp questions.txt --names"
    },
    sortOptions = false)
final class TreeSubcommand extends ScriptSubcommand {
  @Option(names = "--root", paramLabel = "A", description = "Roots A's tree at A.")
  @Nullable String root;

  @Option(
      names = "--engine",
      paramLabel = "E",
      description = "One of ${COMPLETION-CANDIDATES}. The default is auto.")
  Engine engine = Engine.AUTO;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description =
          "Writes the final forest with its values: as Newick if FILE ends in .nwk, or else as CSV.")
  @Nullable Path destination;

  @Override
  boolean run(Streams streams, Messages messages) throws IOException {
    if (destination != null) {
      Destination.check(destination, true);
    }
    return run(destination, streams, messages);
  }

  @Override
  Session load(Output output, Messages messages) throws IOException {
    ForestFile forest = ForestFile.read(file, readOptions(messages));
    if (values != null) {
      noteReplacedValues(forest.values(), messages);
      forest = forest.withValues(values, readOptions(messages));
    }
    return new TreeSession(rooted(NamedForest.of(forest)), engine, output);
  }

  private NamedForest rooted(NamedForest forest) {
    return root == null ? forest : forest.rootedAt(vertex(forest.names(), "--root", root));
  }
}
