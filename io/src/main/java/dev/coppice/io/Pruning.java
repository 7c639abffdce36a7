package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds the least subtree that joins some vertices. Those stay, as do the forks between them, and
 * each run of edges from one that stays up to the next becomes one edge. Only the ways from the
 * given vertices to their roots are looked at.
 */
final class Pruning {
  private final ForestFile forest;
  private final BitSet stays = new BitSet(); // by vertex of the forest

  /** By vertex of the subtree, which is numbered in preorder: the one that it was. */
  final int[] origins;

  final int[] parents;

  Pruning(ForestFile forest, int[] kept) {
    this.forest = forest;
    findForks(kept);
    int[] staying = stays.stream().toArray();
    int[] above = new int[staying.length];
    for (int i = 0; i < staying.length; i++) {
      int top = forest.parents[staying[i]];
      while (top != NONE && !stays.get(top)) {
        top = forest.parents[top];
      }
      above[i] = top == NONE ? NONE : Arrays.binarySearch(staying, top);
    }
    int[] order = Preorder.of(above);
    origins = Arrays.stream(order).map(i -> staying[i]).toArray();
    parents = Preorder.renumbered(above, order);
  }

  ForestFile result() {
    NewickSource source = NewickSource.of(forest.names);
    return new ForestFile(
        new PrunedNewick(this, forest.names, source).names(),
        parents,
        lengths(source),
        forest.values().select(origins),
        forest.ranks.select(origins));
  }

  /** Tells whether the branch above a vertex of the subtree is still there. A root has one too. */
  boolean keepsBranch(int v) {
    return parents[v] != NONE || forest.parents[origins[v]] == NONE;
  }

  /** A way up that meets an earlier one has come to a fork, or to a vertex that is kept anyway. */
  private void findForks(int[] kept) {
    BitSet reached = new BitSet(forest.parents.length);
    for (int start : kept) {
      if (start < 0 || start >= forest.parents.length) {
        throw new IndexOutOfBoundsException(
            "there is no vertex %d; the forest has %d".formatted(start, forest.parents.length));
      }
      stays.set(start);
      int v = start;
      for (; v != NONE && !reached.get(v); v = forest.parents[v]) {
        reached.set(v);
      }
      if (v != NONE) {
        stays.set(v);
      }
    }
  }

  private Numbers lengths(NewickSource source) {
    int[] lowest = new int[origins.length];
    Arrays.setAll(lowest, v -> parents[v] == NONE ? NONE : origins[v]);
    Numbers lengths = forest.lengths().select(lowest);
    if (source.isCladogram()) {
      return lengths; // as there are none to add up
    }
    for (int v = 0; v < origins.length; v++) {
      boolean isRun = parents[v] != NONE && forest.parents[origins[v]] != origins[parents[v]];
      if (isRun) {
        lengths.set(v, sum(run(v)));
      }
    }
    return lengths;
  }

  /** Returns the lower ends of the edges that went into the one above a vertex of the subtree. */
  private IntStream run(int v) {
    int top = origins[parents[v]];
    return IntStream.iterate(origins[v], u -> u != top, u -> forest.parents[u]);
  }

  private Numeral sum(IntStream edges) {
    BigDecimal sum =
        edges
            .mapToObj(v -> new BigDecimal(forest.lengths().text(v)))
            .reduce(BigDecimal.ZERO, (a, b) -> a.add(b, MathContext.DECIMAL128));
    boolean isWhole = forest.lengths().isWhole() && sum.toBigInteger().bitLength() < Long.SIZE;
    Numeral number = new Numeral();
    if (!number.read(Span.of(sum.toPlainString() + (isWhole || sum.scale() > 0 ? "" : ".0")))) {
      throw new ArithmeticException("overflow: lengths add up to more than a double holds");
    }
    return number;
  }
}
