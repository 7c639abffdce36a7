package dev.coppice.io;

import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a file's format from its opening, and refuses by name the formats that have no reader. */
final class FormatGuess {
  private static final int OPENING_BYTES = 1 << 16;

  private record Foreign(String name, Pattern opening) {
    Foreign(String name, String opening) {
      this(name, Pattern.compile(opening));
    }
  }

  // These banners look like comments.
  private static final Pattern NEXUS = Pattern.compile("(?i)#NEXUS\\b");
  private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)%%?MatrixMarket");

  private static final List<Foreign> OPENINGS =
      List.of(
          new Foreign("XML", "<(\\?xml|!DOCTYPE|phyloxml|graphml|gexf|nexml|nex:|html)"),
          new Foreign("JSON", "(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*\\[[^\\[\\]]*]\\s*,"),
          new Foreign("Graphviz DOT", "(strict\\s+)?(di)?graph\\b[^{\n]*\\s*\\{"),
          new Foreign("GML", "(Creator.*\n)?(Version.*\n)?graph\\s*\\[\\s"),
          new Foreign("Pajek", "(?i)\\*vertices\\h+\\d"),
          new Foreign("FASTA", ">.*\n[A-Za-z*-]{10,}\n"));

  private static final Pattern DIMACS =
      Pattern.compile("(?i)(c.*\n)*+p\\h+[a-z]+\\h+-?\\d+\\h+-?\\d+\n");
  private static final Pattern TAXON = Pattern.compile("\\d+\\h+\\|\\h+\\S.*\\||\\d+\t\\|\t");
  private static final Pattern LONE_LABEL = Pattern.compile("('.*'|[^\\s,;]*)(:\\S*)?\\s*;\n\\z");
  private static final Pattern NAMED_TREE = Pattern.compile("[^;\n(]*\\([^;\n]*,[^;\n]*;\n");
  private static final Pattern ROWS_OF_BRACKETED_NAMES =
      Pattern.compile("(\\([^()\n]*\\)|\\[[^\\[\\]\n]*])[^\\s,()]*[\\h,]+[^\\s;][^;\n]*\n[^;]+\\z");

  private FormatGuess() {}

  /** Leaves {@code lines} held and rewound. */
  static Format of(Lines lines) throws InputException {
    lines.hold();
    lines.allowPieces(true); // Newick may be one line of any length
    String opening = opening(lines);
    lines.allowPieces(false);
    lines.rewind();
    refuseForeign(opening, lines);
    if (NEXUS.matcher(opening).lookingAt()) {
      return Format.NEXUS;
    }
    if (MATRIX_MARKET.matcher(opening).lookingAt()) {
      return Format.MATRIX_MARKET;
    }
    if (DIMACS.matcher(opening).lookingAt()) {
      return Format.DIMACS;
    }
    if (TAXON.matcher(opening).lookingAt()) {
      return Format.NCBI;
    }
    return isNewick(opening) ? Format.NEWICK : Format.TABLE;
  }

  /**
   * Returns the first lines that are not empty, trimmed, without the comments above them; or a
   * banner.
   */
  private static String opening(Lines lines) throws InputException {
    StringBuilder opening = new StringBuilder();
    Span start = new Span();
    while (opening.length() < OPENING_BYTES && lines.next()) {
      Span line = lines.line();
      String text = start.view(line, 0, Math.min(line.length(), OPENING_BYTES)).trim().toString();
      if (opening.isEmpty() && Rows.isComment(line, false)) {
        lines.checkWhole();
        if (NEXUS.matcher(text).lookingAt() || MATRIX_MARKET.matcher(text).lookingAt()) {
          return text;
        }
      } else if (!text.isEmpty()) {
        opening.append(text).append('\n');
      }
      if (lines.isCut()) {
        break;
      }
    }
    return opening.toString();
  }

  private static void refuseForeign(String text, Lines lines) throws InputException {
    for (Foreign format : OPENINGS) {
      if (format.opening().matcher(text).lookingAt()) {
        throw lines.error(
            1,
            format.name()
                + " files are not supported; convert this one to an edge list or Newick,"
                + " or give --format if it already is one");
      }
    }
  }

  private static boolean isNewick(String opening) {
    if (opening.startsWith("(") || opening.startsWith("[")) {
      boolean isCutShort = opening.length() >= OPENING_BYTES && opening.startsWith("[");
      return isCutShort || !ROWS_OF_BRACKETED_NAMES.matcher(opening).matches();
    }
    return LONE_LABEL.matcher(opening).matches() || NAMED_TREE.matcher(opening).lookingAt();
  }
}
