package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.names.Spelling;
import dev.coppice.io.text.Capacity;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The rank of each vertex, such as "genus", as a number: a byte, while ranks are that few. */
final class Ranks extends AbstractList<String> implements RandomAccess {
  private static final int MOST_NARROW = 255;
  private static final int MOST_LISTED = 50;
  private static final int UNKNOWN = -2;

  private final TextIndex index;
  private final List<String> words; // by number; 0 is the empty one
  private byte[] narrow = {}; // by vertex, as far as any has a rank
  private int @Nullable [] wide; // takes over from narrow
  private int size;

  /** Starts with so many vertices that have no rank. */
  Ranks(int size) {
    this(size, new TextIndex(), new ArrayList<>());
    number(new Span());
  }

  private Ranks(int size, TextIndex index, List<String> words) {
    this.size = size;
    this.index = index;
    this.words = words;
  }

  static Ranks of(List<String> given) {
    if (given instanceof Ranks ranks) {
      return ranks;
    }
    Ranks ranks = new Ranks(0);
    Map<String, Integer> numbers = new HashMap<>();
    for (String rank : given) {
      ranks.assign(ranks.size, numbers.computeIfAbsent(rank, word -> ranks.number(Span.of(word))));
    }
    if (ranks.words.stream().anyMatch(word -> word.matches("(?s).*[\\n\\r\\x00].*"))) {
      throw new IllegalArgumentException("a rank is not one line of text");
    }
    return ranks;
  }

  /** Returns the rank that a prefix such as {@code p__} gives a name, or an empty one. */
  static Span ofPrefix(Span name) {
    boolean hasPrefix = name.length() > 3 && name.at(1) == '_' && name.at(2) == '_';
    return Span.of(
        switch (hasPrefix ? name.at(0) : ' ') {
          case 'd' -> "domain";
          case 'k' -> "kingdom";
          case 'p' -> "phylum";
          case 'c' -> "class";
          case 'o' -> "order";
          case 'f' -> "family";
          case 'g' -> "genus";
          case 's' -> "species";
          case 't' -> "strain";
          default -> "";
        });
  }

  /** Returns the number of a rank, which may be new. */
  int number(Span rank) {
    int number = index.add(rank);
    if (number == words.size()) {
      words.add(rank.toString());
    }
    return number;
  }

  /** Returns the ranks by their numbers. The first is empty. */
  List<String> words() {
    return words;
  }

  int numberAt(int vertex) {
    if (wide != null) {
      return vertex < wide.length ? wide[vertex] : 0;
    }
    return vertex < narrow.length ? Byte.toUnsignedInt(narrow[vertex]) : 0;
  }

  /** Gives a vertex the rank with this number. The list grows to hold the vertex. */
  void assign(int vertex, int number) {
    size = Math.max(size, vertex + 1);
    if (number == numberAt(vertex)) {
      return;
    }
    if (wide == null && number > MOST_NARROW) {
      int[] widened = new int[narrow.length];
      Arrays.setAll(widened, this::numberAt);
      wide = widened;
      narrow = new byte[0];
    }
    if (wide != null) {
      wide = vertex < wide.length ? wide : Arrays.copyOf(wide, Capacity.toHold(vertex + 1L));
      wide[vertex] = number;
    } else {
      narrow =
          vertex < narrow.length ? narrow : Arrays.copyOf(narrow, Capacity.toHold(vertex + 1L));
      narrow[vertex] = (byte) number;
    }
  }

  /** Gives each vertex the rank with its number. */
  void assignAll(int[] numbers) {
    size = numbers.length;
    wide = words.size() - 1 > MOST_NARROW ? numbers : null;
    narrow = new byte[wide == null ? size : 0];
    for (int vertex = 0; vertex < narrow.length; vertex++) {
      narrow[vertex] = (byte) numbers[vertex];
    }
  }

  /** Returns the ranks at these indexes, with none for NONE. */
  Ranks select(int[] indexes) {
    Ranks selected = new Ranks(indexes.length, index, words);
    if (words.size() > 1) {
      selected.narrow = new byte[indexes.length];
      for (int i = 0; i < indexes.length; i++) {
        selected.assign(i, indexes[i] == NONE ? 0 : numberAt(indexes[i]));
      }
    }
    return selected;
  }

  /** Climbs from each vertex to one whose answer is known, and gives that to all on the way. */
  int[] ancestorsAt(String rank, int[] parents) {
    boolean[] isWanted = numbersOf(rank);
    int[] answers = new int[size];
    for (int v = 0; v < size; v++) {
      answers[v] = isWanted[numberAt(v)] ? v : parents[v] == NONE ? NONE : UNKNOWN;
    }
    for (int v = 0; v < size; v++) {
      int top = v;
      while (answers[top] == UNKNOWN) {
        top = parents[top];
      }
      for (int below = v; below != top; below = parents[below]) {
        answers[below] = answers[top];
      }
    }
    return answers;
  }

  /** Marks the numbers that spell a rank in some letter case. */
  private boolean[] numbersOf(String rank) {
    boolean[] isWanted = new boolean[words.size()];
    boolean isKnown = false;
    for (int number = 1; number < isWanted.length; number++) {
      isWanted[number] = rank.equalsIgnoreCase(words.get(number));
      isKnown |= isWanted[number];
    }
    if (!isKnown) {
      throw new IllegalArgumentException(whyNot(Span.of(rank)));
    }
    return isWanted;
  }

  private String whyNot(Span rank) {
    String problem = "no vertex has the rank " + rank.shown();
    if (words.size() == 1) {
      return problem
          + ", or any other; ranks come from nodes.dmp, a column 'rank', or lineages such as p__X;g__Y";
    }
    List<String> listed = words.subList(1, Math.min(words.size(), 1 + MOST_LISTED));
    return "%s%s; the ranks are %s%s"
        .formatted(
            problem,
            new Spelling(index).closest(rank).suggestion(),
            String.join(", ", listed),
            listed.size() < words.size() - 1 ? " and others" : "");
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String get(int vertex) {
    return words.get(numberAt(Objects.checkIndex(vertex, size)));
  }
}
