package dev.coppice.dynamic;

import static dev.coppice.dynamic.DynamicForest.NONE;
import static dev.coppice.twin.Steps.steps;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coppice.algebra.ClusterAlgebra;
import dev.coppice.fixed.FixedForest;
import dev.coppice.shapes.Shape;
import dev.coppice.twin.NaiveForest;
import dev.coppice.twin.ShapeFollower;
import dev.coppice.values.ClusterValues;
import dev.coppice.values.ClusterValues.Place;
import dev.coppice.values.PointClusterValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Clusters that forget nothing, so that any wrong join, direction or update shows. */
class ClusterContractTest {
  private static final ClusterAlgebra<Part, Change> ALGEBRA =
      ClusterAlgebra.of(Part::compress, Part::rake, Part::reverse)
          .withUpdate(Change::applyTo, Change::andThen, Change::forBranches);
  private static final Leaf NEW_VERTEX = new Leaf(0, 0, 1);
  private static final Leaf NEW_EDGE = new Leaf(0, 1, 2);

  private final SplittableRandom random = new SplittableRandom(1);
  private int names;

  @Test
  void clustersAgreeWithTheTwin() {
    for (NaiveForest twin : DynamicContractTest.twins(random)) {
      TopTreeForest forest = TopTreeForest.fromParents(twin.parents);
      ForestTwin shape = new ForestTwin(forest, twin, random);
      Trial trial = new Trial(forest, twin);
      shape.followers.add(trial);
      for (int step = 0; step < 200; step++) {
        trial.change();
        trial.ask(trial.layer);
        shape.reshape();
        trial.search();
        if (step >= 100) {
          shape.transact();
        }
      }
      trial.checkAllLeaves();
      shape.checkWholeShape();
    }
  }

  @Test
  void clustersAgreeWithTheTwinWhileWalksAreLong() {
    for (NaiveForest twin : DynamicContractTest.deepTwins(random)) {
      TopTreeForest forest = TopTreeForest.fromParents(twin.parents);
      ForestTwin shape = new ForestTwin(forest, twin, random);
      Trial trial = new Trial(forest, twin);
      shape.followers.add(trial);
      List<Runnable> operations =
          List.of(trial::change, () -> trial.ask(trial.layer), shape::reshape, trial::search);
      for (int step = 0; step < 200; step++) {
        Shortcuts.unbalance(forest, twin, random);
        operations.get(random.nextInt(operations.size())).run();
      }
      trial.checkAllLeaves();
      shape.checkWholeShape();
    }
  }

