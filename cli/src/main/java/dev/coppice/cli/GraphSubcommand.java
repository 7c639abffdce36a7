package dev.coppice.cli;

import dev.coppice.cli.graph.GraphSession;
import dev.coppice.cli.script.Output;
import dev.coppice.cli.script.Session;
import dev.coppice.io.GraphFile;
import dev.coppice.io.Numbers;
import dev.coppice.io.text.Lines;
import java.io.IOException;
import java.util.function.Consumer;
import picocli.CommandLine.Command;

/** The options of {@code coppice graph}. */
@Command(
    name = "graph",
    description = "Loads an undirected graph, then runs commands on it, one a line.",
    customSynopsis = "coppice graph FILE [SCRIPT] [-e COMMAND]... [OPTION]...",
    sortOptions = false)
final class GraphSubcommand extends ScriptSubcommand {
  @Override
  Session load(Output output, Consumer<String> messages) throws IOException {
    GraphFile graph;
    try (Lines lines = Lines.of(file, messages)) {
      graph = format == null ? GraphFile.read(lines) : GraphFile.read(lines, format);
    }
    Numbers zeros = Numbers.of(new long[graph.names().count()]);
    return new GraphSession(graph, readValues(graph.names(), zeros, messages), output);
  }
}
