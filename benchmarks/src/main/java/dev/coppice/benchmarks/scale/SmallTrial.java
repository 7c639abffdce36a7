package dev.coppice.benchmarks.scale;

import static dev.coppice.algebra.LongAlgebra.ADD_SUM;

import dev.coppice.benchmarks.harness.Processes;
import dev.coppice.benchmarks.harness.Tables;
import dev.coppice.dynamic.DynamicForest;
import dev.coppice.dynamic.EulerTourForest;
import dev.coppice.dynamic.LinkCutForest;
import dev.coppice.dynamic.TopTreeForest;
import dev.coppice.fixed.FixedForest;
import dev.coppice.graph.DynamicGraph;
import dev.coppice.graph.GraphLayer;
import dev.coppice.named.NamedDynamicForest;
import dev.coppice.named.NamedEulerTourForest;
import dev.coppice.named.NamedFixedForest;
import dev.coppice.named.NamedGraph;
import dev.coppice.named.NamedGraphLayer;
import dev.coppice.named.NamedLinkCutForest;
import dev.coppice.named.NamedTopTreeForest;
import dev.coppice.named.NamedValues;
import dev.coppice.values.LongValues;
import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jol.info.GraphLayout;

/**
 * Weighs structures of ten vertices with one layer. They are grown a vertex at a time and then
 * used, as buffers take their room only then.
 */
public enum SmallTrial {
  FIXED_PATHS(
      "`FixedForest`, for paths",
      () -> used(fixed().vertexValues().forPaths(ADD_SUM, zeros())),
      () -> used(namedFixed().vertexValues().forPaths(ADD_SUM, v -> 0))),
  FIXED_SUBTREES(
      "`FixedForest`, for paths and subtrees",
      () -> used(fixed().vertexValues().forPathsAndSubtrees(ADD_SUM, zeros())),
      () -> used(namedFixed().vertexValues().forPathsAndSubtrees(ADD_SUM, v -> 0))),
  LINK_CUT(
      "`LinkCutForest`, for paths",
      () ->
          used(
              LinkCutForest.withVertices(0),
              forest -> forest.vertexValues().forPaths(ADD_SUM, zeros(), 0)),
      () ->
          usedByName(
              NamedLinkCutForest.empty(),
              forest -> forest.vertexValues().forPaths(ADD_SUM, v -> 0, 0))),
  LINK_CUT_SUMS(
      "`LinkCutForest`, with subtree sums",
      () ->
          used(
              LinkCutForest.withVertices(0),
              forest -> forest.vertexValues().forPathsAndSubtreeSums(ADD_SUM, zeros(), 0)),
      () ->
          usedByName(
              NamedLinkCutForest.empty(),
              forest -> forest.vertexValues().forPathsAndSubtreeSums(ADD_SUM, v -> 0, 0))),
  EULER_TOUR(
      "`EulerTourForest`",
      () ->
          used(
              EulerTourForest.withVertices(0),
              forest -> forest.vertexValues().forSubtrees(ADD_SUM, zeros(), 0)),
      () ->
          usedByName(
              NamedEulerTourForest.empty(),
              forest -> forest.vertexValues().forSubtrees(ADD_SUM, v -> 0, 0))),
  TOP_TREE(
      "`TopTreeForest`",
      () ->
          used(
              TopTreeForest.withVertices(0),
              forest -> forest.vertexValues().forPathsAndSubtrees(ADD_SUM, zeros(), 0)),
      () ->
          usedByName(
              NamedTopTreeForest.empty(),
              forest -> forest.vertexValues().forPathsAndSubtrees(ADD_SUM, v -> 0, 0))),
  COMPONENT_VALUES(
      "`DynamicGraph`, with component values",
      () -> usedGraph(graph -> graph.vertexValues(ADD_SUM, zeros(), 0)),
      () -> usedGraphByName(graph -> graph.vertexValues(ADD_SUM, v -> 0, 0))),
  BRIDGES(
      "`DynamicGraph`, with bridges",
      () -> usedGraph(DynamicGraph::trackBridges),
      () -> usedGraphByName(NamedGraph::trackBridges)),
  SPANNING_FOREST(
      "`DynamicGraph`, with a spanning forest",
      () -> usedGraph(graph -> graph.minimumSpanningForest(new long[0], 1)),
      () -> usedGraphByName(graph -> graph.longMinimumSpanningForest(edge -> 1, 1)));

  private static final int VERTICES = 10;
  private static final int LAST = VERTICES - 1;

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // they hold nothing
  private final List<Supplier<Object>> makers;

  SmallTrial(String label, Supplier<Object> numbered, Supplier<Object> named) {
    this.label = label;
    makers = List.of(numbered, named);
  }

