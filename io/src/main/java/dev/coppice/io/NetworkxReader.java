package dev.coppice.io;

import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Rows;
import dev.coppice.io.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what networkx's {@code write_edgelist} writes: rows such as {@code a b {'weight': 3}}. */
final class NetworkxReader {
  private static final List<String> KEYS =
      List.of("weight", "length", "distance", "cost", "capacity");
  private static final int MOST_LISTED = 20;

  private final Pattern row = Pattern.compile("(.+?)([ \t,;|])\\h*+\\{(\\h*+|['\"].*)}");
  private final Pattern numpy = Pattern.compile("(?:np|numpy)\\.\\w+\\((.*)\\)|'(.*)'");
  private final Lines lines;
  private final Edges edges;
  private final String key;
  private final Numeral number = new Numeral();
  private final Set<String> unused = new LinkedHashSet<>();
  private boolean anyWeight;
  private long firstLineWithoutWeight;

  private NetworkxReader(Lines lines, String key) {
    this.lines = lines;
    this.key = key;
    edges = new Edges(lines);
  }

  static boolean recognizes(Opening opening) {
    String first = opening.firstLine();
    return first.endsWith("}")
        && first.matches("(?=[^{]*[^ \t,;|{][ \t,;|]++[^{])[^{]+[ \t,;|]\\{(|['\"][^:]*+:.*)}");
  }

  static Edges read(Lines lines) throws InputException {
    String opening = Opening.of(lines).text();
    lines.release();
    String key =
        KEYS.stream()
            .filter(
                name -> opening.contains("'" + name + "':") || opening.contains('"' + name + "\":"))
            .findFirst()
            .orElse(KEYS.get(0));
    NetworkxReader reader = new NetworkxReader(lines, key);
    while (lines.next()) {
      String text = lines.line().toString().strip();
      // A row may start with a name such as #tag.
      if (!text.isEmpty()
          && (text.endsWith("}") ? !text.startsWith("# ") : !Rows.isComment(lines.line(), false))) {
        reader.readRow(text);
      }
    }
    reader.report();
    return reader.edges;
  }

  private void readRow(String text) throws InputException {
    Matcher parts = row.matcher(text);
    List<String> ends =
        parts.matches() ? ends(parts.group(1), parts.group(2).charAt(0)) : List.of();
    if (ends.size() != 2) {
      throw lines.error(
          lines.line().shown()
              + " is not two names and a dictionary, as a row of a networkx edge list is;"
              + " if names hold spaces, write it with delimiter='\\t'");
    }
    edges.add(
        edges.vertex(Span.of(ends.get(0)).trim()),
        edges.vertex(Span.of(ends.get(1)).trim()),
        true,
        lines.number());
    boolean hasWeight = false;
    for (String item : split(parts.group(3), ',')) {
      int colon = item.indexOf(':');
      String name = item.substring(0, Math.max(colon, 0)).replaceAll("['\"]", "").strip();
      String value = item.substring(colon + 1).strip();
      if (!name.equals(key)) {
        if (unused.size() < MOST_LISTED) {
          unused.add(Span.of(name).shown());
        }
      } else if (!hasWeight && !value.equals("None")) {
        edges.setLength(weight(value));
        hasWeight = true;
      }
    }
    anyWeight |= hasWeight;
    if (!hasWeight && firstLineWithoutWeight == 0) {
      firstLineWithoutWeight = lines.number();
    }
  }

  /** Names are not quoted, but may be tuples such as {@code (0, 1)}. */
  private static List<String> ends(String text, char separator) {
    if (text.startsWith("(") && text.endsWith(")")) {
      return split(text, separator);
    }
    List<String> names = new ArrayList<>();
    for (int from = 0, to; from < text.length(); from = to + 1) {
      to = text.indexOf(separator, from);
      to = to < 0 ? text.length() : to;
      addUnlessBlank(text.substring(from, to), names);
    }
    return names;
  }

  /** Splits at each separator that is outside Python's brackets and strings. */
  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        i += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if ("([{".indexOf(c) >= 0) {
        depth++;
      } else if (")]}".indexOf(c) >= 0) {
        depth--;
      } else if (c == separator && depth == 0) {
        addUnlessBlank(text.substring(start, i), parts);
        start = i + 1;
      }
    }
    addUnlessBlank(text.substring(start), parts);
    return parts;
  }

  private static void addUnlessBlank(String part, List<String> parts) {
    if (!Span.of(part).trim().isEmpty()) {
      parts.add(part);
    }
  }

  private Numeral weight(String value) throws InputException {
    Matcher wrapped = numpy.matcher(value);
    Span text = Span.of(wrapped.matches() ? wrapped.replaceFirst("$1$2") : value);
    if (!number.read(text)) {
      throw lines.error(Numeral.whyNot(text));
    }
    return number;
  }

  private void report() {
    if (anyWeight) {
      lines.reportRole("weights: the key '" + key + "'");
      if (!key.equals(KEYS.get(0))) {
        lines.note(1, "an edge's number is its '" + key + "'; name it 'weight' to choose another");
      }
      if (firstLineWithoutWeight > 0) {
        lines.warn(firstLineWithoutWeight, "only some rows have a " + key + "; the rest get 1");
      }
    }
    if (!unused.isEmpty()) {
      lines.note(1, "keys that are not used: " + String.join(", ", unused));
      lines.reportOmission("the keys " + String.join(", ", unused));
    }
  }
}
