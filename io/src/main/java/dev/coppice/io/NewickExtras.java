package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What our own Newick files say in comments. Such a file opens with the {@link #MARK}, and all its
 * trees make one forest. Each label names its vertex, unless the comment after it says otherwise.
 */
final class NewickExtras {
  static final String MARK = "&coppice=1";
  static final String VALUE = "value=";
  static final String NUMBER = "number=";
  static final String NO_NAME = "name=no";

  private static final String ANY_VERSION = "&coppice=";

  private final NewickTokens tokens;
  private final Numeral number = new Numeral();
  private final Numbers values = new Numbers();
  private final Map<Integer, Integer> valueOf = new HashMap<>();
  private final Map<Integer, Long> numberOf = new HashMap<>();
  private final BitSet isUnnamed = new BitSet();

  private NewickExtras(NewickTokens tokens) {
    this.tokens = tokens;
  }

  /** Returns null for anyone else's file. The first token must be the current one. */
  static @Nullable NewickExtras of(NewickTokens tokens) throws InputException {
    String first = tokens.takeComment();
    if (first.startsWith(ANY_VERSION) && !first.equals(MARK)) {
      throw tokens.error("a later version of Coppice wrote this file; upgrade to read it");
    }
    if (!first.equals(MARK)) {
      tokens.dropComments();
      return null;
    }
    return new NewickExtras(tokens);
  }

  /** Reads the comments that follow a vertex's label. */
  void read(int vertex) throws InputException {
    for (String comment = tokens.takeComment();
        !comment.isEmpty();
        comment = tokens.takeComment()) {
      for (String field :
          comment.startsWith("&") ? comment.substring(1).split(",", -1) : new String[0]) {
        if (field.startsWith(VALUE)) {
          valueOf.put(vertex, values.size());
          values.add(number(field.substring(VALUE.length())));
        } else if (field.startsWith(NUMBER)) {
          numberOf.put(vertex, (long) number(field.substring(NUMBER.length())).asDouble());
        } else if (field.equals(NO_NAME)) {
          isUnnamed.set(vertex);
        }
      }
    }
  }

  /** Takes what was read, by the vertices' places in the file. */
  ForestFile toForest(TextIndex labels, int[] labelOf, int[] parents, Numbers lengths)
      throws InputException {
    int[] order = new int[parents.length];
    Arrays.fill(order, NONE);
    for (int place = 0; place < order.length; place++) {
      long v = numberOf.getOrDefault(place, (long) place);
      if (v < 0 || v >= order.length || order[(int) v] != NONE) {
        throw tokens.error(
            "the vertex number %s is out of range or comes twice; remove all [&number=] comments"
                .formatted(v));
      }
      order[(int) v] = place;
    }
    return new ForestFile(
        NewickNames.ofStated(
            labels,
            Arrays.stream(order).map(place -> labelOf[place]).toArray(),
            v -> !isUnnamed.get(order[v])),
        Preorder.renumbered(parents, order),
        lengths.select(order),
        values.select(
            Arrays.stream(order).map(place -> valueOf.getOrDefault(place, NONE)).toArray()));
  }

  private Numeral number(String text) throws InputException {
    if (!number.read(Span.of(text))) {
      throw tokens.error(Numeral.whyNot(Span.of(text)));
    }
    return number;
  }
}