  public static void runAll(Processes processes, PrintWriter out) {
    Tables.header(out, "Ten vertices and a layer", "bytes", List.of("`int`", "named"));
    Iterator<String> bytes = List.of(processes.java(SmallTrial.class).split(" ")).iterator();
    for (SmallTrial trial : values()) {
      Tables.line(out, trial.label, List.of(bytes.next(), bytes.next()));
    }
    out.flush();
  }

  /** Prints the bytes of each structure, with numbered vertices and then with named ones. */
  public static void main(String[] arguments) {
    for (SmallTrial trial : values()) {
      trial.makers.forEach(maker -> System.out.print(bytesOfOneMore(maker) + " "));
    }
    System.out.println();
  }

  /** Leaves out what all instances share, such as the algebra and the keys. */
  private static long bytesOfOneMore(Supplier<Object> maker) {
    Object one = maker.get();
    Object another = maker.get();
    return GraphLayout.parseInstance(one, another).totalSize()
        - GraphLayout.parseInstance(one).totalSize();
  }

  private static long[] zeros() {
    return new long[VERTICES];
  }

  private static FixedForest fixed() {
    return FixedForest.fromParents(IntStream.range(0, VERTICES).map(v -> (v - 1) >> 1).toArray());
  }

  private static NamedFixedForest<Integer> namedFixed() {
    return NamedFixedForest.fromParents(
        IntStream.range(0, VERTICES).boxed().toList(), v -> v == 0 ? null : (v - 1) >> 1);
  }

  private static Object used(LongValues layer) {
    IntStream.range(0, VERTICES).forEach(v -> layer.update(v, layer.get(LAST - v) + 1));
    return layer;
  }

  private static Object used(NamedValues<Integer, Long, Long> layer) {
    IntStream.range(0, VERTICES).forEach(v -> layer.update(v, layer.get(LAST - v) + 1));
    return layer;
  }

  private static <F extends DynamicForest> Object used(F forest, Function<F, LongValues> attach) {
    IntStream.range(0, VERTICES).forEach(v -> forest.addVertex());
    LongValues layer = attach.apply(forest);
    IntStream.range(1, VERTICES).forEach(v -> forest.link(v - 1, v));
    forest.checkpoint();
    for (int v = 1; v < VERTICES; v++) {
      forest.cut(v);
      forest.link(forest.children(0).length / 2, v);
      layer.update(v, forest.subtreeSize(v));
    }
    forest.reroot(LAST);
    forest.rollback();
    return used(layer);
  }

  private static <F extends NamedDynamicForest<Integer>> Object usedByName(
      F forest, Function<F, NamedValues<Integer, Long, Long>> attach) {
    IntStream.range(0, VERTICES).forEach(forest::addVertex);
    NamedValues<Integer, Long, Long> layer = attach.apply(forest);
    IntStream.range(1, VERTICES).forEach(v -> forest.link(v - 1, v));
    forest.checkpoint();
    for (int v = 1; v < VERTICES; v++) {
      forest.cut(v);
      forest.link(forest.children(0).size() / 2, v);
      layer.update(v, (long) forest.subtreeSize(v));
    }
    forest.reroot(LAST);
    forest.rollback();
    return List.of(forest, used(layer));
  }

  /** A ring, which loses every other edge under a checkpoint. */
  private static Object usedGraph(Function<DynamicGraph, GraphLayer> attach) {
    DynamicGraph graph = DynamicGraph.withVertices(0);
    IntStream.range(0, VERTICES).forEach(v -> graph.addVertex());
    GraphLayer layer = attach.apply(graph);
    IntStream.range(0, VERTICES).forEach(v -> graph.addEdge(v, (v + 1) % VERTICES));
    graph.checkpoint();
    for (int edge = 0; edge < VERTICES; edge += 2) {
      graph.removeEdge(edge);
      graph.addEdge(graph.largestComponent(), graph.lostVertices(0).length);
    }
    graph.rollback();
    return layer;
  }

  private static Object usedGraphByName(
      Function<NamedGraph<Integer, Integer>, NamedGraphLayer> attach) {
    NamedGraph<Integer, Integer> graph = NamedGraph.empty();
    IntStream.range(0, VERTICES).forEach(graph::addVertex);
    NamedGraphLayer layer = attach.apply(graph);
    IntStream.range(0, VERTICES).forEach(v -> graph.addEdge(v, (v + 1) % VERTICES, v));
    graph.checkpoint();
    for (int edge = 0; edge < VERTICES; edge += 2) {
      graph.removeEdge(edge);
      graph.addEdge(graph.largestComponent().orElseThrow(), graph.lostVertices(0).size(), edge);
    }
    graph.rollback();
    return List.of(graph, layer);
  }
}
