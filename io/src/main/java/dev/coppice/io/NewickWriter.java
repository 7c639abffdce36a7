package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.NewickRemarks.Slot;
import dev.coppice.io.names.Names;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes plain Newick if that says everything, or else the first version of ours that does. */
final class NewickWriter {
  private final Writer out;
  private final ForestFile forest;
  private final NewickSource source;
  private final Map<Slot, IntFunction<String>> remarks = new EnumMap<>(Slot.class);
  private final int[] parents;
  private final int[] order;
  private final int[] places; // by vertex, in the order
  private final int[] inSource; // by vertex: its number there, or NONE
  private final int[] branches; // by vertex: the source's branch above it
  private final BitSet hasLength = new BitSet(); // by vertex: one is written for its edge
  private final boolean hasFractions; // so that the lengths are read as decimals without a .0
  private final boolean keepsNumbers; // so that @N stands for the same vertex
  private final Span view = new Span();

  NewickWriter(Writer out, ForestFile forest) {
    this.out = out;
    this.forest = forest;
    source = NewickSource.of(forest.names);
    parents = forest.parents;
    order = Preorder.of(parents);
    places = Preorder.inverse(order);
    inSource = vertices().map(forest.names::inOrigin).toArray();
    branches = source.branchesIn(parents, order, inSource);
    edges()
        .filter(
            v ->
                !source.lacksLength(branches[v])
                    || forest.lengths().asDouble(v) != source.missingLength)
        .forEach(hasLength::set);
    hasFractions = edges().anyMatch(v -> forest.lengths().asDouble(v) % 1 != 0);
    keepsNumbers = forest.names.origin().find(Span.of("@0")) == 0;
  }

  void write() throws IOException {
    int version = version();
    if (version > 0) {
      out.write(NewickExtras.MARK + version);
      out.write(version == 2 && source.supports != null ? "," + NewickExtras.SUPPORTS : "");
      out.write(
          version == 2 && omitsLengths() ? "," + NewickExtras.LENGTH + source.missingLength : "");
      out.write(']');
    }
    out.write(remark(Slot.OPENING, 0));
    for (int place = 0; place < order.length; place++) {
      out.write(remark(Slot.BEFORE, inSource[order[place]]));
      if (isInner(order[place])) {
        out.write('(');
        continue;
      }
      int nextParent = place + 1 < order.length ? parents[order[place + 1]] : NONE;
      for (int v = order[place]; v != nextParent; v = parents[v]) {
        writeVertex(v, version);
        out.write(parents[v] == NONE ? ";\n" : parents[v] == nextParent ? "," : ")");
      }
    }
    String closing = remark(Slot.CLOSING, 0);
    out.write(closing.isEmpty() ? "" : closing + "\n");
  }

  /** Returns 0 for plain Newick. */
  private int version() {
    TextIndex labels = new TextIndex();
    int[] labelOf =
        Arrays.stream(order)
            .map(v -> forest.names.label(v, view).isEmpty() ? NONE : labels.add(view))
            .toArray();
    int[] inFile = Preorder.renumbered(parents, order);
    if (NewickSupports.areImplied(labels, labelOf, inFile) != (source.supports != null)
        || vertices().anyMatch(v -> hasOtherName(v) || !supportFields(v).isEmpty())
        || (omitsLengths() && source.missingLength != (writesLengths() ? 0 : 1))) {
      return 2;
    }
    Names plain = NewickNames.of(labels, labelOf, inFile);
    Span name = new Span();
    if (order.length - edges().count() > 1
        || vertices().anyMatch(v -> hasValue(v) || hasOtherNumber(v))
        || vertices()
            .anyMatch(v -> !plain.name(places[v], view).sameAs(forest.names.name(v, name)))) {
      return source.remarks.hasComments() ? 2 : 1;
    }
    return 0;
  }

