package dev.coppice.io;

import static dev.coppice.io.ForestFile.NONE;

import dev.coppice.io.text.InputException;
import dev.coppice.io.text.Lines;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a file says about an undirected multigraph. Vertices are numbered from 0 as their names
 * appear, and edges as their rows do.
 */
@SuppressWarnings("ArrayRecordComponent") // only passed along
public record GraphFile(Names names, int[] ends, int[] otherEnds, Numbers weights) {
  /** Reads a graph in the format that its content suggests. */
  public static GraphFile read(Lines lines) throws InputException {
    return read(lines, FormatGuess.of(lines));
  }

  /** Reads a graph in the given format. That of a tree gives the tree's edges. */
  public static GraphFile read(Lines lines, Format format) throws InputException {
    if (format == Format.TABLE) {
      return TableReader.readGraph(lines);
    }
    if (format == Format.DIMACS) {
      return DimacsReader.readGraph(lines);
    }
    ForestFile forest = ForestFile.read(lines, format);
    int[] parents = forest.parents();
    int[] children = IntStream.range(0, parents.length).filter(v -> parents[v] != NONE).toArray();
    return new GraphFile(
        forest.names(),
        Arrays.stream(children).map(v -> parents[v]).toArray(),
        children,
        forest.lengths().select(children));
  }
}
