package dev.coppice.cli.tree;

import static dev.coppice.io.ForestFile.NONE;

import dev.coppice.cli.script.CommandException;
import dev.coppice.cli.script.Words;
import dev.coppice.io.Names;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.Spelling;
import dev.coppice.io.text.TextIndex;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads words as a command, vertices and numbers, or says why they are not. */
final class CommandReader {
  private final Command[] commands = Command.values();
  private final TextIndex commandWords = new TextIndex();
  private final Spelling spelling = new Spelling(commandWords);
  private final Numeral number = new Numeral();
  private final Names names;

  CommandReader(Names names) {
    this.names = names;
    for (Command command : commands) {
      commandWords.add(Span.of(command.word()));
    }
  }

  /** Returns the command that the first word names, if the right number of words follow. */
  Command command(Words words) {
    Command command = find(words.get(0));
    if (command == null) {
      throw new CommandException(
          "unknown command " + words.get(0).shown() + spelling.closest(words.get(0)).suggestion());
    }
    if (words.count() - 1 < command.fewestArguments()) {
      throw new CommandException(
          words.get(0).shown() + " lacks an argument; write " + command.usage());
    }
    if (words.count() - 1 > command.mostArguments()) {
      throw new CommandException(
          "%s is one word too many; write %s, with double quotes around a name that has spaces"
              .formatted(words.get(command.mostArguments() + 1).shown(), command.usage()));
    }
    return command;
  }

  @Nullable Command find(Span word) {
    int index = indexOf(word);
    return index == NONE ? null : commands[index];
  }

  int vertex(Span word) {
    int vertex = names.find(word);
    if (vertex == NONE) {
      throw new CommandException(names.whyNot(word));
    }
    return vertex;
  }

  /** Returns the vertex that a word names, or {@code NONE} if it is fit to name a new one. */
  int vertexIfKnown(Span word) {
    int vertex = names.find(word);
    if (vertex == NONE && (word.isEmpty() || names.isShared(word))) {
      throw new CommandException(
          word.isEmpty() ? "a vertex needs a name, and \"\" is empty" : names.whyNot(word));
    }
    return vertex;
  }

  /** Returns a number that is good until the next call. */
  Numeral number(Span word) {
    if (!number.read(word)) {
      throw new CommandException(Numeral.whyNot(word));
    }
    return number;
  }

  /** Returns a number of edges. The largest int stands for any that is larger still. */
  int edgeCount(Span word) {
    if (number.read(word) && number.isWhole() && number.asLong() >= 0) {
      return (int) Math.min(number.asLong(), Integer.MAX_VALUE);
    }
    if (word.toString().matches("\\+?\\d+")) {
      return Integer.MAX_VALUE;
    }
    throw new CommandException(
        word.shown() + " is not a number of edges; K must be whole and not negative");
  }

  private int indexOf(Span word) {
    int index = commandWords.find(word);
    return index != NONE
        ? index
        : commandWords.find(Span.of(word.toString().toLowerCase(Locale.ROOT)));
  }
}
