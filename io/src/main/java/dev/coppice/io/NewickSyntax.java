package dev.coppice.io;

import dev.coppice.io.NewickRemarks.Slot;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import java.util.regex.Pattern;

/** Tells whether a text can be written into Newick as it is, without changing the tree. */
final class NewickSyntax {
  private NewickSyntax() {}

  /** Tells whether a label, which is not empty, would be read back the same without quotes. */
  static boolean mayBeBare(String label) {
    for (int i = 0; i < label.length(); i++) {
      if ("()[],:;".indexOf(label.charAt(i)) >= 0) {
        return false;
      }
    }
    char first = label.charAt(0);
    return first > ' ' && first != '\'' && first != '"' && label.charAt(label.length() - 1) > ' ';
  }

  /** Tells whether a reader could have kept a remark in this slot. */
  static boolean isRemark(String text, Slot slot, boolean isOfRoot) {
    return switch (slot) {
      case LENGTH -> isNan(text) || (isOfRoot && new Numeral().read(Span.of(text)));
      case FIELDS -> Patterns.FIELDS.matcher(text).matches();
      default -> areComments(text);
    };
  }

  static boolean isNan(String text) {
    return Patterns.NAN.matcher(text).matches();
  }

  private static boolean areComments(String text) {
    int depth = 0;
    for (int start = 0, at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (depth == 0 && c != '[') {
        return false;
      }
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (depth == 0) {
        if (NewickExtras.isReserved(text.substring(start, at))) {
          return false;
        }
        start = at + 1;
      }
    }
    return depth == 0;
  }

  /** Apart, so that a plain tree compiles no pattern. */
  private static final class Patterns {
    static final Pattern NAN = Pattern.compile("(?i)[-+]?nan");
    static final Pattern FIELDS =
        Pattern.compile("(?::(?:(?:'[^'\\r\\n]*+')++|[^'\"()\\[\\],:;\\s]*+))++");
  }
}
