package dev.coppice.cli;

import dev.coppice.cli.script.CommandException;
import dev.coppice.io.ForestFile;
import dev.coppice.io.Format;
import dev.coppice.io.Names;
import dev.coppice.io.text.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that every subcommand has. */
abstract class Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The file to load.")
  Path file = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "Reads FILE as table, newick, ncbi or dimacs, whatever it looks like.")
  @Nullable Format format;

  @Option(names = "--stats", description = "Prints sizes, engine and times on standard error.")
  boolean stats;

  /** Returns whether all succeeded. */
  abstract boolean run(InputStream in, OutputStream out, Consumer<String> messages)
      throws IOException;

  /** Takes the times at which the loading began and ended. */
  static void printTimes(long start, long loaded, Consumer<String> messages) {
    messages.accept("loading: " + seconds(loaded - start));
    messages.accept("running: " + seconds(System.nanoTime() - loaded));
  }

  static int vertex(Names names, String option, String name) {
    int vertex = names.find(Span.of(name));
    if (vertex == ForestFile.NONE) {
      throw new CommandException(option + ": " + names.whyNot(Span.of(name)));
    }
    return vertex;
  }

  private static String seconds(long nanoseconds) {
    return String.format(Locale.ROOT, "%.3f s", nanoseconds / 1e9);
  }
}
