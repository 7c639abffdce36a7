package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What our own Newick files say in comments, as docs/saving.md lists it. Such a file opens with the
 * {@link #MARK} and its version, and all its trees make one forest. Vertices go by their places in
 * the file here.
 */
final class NewickExtras {
  static final String MARK = "[&coppice=";
  static final String SUPPORTS = "supports=yes";
  static final String LENGTH = "length=";

  /** Starts each field of a vertex in version 2, whose files also hold other programs' fields. */
  static final String PREFIX = "coppice_";

  static final String VALUE = "value=";
  static final String NUMBER = "number=";
  static final String AT = "at=";
  static final String NO_NAME = "name=no";
  static final String LABEL = "label=";
  static final String SUPPORT = "support=";

  private final NewickTokens tokens;
  private final TextIndex labels;
  private final Numeral number = new Numeral();
  private final Numbers values = new Numbers();
  private final Map<Integer, Integer> valueOf = new HashMap<>();
  private final Map<Integer, Long> numberOf = new HashMap<>();
  private final Map<Integer, Integer> atOf = new HashMap<>();
  private final Map<Integer, Integer> ownLabelOf = new HashMap<>();
  private final Map<Integer, Integer> supportOf = new HashMap<>();
  private final BitSet isUnnamed = new BitSet();
  private int version; // 0 for anyone else's file
  private boolean hasSupports;
  private int missingLength = NONE;

  NewickExtras(NewickTokens tokens, TextIndex labels) {
    this.tokens = tokens;
    this.labels = labels;
  }

  /** Tells whether a comment would be taken for one of ours if it were written back. */
  static boolean isReserved(String comment) {
    return comment.startsWith(MARK) || comment.startsWith("[&" + PREFIX);
  }

  /** Reads the comment that opens a file, which starts with the {@link #MARK}. */
  void readMark(String comment) throws InputException {
    List<String> fields = fieldsOf(comment);
    version = List.of("coppice=1", "coppice=2").indexOf(fields.get(0)) + 1;
    for (String field : fields.subList(1, fields.size())) {
      switch (version == 2 ? field : "") {
        case SUPPORTS -> hasSupports = true;
        case LENGTH + 0 -> missingLength = 0;
        case LENGTH + 1 -> missingLength = 1;
        default -> version = 0;
      }
    }
    if (version == 0) {
      throw tokens.error("a later version of Coppice wrote this file; upgrade to read it");
    }
  }

  boolean isOurs() {
    return version > 0;
  }

  /** Returns the length that the file states for edges that have none, or NONE. */
  int missingLength() {
    return missingLength;
  }

  /** Reads our fields in a comment, and returns it without them, or "" if it has no others. */
  String read(int place, String comment) throws InputException {
    String prefix = version == 1 ? "" : PREFIX;
    if (!isOurs() || !comment.startsWith("[&" + prefix)) {
      return comment;
    }
    StringJoiner others = new StringJoiner(",", "[&", "]").setEmptyValue("");
    for (String field : fieldsOf(comment)) {
      if (!field.startsWith(prefix) || !readField(place, field.substring(prefix.length()))) {
        others.add(field);
      }
    }
    return others.toString();
  }

  /** Returns the place of each vertex. */
  int[] order(int count) throws InputException {
    int[] order = new int[count];
    Arrays.fill(order, NONE);
    for (int place = 0; place < count; place++) {
      long v = numberOf.getOrDefault(place, (long) place);
      if (v < 0 || v >= count || order[(int) v] != NONE) {
        throw tokens.error(
            "the vertex number %s is out of range or comes twice; remove all number= fields"
                .formatted(v));
      }
      order[(int) v] = place;
    }
    return order;
  }

  /** Takes the labels as they stand in the file. */
  NewickNames names(int[] shown, int[] order) throws InputException {
    NewickNames names =
        NewickNames.ofStated(
            labels,
            Arrays.stream(order)
                .map(place -> ownLabelOf.getOrDefault(place, shown[place]))
                .toArray(),
            v -> !isUnnamed.get(order[v]));
    if (!atOf.isEmpty() && (atOf.containsValue(NONE) || !names.number(numbersAt(order)))) {
      throw tokens.error("an at= field is no number, or comes twice; remove all those fields");
    }
    return names;
  }

  /** Returns each vertex's N. One whose own number is another's N gets the next that is free. */
  private int[] numbersAt(int[] order) {
    Set<Integer> stated = new HashSet<>(atOf.values());
    var free =
        IntStream.iterate(order.length, n -> n + 1).filter(n -> !stated.contains(n)).iterator();
    int[] numbers = new int[order.length];
    for (int v = 0; v < order.length; v++) {
      Integer at = atOf.get(order[v]);
      numbers[v] = at != null ? at : stated.contains(v) ? free.nextInt() : v;
    }
    return numbers;
  }

  Numbers values(int[] order) {
    return values.select(
        Arrays.stream(order).map(place -> valueOf.getOrDefault(place, NONE)).toArray());
  }

  /** Takes the labels and parents as they stand in the file, and null for that very order. */
  @Nullable NewickSupports supports(int[] shown, int[] parents, int @Nullable [] order) {
    if (version == 2 ? !hasSupports : !NewickSupports.areImplied(labels, shown, parents)) {
      return null;
    }
    int[] byBranch = new int[shown.length];
    BitSet isNamed = new BitSet();
    Span view = new Span();
    for (int v = 0; v < shown.length; v++) {
      int place = order == null ? v : order[v];
      Integer stated = supportOf.isEmpty() ? null : supportOf.get(place);
      boolean showsSupport =
          stated == null
              && shown[place] != NONE
              && parents[place] != NONE
              && place + 1 < parents.length
              && parents[place + 1] == place
              && (version < 2
                  || NewickSupports.isSupport(labels.get(shown[place], view).toString()));
      byBranch[v] = stated != null ? stated : showsSupport ? shown[place] : NONE;
      isNamed.set(v, shown[place] != NONE && !showsSupport);
    }
    return new NewickSupports(labels, byBranch, isNamed);
  }

  private boolean readField(int place, String field) throws InputException {
    String text = field.substring(field.indexOf('=') + 1);
    if (field.startsWith(VALUE)) {
      valueOf.put(place, values.size());
      values.add(number(text));
    } else if (field.startsWith(NUMBER)) {
      numberOf.put(place, (long) number(text).asDouble());
    } else if (version == 2 && field.startsWith(AT)) {
      atOf.put(place, NewickNames.numberIn(Span.of("@" + text)));
    } else if (field.equals(NO_NAME)) {
      isUnnamed.set(place);
    } else if (hasSupports && field.startsWith(LABEL)) {
      ownLabelOf.put(place, support(text));
    } else if (hasSupports && field.startsWith(SUPPORT)) {
      supportOf.put(place, support(text));
    } else {
      return false;
    }
    return true;
  }

  private int support(String text) throws InputException {
    if (!text.isEmpty() && !NewickSupports.isSupport(text)) {
      throw tokens.error(
          Span.of(text).shown() + " is no support value; write one such as 95 or 0.9/100");
    }
    return text.isEmpty() ? NONE : labels.add(Span.of(text));
  }

  private Numeral number(String text) throws InputException {
    if (!number.read(Span.of(text))) {
      throw tokens.error(Numeral.whyNot(Span.of(text)));
    }
    return number;
  }

  private static List<String> fieldsOf(String comment) {
    return List.of(comment.substring("[&".length(), comment.length() - 1).split(",", -1));
  }
}
