package dev.coppice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER;

import dev.coppice.cli.graph.GraphSession;
import dev.coppice.cli.script.CommandException;
import dev.coppice.cli.tree.Engine;
import dev.coppice.cli.tree.TreeSession;
import dev.coppice.flow.FlowAlgorithm;
import dev.coppice.io.Format;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the command line, runs a subcommand, and turns whatever goes wrong into a message. */
@Command(
    name = "coppice",
    description = "Answers questions about trees and graphs while they change.")
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Main() {}

  /** Exits with 0, with 1 after bad input, or with 2 after a bad command line. */
  public static void main(String[] arguments) {
    System.exit(
        run(
            arguments,
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err)));
  }

  static int run(String[] arguments, InputStream in, OutputStream out, OutputStream err) {
    PrintWriter messages = new PrintWriter(err, true, UTF_8);
    CommandLine parser = parser().setOut(new PrintWriter(out, true, UTF_8));
    try {
      ParseResult parsed = parser.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return ExitCode.OK;
      }
      if (!parsed.hasSubcommand()) {
        parser.usage(messages);
        return ExitCode.USAGE;
      }
      Subcommand chosen = (Subcommand) parsed.subcommand().commandSpec().userObject();
      return chosen.run(in, out, messages::println) ? ExitCode.OK : ExitCode.SOFTWARE;
    } catch (ParameterException e) {
      messages.println(e.getMessage());
      UnmatchedArgumentException.printSuggestions(e, messages);
      messages.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return ExitCode.USAGE;
    } catch (IOException | CommandException e) {
      messages.println(e.getMessage());
    } catch (UncheckedIOException e) {
      // A reader such as head has seen all that it wants.
      if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
        messages.println("coppice: cannot write the answers: " + e.getMessage());
      }
    } catch (OutOfMemoryError e) {
      messages.println(
          "coppice: out of memory (" + e.getMessage() + "); allow more, as in COPPICE_OPTS=-Xmx8g");
    }
    return ExitCode.SOFTWARE;
  }

  private static CommandLine parser() {
    return new CommandLine(new Main())
        .addSubcommand(withFooter(new TreeSubcommand(), TreeSession::help))
        .addSubcommand(withFooter(new GraphSubcommand(), GraphSession::help))
        .addSubcommand(new FlowSubcommand())
        .registerConverter(FlowAlgorithm.class, word -> choice(word, FlowAlgorithm.values()))
        .registerConverter(Format.class, word -> choice(word, Format.values()))
        .registerConverter(Engine.class, word -> choice(word, Engine.values()))
        .setExpandAtFiles(false); // @3 is a vertex
  }

  private static CommandLine withFooter(ScriptSubcommand subcommand, Supplier<String> footer) {
    CommandLine parser = new CommandLine(subcommand);
    parser.getHelpSectionMap().put(SECTION_KEY_FOOTER, help -> footer.get());
    return parser;
  }

  static String spelling(Object choice) {
    return choice.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <T> T choice(String word, T[] choices) {
    StringJoiner spellings = new StringJoiner(", ");
    for (T choice : choices) {
      if (spelling(choice).equalsIgnoreCase(word)) {
        return choice;
      }
      spellings.add(spelling(choice));
    }
    throw new TypeConversionException("'" + word + "' is not one of " + spellings);
  }
}
