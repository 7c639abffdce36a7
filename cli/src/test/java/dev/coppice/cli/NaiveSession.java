package dev.coppice.cli;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tree commands by walking, in exact arithmetic. Vertices are named by their numbers. */
final class NaiveSession {
  private int[] parents;
  private BigDecimal[] lengths;
  private BigDecimal[] values;
  private boolean whole = true;
  private Set<Integer> marked = new TreeSet<>();
  private Set<Integer> removed = new TreeSet<>();
  private final Deque<NaiveSession> checkpoints = new ArrayDeque<>();
  private int refusals;

  NaiveSession(int[] parents, BigDecimal[] lengths) {
    this.parents = parents;
    this.lengths = lengths;
    values = new BigDecimal[parents.length];
    Arrays.fill(values, BigDecimal.ZERO);
  }

  int refusals() {
    return refusals;
  }

  int vertexCount() {
    return parents.length;
  }

  int parent(int v) {
    return parents[v];
  }

  /** Counts a refusal if a command names a vertex that has been removed, and may not add it. */
  boolean refusesNames(String form, int a, int b) {
    boolean refuses =
        !form.matches("(vertex|link) .*")
            && ((form.contains("A") && removed.contains(a))
                || (form.contains("B") && removed.contains(b)));
    refusals += refuses ? 1 : 0;
    return refuses;
  }

  /** Takes {@code checkpoint}, {@code commit} or {@code rollback}. */
  void transact(String command) {
    if (command.equals("checkpoint")) {
      checkpoints.push(new NaiveSession(parents, lengths).becoming(this));
    } else if (checkpoints.isEmpty()) {
      refusals++;
    } else if (command.equals("commit")) {
      checkpoints.pop();
    } else {
      becoming(checkpoints.pop());
    }
  }

  private NaiveSession becoming(NaiveSession other) {
    parents = other.parents.clone();
    lengths = other.lengths.clone();
    values = other.values.clone();
    whole = other.whole;
    marked = new TreeSet<>(other.marked);
    removed = new TreeSet<>(other.removed);
    return this;
  }

  /** Only {@code link} and {@code vertex} may name a new vertex, which has the next number. */
  void reshape(String command, int a, int b, BigDecimal x) {
    boolean isNew = Math.max(a, b) == parents.length;
    if (isNew && !(command.equals("link") && a == b)) {
      parents = Arrays.copyOf(parents, parents.length + 1);
      lengths = Arrays.copyOf(lengths, parents.length);
      values = Arrays.copyOf(values, parents.length);
      parents[parents.length - 1] = -1;
      values[parents.length - 1] = BigDecimal.ZERO;
    }
    if (command.equals("vertex")) {
      removed.remove(a);
    } else if (command.equals("remove")) {
      for (int v : subtree(a)) {
        parents[v] = -1;
        values[v] = BigDecimal.ZERO;
        marked.remove(v);
        removed.add(v);
      }
    } else if (command.equals("reroot")) {
      reroot(a);
    } else if (command.equals("link") && a != b && path(a, b).isEmpty()) {
      removed.removeAll(List.of(a, b));
      reroot(b);
      parents[b] = a;
      lengths[b] = x;
    } else if (command.equals("cut") && (parents[a] == b || parents[b] == a)) {
      parents[parents[a] == b ? a : b] = -1;
    } else if (command.equals("move") && !ancestors(b).contains(a)) {
      lengths[a] = parents[a] < 0 ? BigDecimal.ONE : lengths[a];
      parents[a] = b;
    } else {
      refusals++;
    }
  }

  Object query(String command, int a, int b, int k) {
    List<Integer> path = path(a, b);
    List<Integer> up = ancestors(a);
    Optional<Integer> lca = up.stream().filter(path::contains).reduce((lower, upper) -> upper);
    List<Integer> edges = path.stream().filter(v -> !v.equals(lca.orElseThrow())).toList();
    return switch (command) {
      case "lca" -> lca.map(String::valueOf).orElse("none");
      case "distance" -> a == b ? 0 : fold(lengths, edges, BigDecimal::add);
      case "hops" -> path.isEmpty() ? "none" : edges.size();
      case "depth" -> up.size() - 1;
      case "parent" -> element(up, 1);
      case "root" -> element(up, up.size() - 1);
      case "size" -> subtree(a).size();
      case "ancestor" -> element(up, k);
      case "jump" -> element(path, k);
      case "path" -> listed(path.stream());
      case "roots" -> listed(below(-1).filter(v -> !removed.contains(v)));
      case "children" -> listed(below(a));
      case "descendants" -> listed(subtree(a).stream().filter(v -> v != a));
      case "leaves" -> listed(subtree(a).stream().filter(v -> below(v).findAny().isEmpty()));
      case "lineage" -> listed(path(up.get(up.size() - 1), a).stream());
      case "connected" -> !path.isEmpty();
      case "get" -> values[a];
      case "path-sum", "subtree-sum" -> fold(values, scope(command, a, b), BigDecimal::add);
      case "path-min", "subtree-min" -> fold(values, scope(command, a, b), BigDecimal::min);
      case "path-max", "subtree-max" -> fold(values, scope(command, a, b), BigDecimal::max);
      case "edge-min" -> fold(lengths, edges, BigDecimal::min);
      case "edge-max" -> fold(lengths, edges, BigDecimal::max);
      default -> throw new IllegalArgumentException(command);
    };
  }

  void mark(int v, boolean isMarked) {
    if (isMarked) {
      marked.add(v);
    } else {
      marked.remove(v);
    }
  }

