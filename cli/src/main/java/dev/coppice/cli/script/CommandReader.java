package dev.coppice.cli.script;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.names.Names;
import dev.coppice.io.names.Spelling;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads words as a command, vertices and numbers, or says why they are not. */
public final class CommandReader<C extends Syntax.Owner> {
  private final C[] commands;
  private final TextIndex commandWords = new TextIndex();
  private final Spelling spelling = new Spelling(commandWords);
  private final Numeral number = new Numeral();
  private final Names names;
  private Span[] arguments = {};
  private int[] scratch = {};

  public CommandReader(C[] commands, Names names) {
    this.commands = commands;
    this.names = names;
    for (C command : commands) {
      commandWords.add(Span.of(command.syntax().word()));
    }
  }

  /** Returns the command that the first word names, if the right number of words follow. */
  public C command(Words words) {
    C command = known(words.get(0));
    Syntax syntax = command.syntax();
    if (words.count() - 1 < syntax.fewestArguments()) {
      throw new CommandException(
          words.get(0).shown() + " lacks an argument; write " + syntax.usage());
    }
    if (words.count() - 1 > syntax.mostArguments()) {
      throw new CommandException(
          "%s is one word too many; write %s, with double quotes around a name that has spaces"
              .formatted(words.get(syntax.mostArguments() + 1).shown(), syntax.usage()));
    }
    return command;
  }

  public List<String> commandWords() {
    return Stream.of(commands).map(command -> command.syntax().word()).toList();
  }

  /** Answers {@code help [COMMAND]}. */
  public void help(Words words, Output output) {
    output.text(
        words.count() == 1
            ? Syntax.help(commands).stripLeading()
            : known(words.get(1)).syntax().line().stripLeading());
  }

  private C known(Span word) {
    C command = find(word);
    if (command == null) {
      throw new CommandException(
          "unknown command " + word.shown() + spelling.closest(word).suggestion());
    }
    return command;
  }

  public @Nullable C find(Span word) {
    int index = indexOf(word);
    return index == NONE ? null : commands[index];
  }

  public boolean isChange(Span word) {
    C command = find(word);
    return command != null && command.syntax().isChange();
  }

  /** Fetches the names that these commands are likely to look up: their first two arguments. */
  public void prefetch(Words[] coming, int count) {
    if (!names.outgrowsCache()) {
      return;
    }
    if (arguments.length < 2 * count) {
      arguments = new Span[2 * count];
      scratch = new int[2 * count];
    }
    int listed = 0;
    for (int i = 0; i < count; i++) {
      for (int word = 1; word < Math.min(3, coming[i].count()); word++) {
        arguments[listed++] = coming[i].get(word);
      }
    }
    names.prefetch(arguments, listed, scratch);
  }

  public int vertex(Span word) {
    int vertex = names.find(word);
    if (vertex == NONE) {
      throw new CommandException(names.whyNot(word));
    }
    return vertex;
  }

  /** Returns the vertices that a command's arguments name. */
  public int[] vertices(Words words) {
    return IntStream.range(1, words.count()).map(i -> vertex(words.get(i))).toArray();
  }

  /** Returns the vertex that a word names, or {@code NONE} if it is fit to name a new one. */
  public int vertexIfKnown(Span word) {
    int vertex = names.find(word);
    if (vertex == NONE && (word.isEmpty() || names.isShared(word))) {
      throw new CommandException(
          word.isEmpty() ? "a vertex needs a name, and \"\" is empty" : names.whyNot(word));
    }
    if (word.length() > Limits.NAME_BYTES) {
      throw new CommandException(Limits.tooLong("the name " + word.shown(), Limits.NAME_BYTES));
    }
    if (vertex == NONE && names.count() >= Limits.VERTICES) {
      throw new CommandException(Limits.tooMany("vertices", Limits.VERTICES));
    }
    return vertex;
  }

  /** Returns a number that is good until the next call. */
  public Numeral number(Span word) {
    if (!number.read(word)) {
      throw new CommandException(Numeral.whyNot(word));
    }
    return number;
  }

  /** Returns a number of edges. The largest int stands for any that is larger still. */
  public int edgeCount(Span word) {
    if (number.read(word) && number.isWhole() && number.asLong() >= 0) {
      return (int) Math.min(number.asLong(), Integer.MAX_VALUE);
    }
    if (word.toString().matches("\\+?\\d+")) {
      return Integer.MAX_VALUE;
    }
    throw new CommandException(
        word.shown() + " is not a number of edges or a rank; K must be whole and not negative");
  }

  private int indexOf(Span word) {
    int index = commandWords.find(word);
    return index != NONE
        ? index
        : commandWords.find(Span.of(word.toString().toLowerCase(Locale.ROOT)));
  }
}
