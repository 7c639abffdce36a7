package dev.coppice.cli.graph;

import static dev.coppice.graph.DynamicGraph.NONE;

import dev.coppice.cli.numbers.Amounts;
import dev.coppice.cli.script.CommandException;
import dev.coppice.cli.script.CommandReader;
import dev.coppice.cli.script.Destination;
import dev.coppice.cli.script.Output;
import dev.coppice.cli.script.Session;
import dev.coppice.cli.script.SessionNames;
import dev.coppice.cli.script.Syntax;
import dev.coppice.cli.script.Undo;
import dev.coppice.cli.script.Words;
import dev.coppice.graph.Bridges;
import dev.coppice.graph.DynamicGraph;
import dev.coppice.io.GraphFile;
import dev.coppice.io.names.Names;
import dev.coppice.io.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries out the commands of {@code coppice graph} on one graph. */
public final class GraphSession implements Session {
  private final Undo undo = new Undo();
  private final Span name = new Span();
  private final DynamicGraph graph;
  private final SessionNames names;
  private final CommandReader<GraphCommand> read;
  private final WeightedEdges edges;
  private final VertexValues values;
  private final Output output;
  private final Saver saver;
  private @Nullable Bridges bridges;

  public GraphSession(GraphFile file, Output output, Saver saver) {
    this.saver = saver;
    this.output = output;
    graph = DynamicGraph.fromEdges(file.names().size(), file.ends(), file.otherEnds());
    names = new SessionNames(Names.of(file.names()), undo);
    read = new CommandReader<>(GraphCommand.values(), names);
    edges = new WeightedEdges(graph, file.weights(), undo);
    values = new VertexValues(graph, file.values(), undo);
  }

  /** Returns the list of commands for {@code --help}. */
  public static String help() {
    return Syntax.help(GraphCommand.values());
  }

  @Override
  public List<String> statistics() {
    return List.of(
        "vertices: " + (graph.vertexCount() - names.hiddenCount()),
        "edges: " + graph.edgeCount(),
        "components: " + componentCount(),
        "values: " + values.describe(),
        "weights: " + edges.weights.describe(),
        "bridges: " + (bridges == null ? "not kept" : "kept"));
  }

  @Override
  public String summary() {
    return Session.counted(graph.vertexCount() - names.hiddenCount(), "vertex", "vertices")
        + " and "
        + Session.counted(graph.edgeCount(), "edge", "edges");
  }

  @Override
  public void execute(Words words) {
    GraphCommand command = read.command(words);
    switch (command) {
      case VERTEX -> vertexOrNew(words.get(1));
      case LINK -> link(words);
      case CUT -> edges.remove(edge(words));
      case REMOVE -> remove(first(words));
      case CONNECTED -> print(graph.connected(first(words), second(words)));
      case COMPONENTS -> output.whole(componentCount());
      case COMPONENT -> print(graph.componentVertices(first(words)));
      case COMPONENT_SIZE -> output.whole(graph.componentSize(first(words)));
      case COMPONENT_SUM -> values.printSum(first(words), output);
      case GET -> Amounts.print(values.get(first(words)), output);
      case SET -> values.set(first(words), number(words.get(2)));
      case ADD -> add(words);
      case CHECKPOINT -> checkpoint();
      case ROLLBACK -> rollback(words);
      case COMMIT -> commit(words);
      case LOST -> lost(words);
      case BRIDGES -> output.whole(bridges().count());
      case BRIDGE_ENDS -> printInOrder(bridgeEnds());
      case IS_BRIDGE -> print(bridges().isBridge(edge(words)));
      case TWO_EDGE_CONNECTED -> print(bridges().twoEdgeConnected(first(words), second(words)));
      case IS_ARTICULATION -> print(graph.isArticulationPoint(first(words)));
      case ARTICULATIONS -> print(graph.articulationPoints());
      case MSF_WEIGHT -> edges.weights.printForestWeight(output);
      case BOTTLENECK -> edges.weights.printBottleneck(first(words), second(words), output);
      case SAVE -> saver.save(this, words.get(1));
      case HELP -> read.help(words, output);
    }
    if (!command.syntax().isChange() && command != GraphCommand.HELP) {
      output.endLine();
    }
  }

