package dev.coppice.values.layer;

import static dev.coppice.values.layer.Scope.ELEMENT;
import static dev.coppice.values.layer.Scope.PATH;
import static dev.coppice.values.layer.WordLayer.ASSIGN;
import static dev.coppice.values.layer.WordLayer.UPDATE;
import static java.util.Objects.requireNonNull;

import dev.coppice.values.DoublePathValues;
import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoublePredicate;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** A layer of {@code double} values, as their bits. */
public class DoublePathLayer extends Front implements DoublePathValues {
  private static final long serialVersionUID = 1;

  /**
   * Kept so that searching again allocates nothing. It is immutable, so threads may race for it.
   */
  private transient @Nullable WordTest lastTest;

  public DoublePathLayer(WordLayer layer) {
    super(layer);
  }

  @Override
  public double get(int v) {
    return fold(ELEMENT, v, v);
  }

  @Override
  public void set(int v, double value) {
    change(ELEMENT, v, v, ASSIGN, value);
  }

  @Override
  public void update(int v, double update) {
    change(ELEMENT, v, v, UPDATE, update);
  }

  @Override
  public double foldPath(int u, int v) {
    return fold(PATH, u, v);
  }

  @Override
  public void setPath(int u, int v, double value) {
    change(PATH, u, v, ASSIGN, value);
  }

  @Override
  public void updatePath(int u, int v, double update) {
    change(PATH, u, v, UPDATE, update);
  }

  @Override
  public int searchPath(int u, int v, DoublePredicate test) {
    requireNonNull(test, "test");
    layer.check(PATH, u, v);
    WordTest onWords = lastTest;
    if (onWords == null || onWords.onDoubles != test) {
      onWords = new WordTest(test);
      lastTest = onWords;
    }
    return layer.searchPath(u, v, onWords);
  }

  @Override
  public int locateOnPath(int u, int v) {
    return locate(PATH, u, v);
  }

  @Override
  public double[] toArray() {
    return toDoubles(layer.words());
  }

  @Override
  public DoublePathValues.Batch batch() {
    return new PathBatch(layer);
  }

  @Override
  public String toString() {
    return layer.traits().toString();
  }

  final double fold(Scope scope, int u, int v) {
    layer.check(scope, u, v);
    return Double.longBitsToDouble(layer.fold(scope, u, v));
  }

  final void change(Scope scope, int u, int v, boolean assigns, double operand) {
    layer.check(scope, u, v);
    layer.change(scope, u, v, assigns, toWord(operand));
  }

  final int locate(Scope scope, int u, int v) {
    layer.check(scope, u, v);
    return layer.locate(scope, u, v);
  }

  public static long toWord(double operand) {
    if (Double.isNaN(operand)) {
      throw new IllegalArgumentException("NaN cannot be a value or an update; give a number");
    }
    return Double.doubleToRawLongBits(operand);
  }

  private static double[] toDoubles(long[] words) {
    return Arrays.stream(words).mapToDouble(Double::longBitsToDouble).toArray();
  }

  private record WordTest(DoublePredicate onDoubles) implements LongPredicate {
    @Override
    public boolean test(long word) {
      return onDoubles.test(Double.longBitsToDouble(word));
    }
  }

  static class PathBatch implements DoublePathValues.Batch {
    private final WordBatch batch;

    PathBatch(WordLayer layer) {
      batch = new WordBatch(layer);
    }

    @Override
    public void get(int v) {
      queueFold(ELEMENT, v, v);
    }

    @Override
    public void set(int v, double value) {
      queueChange(ELEMENT, v, v, ASSIGN, value);
    }

    @Override
    public void update(int v, double update) {
      queueChange(ELEMENT, v, v, UPDATE, update);
    }

    @Override
    public void foldPath(int u, int v) {
      queueFold(PATH, u, v);
    }

    @Override
    public void setPath(int u, int v, double value) {
      queueChange(PATH, u, v, ASSIGN, value);
    }

    @Override
    public void updatePath(int u, int v, double update) {
      queueChange(PATH, u, v, UPDATE, update);
    }

    @Override
    public int size() {
      return batch.size();
    }

    @Override
    public double[] run() {
      return toDoubles(batch.run());
    }

    @Override
    public double[] run(ForkJoinPool pool) {
      return toDoubles(batch.run(pool));
    }

    final void queueFold(Scope scope, int u, int v) {
      batch.addFold(scope, u, v);
    }

    final void queueChange(Scope scope, int u, int v, boolean assigns, double operand) {
      batch.addChange(scope, u, v, assigns, toWord(operand));
    }
  }
}
