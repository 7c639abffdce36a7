package dev.coppice.fixed;

import dev.coppice.fixed.layout.HeavyLight;
import dev.coppice.fixed.layout.PathRuns.Run;
import dev.coppice.values.words.WordMonoid;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.ToLongFunction;

/**
 * Finds a position by O(log n) folds, and so on any engine: first the run that holds it, then by
 * halving. Both searches return {@link HeavyLight#NONE} if there is none.
 */
final class RunSearch {
  private RunSearch() {}

  /** Returns the first position at which the running fold fails the test. */
  static int firstFailure(
      List<Run> runs, ToLongFunction<Run> fold, WordMonoid monoid, LongPredicate test) {
    long passed = monoid.identity();
    for (Run whole : runs) {
      long through = monoid.combine(passed, fold.applyAsLong(whole));
      if (test.test(through)) {
        passed = through;
        continue;
      }
      Run run = whole;
      while (run.first() != run.last()) {
        long halfway = monoid.combine(passed, fold.applyAsLong(run.firstHalf()));
        if (test.test(halfway)) {
          passed = halfway;
          run = run.secondHalf();
        } else {
          run = run.firstHalf();
        }
      }
      return run.first();
    }
    return HeavyLight.NONE;
  }

  /**
   * Returns the first position whose value the monoid prefers to all others. It plays folds off
   * against each other rather than seek the overall fold, which rounding could make it miss.
   */
  static int winner(List<Run> runs, ToLongFunction<Run> fold, WordMonoid monoid) {
    if (runs.isEmpty()) {
      return HeavyLight.NONE;
    }
    Run run = runs.get(0);
    long best = fold.applyAsLong(run);
    for (Run rival : runs.subList(1, runs.size())) {
      long challenge = fold.applyAsLong(rival);
      if (!holds(monoid, best, challenge)) {
        run = rival;
        best = challenge;
      }
    }
    while (run.first() != run.last()) {
      boolean first =
          holds(monoid, fold.applyAsLong(run.firstHalf()), fold.applyAsLong(run.secondHalf()));
      run = first ? run.firstHalf() : run.secondHalf();
    }
    return run.first();
  }

  private static boolean holds(WordMonoid monoid, long earlier, long later) {
    return monoid.same(monoid.combine(earlier, later), earlier);
  }
}
