package dev.coppice.cli.jobs;

import dev.coppice.cli.script.CommandException;
import dev.coppice.io.text.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Names as a PHYLIP matrix has them. Strict readers take the first ten bytes of a row, and relaxed
 * ones its first word, so a name is padded to ten and holds no white space. None is cut short.
 */
final class PhylipNames {
  private static final int WIDTH = 10;
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\p{IsWhite_Space}\\p{Cc}():;,\\[\\]]");

  private PhylipNames() {}

  static Span[] of(Span[] names, Consumer<String> notes) {
    Span[] padded = new Span[names.length];
    Map<String, Span> owners = new HashMap<>();
    boolean noted = false;
    for (int i = 0; i < names.length; i++) {
      String text = FORBIDDEN.matcher(names[i].toString()).replaceAll("_");
      Span name = Span.of(text);
      Span other = owners.put(text, names[i]);
      if (other != null) {
        throw new CommandException(
            "--phylip: %s and %s would both be written %s; rename one, or leave out --phylip"
                .formatted(other.shown(), names[i].shown(), name.shown()));
      }
      if (!noted && !name.sameAs(names[i])) {
        notes.accept(
            "--phylip: note: white space and ():;,[] in names become '_', as in " + name.shown());
        noted = true;
      }
      padded[i] = Span.of(text + " ".repeat(Math.max(0, WIDTH - name.length())));
    }
    return padded;
  }
}
