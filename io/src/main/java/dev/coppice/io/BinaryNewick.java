package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;
import static dev.coppice.stored.Section.ANY;

import dev.coppice.io.NewickRemarks.Slot;
import dev.coppice.io.names.Names;
import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import dev.coppice.io.text.TextList;
import dev.coppice.stored.FormException;
import dev.coppice.stored.Payload;
import dev.coppice.stored.Section;
import dev.coppice.stored.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a Newick file said, in a .coppice file. All that belongs to a branch is stored with the
 * vertex that is below it now, so the forest's history is not needed.
 */
final class BinaryNewick {
  static final String LABELS = "LABL";
  static final String REMARKS = "NEWK";

  /** By their codes in the file. */
  private static final List<Slot> SLOTS =
      List.of(
          Slot.OPENING,
          Slot.BEFORE,
          Slot.AFTER_LABEL,
          Slot.AFTER_COLON,
          Slot.LENGTH,
          Slot.AFTER_LENGTH,
          Slot.FIELDS,
          Slot.NHX,
          Slot.CLOSING);

  // The flags of a label.
  private static final int QUOTED = 1;
  private static final int BARE = 2;

  // The flags of a vertex.
  private static final int LACKS_LENGTH = 1;
  private static final int KEEPS_LABEL = 2;

  private final Names names;
  private final NewickSource source;
  private final TextIndex labels = new TextIndex();

  private BinaryNewick(Names names) {
    this.names = names;
    source = NewickSource.of(names);
  }

  /** Takes the parents of a forest, and null for a graph, which keeps only the labels. */
  static List<Payload> write(NewickNames origin, Names names, int @Nullable [] parents)
      throws IOException {
    BinaryNewick writer = new BinaryNewick(names);
    int[] labelOf = new int[names.count()];
    Span view = new Span();
    Arrays.setAll(labelOf, v -> writer.number(names.label(v, view)));
    List<Payload> sections = new ArrayList<>();
    if (parents != null) {
      sections.add(writer.remarks(parents));
    }
    sections.add(0, writer.labels(labelOf).integers(numbers(origin, names)));
    return sections;
  }

  static Names read(Section section, BinaryContents contents, Names own) throws FormException {
    Texts texts = BinaryNames.lines(section, ANY);
    int[] flags = section.integers(texts.size(), 0, QUOTED | BARE);
    int[] labelOf = section.integers(own.count(), NONE, texts.size() - 1);
    int[] numbers = section.integers(ANY, NONE, Integer.MAX_VALUE);
    section.finish();
    TextIndex labels = new TextIndex();
    NewickQuotes quotes = new NewickQuotes(labels);
    Span view = new Span();
    for (int label = 0; label < flags.length; label++) {
      BinaryNames.text(texts, label, view);
      section.check(
          !view.isEmpty() && view.length() <= Limits.NAME_BYTES, "an empty or overlong label");
      section.check(labels.add(view) == label, "a label twice");
      if ((flags[label] & QUOTED) != 0) {
        quotes.add(label, true);
      }
      if ((flags[label] & BARE) != 0) {
        quotes.add(label, false);
      }
    }
    Span name = new Span();
    NewickNames names =
        NewickNames.ofStated(
            labels, labelOf, v -> labels.get(labelOf[v], view).sameAs(own.name(v, name)));
    section.check(
        numbers.length == 0 || (numbers.length == labelOf.length && names.number(numbers)),
        "numbers that do not go one to a vertex");
    for (int v = 0; v < labelOf.length; v++) {
      section.check(
          names.name(v, view).sameAs(own.name(v, name)) && names.find(name) == v,
          "a label that fits no name");
    }
    Section remarks = contents.sections.optional(REMARKS);
    if (remarks != null) {
      remarks.check(contents.isForest, "no forest");
      names.source = source(remarks, contents.parents, labels, labelOf, quotes);
    }
    return names;
  }

  /** Returns each vertex's N, which a removal does not move, or none if N is always the vertex. */
  private static int[] numbers(NewickNames origin, Names names) {
    int[] numbers = new int[names.count()];
    boolean hasMoved = false;
    Span view = new Span();
    for (int v = 0; v < numbers.length; v++) {
      if (names.inOrigin(v) != NONE) {
        numbers[v] = origin.numberOf(names.inOrigin(v));
      } else {
        boolean isUnnamed = names.label(v, view).isEmpty();
        numbers[v] = isUnnamed ? NewickNames.numberIn(names.name(v, view)) : NONE;
      }
      hasMoved |= numbers[v] != v && numbers[v] != NONE;
    }
    return hasMoved ? numbers : new int[0];
  }

  private int number(Span label) {
    return label.isEmpty() ? NONE : labels.add(label);
  }

  private Payload labels(int[] labelOf) throws IOException {
    TextList texts = new TextList();
    int[] flags = new int[labels.size()];
    Span view = new Span();
    for (int label = 0; label < flags.length; label++) {
      texts.add(labels.get(label, view));
      flags[label] =
          (source.quotes.had(view, true) ? QUOTED : 0)
              | (source.quotes.had(view, false) ? BARE : 0);
    }
    return new Payload(LABELS).texts(BinaryNames.texts(texts)).integers(flags).integers(labelOf);
  }

