package dev.coppice.cli.script;

import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Consumer;

/** Feeds scripts to a session a line at a time, and reports the commands that fail. */
public final class ScriptRunner {
  /** What follows the message about a failed command. */
  public enum OnError {
    STOP,
    ANSWER_ERROR,
    GO_ON
  }

  private static final int GROUP = 48;

  private final Session session;
  private final Output output;
  private final Consumer<String> messages;
  private final OnError onError;

  // The commands that have been read ahead.
  private final Words[] group = new Words[GROUP];
  private final long[] lineNumbers = new long[GROUP];

  private long commandCount;
  private boolean failed;

  public ScriptRunner(Session session, Output output, Consumer<String> messages, OnError onError) {
    this.session = session;
    this.output = output;
    this.messages = messages;
    this.onError = onError;
    Arrays.setAll(group, i -> new Words());
  }

  /** Runs a script whose author may wait for the answers so far before writing more. */
  public void run(InputStream script, String source) throws IOException {
    run(new Lines(new AnsweringBeforeWaits(script), source, messages));
  }

  /** Runs and closes a script, unless an error has already ended the run. */
  public void run(Lines script) throws IOException {
    try (script) {
      while (goesOn() && script.next()) {
        int count = readGroup(script);
        session.preview(group, count);
        for (int i = 0; i < count && goesOn(); i++) {
          run(group[i], script, lineNumbers[i]);
        }
      }
    } finally {
      deliverAnswers();
    }
  }

  public long commandCount() {
    return commandCount;
  }

  public boolean hasFailed() {
    return failed;
  }

  private boolean goesOn() {
    return onError != OnError.STOP || !failed;
  }

  private int readGroup(Lines script) throws IOException {
    int count = 0;
    do {
      Span line = script.line();
      int start = line.skipBlanks(0);
      if (start < line.length() && line.at(start) != '#') {
        lineNumbers[count] = script.number();
        group[count++].split(line);
      }
    } while (count < GROUP && script.nextIfAtHand());
    return count;
  }

  private void run(Words words, Lines script, long lineNumber) {
    commandCount++;
    try {
      words.checkWellFormed();
      session.execute(words);
    } catch (CommandException e) {
      failed = true;
      session.settle();
      if (onError == OnError.ANSWER_ERROR
          && !(words.count() > 0 && session.isChange(words.get(0)))) {
        output.word("error").endLine();
      }
      output.flush();
      messages.accept(script.error(lineNumber, String.valueOf(e.getMessage())).getMessage());
    }
  }

  private void deliverAnswers() {
    session.settle();
    output.flush();
  }

  private final class AnsweringBeforeWaits extends FilterInputStream {
    AnsweringBeforeWaits(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      if (in.available() == 0) {
        deliverAnswers();
      }
      return in.read(into, from, length);
    }
  }
}
