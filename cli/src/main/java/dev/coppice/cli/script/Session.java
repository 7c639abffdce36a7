package dev.coppice.cli.script;

import dev.coppice.io.names.Names;
import dev.coppice.io.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Whatever carries out a script's commands. */
public interface Session {
  /** Carries out {@code save FILE}, or throws {@link CommandException}. */
  interface Saver {
    void save(Session session, Span file);
  }

  /** Returns a count with its noun, for a {@link #summary}. */
  static String counted(int count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** Shows the next {@code count} commands, which may be faulty and may never be carried out. */
  default void preview(Words[] commands, int count) {}

  /** Carries out a command, perhaps later, or throws {@link CommandException} at once. */
  void execute(Words command);

  /** Writes the answers to all commands so far. */
  default void settle() {}

  /** Returns the lines about the data for {@code --stats}. */
  List<String> statistics();

  /** Says in a few words what the data is, for the opening of the prompt. */
  String summary();

  Names names();

  List<String> commandWords();

  /** Writes the data as it stands now. */
  void save(Path file) throws IOException;

  /** Returns whether this word starts a command that prints nothing. */
  boolean isChange(Span word);
}
