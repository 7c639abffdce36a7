package dev.coppice.io;

import dev.coppice.io.text.Span;

/**
 * Keeps a spreadsheet from running a name. One that starts like a formula, after any apostrophes
 * and blanks, is written with one more apostrophe before it.
 */
final class Formulas {
  private Formulas() {}

  static boolean needsGuard(Span name) {
    int at = 0;
    while (at < name.length() && (name.at(at) == '\'' || Span.isBlank(name.at(at)))) {
      at++;
    }
    return at < name.length() && "=+-@".indexOf(name.at(at)) >= 0;
  }

  static boolean isGuarded(Span cell) {
    return !cell.isEmpty() && cell.at(0) == '\'' && needsGuard(cell);
  }
}
