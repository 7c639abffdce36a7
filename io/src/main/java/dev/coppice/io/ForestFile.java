package dev.coppice.io;

import dev.coppice.io.text.InputException;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.TextIndex;

/** What a file says about a forest, whose vertices are numbered from 0. */
public final class ForestFile {
  /** No vertex: the parent of a root, or the owner of an unknown name. */
  public static final int NONE = TextIndex.ABSENT;

  private final Names names;
  private final int[] parents;
  private final Numbers lengths;
  private final Numbers values;

  ForestFile(Names names, int[] parents, Numbers lengths, Numbers values) {
    this.names = names;
    this.parents = parents;
    this.lengths = lengths;
    this.values = values;
  }

  /** Reads a forest in the format that its content suggests. */
  public static ForestFile read(Lines lines) throws InputException {
    return read(lines, FormatGuess.of(lines));
  }

  /** Reads a forest in the given format. */
  public static ForestFile read(Lines lines, Format format) throws InputException {
    return switch (format) {
      case TABLE -> TableReader.read(lines);
      case NEWICK -> NewickReader.read(lines);
      case NCBI -> TaxonomyReader.read(lines);
      case DIMACS ->
          throw lines.error(
              1,
              "a DIMACS file holds a graph or a flow problem; use coppice graph or coppice flow");
    };
  }

  /** Returns the same forest, with {@code order[v]} renumbered as {@code v}. */
  ForestFile reordered(int[] order, Names newNames) {
    int[] renumbered = new int[order.length];
    for (int vertex = 0; vertex < order.length; vertex++) {
      renumbered[order[vertex]] = vertex;
    }
    int[] newParents = new int[order.length];
    for (int old = 0; old < order.length; old++) {
      newParents[renumbered[old]] = parents[old] == NONE ? NONE : renumbered[parents[old]];
    }
    return new ForestFile(newNames, newParents, lengths.select(order), values.select(order));
  }

  public Names names() {
    return names;
  }

  /** Returns each vertex's parent, or {@link #NONE}. They form no cycle. */
  public int[] parents() {
    return parents.clone();
  }

  /** Returns the length of the edge above each vertex, and 0 for a root. */
  public Numbers lengths() {
    return lengths;
  }

  /** Returns each vertex's value, which is 0 unless the file gives one. */
  public Numbers values() {
    return values;
  }
}
