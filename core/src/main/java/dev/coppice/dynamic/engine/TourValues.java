package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Links.LEFT;
import static dev.coppice.dynamic.shape.Neighbours.reverse;
import static dev.coppice.dynamic.shape.Shape.NONE;

import dev.coppice.dynamic.shape.IntStack;
import dev.coppice.values.layer.Scope;
import dev.coppice.values.layer.WordValues;
import java.util.Arrays;
import java.util.function.LongPredicate;

/** A layer on Euler tours. Every scope is a stretch of a tour, and no operation rearranges one. */
final class TourValues implements WordValues {
  private final TourShape shape;
  private final Sequences tours;
  private final Links links;
  private final Folds folds;

  // How the last scope was covered.
  private final IntStack subtrees = new IntStack();
  private final IntStack singles = new IntStack();
  private final IntStack opened = new IntStack(); // each after its parent

  TourValues(TourShape shape, Folds folds) {
    this.shape = shape;
    this.folds = folds;
    tours = shape.tours;
    links = tours.links;
  }

  @Override
  public long fold(Scope scope, int u, int v) {
    cover(scope, u, v);
    if (scope == Scope.ELEMENT) {
      return folds.value(singles.pop());
    }
    long fold = folds.arithmetic.identity();
    while (!subtrees.isEmpty()) {
      fold = folds.arithmetic.combine(fold, folds.fold(subtrees.pop()));
    }
    while (!singles.isEmpty()) {
      fold = folds.arithmetic.combine(fold, folds.value(singles.pop()));
    }
    return fold;
  }

  @Override
  public void change(Scope scope, int u, int v, boolean assigns, long operand) {
    cover(scope, u, v);
    folds.slots.begin(assigns, operand);
    while (!subtrees.isEmpty()) {
      folds.change(subtrees.pop());
    }
    while (!singles.isEmpty()) {
      folds.changeValue(singles.pop());
    }
    while (!opened.isEmpty()) {
      tours.summaries.pull(opened.pop());
    }
  }

  @Override
  public int locate(Scope scope, int u, int v) {
    cover(scope, u, v);
    Search search = Search.forWinner(folds, tours.summaries::push);
    while (!subtrees.isEmpty()) {
      search.offerSubtree(subtrees.pop(), LEFT);
    }
    while (!singles.isEmpty()) {
      search.offerNode(singles.pop());
    }
    return shape.name(search.finish());
  }

  @Override
  public int searchPath(int u, int v, LongPredicate test) {
    throw new UnsupportedOperationException("an Euler tour has no paths");
  }

  @Override
  public long[] words() {
    return Arrays.stream(shape.settleElements()).mapToLong(folds::value).toArray();
  }

  @Override
  public void prefetch(int[] vertices, int count) {
    shape.prefetch(vertices, count);
  }

  private void cover(Scope scope, int u, int v) {
    opened.clear();
    int top = shape.approach(u);
    switch (scope) {
      case ELEMENT -> coverOne(shape.element(u));
      case SUBTREE -> coverSide(top, shape.arcUp(u));
      case SIDE -> coverSide(top, shape.neighbours().find(u, v));
      case TREE -> coverSide(top, NONE);
      case PATH -> throw new UnsupportedOperationException("an Euler tour has no paths");
    }
  }

  private void coverOne(int element) {
    open(element);
    singles.push(element);
  }

  /** Opens a node and those above it. */
  private void open(int x) {
    if (links.up(x) > Links.NIL) {
      open(links.up(x));
    }
    tours.summaries.push(x);
    opened.push(x);
  }

  /** Covers the side that an arc leaves, or with no arc the whole tour. */
  private void coverSide(int top, int arc) {
    if (arc == NONE) {
      subtrees.push(top);
      return;
    }
    int from = shape.rank(reverse(arc)) + 1;
    int to = shape.rank(arc);
    if (from <= to) {
      coverRange(top, from, to);
    } else {
      coverRange(top, from, tours.size(top));
      coverRange(top, 0, to);
    }
  }

  /** The ranks count from the start of the subtree, and may lie outside it. */
  private void coverRange(int x, int from, int to) {
    if (to <= 0 || from >= tours.size(x) || x == Links.NIL) {
      return;
    }
    if (from <= 0 && to >= tours.size(x)) {
      subtrees.push(x);
      return;
    }
    tours.summaries.push(x);
    opened.push(x);
    int own = tours.size(links.left(x));
    if (from <= own && own < to) {
      singles.push(x);
    }
    if (from < own) {
      coverRange(links.left(x), from, to);
    }
    if (own + 1 < to) {
      coverRange(links.right(x), from - own - 1, to - own - 1);
    }
  }
}
