package dev.coppice.io;

import static java.util.Objects.requireNonNull;

import dev.coppice.io.names.Names;
import dev.coppice.io.text.AtomicFile;
import dev.coppice.io.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A forest as a file holds it: names, parents, lengths and values. To ask questions, pass {@link
 * #parents} to {@code FixedForest.fromParents}.
 *
 * <pre>{@code
 * byte[] text = "((oak:5,beech:5)Fagaceae:3,birch:8)Fagales;".getBytes();
 * var in = new java.io.ByteArrayInputStream(text);
 * ReadOptions options = ReadOptions.defaults();
 * ForestFile file = ForestFile.read(in, "example", options);
 * FixedForest tree = FixedForest.fromParents(file.parents());
 * int meet = tree.lca(file.id("oak"), file.id("beech"));
 * String family = file.names().get(meet); // = Fagaceae
 * }</pre>
 *
 * <p>Methods take constant time unless they say otherwise. Threads may share it.
 */
public final class ForestFile extends DataFile {
  final int[] parents;
  private final Numbers lengths;
  private final Numbers values;
  final Ranks ranks;
  private final BitSet marks;

  ForestFile(Names names, int[] parents, Numbers lengths, Numbers values) {
    this(names, parents, lengths, values, new Ranks(parents.length));
  }

  ForestFile(Names names, int[] parents, Numbers lengths, Numbers values, Ranks ranks) {
    this(names, parents, lengths, values, ranks, new BitSet());
  }

  private ForestFile(
      Names names, int[] parents, Numbers lengths, Numbers values, Ranks ranks, BitSet marks) {
    super(names);
    this.parents = parents;
    this.lengths = lengths;
    this.values = values;
    this.ranks = ranks;
    this.marks = marks;
  }

  /**
   * Returns a forest to write, in expected linear time. All four arguments go by vertex. If the
   * names are the very list that {@link #names} gave for a Newick tree, {@link #writeNewick(Path)}
   * keeps that tree's comments and support values.
   *
   * @param lengths of the edge above each vertex; that of a root is ignored
   * @throws IllegalArgumentException if their sizes differ, a name comes twice or is not one line
   *     of text, a number is not finite, or the parents make no forest
   */
  public static ForestFile of(List<String> names, int[] parents, Numbers lengths, Numbers values) {
    checkCount(parents.length, "parents", names.size(), "names");
    checkCount(lengths.size(), "lengths", names.size(), "names");
    checkCount(values.size(), "values", names.size(), "names");
    Numbers ofEdges =
        lengths.select(
            IntStream.range(0, parents.length).map(v -> parents[v] == NONE ? NONE : v).toArray());
    checkFinite(ofEdges);
    checkFinite(values);
    Preorder.of(parents);
    return new ForestFile(Names.of(names), parents.clone(), ofEdges, values);
  }

  /**
   * Reads a .coppice file, a table, Newick, NEXUS, SWC or an NCBI taxonomy with the default
   * options, in expected linear time.
   *
   * @throws InputException if the file is missing or faulty, or its columns cannot be told apart
   */
  public static ForestFile read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a .coppice file, a table, Newick, NEXUS, SWC or an NCBI taxonomy, in expected linear
   * time.
   *
   * @throws InputException if the file is missing or faulty, or its columns cannot be told apart,
   *     or an option does not fit it
   */
  public static ForestFile read(Path file, ReadOptions options) throws IOException {
    try (Lines lines = options.open(file)) {
      return Readers.forest(lines, file, options);
    }
  }

  /**
   * Reads a .coppice file, a table, Newick, NEXUS, SWC or an NCBI taxonomy from a stream, in
   * expected linear time. The stream is left open.
   *
   * @param source what messages call the stream
   * @throws InputException if the stream fails, its text is faulty, or an option does not fit it
   */
  public static ForestFile read(InputStream in, String source, ReadOptions options)
      throws IOException {
    return Readers.forest(options.open(in, source), null, options);
  }

  /**
   * Returns a read-only view of what a Newick file calls each vertex, which is "" if it has no
   * label. Unlike {@link #names}, labels may repeat, and include support values. In any other
   * format they are the names.
   */
  public List<String> labels() {
    return names.labels();
  }

  /**
   * Returns each vertex's parent, or {@link #NONE}, in a new array, in linear time. They form no
   * cycle.
   */
  public int[] parents() {
    return parents.clone();
  }

  /**
   * Returns the length of the edge above each vertex, and 0 for a root. A missing one is 1, or 0 in
   * a Newick tree that has others.
   */
  public Numbers lengths() {
    return lengths;
  }

  /** Returns each vertex's value, which is 0 unless a file gives one. */
  public Numbers values() {
    return values;
  }

  /**
   * Returns a read-only view of each vertex's rank, such as {@code genus}, which is empty where the
   * file gives none. Ranks come from {@code nodes.dmp}, a table's column {@code rank}, columns that
   * are named after ranks, or prefixes such as {@code p__} in lineages.
   */
  public List<String> ranks() {
    return ranks;
  }

  /**
   * Returns each vertex's lowest ancestor of a rank, which may be itself, or {@link #NONE}, in a
   * new array, in linear time. The rank's letter case does not matter.
   *
   * @throws IllegalArgumentException if no vertex has the rank; the message suggests another
   */
  public int[] ancestorsAt(String rank) {
    return ranks.ancestorsAt(rank, parents);
  }

  /**
   * Returns this forest with the values in a table of names and numbers, in expected linear time.
   * Other vertices get 0.
   *
   * @throws InputException if the table is missing or faulty, or has a name twice, or an unknown
   *     one without {@link ReadOptions#withUnknownSkipped}
   */
  public ForestFile withValues(Path table, ReadOptions options) throws IOException {
    return new ForestFile(names, parents, lengths, readValues(table, options), ranks, marks);
  }

  /**
   * Returns this forest with a rank, perhaps empty, for each vertex, in expected linear time. Only
   * a {@code .coppice} file keeps them.
   *
   * @throws IllegalArgumentException if there is not one for each vertex, or one has a line end
   */
  public ForestFile withRanks(List<String> ranks) {
    checkCount(ranks.size(), "ranks", parents.length, "names");
    return new ForestFile(names, parents, lengths, values, Ranks.of(ranks), marks);
  }

  /** Returns the marked vertices in ascending order, in linear time. */
  public int[] marks() {
    return marks.stream().toArray();
  }

  /**
   * Returns this forest with just these vertices marked, in linear time. Only a {@code .coppice}
   * file keeps marks.
   *
   * @throws IndexOutOfBoundsException if one is no vertex
   */
  public ForestFile withMarks(int... vertices) {
    BitSet marked = new BitSet();
    for (int vertex : vertices) {
      marked.set(Objects.checkIndex(vertex, parents.length));
    }
    return new ForestFile(names, parents, lengths, values, ranks, marked);
  }

  /**
   * Returns the least subtree that joins some vertices, or one in each tree, numbered and named as
   * its Newick would be. A vertex with one child is dropped unless it is given: the lengths above
   * and below it add up, and the lower label stays. So do the support values, comments and values
   * of what is left. A tree that had no lengths gains none. A call takes O(n + k log k) for k
   * vertices.
   *
   * @throws IndexOutOfBoundsException if one of them is no vertex
   * @throws ArithmeticException if lengths add up to more than a {@code double} holds
   */
  public ForestFile pruned(int... vertices) {
    return new Pruning(this, vertices).result();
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
   * Writes Newick in linear time, gzipped if the name ends in {@code .gz}. What Newick has no place
   * for, such as values, goes into comments. The file is replaced whole or not at all.
   *
   * @throws IOException if it cannot be written
   */
  public void writeNewick(Path file) throws IOException {
    AtomicFile.write(file, this::writeNewick);
  }

  /**
   * Writes what {@link #writeNewick(Path)} does, in linear time. The writer is neither flushed nor
   * closed.
   *
   * @throws IOException if the writer fails
   */
  public void writeNewick(Writer out) throws IOException {
    new NewickWriter(requireNonNull(out, "out"), this).write();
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

  /** Returns the same forest, with {@code order[v]} renumbered as {@code v}. */
  ForestFile reordered(int[] order, Names newNames) {
    return new ForestFile(
        newNames,
        Preorder.renumbered(parents, order),
        lengths.select(order),
        values.select(order),
        ranks.select(order));
  }
}
