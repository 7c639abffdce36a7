package dev.coppice.io;

import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Span;

/**
 * The start of a file, from which its format is told. In both parts lines are trimmed, each ends in
 * a line feed, and none is empty.
 *
 * @param comments the first of the lines that start with # or %, above all others
 * @param text the first of the other lines
 */
record Opening(String comments, String text) {
  private static final int BYTES = 1 << 16;

  /** Leaves {@code lines} held and rewound. */
  static Opening of(Lines lines) throws InputException {
    lines.hold();
    lines.allowPieces(true); // Newick may be one line of any length
    StringBuilder comments = new StringBuilder();
    StringBuilder text = new StringBuilder();
    Span start = new Span();
    while (text.length() < BYTES && lines.next()) {
      Span line = lines.line();
      start.view(line, 0, Math.min(line.length(), BYTES)).trim();
      if (text.isEmpty() && Rows.isComment(line, false)) {
        if (comments.length() < BYTES) {
          comments.append(start).append('\n');
        }
        if (lines.isCut() && !isBanner(comments.toString(), "#NEXUS")) {
          lines.checkWhole();
        }
      } else if (!start.isEmpty()) {
        text.append(start).append('\n');
      }
      if (lines.isCut()) {
        break;
      }
    }
    lines.allowPieces(false);
    lines.rewind();
    return new Opening(comments.toString(), text.toString());
  }

  /** Tells whether a comment starts with this word, in any case. */
  boolean hasBanner(String word) {
    return isBanner(comments, word);
  }

  private static boolean isBanner(String comments, String word) {
    for (int at = 0; at < comments.length(); at = comments.indexOf('\n', at) + 1) {
      if (comments.regionMatches(true, at, word, 0, word.length())
          && !Character.isLetterOrDigit(comments.charAt(at + word.length()))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first line of the text without its end, or nothing. */
  String firstLine() {
    return text.substring(0, Math.max(0, text.indexOf('\n')));
  }

  /** Tells whether the file may go on past the text. */
  boolean isCutShort() {
    return text.length() >= BYTES;
  }
}
