package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;
import static dev.coppice.io.NewickTokens.END;
import static dev.coppice.io.NewickTokens.TEXT;

import dev.coppice.io.NewickLabels.Form;
import dev.coppice.io.NewickRemarks.Slot;
import dev.coppice.io.text.Findings;
import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reads a Newick tree. The parents read so far serve as the parser's stack. */
final class NewickReader {
  private static final String OTHER_TREES = "its other trees";

  private final Lines lines;
  private final NewickTokens tokens;
  private final Numeral number = new Numeral();
  private final NewickLabels labels;
  private final IntList parents = new IntList();
  private final Numbers lengths = new Numbers(); // by vertex
  private final BitSet hasLength = new BitSet();
  private final NewickRemarks remarks = new NewickRemarks();
  private final NewickHybrids hybrids = new NewickHybrids();
  private long firstLineWithoutLength;
  private boolean hasNan;
  private boolean hasFields;

  private final UnaryOperator<Span> leafNames;
  private final NewickExtras extras;

  /** Takes the tokens at the start of a tree, and what its leaves' labels stand for. */
  NewickReader(Lines lines, NewickTokens tokens, UnaryOperator<Span> leafNames) {
    this.lines = lines;
    this.tokens = tokens;
    this.leafNames = leafNames;
    labels = new NewickLabels(lines);
    extras = new NewickExtras(tokens, labels.index);
  }

  /** Reads a tree by its number from 1, or for 0 the first. */
  static ForestFile read(Lines lines, int tree) throws InputException {
    lines.release();
    lines.reportOmission(Findings.NEWICK);
    NewickReader reader = new NewickReader(lines, new NewickTokens(lines), label -> label);
    reader.findTree(tree);
    reader.readTrees(tree);
    return reader.toForest();
  }

  private void findTree(int tree) throws InputException {
    tokens.keepComments(true);
    tokens.advance();
    List<String> opening = tokens.takeComments();
    if (!opening.isEmpty() && opening.get(0).startsWith(NewickExtras.MARK)) {
      extras.readMark(opening.get(0));
      opening = opening.subList(1, opening.size());
    }
    if (extras.isOurs() && tree > 0) {
      throw lines.error(1, "the trees of this file make one forest; leave out --tree");
    }
    if (tree > 1) {
      lines.reportOmission(OTHER_TREES);
    } else {
      keep(opening, 0, Slot.OPENING);
    }
    int skipped = 0;
    for (; skipped < tree - 1 && tokens.kind() != END; skipped++) {
      tokens.keepComments(false);
      tokens.skipToSemicolon();
      tokens.takeAllComments();
      tokens.keepComments(true);
      tokens.advance();
    }
    if (tree > 0 && tokens.kind() == END) {
      throw noSuchTree(lines, tree, skipped);
    }
    if (tokens.kind() == TEXT
        && tokens.text().toString().matches("\\d++(\\h++\\d++)?")
        && tokens.isFollowedBy('(')) {
      lines.reportOmission("its line of counts");
      tokens.advance();
    }
  }

  /** Reads one tree, or all of a file of ours. */
  private void readTrees(int tree) throws InputException {
    while (tokens.kind() != END) {
      readTree();
      if (!extras.isOurs()) {
        break;
      }
      tokens.advance();
    }
    if (tree == 0 ? tokens.hasMore() : hasMoreOrFault()) {
      lines.reportOmission(OTHER_TREES);
      if (tree == 0) {
        noteOtherTrees(lines);
      }
    } else {
      keep(tokens.takeAllComments(), 0, Slot.CLOSING);
    }
  }

  /** A fault after the tree that was asked for does not keep that from being read. */
  private boolean hasMoreOrFault() {
    try {
      return tokens.hasMore();
    } catch (InputException e) {
      return true;
    }
  }

  static InputException noSuchTree(Lines lines, int tree, int count) {
    return lines.error(
        Math.max(1, lines.number()),
        "there is no tree %s, as the file holds %s".formatted(tree, count));
  }

  static void noteOtherTrees(Lines lines) {
    lines.note(
        lines.number(),
        "the file goes on here, but only its first tree is read; --tree chooses another");
  }

  ForestFile toForest() throws InputException {
    int[] inFile = parents.toArray();
    int[] shown = labels.byVertex(inFile.length);
    int[] order = extras.isOurs() ? extras.order(inFile.length) : null;
    int missingLength = missingLength();
    BitSet lacksLength = new BitSet();
    for (int v = 0; v < inFile.length; v++) {
      int place = order == null ? v : order[v];
      if (!hasLength.get(place) && inFile[place] != NONE) {
        lengths.set(place, missingLength);
        lacksLength.set(v);
      }
    }
    if (order != null) {
      remarks.renumber(order);
    }
    int[] byVertex = order == null ? inFile : Preorder.renumbered(inFile, order);
    NewickNames names =
        order == null ? NewickNames.of(labels.index, shown, inFile) : extras.names(shown, order);
    names.source =
        new NewickSource(
            byVertex,
            lacksLength,
            missingLength,
            remarks,
            labels.quotes,
            extras.supports(shown, inFile, order));
    return new ForestFile(
        names,
        byVertex,
        order == null ? lengths : lengths.select(order),
        order == null ? Numbers.zeros(inFile.length) : extras.values(order));
  }

