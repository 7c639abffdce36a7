package dev.coppice.io;

import static dev.coppice.io.ForestFile.NONE;
import static dev.coppice.io.NewickTokens.END;
import static dev.coppice.io.NewickTokens.TEXT;

import dev.coppice.io.text.InputException;
import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.TextIndex;
import java.util.Arrays;

/** Reads the first tree of a Newick file. The parents read so far serve as the parser's stack. */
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

  private NewickReader(Lines lines) {
    this.lines = lines;
    this.tokens = new NewickTokens(lines);
  }

  static ForestFile read(Lines lines) throws InputException {
    lines.release();
    return new NewickReader(lines).read();
  }

  private ForestFile read() throws InputException {
    tokens.advance();
    if (tokens.kind() != END) {
      readTree();
      readEnding();
    }
    int[] parentArray = parents.toArray();
    return new ForestFile(
        new NewickNames(labels, labelOf.toArray(), parentArray),
        parentArray,
        lengthsByVertex(),
        Numbers.of(new long[parentArray.length]));
  }

  private void readTree() throws InputException {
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
  }

  /** Adds a child of {@code parent} and its first descendants, and returns the leaf among them. */
  private int descend(int parent) throws InputException {
    int vertex = parent;
    do {
      parents.add(vertex);
      labelOf.add(NONE);
      lengthOf.add(NONE);
      vertex = parents.size() - 1;
    } while (tokens.skip('('));
    return vertex;
  }

  private void readLabelAndLength(int vertex) throws InputException {
    if (tokens.kind() == TEXT) {
      labelOf.set(vertex, tokens.text().isEmpty() ? NONE : labels.add(tokens.text()));
      tokens.advance();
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
    } else if (tokens.hasMore()) {
      lines.note(lines.number(), "the file goes on here, but only its first tree is read");
    }
  }

  private Numbers lengthsByVertex() {
    int[] indexes = lengthOf.toArray();
    if (lengths.size() == 0 && indexes.length > 0) {
      lengths.add(1);
      Arrays.fill(indexes, 1, indexes.length, 0);
    } else if (firstLineWithoutLength > 0) {
      lines.warn(firstLineWithoutLength, "only some edges have a length; the rest get 0");
    }
    return lengths.select(indexes);
  }
}