  private void writeVertex(int v, int version) throws IOException {
    out.write(source.quotes.written(shownLabel(v), !isInner(v), parents[v] == NONE));
    out.write(remark(Slot.AFTER_LABEL, inSource[v]));
    if (version > 0) {
      StringJoiner comment = new StringJoiner(",", "[&", "]").setEmptyValue("");
      fields(v).forEach(field -> comment.add(version == 1 ? field : NewickExtras.PREFIX + field));
      out.write(comment.toString());
    }
    int branch = branches[v];
    String length = hasLength.get(v) ? length(v) : keptLength(v);
    String fields = remark(Slot.FIELDS, branch);
    out.write(length.isEmpty() && fields.isEmpty() ? "" : ":");
    out.write(remark(Slot.AFTER_COLON, branch) + length + fields);
    out.write(remark(Slot.AFTER_LENGTH, branch) + remark(Slot.NHX, inSource[v]));
  }

  private List<String> fields(int v) {
    List<String> fields = new ArrayList<>(supportFields(v));
    if (hasValue(v)) {
      fields.add(NewickExtras.VALUE + forest.values().text(v));
    }
    if (hasOtherNumber(v)) {
      fields.add(NewickExtras.NUMBER + v);
    }
    if (hasOtherName(v)) {
      fields.add(NewickExtras.AT + NewickNames.numberIn(forest.names.name(v, view)));
    }
    if (!label(v).isEmpty() && !label(v).equals(forest.names.name(v, view).toString())) {
      fields.add(NewickExtras.NO_NAME);
    }
    return fields;
  }

  /** Returns the fields that say what the shown label does not. */
  private List<String> supportFields(int v) {
    if (source.supports == null) {
      return List.of();
    }
    String shown = shownLabel(v);
    List<String> fields = new ArrayList<>();
    if (!shown.equals(label(v))) {
      fields.add(NewickExtras.LABEL + label(v));
    }
    boolean looksLikeSupport = mayShowSupport(v) && NewickSupports.isSupport(shown);
    if (looksLikeSupport ? source.supports.isNamed(inSource[v]) : !support(v).isEmpty()) {
      fields.add(NewickExtras.SUPPORT + support(v));
    }
    return fields;
  }

  private String shownLabel(int v) {
    if (source.supports == null || source.supports.isNamed(inSource[v])) {
      return label(v);
    }
    return mayShowSupport(v) ? support(v) : "";
  }

  /** On a leaf a support would be taken for a name, and on a root it would make names of all. */
  private boolean mayShowSupport(int v) {
    return parents[v] != NONE && isInner(v);
  }

  private String support(int v) {
    return source.supports == null ? "" : source.supports.of(branches[v]);
  }

  private String label(int v) {
    return forest.names.label(v, view).toString();
  }

  private String length(int v) {
    String text = forest.lengths().text(v);
    return hasFractions && text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** Returns the root's length if the vertex is a root, and nan if it is below that edge. */
  private String keptLength(int v) {
    return source.isEdge(branches[v]) == (parents[v] != NONE)
        ? remark(Slot.LENGTH, branches[v])
        : "";
  }

  private boolean writesLengths() {
    return edges().anyMatch(v -> hasLength.get(v) || !keptLength(v).isEmpty());
  }

  private boolean omitsLengths() {
    return hasLength.cardinality() < edges().count();
  }

  private boolean hasValue(int v) {
    return !forest.values().isWhole() || forest.values().asDouble(v) != 0;
  }

  private boolean hasOtherNumber(int v) {
    return keepsNumbers && places[v] != v;
  }

  /** Tells whether a vertex goes by an {@code @N} that a reader would not give it. */
  private boolean hasOtherName(int v) {
    int number = NewickNames.numberIn(forest.names.name(v, view));
    return number != NONE
        && number != (keepsNumbers ? v : places[v])
        && !label(v).equals("@" + number);
  }

  private boolean isInner(int v) {
    return places[v] + 1 < order.length && parents[order[places[v] + 1]] == v;
  }

  private String remark(Slot slot, int owner) {
    return remarks.computeIfAbsent(slot, source.remarks::in).apply(owner);
  }

  private IntStream vertices() {
    return IntStream.range(0, parents.length);
  }

  /** Returns the vertices that have an edge above them. */
  private IntStream edges() {
    return vertices().filter(v -> parents[v] != NONE);
  }
}
