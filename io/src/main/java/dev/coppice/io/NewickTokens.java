package dev.coppice.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextList;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** Splits Newick into punctuation and texts, and sets aside the comments between them. */
final class NewickTokens {
  /** The kind of a label or a number. Punctuation is its own kind. */
  static final int TEXT = 256;

  /** The kind of what follows the last token. */
  static final int END = 257;

  private static final int QUOTE = 258; // one that has just been closed
  private static final int MOST_COMMENTS_IN_A_ROW = 10_000;
  private static final boolean[] IS_PLAIN = new boolean[256]; // by byte

  static {
    for (int c = '!'; c <= '~'; c++) {
      IS_PLAIN[c] = c != '[' && c != ']' && !isPunctuation(c);
    }
  }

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
  private boolean isQuoted;
  private final List<String> comments = new ArrayList<>(); // passed, and not yet taken
  private int commentsBefore; // those that come before the current token, not in or after it
  private boolean keepsComments;
  private boolean omitsComments;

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

  boolean isQuoted() {
    return isQuoted;
  }

  /** Tells whether the token after the current one is this one. */
  boolean isFollowedBy(char punctuation) throws InputException {
    return hasMore() && peek() == punctuation;
  }

  /** Moves past the current token if it is this one, and returns whether it was. */
  boolean skip(char punctuation) throws InputException {
    boolean found = kind == punctuation;
    if (found) {
      advance();
    }
    return found;
  }

  /** Returns the comments before the current token that are not yet taken, with their brackets. */
  List<String> takeComments() {
    if (commentsBefore == 0) {
      return List.of();
    }
    List<String> before = comments.subList(0, commentsBefore);
    List<String> taken = List.copyOf(before);
    before.clear();
    commentsBefore = 0;
    return taken;
  }

  /** Returns the comments that {@link #hasMore} has passed too. */
  List<String> takeAllComments() {
    commentsBefore = comments.size();
    return takeComments();
  }

  /** Says whether the comments from here on are wanted. At first they are not. */
  void keepComments(boolean wanted) {
    keepsComments = wanted;
  }

  /** Moves to the next token of a tree, in which a bare label may have blanks. */
  void advance() throws InputException {
    // Most tokens follow the last at once, within the line.
    if (started && !ended && at + 1 < line.length()) {
      column = columnsBefore + at + 1;
      commentsBefore = comments.size();
      isQuoted = false;
      kind = line.at(at);
      if (isPunctuation(kind)) {
        at++;
        return;
      } else if (kind != '\'' && kind != '"' && readPlain()) {
        kind = TEXT;
        return;
      }
    }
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
    commentsBefore = comments.size();
    isQuoted = kind == '\'' || kind == '"';
    if (isPunctuation(kind) || (byWord && kind == '=')) {
      step();
    } else if (kind == ']') {
      throw error("this ']' closes no comment");
    } else if (kind != END) {
      buffer.clear();
      if (isQuoted) {
        readQuoted(kind);
      } else if (byWord || !readPlain()) {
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
        if (line.skipBlanks(0) < line.length()) {
          lines.reportOmission("the comment lines above the tree");
        }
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

  /** Reads the usual text, which punctuation ends within the line, and tells whether it is one. */
  private boolean readPlain() {
    int limit = Math.min(line.length(), at + Limits.NAME_BYTES);
    int end = line.skip(IS_PLAIN, at, limit);
    if (end == limit || !isPunctuation(line.at(end))) {
      return false;
    }
    text.view(line, at, end); // the line stays until that punctuation is passed
    at = end;
    return true;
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
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    do {
      if (ended) {
        throw lines.error(firstLine, "a comment opens with '[' and never closes; add ']'");
      }
      depth += peek() == '[' ? 1 : peek() == ']' ? -1 : 0;
      if (keepsComments && kept.size() <= Limits.NAME_BYTES) {
        kept.write(peek());
      }
      step();
    } while (depth > 0);
    if (kept.size() > Limits.NAME_BYTES || comments.size() == MOST_COMMENTS_IN_A_ROW) {
      omitComments();
    } else if (kept.size() > "[]".length()) {
      comments.add(kept.toString(UTF_8));
    }
  }

  /** Reports that a comment is not kept. */
  void omitComments() {
    if (!omitsComments) {
      lines.reportOmission("some of its comments");
    }
    omitsComments = true;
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
