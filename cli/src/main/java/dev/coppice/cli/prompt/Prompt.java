package dev.coppice.cli.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.coppice.cli.script.Session;
import dev.coppice.io.text.Controls;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The lines that a user types at a terminal, with editing, history and completion. */
public final class Prompt extends InputStream {
  private static final int MOST_CANDIDATES = 500;

  private final Terminal terminal;
  private final LineReader reader;
  private InputStream line = InputStream.nullInputStream();

  public Prompt(Session session, Path loaded) throws IOException {
    terminal = TerminalBuilder.builder().system(true).dumb(true).encoding(UTF_8).build();
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser((text, cursor, context) -> TypedLine.of(text, cursor))
            .completer(
                (unused, typed, candidates) ->
                    complete(session, typed).forEach(word -> candidates.add(new Candidate(word))))
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true);
    if (Files.isWritable(Path.of(home))) {
      builder.variable(LineReader.HISTORY_FILE, Path.of(home, ".coppice_history"));
    }
    reader = builder.build();
    terminal
        .writer()
        .println(Controls.spelledOut("Loaded " + loaded + ": " + session.summary() + "."));
    terminal.writer().println("Type help for the commands, Tab to complete, and Ctrl-D to leave.");
  }

  static List<String> complete(Session session, ParsedLine typed) {
    boolean isCommand = typed.wordIndex() == 0 || typed.words().get(0).equalsIgnoreCase("help");
    Stream<String> all =
        isCommand ? session.commandWords().stream() : session.names().asList().stream();
    return all.filter(word -> word.startsWith(typed.word()))
        .filter(word -> Controls.spelledOut(word).equals(word))
        .limit(MOST_CANDIDATES)
        .toList();
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    return (line.available() > 0 || ask()) ? line.read(into, from, length) : -1;
  }

  @Override
  public int read() throws IOException {
    return (line.available() > 0 || ask()) ? line.read() : -1;
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  private boolean ask() {
    String typed;
    try {
      typed = reader.readLine("coppice> ");
    } catch (UserInterruptException discarded) {
      typed = "";
    } catch (EndOfFileException end) {
      return false;
    }
    line = new ByteArrayInputStream((typed + "\n").getBytes(UTF_8));
    return !typed.matches("(?i)\\s*(exit|quit)\\s*");
  }
}
