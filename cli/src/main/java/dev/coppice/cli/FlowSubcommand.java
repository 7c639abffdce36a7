package dev.coppice.cli;

import dev.coppice.cli.script.CommandException;
import dev.coppice.cli.script.Output;
import dev.coppice.flow.Flow;
import dev.coppice.flow.FlowAlgorithm;
import dev.coppice.io.FlowFile;
import dev.coppice.io.ForestFile;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options of {@code coppice flow}. */
@Command(
    name = "flow",
    description = "Prints the value of a maximum flow, from a DIMACS file or an edge list.",
    customSynopsis = "coppice flow FILE [--source A --sink B] [OPTION]...",
    sortOptions = false)
final class FlowSubcommand extends Subcommand {
  @Option(names = "--source", paramLabel = "A", description = "Where the flow starts.")
  @Nullable String source;

  @Option(names = "--sink", paramLabel = "B", description = "Where it ends.")
  @Nullable String sink;

  @Option(names = "--undirected", description = "Lets each edge carry flow either way.")
  boolean undirected;

  @Option(names = "--cut", description = "Adds a line A B CAPACITY for each arc of a minimum cut.")
  boolean cut;

  @Option(names = "--flows", description = "Adds a line A B FLOW for each arc.")
  boolean flows;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description =
          "One of push-relabel (the default), dinic, dinic-link-cut, push-relabel-link-cut.")
  FlowAlgorithm algorithm = FlowAlgorithm.PUSH_RELABEL;

  @Override
  boolean run(InputStream in, OutputStream out, Consumer<String> messages) throws IOException {
    long start = System.nanoTime();
    FlowFile problem;
    try (Lines lines = Lines.of(file, messages)) {
      problem = format == null ? FlowFile.read(lines) : FlowFile.read(lines, format);
    }
    int from = terminal(problem, "source", source, problem.source());
    int to = terminal(problem, "sink", sink, problem.sink());
    if (from == to) {
      throw new CommandException(
          "%s: %s is both the source and the sink; name two different vertices"
              .formatted(file, problem.names().name(from, new Span()).shown()));
    }
    long loaded = System.nanoTime();
    FlowReport report = new FlowReport(problem, undirected, new Output(out));
    Flow flow;
    try {
      flow = report.solve(from, to, algorithm, note -> messages.accept(file + ": note: " + note));
    } catch (ArithmeticException e) {
      throw new CommandException(
          file + ": overflow: the flow has no limit, or is too large a number");
    }
    report.print(flow, cut, flows);
    if (stats) {
      messages.accept("vertices: " + problem.names().count());
      messages.accept("arcs: " + problem.tails().length);
      messages.accept("algorithm: " + Main.spelling(algorithm));
      printTimes(start, loaded, messages);
    }
    return true;
  }

  private int terminal(FlowFile problem, String role, @Nullable String given, int inFile) {
    if (given == null && inFile == ForestFile.NONE) {
      throw new CommandException(
          "%s: this file names no %s; give --%s".formatted(file, role, role));
    }
    return given == null ? inFile : vertex(problem.names(), "--" + role, given);
  }
}
