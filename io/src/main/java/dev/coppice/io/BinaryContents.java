package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;
import static dev.coppice.stored.Section.ANY;

import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.stored.Column;
import dev.coppice.stored.Container;
import dev.coppice.stored.FormException;
import dev.coppice.stored.Layout;
import dev.coppice.stored.Section;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What every reader of a .coppice file needs: its shape, keys and layers, all checked. */
final class BinaryContents {
  static final String GRAPH = "GRPH";
  static final String KEYS = "NAME";
  static final String EDGE_KEYS = "EKEY";
  static final String MARKS = "MARK";
  static final String RANKS = "RANK";
  static final String ORDER = "ORDR";
  static final String UNLABELLED = "ANON";

  // The layers that the command works on.
  static final String VALUE = "value";
  static final String LENGTH = "length";
  static final String WEIGHT = "weight";

  private static final Set<String> TAGS =
      Set.of(
          Layout.FOREST,
          Layout.LAYER,
          GRAPH,
          KEYS,
          EDGE_KEYS,
          MARKS,
          RANKS,
          ORDER,
          UNLABELLED,
          BinaryTaxonomy.TAG,
          BinaryNewick.LABELS,
          BinaryNewick.REMARKS,
          BinaryPaths.TAG);

  final Container sections;
  final boolean isForest;
  final Column keys;
  final int[] parents; // empty for a graph
  final int[] ends; // empty for a forest
  final int[] otherEnds;
  final int edgeCount;
  final @Nullable Column edgeKeys;
  final Map<String, Column> vertexLayers = new LinkedHashMap<>();
  final Map<String, Column> edgeLayers = new LinkedHashMap<>();

  /** Makes something of a file's contents. */
  interface Use<T> {
    T of(BinaryContents contents) throws IOException;
  }

  private BinaryContents(Container sections) throws FormException {
    this.sections = sections;
    Section named = sections.required(KEYS);
    keys = named.lastColumn(ANY);
    named.check(keys.size() <= Limits.STORED_VERTICES, "more vertices than the limit");
    Section graph = sections.optional(GRAPH);
    isForest = graph == null;
    if (graph == null) {
      parents = Layout.parents(sections, keys.size());
      ends = otherEnds = new int[0];
      edgeCount = Layout.edgeCount(parents);
    } else {
      graph.check(sections.optional(Layout.FOREST) == null, "a forest beside it");
      parents = new int[0];
      ends = graph.integers(ANY, 0, keys.size() - 1);
      otherEnds = graph.integers(ends.length, 0, keys.size() - 1);
      edgeCount = ends.length;
      graph.check(edgeCount <= Limits.EDGES, "more edges than the limit");
      graph.finish();
    }
    Section edges = sections.optional(EDGE_KEYS);
    edgeKeys = edges == null ? null : edges.lastColumn(edgeCount);
    for (Section section : sections.all(Layout.LAYER)) {
      Layout.Values layer = Layout.values(section, keys.size(), edgeCount);
      Map<String, Column> layers = layer.onEdges() ? edgeLayers : vertexLayers;
      section.check(layers.put(layer.name(), layer.column()) == null, "a name that comes twice");
    }
  }

  /** Reads lines that are binary. Any fault, in reading or in use, comes out with their name. */
  static <T> T read(Lines lines, @Nullable Path file, Use<T> use) throws InputException {
    InputStream in = lines.binary();
    if (in == null) {
      throw new InputException(
          lines.source(), "this is no .coppice file; ForestFile and GraphFile read the others");
    }
    try {
      long size =
          file != null && lines.isAsGiven() && Files.isRegularFile(file)
              ? Files.size(file)
              : Container.UNKNOWN_SIZE;
      return use.of(new BinaryContents(Container.read(in, size, TAGS)));
    } catch (InputException e) {
      throw e;
    } catch (IOException e) {
      throw e instanceof FormException
          ? new InputException(lines.source(), String.valueOf(e.getMessage()))
          : lines.unreadable(e);
    }
  }

  /** Returns the number of the edge above each vertex of a forest, or NONE. */
  int[] edgesAbove() {
    int[] edges = new int[parents.length];
    for (int v = 0, next = 0; v < edges.length; v++) {
      edges[v] = parents[v] == NONE ? NONE : next++;
    }
    return edges;
  }
}
