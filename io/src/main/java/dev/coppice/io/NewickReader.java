package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;
import static dev.coppice.io.NewickTokens.END;
import static dev.coppice.io.NewickTokens.TEXT;

import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads a Newick tree. The parents read so far serve as the parser's stack. */
final class NewickReader {
  private final Lines lines;
  private final NewickTokens tokens;
  private final Numeral number = new Numeral();
  private final TextIndex labels = new TextIndex();
  private final Numbers lengths = new Numbers();
  private final IntList parents = new IntList();
  private final IntList labelOf = new IntList(); // index into labels, or NONE
  private final IntList lengthOf = new IntList(); // index into lengths, or NONE
  private long firstLineWithoutLength;

  private final UnaryOperator<Span> leafNames;
  private @Nullable NewickExtras extras;

  /** Takes the tokens at the start of a tree, and what its leaves' labels stand for. */
  NewickReader(Lines lines, NewickTokens tokens, UnaryOperator<Span> leafNames) {
    this.lines = lines;
    this.tokens = tokens;
    this.leafNames = leafNames;
  }

  /** Reads a tree by its number from 1, or for 0 the first. */
  static ForestFile read(Lines lines, int tree) throws InputException {
    lines.release();
    NewickTokens tokens = new NewickTokens(lines);
    tokens.advance();
    NewickReader reader = new NewickReader(lines, tokens, label -> label);
    reader.extras = NewickExtras.of(tokens);
    if (reader.extras != null && tree > 0) {
      throw lines.error(1, "the trees of this file make one forest; leave out --tree");
    }
    int skipped = 0;
    for (; skipped < tree - 1 && tokens.kind() != END; skipped++) {
      tokens.skipToSemicolon();
      tokens.advance();
    }
    if (tree > 0 && tokens.kind() == END) {
      throw noSuchTree(lines, tree, skipped);
    }
    while (tokens.kind() != END) {
      reader.readTree();
      if (reader.extras == null) {
        break;
      }
      tokens.advance();
    }
    if (tree == 0 && tokens.hasMore()) {
      noteOtherTrees(lines);
    }
    return reader.toForest();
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
    int[] parentArray = parents.toArray();
    return extras != null
        ? extras.toForest(labels, labelOf.toArray(), parentArray, lengthsByVertex())
        : new ForestFile(
            NewickNames.of(labels, labelOf.toArray(), parentArray),
            parentArray,
            lengthsByVertex(),
            Numbers.of(new long[parentArray.length]));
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
      labelOf.add(NONE);
      lengthOf.add(NONE);
      vertex = parents.size() - 1;
    } while (tokens.skip('('));
    return vertex;
  }

  private void readLabelAndLength(int vertex) throws InputException {
    if (tokens.kind() == TEXT) {
      boolean isLeaf = vertex == parents.size() - 1;
      Span label = isLeaf ? leafNames.apply(tokens.text()) : tokens.text();
      labelOf.set(vertex, label.isEmpty() ? NONE : Limits.add(labels, label, lines));
      tokens.advance();
    }
    if (extras != null) {
      extras.read(vertex);
    }
    boolean hasEdge = parents.get(vertex) != NONE;
    if (tokens.skip(':') && tokens.kind() == TEXT) {
      if (!number.read(tokens.text())) {
        throw tokens.error(Numeral.whyNot(tokens.text()));
      }
      if (hasEdge) {
        lengthOf.set(vertex, lengths.size());
        lengths.add(number);
      }
      tokens.advance();
    } else if (hasEdge && firstLineWithoutLength == 0) {
      firstLineWithoutLength = lines.number();
    }
  }

  private void readEnding() throws InputException {
    if (tokens.kind() == END) {
      lines.warn(lines.number(), "the tree does not end with ';', so the file may be cut short");
    } else if (tokens.kind() != ';') {
      throw tokens.unexpected("';'");
    }
  }

  private Numbers lengthsByVertex() {
    int[] indexes = lengthOf.toArray();
    if (lengths.size() == 0 && indexes.length > 0) {
      lengths.add(1);
      Arrays.setAll(indexes, v -> parents.get(v) == NONE ? NONE : 0);
    } else if (firstLineWithoutLength > 0) {
      lines.warn(firstLineWithoutLength, "only some edges have a length; the rest get 0");
    }
    return lengths.select(indexes);
  }
}