  /** For a marked vertex, the answer is the distance of each, and then the right distance. */
  Object toolboxQuery(String command, int a, int b, int k, BigDecimal x) {
    List<BigDecimal> sorted = path(a, b).stream().map(v -> values[v]).sorted().toList();
    Map<Integer, BigDecimal> fromA = distances(a);
    return switch (command) {
      case "path-kth" -> k >= 1 && k <= sorted.size() ? sorted.get(k - 1) : "none";
      case "path-count" ->
          sorted.isEmpty() ? "none" : sorted.stream().filter(v -> v.compareTo(x) <= 0).count();
      case "ball-sum" ->
          fold(
              values,
              fromA.keySet().stream().filter(v -> path(a, v).size() <= k + 1).toList(),
              BigDecimal::add);
      case "diameter" ->
          fromA.keySet().stream()
              .flatMap(v -> distances(v).values().stream())
              .max(BigDecimal::compareTo)
              .orElseThrow();
      case "pairs-within" ->
          IntStream.range(0, parents.length)
              .mapToLong(
                  u ->
                      distances(u).entrySet().stream()
                          .filter(e -> e.getKey() > u && e.getValue().compareTo(x) <= 0)
                          .count())
              .sum();
      case "span" -> span(a, b, k % parents.length);
      default -> {
        fromA.keySet().retainAll(marked);
        fromA.keySet().removeIf(v -> v == a && command.equals("nearest-other"));
        yield fromA.isEmpty()
            ? "none"
            : new Marked(
                fromA,
                command.startsWith("nearest")
                    ? Collections.min(fromA.values())
                    : Collections.max(fromA.values()));
      }
    };
  }

  private Object span(int a, int b, int c) {
    if (removed.contains(c)) {
      refusals++;
      return "error";
    }
    Set<Integer> joined = new TreeSet<>(path(a, b));
    joined.addAll(path(a, c));
    return path(a, b).isEmpty() || path(a, c).isEmpty()
        ? "none"
        : joined.stream()
            .filter(v -> joined.contains(parents[v]))
            .map(v -> lengths[v])
            .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private Stream<Integer> below(int parent) {
    return IntStream.range(0, parents.length).filter(v -> parents[v] == parent).boxed();
  }

  private static String listed(Stream<Integer> vertices) {
    String list = vertices.map(String::valueOf).collect(Collectors.joining(" "));
    return list.isEmpty() ? "none" : list;
  }

  record Marked(Map<Integer, BigDecimal> distances, BigDecimal best) {}

  private Map<Integer, BigDecimal> distances(int from) {
    Map<Integer, BigDecimal> distances = new HashMap<>(Map.of(from, BigDecimal.ZERO));
    for (int known = 0; known < distances.size(); ) {
      known = distances.size();
      for (int v = 0; v < parents.length; v++) {
        if (parents[v] >= 0 && distances.containsKey(v) != distances.containsKey(parents[v])) {
          int reached = distances.containsKey(v) ? v : parents[v];
          distances.put(v + parents[v] - reached, distances.get(reached).add(lengths[v]));
        }
      }
    }
    return distances;
  }

  void change(String command, int a, int b, BigDecimal x) {
    if (command.equals("set-length")) {
      if (parents[a] == b || parents[b] == a) {
        lengths[parents[a] == b ? a : b] = x;
      } else {
        refusals++;
      }
      return;
    }
    List<Integer> scope = scope(command, a, b);
    BinaryOperator<BigDecimal> effect = command.endsWith("add") ? BigDecimal::add : (old, y) -> y;
    boolean staysWhole = whole && x.scale() == 0;
    if (scope.isEmpty()
        || scope.stream().anyMatch(v -> !fits(effect.apply(values[v], x), staysWhole))) {
      refusals++;
      return;
    }
    whole = staysWhole;
    scope.forEach(v -> values[v] = effect.apply(values[v], x));
  }

  private void reroot(int root) {
    List<Integer> up = ancestors(root);
    for (int i = up.size() - 1; i > 0; i--) {
      parents[up.get(i)] = up.get(i - 1);
      lengths[up.get(i)] = lengths[up.get(i - 1)];
    }
    parents[root] = -1;
  }

  private static boolean fits(BigDecimal value, boolean whole) {
    return whole ? value.toBigInteger().bitLength() < 64 : Double.isFinite(value.doubleValue());
  }

  private List<Integer> scope(String command, int a, int b) {
    return command.startsWith("path")
        ? path(a, b)
        : command.startsWith("subtree") ? subtree(a) : List.of(a);
  }

  private List<Integer> ancestors(int vertex) {
    return IntStream.iterate(vertex, v -> v >= 0, v -> parents[v]).boxed().toList();
  }

  private List<Integer> subtree(int top) {
    return IntStream.range(0, parents.length)
        .filter(v -> ancestors(v).contains(top))
        .boxed()
        .toList();
  }

  private List<Integer> path(int a, int b) {
    List<Integer> fromB = ancestors(b);
    List<Integer> path = new ArrayList<>();
    for (int vertex : ancestors(a)) {
      path.add(vertex);
      if (fromB.contains(vertex)) {
        List<Integer> down = new ArrayList<>(fromB.subList(0, fromB.indexOf(vertex)));
        Collections.reverse(down);
        path.addAll(down);
        return path;
      }
    }
    return List.of();
  }

  private static Object element(List<Integer> vertices, int index) {
    return index < vertices.size() ? vertices.get(index) : "none";
  }

  private static Object fold(
      BigDecimal[] numbers, List<Integer> at, BinaryOperator<BigDecimal> op) {
    return at.isEmpty() ? "none" : at.stream().map(v -> numbers[v]).reduce(op).orElseThrow();
  }
}