  /** Stops at the ';'. */
  void readTree() throws InputException {
    int vertex = descend(NONE);
    readLabelAndLength(vertex);
    while (parents.get(vertex) != NONE) {
      if (tokens.skip(',')) {
        vertex = descend(parents.get(vertex));
      } else if (tokens.skip(')')) {
        vertex = parents.get(vertex);
      } else if (tokens.kind() == ';' || tokens.kind() == END) {
        throw tokens.error("a '(' is still open at " + tokens.shown() + "; add the missing ')'");
      } else {
        throw tokens.unexpected("',' or ')'");
      }
      readLabelAndLength(vertex);
    }
    readEnding();
  }

  /** Adds a child of {@code parent} and its first descendants, and returns the leaf among them. */
  private int descend(int parent) throws InputException {
    int vertex = parent;
    do {
      if (parents.size() == Limits.VERTICES) {
        throw tokens.error(Limits.tooMany("vertices", Limits.VERTICES));
      }
      parents.add(vertex);
      lengths.add(0);
      vertex = parents.size() - 1;
      keep(tokens.takeComments(), vertex, vertex == 0 ? Slot.OPENING : Slot.BEFORE);
    } while (tokens.skip('('));
    return vertex;
  }

  private void readLabelAndLength(int vertex) throws InputException {
    if (tokens.kind() == TEXT) {
      readLabel(vertex);
    }
    keep(tokens.takeComments(), vertex, Slot.AFTER_LABEL);
    if (tokens.skip(':') && tokens.kind() == TEXT) {
      keep(tokens.takeComments(), vertex, Slot.AFTER_COLON);
      readLength(vertex);
    } else if (parents.get(vertex) != NONE && firstLineWithoutLength == 0) {
      firstLineWithoutLength = lines.number();
    }
    while (tokens.skip(':')) {
      readField(vertex);
    }
    keep(tokens.takeComments(), vertex, Slot.AFTER_LENGTH);
  }

  private void readLabel(int vertex) throws InputException {
    boolean isLeaf = vertex == parents.size() - 1;
    if (!tokens.isQuoted() && hybrids.isRepeat(tokens.text(), isLeaf)) {
      throw tokens.error(
          tokens.text().shown()
              + " is a hybrid vertex, with two parents, so this is a network and no tree;"
              + " remove one of its branches, or put the label in quotes if it is only a name");
    }
    Span label = isLeaf ? leafNames.apply(tokens.text()) : tokens.text();
    if (!label.isEmpty()) {
      boolean isAsWritten = label == tokens.text() || label.sameAs(tokens.text());
      Form written = tokens.isQuoted() ? Form.QUOTED : Form.BARE;
      labels.add(vertex, label, isAsWritten ? written : Form.TRANSLATED);
    }
    tokens.advance();
  }

  private void readLength(int vertex) throws InputException {
    Span text = tokens.text();
    boolean isNumber = number.read(text);
    if (!isNumber && !NewickSyntax.isNan(text.toString())) {
      throw tokens.error(Numeral.whyNot(text));
    }
    if (parents.get(vertex) == NONE) {
      keep(text.toString(), vertex, Slot.LENGTH);
    } else if (isNumber) {
      hasLength.set(vertex);
      lengths.set(vertex, number);
    } else {
      if (!hasNan) {
        lines.warn(
            lines.number(), "the length " + text.shown() + " is no number; any nan is read as 0");
      }
      hasNan = true;
      keep(text.toString(), vertex, Slot.LENGTH);
    }
    tokens.advance();
  }

  /** Reads what follows a second or later colon, such as Rich Newick's support and probability. */
  private void readField(int vertex) throws InputException {
    if (!hasFields) {
      lines.note(
          lines.number(),
          "fields after a second ':' are passed over; put a label that holds ':' in quotes");
    }
    hasFields = true;
    boolean isEmpty = tokens.kind() != TEXT;
    keep(
        ":" + (isEmpty ? "" : NewickQuotes.ifNeeded(tokens.text().toString())),
        vertex,
        Slot.FIELDS);
    if (!isEmpty) {
      tokens.advance();
    }
  }

  private void keep(List<String> comments, int vertex, Slot slot) throws InputException {
    for (int i = 0; i < comments.size(); i++) {
      String comment =
          slot == Slot.CLOSING ? comments.get(i) : extras.read(vertex, comments.get(i));
      if (NewickExtras.isReserved(comment)) {
        tokens.omitComments();
      } else if (!comment.isEmpty()) {
        boolean isOnBranch = slot == Slot.AFTER_COLON || slot == Slot.AFTER_LENGTH;
        keep(comment, vertex, isOnBranch && comment.startsWith("[&&NHX") ? Slot.NHX : slot);
      }
    }
  }

  private void keep(String text, int vertex, Slot slot) {
    if (!remarks.add(vertex, slot, text)) {
      tokens.omitComments();
    }
  }

  private void readEnding() throws InputException {
    if (tokens.kind() == END) {
      lines.warn(lines.number(), "the tree does not end with ';', so the file may be cut short");
    } else if (tokens.kind() != ';') {
      throw tokens.unexpected("';'");
    }
  }

  private int missingLength() {
    if (extras.missingLength() != NONE) {
      return extras.missingLength();
    }
    if (hasLength.isEmpty() && !hasNan) {
      return 1;
    }
    if (firstLineWithoutLength > 0) {
      lines.warn(firstLineWithoutLength, "only some edges have a length; the rest get 0");
    }
    return 0;
  }
}
