package dev.coppice.cli.script;

import java.util.Locale;

/** What a command is called, takes and does. A query prints one line, and a change nothing. */
public record Syntax(
    String word,
    String parameters,
    String meaning,
    boolean isChange,
    int fewestArguments,
    int mostArguments) {
  public static final boolean QUERY = false;
  public static final boolean CHANGE = true;

  /** One of the commands of a subcommand. */
  public interface Owner {
    Syntax syntax();
  }

  /** The last parameter may be {@code [OPTIONAL]} or {@code REPEATED...}. */
  public static Syntax of(Enum<?> command, boolean isChange, String parameters, String meaning) {
    int named = parameters.isEmpty() ? 0 : parameters.split(" ", -1).length;
    return new Syntax(
        command.name().toLowerCase(Locale.ROOT).replace('_', '-'),
        parameters,
        meaning,
        isChange,
        parameters.endsWith("]") ? named - 1 : named,
        parameters.endsWith("...") ? Integer.MAX_VALUE : named);
  }

  /** Returns the list of commands for {@code --help}. */
  public static String help(Owner[] commands) {
    StringBuilder help = new StringBuilder("\nCommands:\n");
    for (Owner command : commands) {
      help.append(command.syntax().line());
    }
    return help.toString();
  }

  String line() {
    return "  %-22s %s\n".formatted(usage(), meaning);
  }

  String usage() {
    return (word + " " + parameters).strip();
  }
}
