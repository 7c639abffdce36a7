package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Links.ELEMENT;
import static dev.coppice.dynamic.engine.Links.LEFT;
import static dev.coppice.dynamic.engine.Links.NIL;

import java.util.function.IntConsumer;
import java.util.function.LongPredicate;

/**
 * Looks for one element among <em>pieces</em> that are offered in order: single nodes and whole
 * subtrees. The subtree that holds it is opened, and its own pieces offered, until a node is found.
 */
abstract class Search {
  private final Folds folds;
  private final IntConsumer push;
  private int chosen = NIL;
  private boolean choseSubtree;
  private int chosenSide;

  private Search(Folds folds, IntConsumer push) {
    this.folds = folds;
    this.push = push;
  }

  /** Looks for the first element whose value the monoid prefers to all others. */
  static Search forWinner(Folds folds, IntConsumer push) {
    return new Search(folds, push) {
      private long best;

      @Override
      boolean prefers(long fold, boolean isFirst) {
        if (!isFirst && folds.arithmetic.same(folds.arithmetic.combine(best, fold), best)) {
          return false;
        }
        best = fold;
        return true;
      }
    };
  }

  /** Looks for the first element at which the running fold fails a test. */
  static Search forFailure(Folds folds, IntConsumer push, LongPredicate test) {
    return new Search(folds, push) {
      private long passed = folds.arithmetic.identity();
      private boolean failedBefore;
      private boolean failed;

      @Override
      boolean prefers(long fold, boolean isFirst) {
        if (failed && !isFirst) {
          return false;
        }
        long through = folds.arithmetic.combine(passed, fold);
        failed = !test.test(through);
        passed = failed ? passed : through;
        failedBefore |= failed;
        // Rounding can make all parts of a failed subtree pass. The last one is then taken.
        return failedBefore;
      }
    };
  }

  /** Tells whether a piece with this fold replaces the one chosen so far, if any. */
  abstract boolean prefers(long fold, boolean isFirst);

  /** Offers the value of a pushed node. */
  final void offerNode(int x) {
    if (folds.links.has(x, ELEMENT)) {
      offer(x, folds.value(x), false, LEFT);
    }
  }

  /** Offers a subtree, to be read from the given side. */
  final void offerSubtree(int x, int side) {
    if (folds.links.count(x) > 0) {
      offer(x, folds.foldFrom(x, side), true, side);
    }
  }

  /** Returns the element, or {@code NIL}. */
  final int finish() {
    while (choseSubtree) {
      int x = open();
      int side = chosenSide;
      offerSubtree(folds.links.child(x, side), side);
      offerNode(x);
      offerSubtree(folds.links.child(x, 1 - side), side);
    }
    return chosen;
  }

  /** Searches a pushed node of a top tree and all below it, less its left and right subtrees. */
  final int finishBelow(int top, RakedFolds raked) {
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
    if (prefers(fold, chosen == NIL)) {
      chosen = x;
      choseSubtree = isSubtree;
      chosenSide = side;
    }
  }

  private int open() {
    int x = chosen;
    push.accept(x);
    chosen = NIL;
    choseSubtree = false;
    return x;
  }
}
