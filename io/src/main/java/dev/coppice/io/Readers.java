package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.Lines;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Hands a file to the reader of its format. */
final class Readers {
  private Readers() {}

  /** Returns the format of a flow problem, to which KONECT's banner is only a comment. */
  static Format formatOf(Lines lines, ReadOptions options) throws InputException {
    Format format = chosen(lines, options);
    if (format == Format.NETWORKX) {
      throw lines.error(
          1, "flow reads no networkx dictionaries; write the file with data=['capacity']");
    }
    return format == Format.KONECT ? Format.TABLE : format;
  }

  /** Returns the format to read, and notes the options that it has no use for. */
  private static Format chosen(Lines lines, ReadOptions options) throws InputException {
    boolean forTables = options.isForTables();
    Format found =
        options.format != null ? options.format : forTables ? Format.TABLE : FormatGuess.of(lines);
    if (forTables && found != Format.TABLE) {
      lines.note(1, "this is not read as a table, so --columns and --separator do nothing");
    }
    if (options.tree > 1 && found != Format.NEWICK && found != Format.NEXUS) {
      throw lines.error(1, "only Newick and NEXUS files hold several trees; leave out --tree");
    }
    if (options.valueColumn != null && found != Format.TABLE) {
      throw lines.error(1, "this is no table, so --value-column needs --values beside it");
    }
    if (options.scientificNames && found != Format.NCBI) {
      lines.note(1, "this is no NCBI taxonomy, so --names does nothing");
    }
    if (found != Format.TABLE) {
      lines.reportRole("format: " + found.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return found;
  }

  static ForestFile forest(Lines lines, @Nullable Path file, ReadOptions options)
      throws InputException {
    if (lines.binary() != null) {
      return withCore(lines, () -> BinaryReader.forest(lines, file, options));
    }
    return forest(lines, chosen(lines, options), file, options);
  }

  private static ForestFile forest(
      Lines lines, Format format, @Nullable Path file, ReadOptions options) throws InputException {
    return switch (format) {
      case TABLE -> TableReader.read(lines, options);
      case NEWICK -> NewickReader.read(lines, options.tree);
      case NEXUS -> NexusReader.read(lines, options.tree);
      case NCBI -> TaxonomyNames.added(TaxonomyReader.read(lines), lines, file, options);
      case DIMACS ->
          throw lines.error(
              1,
              "a DIMACS file holds a graph or a flow problem; use coppice graph or coppice flow");
      case MATRIX_MARKET ->
          throw lines.error(1, "a Matrix Market file holds a graph; use coppice graph");
      case METIS ->
          throw lines.error(
              1,
              "a METIS file holds a graph; use coppice graph, or --format table if this is none");
      case SWC -> SwcReader.read(lines);
      case KONECT -> forestOf(KonectReader.read(lines));
      case NETWORKX -> forestOf(NetworkxReader.read(lines));
    };
  }

  private static ForestFile forestOf(Edges edges) throws InputException {
    return edges.toForest(Rooting.guessed(edges));
  }

  static GraphFile graph(Lines lines, @Nullable Path file, ReadOptions options)
      throws InputException {
    if (lines.binary() != null) {
      return withCore(lines, () -> BinaryReader.graph(lines, file, options));
    }
    Format format = chosen(lines, options);
    OppositeEdges opposites = new OppositeEdges(lines, options.keepsParallel);
    return switch (format) {
      case TABLE -> {
        GraphFile graph = TableReader.readGraph(lines, options);
        yield graph.mayListBothWays ? opposites.mergeAllOrNone(graph) : graph;
      }
      case KONECT -> opposites.mergeAllOrNone(KonectReader.read(lines).toGraph(Edges.FIRST));
      case NETWORKX -> opposites.mergeAllOrNone(NetworkxReader.read(lines).toGraph(Edges.FIRST));
      case DIMACS -> opposites.mergeEach(DimacsReader.readGraph(lines));
      case MATRIX_MARKET -> MatrixMarketReader.read(lines, opposites);
      case METIS -> MetisReader.read(lines, options.format == null);
      case NEWICK, NEXUS, NCBI, SWC -> edgesOf(forest(lines, format, file, options));
    };
  }

  interface Reading<T> {
    T read() throws InputException;
  }

  /** Reads a .coppice file, which only a program that has the core can. */
  static <T> T withCore(Lines lines, Reading<T> reading) throws InputException {
    try {
      return reading.read();
    } catch (NoClassDefFoundError | IllegalAccessError absent) {
      throw new InputException(lines.source(), DataFile.NEEDS_CORE);
    }
  }

  static GraphFile edgesOf(ForestFile forest) {
    int[] parents = forest.parents;
    int[] children = IntStream.range(0, parents.length).filter(v -> parents[v] != NONE).toArray();
    return new GraphFile(
        forest.names,
        Arrays.stream(children).map(v -> parents[v]).toArray(),
        children,
        forest.lengths().select(children),
        forest.values());
  }
}
