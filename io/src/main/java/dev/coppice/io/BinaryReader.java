package dev.coppice.io;

import static dev.coppice.io.BinaryContents.LENGTH;
import static dev.coppice.io.BinaryContents.VALUE;
import static dev.coppice.io.BinaryContents.WEIGHT;
import static dev.coppice.io.DataFile.NONE;
import static dev.coppice.stored.Section.ANY;

import dev.coppice.io.names.Names;
import dev.coppice.io.text.Findings;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import dev.coppice.stored.Column;
import dev.coppice.stored.Digits;
import dev.coppice.stored.FormException;
import dev.coppice.stored.Section;
import dev.coppice.stored.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a .coppice file as a forest, a graph or a flow problem, whichever of them it holds. */
final class BinaryReader {
  private final BinaryContents contents;
  private final Lines lines;
  private final Names names;
  private final @Nullable Column ofEdges;
  private final Numbers weights; // by edge
  private final Numbers values;

  private BinaryReader(BinaryContents contents, Lines lines, ReadOptions options)
      throws IOException {
    this.contents = contents;
    this.lines = lines;
    checkOptions(options);
    names = BinaryNames.read(contents, lines, options.scientificNames);
    String valueLayer = options.valueColumn == null ? VALUE : options.valueColumn;
    String edgeLayer = contents.isForest ? LENGTH : WEIGHT;
    Column ofVertices = contents.vertexLayers.get(valueLayer);
    if (ofVertices == null && options.valueColumn != null) {
      throw new FormException(
          "no layer of the vertices is called %s; there %s"
              .formatted(Span.of(valueLayer).shown(), listed(contents.vertexLayers)));
    }
    ofEdges = contents.edgeLayers.get(edgeLayer);
    values = numbers(ofVertices, valueLayer, names.count(), 0);
    weights = numbers(ofEdges, edgeLayer, contents.edgeCount, 1);
    reportUnused(contents.vertexLayers, valueLayer, "; --value-column chooses it");
    reportUnused(contents.edgeLayers, edgeLayer, ", as only '" + edgeLayer + "' is, on edges");
    reportOmissions();
  }

  static ForestFile forest(Lines lines, @Nullable Path file, ReadOptions options)
      throws InputException {
    return BinaryContents.read(
        lines, file, contents -> new BinaryReader(contents, lines, options).toForest());
  }

  static GraphFile graph(Lines lines, @Nullable Path file, ReadOptions options)
      throws InputException {
    return BinaryContents.read(
        lines, file, contents -> new BinaryReader(contents, lines, options).toGraph());
  }

  static FlowFile flow(Lines lines, @Nullable Path file, ReadOptions options)
      throws InputException {
    return BinaryContents.read(
        lines, file, contents -> new BinaryReader(contents, lines, options).toFlow());
  }

  private ForestFile toForest() throws IOException {
    if (!contents.isForest) {
      return rooted();
    }
    Numbers lengths = weights.select(contents.edgesAbove());
    return new ForestFile(names, contents.parents, lengths, values, ranks()).withMarks(marks());
  }

  private GraphFile toGraph() throws IOException {
    if (!contents.isForest) {
      return new GraphFile(names, contents.ends, contents.otherEnds, weights, values);
    }
    lines.reportOmission("the forest's roots and marks");
    return Readers.edgesOf(toForest());
  }

  private FlowFile toFlow() throws IOException {
    GraphFile arcs = toGraph();
    if (ofEdges == null && contents.edgeCount > 0) {
      throw new FormException("its edges have no capacities; save them as the layer 'weight'");
    }
    Capacities capacities = new Capacities();
    Numeral capacity = new Numeral();
    for (int arc = 0; arc < weights.size(); arc++) {
      Span text = Span.of(weights.text(arc));
      if (!capacity.read(text) || !capacities.add(capacity)) {
        throw lines.error(arc + 1, Capacities.negative(text));
      }
    }
    return new FlowFile(names, arcs.ends, arcs.otherEnds, capacities, NONE, NONE);
  }

