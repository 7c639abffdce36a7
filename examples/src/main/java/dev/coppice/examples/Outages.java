package dev.coppice.examples;

import dev.coppice.graph.Checkpoint;
import dev.coppice.graph.DynamicGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Prints the worst single and double outages of a network: those that take the most vertices from
 * its largest component. It tries every edge and every pair.
 */
public final class Outages {
  private final DynamicGraph graph = DynamicGraph.withVertices(0);
  private final Map<String, Integer> vertices = new HashMap<>();
  private final List<String> edgeNames = new ArrayList<>();

  /** Each row starts with the two ends of an edge. Empty rows and those after a # are skipped. */
  Outages(List<String> rows) {
    for (String row : rows) {
      String[] words = row.strip().split("\\s+", -1);
      if (row.isBlank() || words[0].startsWith("#")) {
        continue;
      }
      if (words.length < 2) {
        throw new IllegalArgumentException(
            "'" + row + "' is no edge; write two names with a space between");
      }
      graph.addEdge(vertex(words[0]), vertex(words[1]));
      edgeNames.add(words[0] + "-" + words[1]);
    }
  }

  /** Takes the name of an edge list. */
  public static void main(String[] arguments) {
    if (arguments.length != 1) {
      System.err.println("name one file, with the two ends of an edge on each line");
      System.exit(2);
    }
    try {
      new Outages(Files.readAllLines(Path.of(arguments[0]))).report().forEach(System.out::println);
    } catch (IOException | IllegalArgumentException e) {
      System.err.println(arguments[0] + ": " + e);
      System.exit(1);
    }
  }

  List<String> report() {
    int before = graph.vertexCount() == 0 ? 0 : largestSize();
    return List.of(
        describe("single", worst(1, 0), before), describe("double", worst(2, 0), before));
  }

  /** Returns the worst outage of a number of edges, among those from {@code first} on. */
  @SuppressWarnings("try") // the checkpoint does its work by being closed
  private Outage worst(int count, int first) {
    if (count == 0) {
      return new Outage(List.of(), largestSize());
    }
    Outage worst = new Outage(List.of(), Integer.MAX_VALUE);
    for (int edge = first; edge < edgeNames.size(); edge++) {
      try (Checkpoint unused = graph.checkpoint()) {
        graph.removeEdge(edge);
        Outage rest = worst(count - 1, edge + 1);
        worst = rest.remaining < worst.remaining ? rest.with(edge) : worst;
      }
    }
    return worst;
  }

  private int largestSize() {
    return graph.componentSize(graph.largestComponent());
  }

  private int vertex(String name) {
    return vertices.computeIfAbsent(name, unused -> graph.addVertex());
  }

  private String describe(String kind, Outage outage, int before) {
    String edges = outage.edges.stream().map(edgeNames::get).collect(Collectors.joining(" and "));
    return outage.remaining >= before
        ? "no " + kind + " outage cuts anything off"
        : "worst %s outage: %s, cutting off %d of %d"
            .formatted(kind, edges, before - outage.remaining, before);
  }

  /** Some edges, and the size of the largest component without them. */
  private record Outage(List<Integer> edges, int remaining) {
    Outage with(int edge) {
      List<Integer> all = new ArrayList<>(List.of(edge));
      all.addAll(edges);
      return new Outage(all, remaining);
    }
  }
}
