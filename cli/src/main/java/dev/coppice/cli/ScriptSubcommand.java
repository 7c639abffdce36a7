package dev.coppice.cli;

import dev.coppice.cli.script.Output;
import dev.coppice.cli.script.ScriptRunner;
import dev.coppice.cli.script.Session;
import dev.coppice.io.Names;
import dev.coppice.io.Numbers;
import dev.coppice.io.ValuesReader;
import dev.coppice.io.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of a subcommand that loads a file and runs a script, and the run they describe. */
abstract class ScriptSubcommand extends Subcommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SCRIPT",
      description = "A file of commands. With no SCRIPT and no -e, standard input is read.")
  @Nullable Path script;

  @Option(names = "-e", paramLabel = "COMMAND", description = "Runs a command, after any SCRIPT.")
  List<String> commands = new ArrayList<>();

  @Option(
      names = "--values",
      paramLabel = "FILE",
      description = "Reads rows of a name and its value. Other vertices start at 0.")
  @Nullable Path values;

  @Option(
      names = "--keep-going",
      description = "Goes on after an error. A failed query prints the line 'error'.")
  boolean keepGoing;

  @Override
  final boolean run(InputStream in, OutputStream out, Consumer<String> messages)
      throws IOException {
    long start = System.nanoTime();
    Output output = new Output(out);
    Session session = load(output, messages);
    long loaded = System.nanoTime();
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
      printTimes(start, loaded, messages);
    }
    return !runner.hasFailed();
  }

  abstract Session load(Output output, Consumer<String> messages) throws IOException;

  /** Returns those of {@code --values}, or else the given ones. */
  final Numbers readValues(Names names, Numbers inFile, Consumer<String> messages)
      throws IOException {
    if (values == null) {
      return inFile;
    }
    if (inFile.magnitude() > 0) {
      messages.accept(values + ": note: these values replace all those in " + file);
    }
    try (Lines lines = Lines.of(values, messages)) {
      return ValuesReader.read(lines, names);
    }
  }
}
