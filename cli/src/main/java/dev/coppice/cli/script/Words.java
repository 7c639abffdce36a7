package dev.coppice.cli.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.coppice.io.text.Capacity;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextList;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The words of one line of a script. A word in double quotes may hold blanks, \" and \\. */
public final class Words {
  private final TextList unquoted = new TextList();
  private Span[] words = {};
  private int count;
  private @Nullable CommandException fault;

  Words() {}

  /** Returns the words of a line that is well formed. */
  public static Words of(String line) {
    Words words = new Words();
    words.read(Span.of(line));
    return words;
  }

  /** Returns a line that has these words. */
  public String line() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Output line = new Output(bytes);
    Arrays.stream(words, 0, count).forEach(line::name);
    line.flush();
    return bytes.toString(UTF_8);
  }

  public int count() {
    return count;
  }

  public Span get(int index) {
    return words[index];
  }

  /** Takes the words of another line. If that fails, the words before the fault remain. */
  void split(Span line) {
    try {
      fault = null;
      read(line);
    } catch (CommandException e) {
      fault = e;
    }
  }

  void checkWellFormed() {
    if (fault != null) {
      throw fault;
    }
  }

  private void read(Span line) {
    count = 0;
    unquoted.clear();
    for (int start = line.skipBlanks(0); start < line.length(); count++) {
      if (count == words.length) {
        grow();
      }
      int end;
      if (line.at(start) == '"') {
        end = unquote(line, start);
        unquoted.get(unquoted.size() - 1, words[count]);
      } else {
        end = line.skipWord(start);
        words[count].view(line, start, end);
      }
      start = line.skipBlanks(end);
    }
  }

  /** Copies out the word whose opening quote is at {@code start}, and returns where it ends. */
  private int unquote(Span line, int start) {
    int at = start + 1;
    for (; at < line.length() && line.at(at) != '"'; at++) {
      if (line.at(at) == '\\' && at + 1 < line.length() && needsEscape(line.at(at + 1))) {
        at++;
      }
      unquoted.append(line.at(at));
    }
    unquoted.finish();
    if (at == line.length()) {
      throw new CommandException(
          new Span().view(line, start, at).shown() + " has no closing quote; add one");
    }
    int end = line.skipWord(at);
    if (end > at + 1) {
      throw new CommandException(
          new Span().view(line, start, end).shown()
              + " goes on after its closing quote; write a quote inside a name as \\\"");
    }
    return end;
  }

  static boolean needsEscape(byte b) {
    return b == '"' || b == '\\';
  }

  private void grow() {
    words = Arrays.copyOf(words, Capacity.toHold(count + 1L));
    for (int i = count; i < words.length; i++) {
      words[i] = new Span();
    }
  }
}
