package dev.coppice.io;

import dev.coppice.io.names.Names;
import dev.coppice.io.text.AtomicFile;
import dev.coppice.io.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * An undirected multigraph as a file holds it. Vertices are numbered as their names first appear,
 * and edges as their rows are.
 *
 * <pre>{@code
 * byte[] text = "from,to\na,b\nb,c\nd,e\n".getBytes();
 * var in = new java.io.ByteArrayInputStream(text);
 * ReadOptions options = ReadOptions.defaults();
 * GraphFile file = GraphFile.read(in, "example", options);
 * int count = file.names().size();
 * DynamicGraph graph = DynamicGraph.fromEdges(count, file.ends(), file.otherEnds());
 * boolean joined = graph.connected(file.id("a"), file.id("c")); // = true
 * }</pre>
 *
 * <p>Methods take constant time unless they say otherwise. Threads may share it.
 */
public final class GraphFile extends DataFile {
  final int[] ends;
  final int[] otherEnds;
  private final Numbers weights;
  private final Numbers values;

  /** Whether this came from an edge list of a kind that may give each edge in both directions. */
  boolean mayListBothWays;

  GraphFile(Names names, int[] ends, int[] otherEnds, Numbers weights) {
    this(names, ends, otherEnds, weights, Numbers.of(new long[names.count()]));
  }

  GraphFile(Names names, int[] ends, int[] otherEnds, Numbers weights, Numbers values) {
    super(names);
    this.ends = ends;
    this.otherEnds = otherEnds;
    this.weights = weights;
    this.values = values;
  }

  /**
   * Returns a graph to write, in expected linear time. Names and values go by vertex, and the rest
   * by edge.
   *
   * @throws IllegalArgumentException if sizes differ, a name comes twice or is not one line of
   *     text, a number is not finite, or an end is no vertex
   */
  public static GraphFile of(
      List<String> names, int[] ends, int[] otherEnds, Numbers weights, Numbers values) {
    checkCount(otherEnds.length, "other ends", ends.length, "edges");
    checkCount(weights.size(), "weights", ends.length, "edges");
    checkCount(values.size(), "values", names.size(), "names");
    checkFinite(weights);
    checkFinite(values);
    for (int edge = 0; edge < ends.length; edge++) {
      if (Math.min(ends[edge], otherEnds[edge]) < 0
          || Math.max(ends[edge], otherEnds[edge]) >= names.size()) {
        throw new IllegalArgumentException("an end of edge " + edge + " is no vertex");
      }
    }
    return new GraphFile(Names.of(names), ends.clone(), otherEnds.clone(), weights, values);
  }

  /**
   * Reads a .coppice file, a table, DIMACS, Matrix Market, METIS or the edges of a tree with the
   * default options, in expected linear time.
   *
   * @throws InputException if the file is missing or faulty, or its columns cannot be told apart
   */
  public static GraphFile read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a .coppice file, a table, DIMACS, Matrix Market, METIS or the edges of a tree, in
   * expected linear time.
   *
   * @throws InputException if the file is missing or faulty, or its columns cannot be told apart,
   *     or an option does not fit it
   */
  public static GraphFile read(Path file, ReadOptions options) throws IOException {
    try (Lines lines = options.open(file)) {
      return Readers.graph(lines, file, options);
    }
  }

  /**
   * Reads a .coppice file, a table, DIMACS, Matrix Market, METIS or the edges of a tree from a
   * stream, in expected linear time. The stream is left open.
   *
   * @param source what messages call the stream
   * @throws InputException if the stream fails, its text is faulty, or an option does not fit it
   */
  public static GraphFile read(InputStream in, String source, ReadOptions options)
      throws IOException {
    return Readers.graph(options.open(in, source), null, options);
  }

  /** Returns the first end of each edge in a new array, in linear time. */
  public int[] ends() {
    return ends.clone();
  }

  /** Returns the second end of each edge in a new array, in linear time. */
  public int[] otherEnds() {
    return otherEnds.clone();
  }

  /** Returns each edge's weight, which is 1 unless the file gives one. */
  public Numbers weights() {
    return weights;
  }

  /** Returns each vertex's value, which is 0 unless a file gives one. */
  public Numbers values() {
    return values;
  }

  /**
   * Returns this graph with the values in a table of names and numbers, in expected linear time.
   * Other vertices get 0.
   *
   * @throws InputException if the table is missing or faulty, or has a name twice, or an unknown
   *     one without {@link ReadOptions#withUnknownSkipped}
   */
  public GraphFile withValues(Path table, ReadOptions options) throws IOException {
    return new GraphFile(names, ends, otherEnds, weights, readValues(table, options));
  }

  /**
   * Writes CSV in linear time, with tabs if the name ends in {@code .tsv}, and gzipped if it ends
   * in {@code .gz}. The file is replaced whole or not at all.
   *
   * @throws IOException if it cannot be written
   */
  public void writeCsv(Path file) throws IOException {
    AtomicFile.write(file, out -> new CsvWriter(out, file).write(this));
  }

  /**
   * Writes a {@code .coppice} file in linear time, gzipped if the name ends in {@code .gz}. It
   * keeps all that this holds, and is replaced whole or not at all.
   *
   * @throws IOException if it cannot be written, or a taxonomy's names cannot be read
   */
  public void writeBinary(Path file) throws IOException {
    AtomicFile.writePacked(file, binary());
  }

  /**
   * Writes what {@link #writeBinary(Path)} does, in linear time. The stream is flushed, and left
   * open.
   *
   * @throws IOException if the stream fails, or a taxonomy's names cannot be read
   */
  public void writeBinary(OutputStream out) throws IOException {
    binary().writeTo(out);
  }
}
