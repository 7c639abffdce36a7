package dev.coppice.cli.prompt;

import dev.coppice.cli.script.Output;
import dev.coppice.io.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jline.reader.CompletingParsedLine;

/** A line up to the cursor, in words by the rules of scripts, of which the last is unfinished. */
record TypedLine(String line, int cursor, List<String> words, int rawWordLength)
    implements CompletingParsedLine {
  static TypedLine of(String line, int cursor) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int start = 0;
    boolean isQuoted = false;
    for (int at = 0; at < cursor; at++) {
      char c = line.charAt(at);
      if (c == '"' && (isQuoted || at == start)) {
        isQuoted = !isQuoted;
      } else if (isQuoted && c == '\\' && at + 1 < cursor) {
        word.append(line.charAt(++at));
      } else if (isQuoted || c > ' ') {
        word.append(c);
      } else {
        if (at > start) {
          words.add(word.toString());
        }
        word.setLength(0);
        start = at + 1;
      }
    }
    words.add(word.toString());
    return new TypedLine(line, cursor, words, cursor - start);
  }

  @Override
  public String word() {
    return words.get(wordIndex());
  }

  @Override
  public int wordCursor() {
    return word().length();
  }

  @Override
  public int wordIndex() {
    return words.size() - 1;
  }

  @Override
  public int rawWordCursor() {
    return rawWordLength;
  }

  @Override
  public CharSequence escape(CharSequence candidate, boolean isComplete) {
    String name = candidate.toString();
    if (!Output.needsQuotes(Span.of(name))) {
      return name;
    }
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + (isComplete ? "\"" : "");
  }
}
