package dev.coppice.io.text;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Writes a table of answers as CSV, with quotes only around the cells that need them. */
public final class Report {
  private static final boolean[] NEEDS_QUOTES = new boolean[256]; // by byte

  static {
    for (char sign : ",;\t\"\r\n".toCharArray()) {
      NEEDS_QUOTES[sign] = true;
    }
  }

  private final Writer out;
  private final char separator;

  /** Separates by tabs if the rows go to a file whose name asks for that. */
  public Report(Writer out, @Nullable Path file) {
    this.out = out;
    separator = separator(file);
  }

  /** Returns a tab if a file's name asks for that, and otherwise a comma. */
  public static char separator(@Nullable Path file) {
    return file != null && file.toString().matches("(?is).*\\.tsv(\\.gz)?") ? '\t' : ',';
  }

  /** Returns a user's text as a cell that no spreadsheet will run. */
  public static String text(String text) {
    return Formulas.needsGuard(Span.of(text)) ? "'" + text : text;
  }

  public void row(String... cells) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      out.write(quoted(cells[i]));
      out.write(i + 1 < cells.length ? separator : '\n');
    }
  }

  /** Returns a cell in quotes if it needs them. */
  public static String quoted(String cell) {
    return needsQuotes(Span.of(cell)) ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  /** A spreadsheet may split at any of the usual separators. */
  public static boolean needsQuotes(Span cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (NEEDS_QUOTES[cell.at(i) & 0xFF]) {
        return true;
      }
    }
    return !cell.isEmpty() && (cell.at(0) == ' ' || cell.at(cell.length() - 1) == ' ');
  }
}
