package dev.coppice.cli.script;

import dev.coppice.io.text.InputException;
import  java.util.Arrays;
import  dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** Feeds scripts to a session a line at a time, and reports the commands that fail. */
public final class ScriptRunner {
  /** Lines are read in groups, so that the cache misses of looking up their names overlap. */
private static final int GROUP_SIZE = 64;

private final Session session;
  private final Output output;
  private final Consumer<String> messages;
  private final boolean keepGoing;
  private final Words[] group = new Words[GROUP_SIZE];
private int grouped;
  private long commandCount;
  private boolean failed;

  public ScriptRunner(
      Session session, Output output, Consumer<String> messages, boolean keepGoing) {
    this.session = session;
    this.output = output;
    this.messages = messages;
    this.keepGoing = keepGoing;
Arrays.setAll(group, i -> new Words());
  }

  /** Runs a script whose author may wait for the answers so far before writing more. */
  public void run(InputStream script, String source) throws IOException {
    run(new Lines(new AnsweringBeforeWaits(script), source, messages));
  }

  /** Runs and closes a script, unless an error has already ended the run. */
  public void run(Lines script) throws IOException {
    try (script) {
      while (mayGoOn() && script.next()) {
 try { readGroup(script); } finally { runGroup(script); }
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

private boolean mayGoOn() {
 return keepGoing || !failed;
}

private void readGroup(Lines script) throws InputException {
 grouped = 0;
 do {
  Span line = script.line();
  int start = line.skipBlanks(0);
  if (start < line.length() && line.at(start) != '#') {
   group[grouped].split(line, script.number());
   grouped++;
  }
 } while (grouped < GROUP_SIZE && script.nextIfBuffered());
}

private void runGroup(Lines script) {
 for (int i = 0; i < grouped; i++) {
  session.prefetch(group[i]);
 }
 for (int i = 0; i < grouped && mayGoOn(); i++) {
  commandCount++;
  try {
   group[i].check();
   session.execute(group[i]);
  } catch (CommandException e) {
   fail(group[i], script.error(group[i].lineNumber(), String.valueOf(e.getMessage())));
  }
 }
}

private void fail(Words command, InputException error) {
 failed = true;
 session.settle();
 if (keepGoing && !(command.count() > 0 && session.isChange(command.get(0)))) {
  output.word("error").endLine();
 }
 output.flush();
 messages.accept(error.getMessage());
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
