package dev.coppice.twin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.fixed.Snapshot;
import dev.coppice.fixed.Snapshots;
import dev.coppice.values.Layer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The contract of all layers: it does to a list of values what it does to one, and compares. */
public final class LayerTwin<T, U> implements ShapeFollower {
  private final Model<T, U> model;
  private final NaiveForest twin;
  private final boolean onEdges;
  private final SplittableRandom random;
  private final T defaultValue;
  private final List<T> values = new ArrayList<>();
  private final List<String> scopes = new ArrayList<>();
  private boolean changesSubtrees;
  private Untyped layer;
  private Untyped batch;

  public LayerTwin(Model<T, U> model, NaiveForest twin, boolean onEdges, SplittableRandom random) {
    this.model = model;
    this.twin = twin;
    this.onEdges = onEdges;
    this.random = random;
    defaultValue = model.drawValue().apply(random);
    Stream.generate(() -> model.drawValue().apply(random))
        .limit(twin.parents.length)
        .forEach(values::add);
  }

  /** Makes the layer by the named method, and will use it as the type which that declares. */
  public void attach(Object makers, String method, Object engineOrDefault) {
    use(
        new Untyped(makers).call(method, model.algebra(), model.pack(values), engineOrDefault),
        method);
  }

  /** Makes a snapshot likewise, and opens it. */
  public void open(Snapshots makers, String method) {
    use(
        ((Snapshot<?>) new Untyped(makers).call(method, model.algebra(), model.pack(values)))
            .open(),
        method);
  }

  private void use(Object made, String method) {
    layer = new Untyped(made);
    batch = new Untyped(layer.call("batch"));
    changesSubtrees = method.endsWith("Subtrees");
    if (method.contains("Paths")) {
      scopes.addAll(List.of("Path", "Path"));
    }
    if (method.contains("Subtree")) {
      scopes.add("Subtree");
    }
    if (changesSubtrees) {
      scopes.addAll(List.of("Subtree", "Side", "Tree"));
    }
    scopes.add("");
  }

  public Layer layer() {
    return (Layer) layer.target();
  }

  public T defaultValue() {
    return defaultValue;
  }

  public void changeAndAsk(boolean assignsRanges) {
    Place place = place();
    if (canChange(place)) {
      change(layer, place, assignsRanges);
    }
    query(random.nextBoolean() ? place : place());
  }

  public void runBatch(boolean assignsRanges) {
    List<T> answers = new ArrayList<>();
    List<Place> places =
        Stream.generate(this::place).filter(this::canQueue).limit(random.nextInt(150)).toList();
    for (Place place : places) {
      if (random.nextBoolean() && canChange(place)) {
        change(batch, place, assignsRanges);
      } else {
        batch.call(place.foldMethod(), place.vertices.toArray());
        answers.add(fold(place.elements));
      }
    }
    assertThat(batch.call("size")).isEqualTo(places.size());
    assertThat(batch.call("run")).isEqualTo(answers);
  }

  public void checkAllValues() {
    assertThat(layer.values())
        .isEqualTo(IntStream.range(0, values.size()).mapToObj(this::shown).toList());
  }

  public void checkInvariants() {
    assertThat(layer.isConsistent()).isTrue();
  }

  @Override
  public void vertexAdded(int v) {
    if (v == values.size()) {
      values.add(defaultValue);
    }
    values.set(v, defaultValue);
  }

  @Override
  public void edgeAdded(int child) {
    if (onEdges) {
      values.set(child, defaultValue);
    }
  }

  @Override
  public void turnOver(List<Integer> way) {
    for (int i = way.size() - 1; i > 0 && onEdges; i--) {
      values.set(way.get(i), values.get(way.get(i - 1)));
    }
  }

  private T shown(int v) {
    if (onEdges) {
      return isElement(v) ? values.get(v) : model.identity();
    }
    return twin.contains(v) ? values.get(v) : defaultValue;
  }

