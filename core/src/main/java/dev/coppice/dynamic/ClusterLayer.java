package dev.coppice.dynamic;

import static java.util.Objects.requireNonNull;

import dev.coppice.algebra.ClusterAlgebra;
import dev.coppice.dynamic.shape.DynamicEngineFactory.Leaves;
import dev.coppice.dynamic.shape.Replica;
import dev.coppice.values.ClusterValues;
import dev.coppice.values.layer.InitialValues;
import dev.coppice.values.layer.Refusals;
import dev.coppice.values.layer.Scope;
import dev.coppice.values.words.AnyAlgebra;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Stands between users and the engine of a layer of clusters. */
final class ClusterLayer<C, U> implements ClusterValues<C, U>, UndoLog.Follower {
  private static final String NULL_OPERAND = "a cluster or an update cannot be null";

  private final Guard guard;
  private final ClusterValues<C, U> engine;

  private ClusterLayer(Guard guard, ClusterValues<C, U> engine) {
    this.guard = guard;
    this.engine = engine;
  }

  static <C, U> ClusterValues<C, U> attach(
      DynamicForest forest,
      ClusterAlgebra<C, U> algebra,
      List<? extends C> vertices,
      List<? extends C> edges,
      C newVertex,
      C newEdge) {
    int[] parents = forest.parents();
    String use = AnyAlgebra.names(algebra.compressor(), algebra.raker(), algebra.reverser());
    Replica<ClusterValues<C, U>> replica =
        Replicas.engines(use, parents.length)
            .clusters(
                parents,
                algebra,
                leaves(vertices, newVertex, new LayerMaker(forest, false), parents),
                leaves(edges, newEdge, new LayerMaker(forest, true), parents));
    Guard guard = new Guard(forest, replica.shape(), true);
    var layer = new ClusterLayer<>(guard, replica.values());
    forest.replicas.attach(new Replicas.Attached(layer, guard, layer), parents.length);
    return layer;
  }

  @Override
  public C getVertex(int v) {
    guard.checkVertex(v);
    return guard.custody().get(() -> engine.getVertex(v));
  }

  @Override
  public void setVertex(int v, C cluster) {
    guard.checkVertex(v);
    change(cluster, () -> noteVertex(v), () -> engine.setVertex(v, cluster));
  }

  @Override
  public C getEdge(int v) {
    guard.check(Scope.ELEMENT, v, v);
    return guard.custody().get(() -> engine.getEdge(v));
  }

  @Override
  public void setEdge(int v, C cluster) {
    guard.check(Scope.ELEMENT, v, v);
    change(cluster, () -> noteEdgeAbove(v), () -> engine.setEdge(v, cluster));
  }

  @Override
  public C expose(int top, int bottom) {
    guard.check(Scope.PATH, top, bottom);
    return guard.custody().get(() -> engine.expose(top, bottom));
  }

  @Override
  public void update(int top, int bottom, U update) {
    guard.check(Scope.PATH, top, bottom);
    change(
        update,
        () -> noteSubtree(guard.forest.root(top)),
        () -> engine.update(top, bottom, update));
  }

  @Override
  public C subtree(int v) {
    guard.checkVertex(v);
    return guard.custody().get(() -> engine.subtree(v));
  }

  @Override
  public void updateSubtree(int v, U update) {
    guard.checkVertex(v);
    change(update, () -> noteSubtree(v), () -> engine.updateSubtree(v, update));
  }

  @Override
  public Place search(int v, Chooser<C> chooser) {
    requireNonNull(chooser, "chooser");
    guard.checkVertex(v);
    return guard.custody().get(() -> engine.search(v, chooser));
  }

  @Override
  public Place searchPath(int u, int v, Chooser<C> chooser) {
    requireNonNull(chooser, "chooser");
    guard.check(Scope.PATH, u, v);
    return guard.custody().get(() -> engine.searchPath(u, v, chooser));
  }

  @Override
  public List<C> vertexList() {
    return guard.custody().get(() -> engine.vertexList()).subList(0, guard.forest.vertexIdLimit());
  }

  @Override
  public List<C> edgeList() {
    return guard.custody().get(() -> engine.edgeList()).subList(0, guard.forest.vertexIdLimit());
  }

  @Override
  public void noteVertex(int v) {
    C old = getVertex(v);
    guard.note(() -> setVertex(v, old));
  }

  @Override
  public void noteEdgeAbove(int v) {
    C old = getEdge(v);
    guard.note(() -> setEdge(v, old));
  }

  @Override
  public String toString() {
    return "clusters on " + guard.forest;
  }

  private void noteSubtree(int top) {
    for (int v : Scopes.elements(guard.forest, Scope.SUBTREE, top, top, false)) {
      noteVertex(v);
      if (v != top) {
        noteEdgeAbove(v);
      }
    }
  }

  private static <C> Leaves<C> leaves(
      List<? extends C> given, C fresh, LayerMaker maker, int[] parents) {
    requireNonNull(fresh, NULL_OPERAND);
    List<C> initial = new ArrayList<>(given);
    Refusals.checkValueCount(initial.size(), parents.length);
    IntPredicate isElement = maker.elementsOf(parents);
    InitialValues.checkPresent(initial.toArray(), isElement);
    for (int v = 0; v < initial.size(); v++) {
      if (!isElement.test(v)) {
        initial.set(v, fresh);
      }
    }
    return new Leaves<>(initial, fresh);
  }

  private void change(Object operand, Runnable noteUndo, Runnable change) {
    requireNonNull(operand, NULL_OPERAND);
    if (guard.isRecording()) {
      noteUndo.run();
    }
    guard.custody().run(change);
  }
}
