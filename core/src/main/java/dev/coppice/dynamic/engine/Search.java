package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Links.ELEMENT;
import static dev.coppice.dynamic.engine.Links.LEFT;
import static dev.coppice.dynamic.engine.Links.NIL;

import java.util.function.IntConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks for one element among <em>pieces</em> that are offered in order: single nodes and whole
 * subtrees. The subtree that holds it is opened, and its own pieces offered, until a node is found.
 */
final class Search {
  private final Folds folds;
  private final IntConsumer push;
  private int chosen = NIL;
  private boolean choseSubtree;
  private int chosenSide;
  private @Nullable LongPredicate test; // absent while a winner is sought
  private long soFar; // the best fold, or the fold of all that has passed the test
  private boolean failedBefore;
  private boolean failed;

  Search(Folds folds, IntConsumer push) {
    this.folds = folds;
    this.push = push;
  }

  /** Begins to seek the first element that the monoid prefers to all others. */
  void seekWinner() {
    test = null;
    chosen = NIL;
    choseSubtree = false;
  }

  /** Begins to seek the first element at which the running fold fails a test. */
  void seekFailure(LongPredicate newTest) {
    seekWinner();
    test = newTest;
    soFar = folds.arithmetic.identity();
    failedBefore = false;
    failed = false;
  }

  /** Offers the value of a pushed node. */
  void offerNode(int x) {
    if (folds.links.has(x, ELEMENT)) {
      offer(x, folds.value(x), false, LEFT);
    }
  }

  /** Offers a subtree, to be read from the given side. */
  void offerSubtree(int x, int side) {
    if (folds.links.count(x) > 0) {
      offer(x, folds.foldFrom(x, side), true, side);
    }
  }

  /** Returns the element, or {@code NIL}. */
  int finish() {
    while (choseSubtree) {
      int x = open();
      int side = chosenSide;
      offerSubtree(folds.links.child(x, side), side);
      offerNode(x);
      offerSubtree(folds.links.child(x, 1 - side), side);
    }
    test = null; // lets go of the user's objects
    return chosen;
  }

  /** Searches a pushed node of a top tree and all below it, less its left and right subtrees. */
  int finishBelow(int top, RakedFolds raked) {
    offerNode(top);
    offerAll(folds.links.middle(top), raked);
    while (choseSubtree) {
      int x = open();
      offerNode(x);
      offerAll(folds.links.left(x), raked);
      offerAll(folds.links.right(x), raked);
      offerAll(folds.links.middle(x), raked);
    }
    return chosen;
  }

  private void offerAll(int x, RakedFolds raked) {
    if (raked.countAll(x) > 0) {
      offer(x, raked.foldAll(x), true, LEFT);
    }
  }

  private void offer(int x, long fold, boolean isSubtree, int side) {
    if (test == null ? wins(fold) : fails(fold, test)) {
      chosen = x;
      choseSubtree = isSubtree;
      chosenSide = side;
    }
  }

  private boolean wins(long fold) {
    if (chosen != NIL && folds.arithmetic.same(folds.arithmetic.combine(soFar, fold), soFar)) {
      return false;
    }
    soFar = fold;
    return true;
  }

  private boolean fails(long fold, LongPredicate passes) {
    if (failed && chosen != NIL) {
      return false;
    }
    long through = folds.arithmetic.combine(soFar, fold);
    failed = !passes.test(through);
    soFar = failed ? soFar : through;
    failedBefore |= failed;
    // Rounding can make all parts of a failed subtree pass. The last one is then taken.
    return failedBefore;
  }

  private int open() {
    int x = chosen;
    push.accept(x);
    chosen = NIL;
    choseSubtree = false;
    return x;
  }
}
