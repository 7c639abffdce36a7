package dev.coppice.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line that has only files and {@code -e}. Setting up picocli takes longer than a
 * short run does, so it is left for the others.
 */
final class PlainArguments {
  private PlainArguments() {}

  /** Returns null unless the arguments are of that kind. */
  static @Nullable ScriptSubcommand parse(String[] arguments) {
    ScriptSubcommand parsed =
        switch (arguments.length == 0 ? "" : arguments[0]) {
          case "tree" -> new TreeSubcommand();
          case "graph" -> new GraphSubcommand();
          default -> null;
        };
    try {
      return parsed != null && fill(parsed, arguments) ? parsed : null;
    } catch (InvalidPathException e) {
      return null;
    }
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