  @Override
  public Names names() {
    return names;
  }

  @Override
  public List<String> commandWords() {
    return read.commandWords();
  }

  @Override
  public void save(Path file) throws IOException {
    int[] kept = edges.oldestFirst();
    int[] shown = names.shown();
    IntUnaryOperator renumber = v -> Arrays.binarySearch(shown, v);
    GraphFile data =
        GraphFile.of(
            names.asList(),
            Arrays.stream(kept).map(graph::end).map(renumber).toArray(),
            Arrays.stream(kept).map(graph::otherEnd).map(renumber).toArray(),
            Amounts.toNumbers(Arrays.stream(kept).mapToObj(edges.weights::get).toList()),
            Amounts.toNumbers(Arrays.stream(shown).mapToObj(values::get).toList()));
    Destination.save(data, file);
  }

  @Override
  public boolean isChange(Span word) {
    return read.isChange(word);
  }

  private int first(Words words) {
    return read.vertex(words.get(1));
  }

  private int second(Words words) {
    return read.vertex(words.get(2));
  }

  private Number number(Span word) {
    return Amounts.of(read.number(word));
  }

  private int vertexOrNew(Span word) {
    int known = read.vertexIfKnown(word);
    if (known != NONE) {
      return known;
    }
    int added = names.add(word);
    if (added == graph.vertexCount()) {
      graph.addVertex();
      values.vertexAdded();
    }
    return added;
  }

  /** The vertex stays in the graph, alone and hidden, so that ids remain in the order of names. */
  private void remove(int v) {
    for (int edge : graph.edgesAt(v)) {
      edges.remove(edge);
    }
    values.set(v, 0L);
    names.remove(v);
  }

  private int componentCount() {
    return graph.componentCount() - names.hiddenCount();
  }

  private int[] bridgeEnds() {
    int[] all = bridges == null ? graph.bridges() : bridges.list();
    return Arrays.stream(edges.oldestFirst(Arrays.stream(all)))
        .flatMap(edge -> IntStream.of(graph.end(edge), graph.otherEnd(edge)))
        .toArray();
  }

  private void link(Words words) {
    read.vertexIfKnown(words.get(2)); // refused, if at all, before the first is added
    Number weight = words.count() > 3 ? number(words.get(3)) : (Number) 1L;
    edges.add(vertexOrNew(words.get(1)), vertexOrNew(words.get(2)), weight);
  }

  private Bridges bridges() {
    if (bridges == null) {
      bridges = graph.trackBridges();
    }
    return bridges;
  }

  private int edge(Words words) {
    int a = first(words);
    int b = second(words);
    int edge = edges.find(a, b, words.count() > 3 ? number(words.get(3)) : null);
    if (edge == NONE) {
      String ends = words.get(1).shown() + " and " + words.get(2).shown();
      throw new CommandException(
          edges.find(a, b, null) == NONE
              ? "no edge joins " + ends
              : "no edge of weight %s joins %s; leave the weight out to cut the newest"
                  .formatted(words.get(3).shown(), ends));
    }
    return edge;
  }

  private void add(Words words) {
    if (!values.tryAdd(first(words), number(words.get(2)))) {
      throw new CommandException(
          "overflow: adding " + words.get(2).shown() + " takes a value past 64 bits");
    }
  }

  private void checkpoint() {
    graph.checkpoint();
    undo.checkpoint();
  }

  private void rollback(Words words) {
    undo.needCheckpoint(words);
    undo.rollback();
    graph.rollback();
    values.afterRollback();
  }

  private void commit(Words words) {
    undo.needCheckpoint(words);
    undo.commit();
    graph.commit();
  }

  private void lost(Words words) {
    undo.needCheckpoint(words);
    print(graph.lostVertices(first(words)));
  }

  private void print(boolean answer) {
    output.word(String.valueOf(answer));
  }

  private void print(int[] vertices) {
    Arrays.sort(vertices);
    printInOrder(vertices);
  }

  private void printInOrder(int[] vertices) {
    for (int vertex : vertices) {
      output.name(names.name(vertex, name));
    }
    if (vertices.length == 0) {
      output.word("none");
    }
  }
}
