package dev.coppice.cli;

import dev.coppice.cli.script.CommandException;
import dev.coppice.cli.script.Output;
import dev.coppice.cli.script.ScriptRunner;
import dev.coppice.cli.tree.Engine;
import dev.coppice.cli.tree.NamedForest;
import dev.coppice.cli.tree.TreeSession;
import dev.coppice.io.ForestFile;
import dev.coppice.io.Format;
import dev.coppice.io.ValuesReader;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code coppice tree}, and the run that they describe. */
@Command(
    name = "tree",
    description = "Loads a forest, then runs commands on it, one a line.",
    customSynopsis = "coppice tree FILE [SCRIPT] [-e COMMAND]... [OPTION]...",
    sortOptions = false)
final class TreeSubcommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "An edge list, a Newick tree or an NCBI nodes.dmp.")
  Path file = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SCRIPT",
      description = "A file of commands. With no SCRIPT and no -e, standard input is read.")
  @Nullable Path script;

  @Option(names = "-e", paramLabel = "COMMAND", description = "Runs a command, after any SCRIPT.")
  List<String> commands = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "Reads FILE as table, newick or ncbi, whatever it looks like.")
  @Nullable Format format;

  @Option(
      names = "--values",
      paramLabel = "FILE",
      description = "Reads rows of a name and its value. Other vertices start at 0.")
  @Nullable Path values;

  @Option(names = "--root", paramLabel = "A", description = "Roots A's tree at A.")
  @Nullable String root;

  @Option(
      names = "--engine",
      paramLabel = "E",
      description = "One of ${COMPLETION-CANDIDATES}. The default is auto.")
  Engine engine = Engine.AUTO;

  @Option(
      names = "--keep-going",
      description = "Goes on after an error. A failed query prints the line 'error'.")
  boolean keepGoing;

  @Option(names = "--stats", description = "Prints sizes, engine and times on standard error.")
  boolean stats;

  /** Returns whether every command succeeded. */
  boolean run(InputStream in, OutputStream out, Consumer<String> messages) throws IOException {
    long start = System.nanoTime();
    NamedForest forest = load(messages);
    long loaded = System.nanoTime();
    Output output = new Output(out);
    TreeSession session = new TreeSession(forest, engine, output);
    ScriptRunner runner = new ScriptRunner(session, output, messages, keepGoing);
    if (script == null ? commands.isEmpty() : script.toString().equals("-")) {
      runner.run(in, "stdin");
    } else if (script != null) {
      runner.run(Lines.open(script), script.toString());
    }
    runner.run(Lines.of(String.join("\n", commands), "-e", messages));
    if (stats) {
      session.statistics().forEach(messages);
      messages.accept("commands: " + runner.commandCount());
      messages.accept("loading: " + seconds(loaded - start));
      messages.accept("running: " + seconds(System.nanoTime() - loaded));
    }
    return !runner.hasFailed();
  }

  private NamedForest load(Consumer<String> messages) throws IOException {
    NamedForest forest;
    try (Lines lines = Lines.of(file, messages)) {
      forest =
          NamedForest.of(format == null ? ForestFile.read(lines) : ForestFile.read(lines, format));
    }
    if (values != null) {
      if (forest.values().magnitude() > 0) {
        messages.accept(values + ": note: these values replace all those in " + file);
      }
      try (Lines lines = Lines.of(values, messages)) {
        forest = forest.withValues(ValuesReader.read(lines, forest.names()));
      }
    }
    if (root == null) {
      return forest;
    }
    int vertex = forest.names().find(Span.of(root));
    if (vertex == ForestFile.NONE) {
      throw new CommandException("--root: " + forest.names().whyNot(Span.of(root)));
    }
    return forest.rootedAt(vertex);
  }

  private static String seconds(long nanoseconds) {
    return String.format(Locale.ROOT, "%.3f s", nanoseconds / 1e9);
  }
}
