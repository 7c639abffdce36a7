package dev.coppice.io;

import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.BitSet;
import java.util.regex.Pattern;

/**
 * Which labels a file had in quotes. Other programs read meaning into that: to many of them, an
 * underscore outside quotes is a space.
 */
final class NewickQuotes {
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_./-]*");

  private final TextIndex labels;
  private final BitSet wasQuoted = new BitSet(); // by label
  private final BitSet wasBare = new BitSet();

  NewickQuotes(TextIndex labels) {
    this.labels = labels;
  }

  /** Puts a text in quotes unless it is plain. */
  static String ifNeeded(String text) {
    return PLAIN.matcher(text).matches() ? text : quoted(text);
  }

  void add(int label, boolean isQuoted) {
    (isQuoted ? wasQuoted : wasBare).set(label);
  }

  /** Tells whether the file had a label in quotes, or had it bare. It may have had both. */
  boolean had(Span text, boolean isQuoted) {
    int label = labels.find(text);
    return label != TextIndex.ABSENT && (isQuoted ? wasQuoted : wasBare).get(label);
  }

  /** Returns a label as the file had it, unless it would be misread where it now stands. */
  String written(String text, boolean isLeaf, boolean isRoot) {
    int label = text.isEmpty() ? TextIndex.ABSENT : labels.find(Span.of(text));
    if (label == TextIndex.ABSENT) {
      return ifNeeded(text);
    }
    if (wasQuoted.get(label)) {
      return quoted(text);
    }
    boolean isSafe =
        !(isLeaf && isRoot)
            && NewickSyntax.mayBeBare(text)
            && !NewickHybrids.mayBeHybrid(text, isLeaf);
    return wasBare.get(label) && isSafe ? text : ifNeeded(text);
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }
}