  /** Roots a graph as a list of its edges would be, in which an edge's number is its line. */
  private ForestFile rooted() throws InputException {
    lines.reportOmission("the order of the graph's edges, and any loops");
    Edges edges = new Edges(lines);
    Names plain = BinaryNames.withoutAliases(names);
    Span view = new Span();
    for (int v = 0; v < names.count(); v++) {
      edges.vertex(plain.name(v, view));
    }
    for (int edge = 0; edge < contents.edgeCount; edge++) {
      edges.add(contents.ends[edge], contents.otherEnds[edge], true, edge + 1L);
    }
    int[] edgeOf = Rooting.guessed(edges);
    int[] parents = new int[edgeOf.length];
    for (int v = 0; v < parents.length; v++) {
      edgeOf[v] = edgeOf[v] == NONE || edges.namesRoot(edgeOf[v]) ? NONE : edgeOf[v];
      parents[v] = edgeOf[v] == NONE ? NONE : edges.otherEnd(edgeOf[v], v);
    }
    return new ForestFile(names, parents, weights.select(edgeOf), values);
  }

  private int[] marks() throws FormException {
    Section section = contents.sections.optional(BinaryContents.MARKS);
    if (section == null) {
      return new int[0];
    }
    int[] marks = section.integers(ANY, 0, names.count() - 1);
    section.finish();
    return marks;
  }

  private Ranks ranks() throws FormException {
    Ranks ranks = new Ranks(names.count());
    Section section = contents.sections.optional(BinaryContents.RANKS);
    if (section != null) {
      Texts words = BinaryNames.lines(section, ANY);
      for (int i = 0; i < words.size(); i++) {
        section.check(ranks.number(Span.of(words.text(i))) == i + 1, "a rank that comes twice");
      }
      ranks.assignAll(section.integers(names.count(), 0, words.size()));
      section.finish();
    }
    return ranks;
  }

  private static Numbers numbers(@Nullable Column column, String layer, int count, long filler)
      throws FormException {
    if (column == null) {
      long[] words = new long[count];
      Arrays.fill(words, filler);
      return new Numbers(words, null);
    }
    String problem = "the layer " + Span.of(layer).shown() + " holds ";
    if (column instanceof Digits digits) {
      for (int i = 0; i < digits.places.length; i++) {
        if (digits.isDouble(i) && !Double.isFinite(digits.asDouble(i))) {
          throw new FormException(problem + digits.text(i) + ", which is no finite number");
        }
      }
      return new Numbers(digits.words, digits.isWhole() ? null : digits.places);
    }
    Texts texts = (Texts) column;
    Numbers numbers = new Numbers();
    Numeral number = new Numeral();
    Span view = new Span();
    for (int i = 0; i < count; i++) {
      if (texts.isOpaque()) {
        throw new FormException(problem + "what only the codec that wrote it can read");
      }
      if (!number.read(BinaryNames.text(texts, i, view))) {
        throw new FormException(problem + "text: " + Numeral.whyNot(view));
      }
      numbers.add(number);
    }
    return numbers;
  }

  private void checkOptions(ReadOptions options) throws FormException {
    if (options.tree > 1) {
      throw new FormException("only Newick and NEXUS files hold several trees; leave out --tree");
    }
    if (options.format != null || options.isForTables()) {
      lines.note(1, "this is a .coppice file, so --format, --columns and --separator do nothing");
    }
  }

  private void reportUnused(Map<String, Column> layers, String used, String remedy) {
    for (String name : layers.keySet()) {
      if (!name.equals(used)) {
        String layer = "the layer " + Span.of(name).shown();
        lines.note(1, layer + " is not used" + remedy);
        lines.reportOmission(layer);
      }
    }
  }

  private void reportOmissions() {
    lines.reportRole("format: coppice");
    lines.reportOmission(Findings.BINARY);
    if (contents.edgeKeys != null) {
      lines.reportOmission("the keys of the edges");
    }
    if (contents.sections.hasUnknown()) {
      lines.reportOmission("what a later version of Coppice has put in it");
    }
  }

  static String listed(Map<String, Column> layers) {
    return layers.isEmpty()
        ? "is none"
        : layers.keySet().stream()
            .map(name -> Span.of(name).shown())
            .collect(Collectors.joining(", ", layers.size() == 1 ? "is " : "are ", ""));
  }
}
