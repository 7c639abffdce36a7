package dev.coppice.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextList;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Splits Newick into punctuation and texts, and drops the comments and blanks between them. */
final class NewickTokens {
  /** The kind of a label or a number. Punctuation is its own kind. */
  static final int TEXT = 256;

  /** The kind of what follows the last token. */
  static final int END = 257;

  private static final int QUOTE = 258; // one that has just been closed

  private final Lines lines;
  private final Span line;
  private final TextList buffer = new TextList();
  private final Span text = new Span();
  private int at; // in the line; its length stands for the line's end
  private boolean started;
  private boolean ended;
  private int kind;
  private long columnsBefore; // in earlier pieces of the line
  private long column;
  private @Nullable Deque<String> comments = new ArrayDeque<>(); // null once they are dropped

  NewickTokens(Lines lines) {
    this.lines = lines;
    this.line = lines.line();
    lines.allowPieces(true);
  }

  int kind() {
    return kind;
  }

  /** Returns the current token, if it is a {@link #TEXT}. */
  Span text() {
    return text;
  }

  /** Moves past the current token if it is this one, and returns whether it was. */
  boolean skip(char punctuation) throws InputException {
    boolean found = kind == punctuation;
    if (found) {
      advance();
    }
    return found;
  }

  /** Returns the oldest comment that has been passed and not yet taken, or else "". */
  String takeComment() {
    return comments == null || comments.isEmpty() ? "" : comments.remove();
  }

  void dropComments() {
    comments = null;
  }

  /** Moves to the next token of a tree, in which a bare label may have blanks. */
  void advance() throws InputException {
    advance(false);
  }

  /** Moves to the next token of a NEXUS command, in which blanks and '=' end a word. */
  void advanceByWord() throws InputException {
    advance(true);
  }

  /** Moves on to the ';' that ends a command or a tree, whatever comes before it. */
  void skipToSemicolon() throws InputException {
    if (kind == ';' || kind == END) {
      return;
    }
    for (int last = ' '; peek() != ';' && peek() != END; ) {
      int c = peek();
      if (c == '[') {
        skipComment();
        continue;
      }
      step();
      if ((c == '\'' || c == '"')
          && (last <= ' ' || last == '=' || last == QUOTE || isPunctuation(last))) {
        while (peek() != c && peek() != END) {
          step();
        }
        step();
        c = QUOTE;
      }
      last = c;
    }
    advance();
  }

  private void advance(boolean byWord) throws InputException {
    kind = hasMore() ? peek() : END;
    column = columnsBefore + at + 1;
    if (isPunctuation(kind) || (byWord && kind == '=')) {
      step();
    } else if (kind == ']') {
      throw error("this ']' closes no comment");
    } else if (kind != END) {
      buffer.clear();
      if (kind == '\'' || kind == '"') {
        readQuoted(kind);
      } else {
        readBare(byWord);
      }
      kind = TEXT;
    }
  }

  /** Moves to the start of the next token, and returns whether there is one. */
  boolean hasMore() throws InputException {
    while (!started) {
      ended = !lines.next();
      started = ended || (line.skipBlanks(0) < line.length() && !Rows.isComment(line, false));
      if (!started) {
        lines.checkWhole();
      }
    }
    while (peek() == '[' || peek() <= ' ') {
      if (peek() == '[') {
        skipComment();
      } else {
        step();
      }
    }
    return !ended;
  }

  String shown() {
    return kind == END
        ? "the end of the file"
        : kind == TEXT ? text.shown() : "'" + (char) kind + "'";
  }

  InputException error(String problem) {
    return lines.error(kind == END ? problem : "column " + column + ": " + problem);
  }

  InputException unexpected(String expected) {
    return error(
        "expected %s but found %s; put a label that holds punctuation in single quotes,"
                .formatted(expected, shown())
            + " or give --format table if this is not Newick");
  }

  private void readBare(boolean byWord) throws InputException {
    for (int c = peek(); !isPunctuation(c) && c != '\n' && c != ']' && c != END; c = peek()) {
      if (byWord && (c <= ' ' || c == '=' || c == '[')) {
        break;
      } else if (c == '[') {
        skipComment();
      } else {
        append(c);
        step();
      }
    }
    buffer.finish();
    buffer.get(0, text).trim();
  }

  private void readQuoted(int quote) throws InputException {
    step();
    while (true) {
      int c = peek();
      if (c == '\n') {
        buffer.finish();
        throw error(
            "the quote before " + buffer.get(0, text).shown() + " is not closed on its line");
      }
      step();
      if (c == quote) {
        if (peek() != quote) {
          break;
        }
        step();
      }
      append(c);
    }
    buffer.finish();
    buffer.get(0, text);
  }

  private void append(int c) throws InputException {
    if (buffer.bytes() == Limits.NAME_BYTES) {
      buffer.finish();
      throw error(Limits.tooLong("the label " + buffer.get(0, text).shown(), Limits.NAME_BYTES));
    }
    buffer.append((byte) c);
  }

  private void skipComment() throws InputException {
    long firstLine = lines.number();
    int depth = 0;
    ByteArrayOutputStream kept = comments == null ? null : new ByteArrayOutputStream();
    do {
      if (ended) {
        throw lines.error(firstLine, "a comment opens with '[' and never closes; add ']'");
      }
      depth += peek() == '[' ? 1 : peek() == ']' ? -1 : 0;
      if (kept != null && kept.size() < Limits.NAME_BYTES) {
        kept.write(peek());
      }
      step();
    } while (depth > 0);
    if (comments != null && kept != null && kept.size() > 2) {
      comments.add(new String(kept.toByteArray(), 1, kept.size() - 2, UTF_8));
    }
  }

  private int peek() {
    return ended ? END : at < line.length() ? line.at(at) & 0xFF : '\n';
  }

  private void step() throws InputException {
    if (!ended && ++at > (lines.isCut() ? line.length() - 1 : line.length())) {
      columnsBefore = lines.isCut() ? columnsBefore + at : 0;
      ended = !lines.next();
      at = 0;
    }
  }

  private static boolean isPunctuation(int c) {
    return c == '(' || c == ')' || c == ',' || c == ':' || c == ';';
  }
}
