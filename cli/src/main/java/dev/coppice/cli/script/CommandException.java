package dev.coppice.cli.script;

/** A command that was refused before it changed anything. The message is for the user. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CommandException(String problem) {
    super(problem, null, false, false);
  }
}
