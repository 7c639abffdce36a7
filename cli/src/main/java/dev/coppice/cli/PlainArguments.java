package dev.coppice.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line that has only files, {@code -e} and {@code --keep}. Setting up picocli takes
 * longer than a short run does, so it is left for the others.
 */
final class PlainArguments {
  private PlainArguments() {}

  /** Returns null unless the arguments are of that kind. */
  static @Nullable Subcommand parse(String[] arguments) {
    try {
      return switch (arguments.length == 0 ? "" : arguments[0]) {
        case "tree" -> script(new TreeSubcommand(), arguments);
        case "graph" -> script(new GraphSubcommand(), arguments);
        case "flow" -> flow(arguments);
        case "prune" -> prune(arguments);
        default -> null;
      };
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static @Nullable Subcommand flow(String[] arguments) {
    if (arguments.length != 2 || arguments[1].startsWith("-")) {
      return null;
    }
    FlowSubcommand parsed = new FlowSubcommand();
    parsed.file = Path.of(arguments[1]);
    return parsed;
  }

  /** Takes {@code prune FILE --keep LIST}, and perhaps {@code --output FILE} after that. */
  private static @Nullable Subcommand prune(String[] arguments) {
    boolean hasOutput = arguments.length == 6 && arguments[4].equals("--output");
    if ((arguments.length != 4 && !hasOutput) || !arguments[2].equals("--keep")) {
      return null;
    }
    for (int i = 1; i < arguments.length; i += 2) {
      if (arguments[i].startsWith("-")) {
        return null;
      }
    }
    PruneSubcommand parsed = new PruneSubcommand();
    parsed.file = Path.of(arguments[1]);
    parsed.keep = Path.of(arguments[3]);
    parsed.destination = hasOutput ? Path.of(arguments[5]) : null;
    return parsed;
  }

  private static @Nullable Subcommand script(ScriptSubcommand parsed, String[] arguments) {
    return fill(parsed, arguments) ? parsed : null;
  }

  private static boolean fill(ScriptSubcommand parsed, String[] arguments) {
    int files = 0;
    for (int i = 1; i < arguments.length; i++) {
      boolean isCommand = arguments[i].equals("-e") && i + 1 < arguments.length;
      String word = arguments[isCommand ? ++i : i];
      if (word.startsWith("-")) {
        return false;
      } else if (isCommand) {
        parsed.commands.add(word);
      } else if (++files == 1) {
        parsed.file = Path.of(word);
      } else {
        parsed.script = Path.of(word);
      }
    }
    return files == 1 || files == 2;
  }
}