  private boolean canChange(Place place) {
    return changesSubtrees || !place.scope.equals("Subtree");
  }

  private boolean canQueue(Place place) {
    return !place.scope.equals("Side") && !place.scope.equals("Tree");
  }

  private void change(Untyped target, Place place, boolean assignsRanges) {
    if (random.nextInt(3) == 0 && (assignsRanges || place.scope.isEmpty())) {
      T value = model.drawValue().apply(random);
      target.call("set" + place.scope, place.and(value));
      place.elements.forEach(v -> values.set(v, value));
    } else {
      U update =
          model.drawUpdate().apply(random, place.elements.stream().map(values::get).toList());
      target.call("update" + place.scope, place.and(update));
      place.elements.forEach(v -> values.set(v, model.update().apply(update, values.get(v))));
    }
  }

  private void query(Place place) {
    T fold = fold(place.elements);
    Object[] vertices = place.vertices.toArray();
    assertThat(layer.call(place.foldMethod(), vertices)).as("%s", place).isEqualTo(fold);
    List<Integer> holders =
        place.elements.stream().filter(v -> values.get(v).equals(fold)).toList();
    if (place.scope.equals("Path")) {
      search(place);
      if (model.selects()) {
        assertThat(layer.call("locateOnPath", vertices))
            .isEqualTo(holders.isEmpty() ? -1 : holders.get(0));
      }
    } else if (place.scope.equals("Subtree") && changesSubtrees && model.selects()) {
      assertThat(layer.call("locateInSubtree", vertices))
          .isIn(holders.isEmpty() ? List.of(-1) : holders);
    }
  }

  /** Searches with a test that passes just the running folds before a drawn point. */
  private void search(Place path) {
    List<T> running = new ArrayList<>();
    T fold = model.identity();
    for (int v : path.elements) {
      fold = model.combine().apply(fold, values.get(v));
      running.add(fold);
    }
    int passing = random.nextInt(running.size() + 1);
    Predicate<Object> test = new HashSet<Object>(running.subList(0, passing))::contains;
    if (running.subList(passing, running.size()).stream().noneMatch(test)) {
      assertThat(layer.search(path.vertices.get(0), path.vertices.get(1), test))
          .isEqualTo(passing == running.size() ? -1 : path.elements.get(passing));
    }
  }

  private T fold(List<Integer> elements) {
    return elements.stream().map(values::get).reduce(model.identity(), model.combine());
  }

  private boolean isElement(int v) {
    return !onEdges || twin.parents[v] != -1;
  }

  private Place place() {
    int drawn = twin.vertex(random);
    int partner = twin.partner(drawn, random);
    boolean swaps = random.nextBoolean();
    int u = swaps ? partner : drawn;
    int v = swaps ? drawn : partner;
    int above = twin.parents[v];
    String scope = scopes.get(random.nextInt(scopes.size()));
    return switch (scope) {
      case "Path" -> new Place(scope, List.of(u, v), twin.path(u, v, onEdges));
      case "Subtree" -> new Place(scope, List.of(v), twin.subtree(v, onEdges));
      case "Tree" -> new Place(scope, List.of(v), twin.subtree(twin.root(v), onEdges));
      case "Side" -> above == -1 ? place() : random.nextBoolean() ? side(v, above) : side(above, v);
      default -> isElement(v) ? new Place(scope, List.of(v), List.of(v)) : place();
    };
  }

  private Place side(int v, int neighbour) {
    return new Place("Side", List.of(v, neighbour), twin.side(v, neighbour, onEdges));
  }

  /** What an operation covers: the end of its method's name, its arguments, and their meaning. */
  private record Place(String scope, List<Integer> vertices, List<Integer> elements) {
    String foldMethod() {
      return scope.isEmpty() ? "get" : "fold" + scope;
    }

    Object[] and(Object operand) {
      return Stream.concat(vertices.stream(), Stream.of(operand)).toArray();
    }
  }
}
