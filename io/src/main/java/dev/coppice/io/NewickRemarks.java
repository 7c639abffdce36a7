package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The text of a Newick file that no question is about, kept only to be written back. */
final class NewickRemarks {
  /** Where a remark stands. Those from {@link #AFTER_COLON} to {@link #FIELDS} go with a branch. */
  enum Slot {
    OPENING,
    BEFORE,
    AFTER_LABEL,
    AFTER_COLON,
    /** A length that is no edge's number: the root's, or nan. */
    LENGTH,
    AFTER_LENGTH,
    /** All from a second colon on. */
    FIELDS,
    /** A comment of the NHX format, which comes last but describes the vertex. */
    NHX,
    CLOSING;

    boolean isOfBranch() {
      return compareTo(AFTER_COLON) >= 0 && compareTo(FIELDS) <= 0;
    }

    boolean isOfFile() {
      return this == OPENING || this == CLOSING;
    }
  }

  private static final int MOST_BYTES = 1 << 30;

  private final TextList texts = new TextList();
  private final IntList owners = new IntList();
  private final List<Slot> slots = new ArrayList<>();
  private boolean hasComments;

  /** Returns whether there was room. The opening and the closing belong to vertex 0. */
  boolean add(int vertex, Slot slot, String text) {
    if (texts.bytes() > MOST_BYTES) {
      return false;
    }
    texts.add(Span.of(text));
    owners.add(vertex);
    slots.add(slot);
    hasComments |= text.startsWith("[");
    return true;
  }

  boolean hasComments() {
    return hasComments;
  }

  /** Gives the remarks of {@code order[v]} to {@code v}. */
  void renumber(int[] order) {
    int[] numbers = Preorder.inverse(order);
    for (int i = 0; i < owners.size(); i++) {
      if (!slots.get(i).isOfFile()) {
        owners.set(i, numbers[owners.get(i)]);
      }
    }
  }

  /** Returns the file's remarks, and for each {@code v} those of {@code origins[v]}. */
  NewickRemarks select(int[] origins, IntPredicate keepsBranch) {
    NewickRemarks selected = new NewickRemarks();
    for (Slot slot : Slot.values()) {
      IntFunction<String> remarks = in(slot);
      int[] owners = slot.isOfFile() ? new int[] {0} : origins;
      for (int v = 0; v < owners.length; v++) {
        String text = remarks.apply(owners[v]);
        if (!text.isEmpty() && (!slot.isOfBranch() || keepsBranch.test(v))) {
          selected.add(v, slot, text);
        }
      }
    }
    return selected;
  }

  /** Returns each vertex's remarks in a slot, joined. Any other number has none. */
  IntFunction<String> in(Slot slot) {
    IntList chosen = new IntList();
    int end = 0;
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i) == slot) {
        chosen.add(i);
        end = Math.max(end, owners.get(i) + 1);
      }
    }
    int[] first = new int[end]; // by vertex, among the chosen
    int[] next = new int[chosen.size()];
    Arrays.fill(first, NONE);
    for (int i = chosen.size() - 1; i >= 0; i--) {
      int owner = owners.get(chosen.get(i));
      next[i] = first[owner];
      first[owner] = i;
    }
    return vertex -> {
      if (vertex < 0 || vertex >= first.length) {
        return "";
      }
      StringBuilder joined = new StringBuilder();
      for (int i = first[vertex]; i != NONE; i = next[i]) {
        joined.append(texts.get(chosen.get(i), new Span()));
      }
      return joined.toString();
    };
  }
}
