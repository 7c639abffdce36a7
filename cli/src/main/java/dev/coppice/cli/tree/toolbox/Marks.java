package dev.coppice.cli.tree.toolbox;

import static dev.coppice.fixed.FixedForest.NONE;

import dev.coppice.cli.tree.values.Quantities;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.MarkedVertices;
import dev.coppice.fixed.RootedForest;
import dev.coppice.io.Numbers;
import java.math.BigDecimal;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the marked set, and finds the vertex for {@code nearest} and {@code farthest}. */
public final class Marks {
  private static final int VISITS_PER_DISTANCE = 2;

  /** So many marks are walked to, if the index would have to round. */
  private static final int FEW = 256;

  public final LazyIndex<MarkedVertices> index;
  private final Supplier<RootedForest> shape;
  private final Quantities lengths;
  private final Set<Integer> marked = new TreeSet<>();

  public Marks(Supplier<RootedForest> shape, Quantities lengths) {
    this.shape = shape;
    this.lengths = lengths;
    index = new LazyIndex<>(this::build, () -> shape.get().vertexCount(), 4);
  }

  /** Returns the marked vertices in ascending order. */
  public int[] all() {
    return marked.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns whether that is a change. */
  public boolean set(int v, boolean isMarked) {
    boolean changes = isMarked ? marked.add(v) : marked.remove(v);
    if (changes) {
      index.update(
          marks -> {
            if (isMarked) {
              marks.mark(v);
            } else {
              marks.unmark(v);
            }
            return true;
          });
    }
    return changes;
  }

  /** Returns the nearest marked vertex other than {@code from}, or {@code NONE}. */
  public int nearestOther(int from) {
    boolean wasMarked = set(from, false);
    int found = find(from, false);
    set(from, wasMarked);
    return found;
  }

  /** Returns the vertex, or {@code NONE}. */
  public int find(int from, boolean farthest) {
    MarkedVertices marks = index.get();
    if (marks != null) {
      return farthest ? marks.farthest(from) : marks.nearest(from);
    }
    index.charge((long) VISITS_PER_DISTANCE * marked.size());
    int found = NONE;
    BigDecimal best = BigDecimal.ZERO;
    for (int v : marked) {
      if (shape.get().connected(from, v)) {
        BigDecimal distance = lengths.unitsOnPath(from, v);
        if (found == NONE
            || (farthest ? distance.compareTo(best) > 0 : distance.compareTo(best) < 0)) {
          found = v;
          best = distance;
        }
      }
    }
    return found;
  }

  private @Nullable MarkedVertices build() {
    FixedForest forest = shape.get().toFixed();
    Numbers units = lengths.units();
    MarkedVertices marks = build(forest, units);
    return marks == null && lengths.scale().places() > 0 && marked.size() > FEW
        ? build(forest, Numbers.of(units.toDoubles()))
        : marks;
  }

  private @Nullable MarkedVertices build(FixedForest forest, Numbers units) {
    try {
      MarkedVertices marks =
          units.isWhole()
              ? MarkedVertices.of(forest, units.toLongs())
              : MarkedVertices.of(forest, units.toDoubles());
      marked.forEach(marks::mark);
      return marks;
    } catch (ArithmeticException tooLong) {
      return null; // walks are exact at any size
    }
  }
}
