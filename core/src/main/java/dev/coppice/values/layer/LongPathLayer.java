package dev.coppice.values.layer;

import static dev.coppice.values.layer.Scope.ELEMENT;
import static dev.coppice.values.layer.Scope.PATH;
import static dev.coppice.values.layer.WordLayer.ASSIGN;
import static dev.coppice.values.layer.WordLayer.UPDATE;
import static java.util.Objects.requireNonNull;

import dev.coppice.values.LongPathValues;
import java.util.concurrent.ForkJoinPool;
import java.util.function.LongPredicate;

/** A layer of {@code long} values. */
public class LongPathLayer extends Front implements LongPathValues {
  private static final long serialVersionUID = 1;

  public LongPathLayer(WordLayer layer) {
    super(layer);
  }

  @Override
  public long get(int v) {
    return fold(ELEMENT, v, v);
  }

  @Override
  public void set(int v, long value) {
    change(ELEMENT, v, v, ASSIGN, value);
  }

  @Override
  public void update(int v, long update) {
    change(ELEMENT, v, v, UPDATE, update);
  }

  @Override
  public long foldPath(int u, int v) {
    return fold(PATH, u, v);
  }

  @Override
  public void setPath(int u, int v, long value) {
    change(PATH, u, v, ASSIGN, value);
  }

  @Override
  public void updatePath(int u, int v, long update) {
    change(PATH, u, v, UPDATE, update);
  }

  @Override
  public int searchPath(int u, int v, LongPredicate test) {
    requireNonNull(test, "test");
    layer.check(PATH, u, v);
    return layer.searchPath(u, v, test);
  }

  @Override
  public int locateOnPath(int u, int v) {
    return locate(PATH, u, v);
  }

  @Override
  public long[] toArray() {
    return layer.words();
  }

  @Override
  public LongPathValues.Batch batch() {
    return new PathBatch(layer);
  }

  @Override
  public String toString() {
    return layer.traits().toString();
  }

  final long fold(Scope scope, int u, int v) {
    layer.check(scope, u, v);
    return layer.fold(scope, u, v);
  }

  final void change(Scope scope, int u, int v, boolean assigns, long operand) {
    layer.check(scope, u, v);
    layer.change(scope, u, v, assigns, operand);
  }

  final int locate(Scope scope, int u, int v) {
    layer.check(scope, u, v);
    return layer.locate(scope, u, v);
  }

  static class PathBatch implements LongPathValues.Batch {
    private final WordBatch batch;

    PathBatch(WordLayer layer) {
      batch = new WordBatch(layer);
    }

    @Override
    public void get(int v) {
      queueFold(ELEMENT, v, v);
    }

    @Override
    public void set(int v, long value) {
      queueChange(ELEMENT, v, v, ASSIGN, value);
    }

    @Override
    public void update(int v, long update) {
      queueChange(ELEMENT, v, v, UPDATE, update);
    }

    @Override
    public void foldPath(int u, int v) {
      queueFold(PATH, u, v);
    }

    @Override
    public void setPath(int u, int v, long value) {
      queueChange(PATH, u, v, ASSIGN, value);
    }

    @Override
    public void updatePath(int u, int v, long update) {
      queueChange(PATH, u, v, UPDATE, update);
    }

    @Override
    public int size() {
      return batch.size();
    }

    @Override
    public long[] run() {
      return batch.run();
    }

    @Override
    public long[] run(ForkJoinPool pool) {
      return batch.run(pool);
    }

    final void queueFold(Scope scope, int u, int v) {
      batch.addFold(scope, u, v);
    }

    final void queueChange(Scope scope, int u, int v, boolean assigns, long operand) {
      batch.addChange(scope, u, v, assigns, operand);
    }
  }
}