  @Test
  void fixedClustersAgreeWithTheTwin() {
    for (NaiveForest twin : DynamicContractTest.twins(random)) {
      Trial trial = new Trial(TopTreeForest.fromParents(twin.parents), twin);
      FixedForest forest = FixedForest.fromParents(twin.parents);
      List<Part> edges = trial.edges.stream().map(Part::of).toList();
      List<Part> vertices = trial.vertices.stream().map(Part::of).toList();
      List<Part> rooted = forest.forEveryRoot(ALGEBRA, vertices, edges);
      PointClusterValues<Part> fixed = forest.clusters(ALGEBRA, vertices, edges);
      assertThat(fixed.edgeList()).isEqualTo(edges);
      for (int v = 0; v < twin.parents.length; v++) {
        assertThat(rooted.get(v)).isEqualTo(trial.cluster(twin.root(v), v, v));
      }
      for (int step = 0; step < 100; step++) {
        int v = twin.vertex(random);
        trial.vertices.set(v, draw(0));
        fixed.setVertex(v, Part.of(trial.vertices.get(v)));
        if (twin.parents[v] != NONE) {
          trial.edges.set(v, draw(1));
          fixed.setEdge(v, Part.of(trial.edges.get(v)));
        }
        trial.ask(fixed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aChangeToFixedClustersTakesFewJoinsOnAnyShape(Shape shape) {
    int log = 15;
    List<Integer> ones = Collections.nCopies(1 << log, 1);
    PointClusterValues<Integer> counts =
        FixedForest.fromParents(shape.parents(ones.size(), random))
            .clusters(ClusterAlgebra.of(Integer::sum, Integer::sum, count -> count), ones, ones);
    assertThat(steps(ones.size(), v -> counts.setVertex(v, 0)).getMax()).isBetween(1L, 6L * log);
    assertThat(counts.subtree(0)).isEqualTo(ones.size() - 1);
  }

  private Leaf draw(int direction) {
    return new Leaf(++names, direction, random.nextInt());
  }

  private final class Trial implements ShapeFollower {
    private final NaiveForest twin;
    private final List<Leaf> vertices = new ArrayList<>();
    private final List<Leaf> edges = new ArrayList<>();
    private final ClusterValues<Part, Change> layer;

    Trial(TopTreeForest forest, NaiveForest twin) {
      this.twin = twin;
      for (int v = 0; v < twin.parents.length; v++) {
        vertices.add(draw(0));
        edges.add(draw(1));
      }
      layer =
          forest.clusters(
              ALGEBRA,
              vertices.stream().map(Part::of).toList(),
              edges.stream().map(Part::of).toList(),
              Part.of(NEW_VERTEX),
              Part.of(NEW_EDGE));
    }

    void change() {
      int u = twin.vertex(random);
      int v = twin.partner(u, random);
      Affine aside = random.nextBoolean() ? Affine.draw(random) : Affine.IDENTITY;
      Change change = new Change(Affine.draw(random), aside);
      switch (random.nextInt(4)) {
        case 0 -> {
          vertices.set(v, draw(0));
          layer.setVertex(v, Part.of(vertices.get(v)));
        }
        case 1 -> {
          if (twin.parents[v] != NONE) {
            edges.set(v, draw(1));
            layer.setEdge(v, Part.of(edges.get(v)));
          }
        }
        case 2 -> {
          layer.update(u, v, change);
          update(twin.root(u), u, v, change);
        }
        default -> {
          layer.updateSubtree(v, change);
          update(v, v, v, change);
        }
      }
    }

    void ask(PointClusterValues<Part> layer) {
      int u = twin.vertex(random);
      int v = twin.partner(u, random);
      switch (random.nextInt(3)) {
        case 0 -> assertThat(layer.expose(u, v)).isEqualTo(cluster(twin.root(u), u, v));
        case 1 -> assertThat(layer.subtree(v)).isEqualTo(cluster(v, v, v));
        default -> {
          assertThat(layer.getVertex(v)).isEqualTo(Part.of(vertices.get(v)));
          if (twin.parents[v] != NONE) {
            assertThat(layer.getEdge(v)).isEqualTo(Part.of(edges.get(v)));
          }
        }
      }
    }

    /** Names one vertex or edge afresh, and looks for that name. */
    void search() {
      int u = twin.vertex(random);
      int v = twin.partner(u, random);
      boolean alongPath = random.nextBoolean();
      boolean onEdges = random.nextBoolean();
      List<Integer> range =
          alongPath ? twin.path(u, v, onEdges) : twin.subtree(twin.root(u), onEdges);
      if (range.isEmpty()) {
        return;
      }
      int at = range.get(random.nextInt(range.size()));
      Leaf sought = draw(onEdges ? 1 : 0);
      (onEdges ? edges : vertices).set(at, sought);
      if (onEdges) {
        layer.setEdge(at, Part.of(sought));
      } else {
        layer.setVertex(at, Part.of(sought));
      }
      Part whole = cluster(twin.root(u), u, v);
      ClusterValues.Chooser<Part> chooser =
          (part, rest) -> {
            assertThat(part.all().count() + rest.all().count()).isEqualTo(whole.all().count());
            if (alongPath) {
              Part joined = part.reverse().compress(rest);
              assertThat(whole).isIn(joined, joined.reverse());
            }
            return part.all().anyMatch(leaf -> leaf.name == sought.name);
          };
      Place place = alongPath ? layer.searchPath(u, v, chooser) : layer.search(u, chooser);
      int other = onEdges ? twin.parents[at] : at;
      assertThat(place).isIn(new Place(at, other), new Place(other, at));
      assertThat(place.isVertex()).isEqualTo(!onEdges);
    }

    @Override
    public Runnable remember() {
      List<Leaf> oldVertices = List.copyOf(vertices);
      List<Leaf> oldEdges = List.copyOf(edges);
      return () -> {
        vertices.clear();
        vertices.addAll(oldVertices);
        edges.clear();
        edges.addAll(oldEdges);
      };
    }

    void checkAllLeaves() {
      List<Part> ofVertices = new ArrayList<>();
      List<Part> ofEdges = new ArrayList<>();
      for (int v = 0; v < twin.parents.length; v++) {
        ofVertices.add(Part.of(twin.contains(v) ? vertices.get(v) : NEW_VERTEX));
        ofEdges.add(Part.of(twin.parents[v] == NONE ? NEW_EDGE : edges.get(v)));
      }
      assertThat(layer.vertexList()).isEqualTo(ofVertices);
      assertThat(layer.edgeList()).isEqualTo(ofEdges);
    }

    @Override
    public void vertexAdded(int v) {
      if (v == vertices.size()) {
        vertices.add(NEW_VERTEX);
        edges.add(NEW_EDGE);
      }
      vertices.set(v, NEW_VERTEX);
    }

    @Override
    public void edgeAdded(int child) {
      edges.set(child, NEW_EDGE);
    }

    @Override
    public void turnOver(List<Integer> way) {
      for (int i = way.size() - 1; i > 0; i--) {
        edges.set(way.get(i), edges.get(way.get(i - 1)).reverse());
      }
    }

    /** Returns the subtree of {@code top} with the path from {@code u} to {@code v}. */
    private Part cluster(int top, int u, int v) {
      List<Leaf> path = new ArrayList<>(List.of(vertices.get(u)));
      List<Integer> way = twin.path(u, v, false);
      for (int i = 1; i < way.size(); i++) {
        boolean down = twin.parents[way.get(i)] == way.get(i - 1);
        path.add(down ? edges.get(way.get(i)) : edges.get(way.get(i - 1)).reverse());
        path.add(vertices.get(way.get(i)));
      }
      Set<Integer> pathVertices = new HashSet<>(way);
      Set<Integer> pathEdges = new HashSet<>(twin.path(u, v, true));
      Set<Integer> towardRoot = new HashSet<>(twin.upFrom(u)); // seen from the path, upside down
      List<Leaf> aside = new ArrayList<>();
      for (int at : twin.subtree(top, false)) {
        if (!pathVertices.contains(at)) {
          aside.add(vertices.get(at));
        }
        if (at != top && !pathEdges.contains(at)) {
          aside.add(towardRoot.contains(at) ? edges.get(at).reverse() : edges.get(at));
        }
      }
      return new Part(path, aside);
    }

    private void update(int top, int u, int v, Change change) {
      for (boolean onEdges : new boolean[] {false, true}) {
        List<Leaf> leaves = onEdges ? edges : vertices;
        Set<Integer> path = new HashSet<>(twin.path(u, v, onEdges));
        for (int at : twin.subtree(top, onEdges)) {
          leaves.set(
              at, (path.contains(at) ? change.onPath : change.aside).applyTo(leaves.get(at)));
        }
      }
    }
  }

  /** A vertex, whose direction is 0, or an edge. */
  private record Leaf(int name, int direction, int value) {
    Leaf reverse() {
      return new Leaf(name, -direction, value);
    }

    long key() {
      return ((3L * name + direction) << 33) + value;
    }
  }

  /** The leaves on a path in order, and those that hang from it, each edge pointing away. */
  private record Part(List<Leaf> path, List<Leaf> aside) {
    Part {
      aside = aside.stream().sorted((a, b) -> Long.compare(a.key(), b.key())).toList();
    }

    static Part of(Leaf leaf) {
      return new Part(List.of(leaf), List.of());
    }

    Stream<Leaf> all() {
      return Stream.concat(path.stream(), aside.stream());
    }

    Part compress(Part lower) {
      return new Part(concat(path, lower.path), concat(aside, lower.aside));
    }

    Part rake(Part branch) {
      return new Part(path, concat(aside, branch.all().toList()));
    }

    Part reverse() {
      List<Leaf> reversed = new ArrayList<>(path.stream().map(Leaf::reverse).toList());
      Collections.reverse(reversed);
      return new Part(reversed, aside);
    }

    private static List<Leaf> concat(List<Leaf> first, List<Leaf> second) {
      return Stream.concat(first.stream(), second.stream()).toList();
    }
  }

  private record Affine(int factor, int offset) {
    static final Affine IDENTITY = new Affine(1, 0);

    static Affine draw(SplittableRandom random) {
      return new Affine(random.nextInt() | 1, random.nextInt());
    }

    Leaf applyTo(Leaf leaf) {
      return new Leaf(leaf.name, leaf.direction, factor * leaf.value + offset);
    }

    Affine andThen(Affine next) {
      return new Affine(next.factor * factor, next.factor * offset + next.offset);
    }
  }

  private record Change(Affine onPath, Affine aside) {
    Part applyTo(Part part) {
      return new Part(
          part.path.stream().map(onPath::applyTo).toList(),
          part.aside.stream().map(aside::applyTo).toList());
    }

    Change andThen(Change next) {
      return new Change(onPath.andThen(next.onPath), aside.andThen(next.aside));
    }

    Optional<Change> forBranches() {
      return aside.equals(Affine.IDENTITY)
          ? Optional.empty()
          : Optional.of(new Change(aside, aside));
    }
  }
}