  private Payload remarks(int[] parents) throws IOException {
    int[] was = IntStream.range(0, parents.length).map(names::inOrigin).toArray();
    int[] branches = source.branchesIn(parents, Preorder.of(parents), was);
    NewickSupports supports = source.supports;
    int[] flags = new int[parents.length];
    int[] supportOf = new int[parents.length];
    for (int v = 0; v < parents.length; v++) {
      flags[v] =
          (source.lacksLength(branches[v]) ? LACKS_LENGTH : 0)
              | (supports == null || supports.isNamed(was[v]) ? KEEPS_LABEL : 0);
      supportOf[v] = supports == null ? NONE : number(Span.of(supports.of(branches[v])));
    }
    TextList texts = new TextList();
    IntList slots = new IntList();
    IntList owners = new IntList();
    for (Slot slot : SLOTS) {
      IntFunction<String> remarks = source.remarks.in(slot);
      for (int v = 0; v < Math.max(1, parents.length); v++) {
        String remark = remarks.apply(formerOwner(slot, v, parents, branches));
        if (!remark.isEmpty()) {
          texts.add(Span.of(remark));
          slots.add(SLOTS.indexOf(slot));
          owners.add(v);
        }
      }
    }
    return new Payload(REMARKS)
        .code(source.missingLength)
        .code(supports == null ? 0 : 1)
        .integers(flags)
        .integers(supportOf)
        .texts(BinaryNames.texts(texts))
        .integers(slots.toArray())
        .integers(owners.toArray());
  }

  /** Returns the vertex or branch of the source whose remarks in a slot a vertex has now. */
  private int formerOwner(Slot slot, int v, int[] parents, int[] branches) {
    if (slot == Slot.OPENING || slot == Slot.CLOSING) {
      return v;
    }
    if (v == parents.length) {
      return NONE;
    }
    return switch (slot) {
      case LENGTH -> source.isEdge(branches[v]) == (parents[v] != NONE) ? branches[v] : NONE;
      case AFTER_COLON, AFTER_LENGTH, FIELDS -> branches[v];
      default -> names.inOrigin(v);
    };
  }

  private static NewickSource source(
      Section section, int[] parents, TextIndex labels, int[] labelOf, NewickQuotes quotes)
      throws FormException {
    int missingLength = section.code(1);
    boolean hasSupports = section.code(1) == 1;
    int[] flags = section.integers(parents.length, 0, LACKS_LENGTH | KEEPS_LABEL);
    int[] supportOf = section.integers(parents.length, NONE, labels.size() - 1);
    Texts texts = section.texts(ANY);
    int[] slots = section.integers(texts.size(), 0, SLOTS.size() - 1);
    int[] owners = section.integers(texts.size(), 0, Math.max(0, parents.length - 1));
    section.finish();
    NewickRemarks remarks = new NewickRemarks();
    for (int i = 0; i < slots.length; i++) {
      section.check(
          i == 0
              || (slots[i - 1] == slots[i] ? owners[i - 1] < owners[i] : slots[i - 1] < slots[i]),
          "remarks out of order");
      Slot slot = SLOTS.get(slots[i]);
      String text = texts.text(i);
      boolean isOfRoot = parents.length > 0 && parents[owners[i]] == NONE;
      section.check(NewickSyntax.isRemark(text, slot, isOfRoot), "a remark that is out of place");
      section.check(remarks.add(owners[i], slot, text), "too much text");
    }
    if (hasSupports) {
      checkSupports(section, labels, labelOf, supportOf, flags);
    }
    NewickSupports supports =
        hasSupports ? new NewickSupports(labels, supportOf, having(KEEPS_LABEL, flags)) : null;
    return new NewickSource(
        parents, having(LACKS_LENGTH, flags), missingLength, remarks, quotes, supports);
  }

  /** A support may be written inside a comment, where nothing can be quoted. */
  private static void checkSupports(
      Section section, TextIndex labels, int[] labelOf, int[] supportOf, int[] flags)
      throws FormException {
    BitSet supports = new BitSet();
    for (int v = 0; v < flags.length; v++) {
      if (supportOf[v] != NONE) {
        supports.set(supportOf[v]);
      }
      if (labelOf[v] != NONE && (flags[v] & KEEPS_LABEL) == 0) {
        supports.set(labelOf[v]);
      }
    }
    Span view = new Span();
    section.check(
        supports.stream().allMatch(at -> NewickSupports.isSupport(labels.get(at, view).toString())),
        "a support that is no support value");
  }

  private static BitSet having(int flag, int[] flags) {
    BitSet having = new BitSet();
    for (int v = 0; v < flags.length; v++) {
      having.set(v, (flags[v] & flag) != 0);
    }
    return having;
  }
}
