package dev.coppice.fixed;

import dev.coppice.fixed.heavylight.ChainEngine;
import dev.coppice.fixed.heavylight.ChainEngineFactory;
import dev.coppice.fixed.heavylight.ChainKind;
import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.fixed.heavylight.RunSearch;
import dev.coppice.fixed.heavylight.fold.FixedEngines;
import dev.coppice.values.Layer;
import dev.coppice.values.layer.Custody;
import dev.coppice.values.layer.LayerTraits;
import dev.coppice.values.layer.Refusals;
import dev.coppice.values.layer.Scope;
import dev.coppice.values.layer.WordLayer;
import dev.coppice.values.words.AnyAlgebra;
import dev.coppice.values.words.ClassCopies;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.function.LongPredicate;

/** Stands between users and an engine: checks, edges, and a guard against half-made changes. */
final class FixedLayer implements WordLayer {
  private static final ClassCopies<ChainEngineFactory> ENGINES =
      new ClassCopies<>(ChainEngineFactory.class, new FixedEngines());

  private final Elements elements;
  private final LayerTraits traits;
  private final HeavyLight layout;
  private final ChainEngine engine;
  private final boolean queriesWrite;
  private final RunSearch search;
  private final RunSearch.Folds rangeFolds = (first, last) -> foldRange(first, last + 1);
  private final Custody custody = new Custody("layer");

  FixedLayer(Elements elements, ChainKind structure, AnyAlgebra algebra, long[] initial) {
    this.elements = elements;
    traits = new LayerTraits(algebra.algebra(), elements.onEdges(), elements.forest());
    layout = elements.layout();
    engine =
        ENGINES
            .forUse(structure.name().concat(algebra.functions()), layout.count())
            .create(structure, layout, algebra, initial, elements.onEdges());
    queriesWrite = structure == ChainKind.SPLAY_TREE_PER_CHAIN;
    search = newSearch();
  }

  private FixedLayer(FixedLayer source) {
    elements = source.elements;
    traits = source.traits;
    layout = source.layout;
    engine = source.engine.fork();
    queriesWrite = false;
    search = newSearch();
  }

  /** Takes a persistent layer. */
  FixedLayer fork() {
    custody.check();
    return new FixedLayer(this);
  }

  @Override
  public boolean allowsParallelQueries() {
    return !queriesWrite;
  }

  @Override
  public LayerTraits traits() {
    return traits;
  }

  @Override
  public Serializable serialForm(Layer front) throws NotSerializableException {
    return new SerialLayer(front, traits.algebra(), elements);
  }

  @Override
  public void check(Scope scope, int u, int v) {
    if (scope == Scope.ELEMENT) {
      elements.check(u);
    } else if (scope == Scope.SIDE) {
      elements.forest().check(v);
      if (elements.forest().parent(u) != v && elements.forest().parent(v) != u) {
        throw Refusals.noEdge(u, v);
      }
    } else {
      elements.forest().checkPath(u, v);
    }
  }

  @Override
  public boolean isDynamic() {
    return false;
  }

  @Override
  public long fold(Scope scope, int u, int v) {
    custody.check();
    if (scope != Scope.PATH && scope != Scope.ELEMENT) {
      return foldRegion(scope, u, v);
    }
    if (!queriesWrite) {
      return engine.foldPath(u, v, skipsTop(scope));
    }
    custody.enter();
    long fold;
    try {
      fold = engine.foldPath(u, v, skipsTop(scope));
    } catch (Throwable thrown) {
      custody.fail(thrown);
      throw thrown;
    }
    custody.leave();
    return fold;
  }

  @Override
  public void change(Scope scope, int u, int v, boolean assigns, long operand) {
    custody.enter();
    try {
      if (scope != Scope.PATH && scope != Scope.ELEMENT) {
        changeRegion(scope, u, v, assigns, operand);
      } else {
        engine.changePath(u, v, skipsTop(scope), assigns, operand);
      }
    } catch (Throwable thrown) {
      custody.fail(thrown);
      throw thrown;
    }
    custody.leave();
  }

  @Override
  public int locate(Scope scope, int u, int v) {
    custody.check();
    if (scope == Scope.PATH) {
      return layout.vertexAt(search.winnerOnPath(layout.positionOf(u), layout.positionOf(v)));
    }
    int at = layout.positionOf(u);
    int first = elements.subtreeStart(at);
    int last = elements.subtreeEnd(at) - 1;
    return first > last
        ? FixedForest.NONE
        : layout.vertexAt(search.winnerIn(first, last, rangeFolds));
  }

  @Override
  public int searchPath(int u, int v, LongPredicate test) {
    custody.check();
    return layout.vertexAt(search.firstFailure(layout.positionOf(u), layout.positionOf(v), test));
  }

  @Override
  public long[] words() {
    custody.check();
    return elements.byVertex(engine.values());
  }

  @Override
  public void prefetch(int[] vertices, int count) {
    engine.prefetch(vertices, count);
  }

  private boolean skipsTop(Scope scope) {
    return scope == Scope.PATH && elements.onEdges();
  }

  private RunSearch newSearch() {
    return new RunSearch(layout, elements.onEdges(), this::foldAlong, engine.monoid());
  }

  /** Folds every position of a run within one chain, whatever the values sit on. */
  private long foldAlong(int first, int last) {
    return fold(Scope.ELEMENT, layout.vertexAt(first), layout.vertexAt(last));
  }

  private long foldRegion(Scope scope, int u, int v) {
    if (!isUpperSide(scope, u, v)) {
      return withRanges().foldSubtree(layout, topOfSubtree(scope, u), elements.onEdges());
    }
    int top = layout.positionOf(elements.forest().root(u));
    int gap = layout.positionOf(v);
    return engine
        .monoid()
        .combine(
            foldRange(elements.subtreeStart(top), gap),
            foldRange(elements.subtreeEnd(gap), elements.subtreeEnd(top)));
  }

  private void changeRegion(Scope scope, int u, int v, boolean assigns, long operand) {
    if (!isUpperSide(scope, u, v)) {
      int top = topOfSubtree(scope, u);
      withRanges().changeSubtree(layout, top, elements.onEdges(), assigns, operand);
      return;
    }
    int top = layout.positionOf(elements.forest().root(u));
    int gap = layout.positionOf(v);
    changeRange(elements.subtreeStart(top), gap, assigns, operand);
    changeRange(elements.subtreeEnd(gap), elements.subtreeEnd(top), assigns, operand);
  }

  /** Returns the highest vertex of a subtree, a lower side or a tree. */
  private int topOfSubtree(Scope scope, int u) {
    return scope == Scope.TREE ? elements.forest().root(u) : u;
  }

  /** Whether the scope is a whole tree less the subtree of {@code v}. */
  private boolean isUpperSide(Scope scope, int u, int v) {
    return scope == Scope.SIDE && elements.forest().parent(v) == u;
  }

  // Only layers over an engine with ranges are given a type that offers subtrees.
  private ChainEngine.WithRanges withRanges() {
    return (ChainEngine.WithRanges) engine;
  }

  private long foldRange(int from, int to) {
    return from < to ? withRanges().foldRange(from, to) : engine.monoid().identity();
  }

  private void changeRange(int from, int to, boolean assigns, long operand) {
    if (from < to) {
      withRanges().changeRange(from, to, assigns, operand);
    }
  }
}
