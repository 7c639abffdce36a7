package dev.coppice.values.layer;

import static dev.coppice.values.layer.Scope.ELEMENT;
import static dev.coppice.values.layer.Scope.PATH;
import static dev.coppice.values.layer.WordLayer.ASSIGN;
import static dev.coppice.values.layer.WordLayer.UPDATE;
import static java.util.Objects.requireNonNull;

import dev.coppice.values.PathValues;
import dev.coppice.values.words.Handles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A layer of objects, as handles that last for one operation. */
public class ObjectPathLayer<T, U> extends Front implements PathValues<T, U> {
  private static final long serialVersionUID = 1;
  private static final String NULL_OPERAND = "a value or an update cannot be null";

  public ObjectPathLayer(WordLayer layer) {
    super(layer);
  }

  @Override
  public T get(int v) {
    return fold(ELEMENT, v, v);
  }

  @Override
  public void set(int v, T value) {
    change(ELEMENT, v, v, ASSIGN, value);
  }

  @Override
  public void update(int v, U update) {
    change(ELEMENT, v, v, UPDATE, update);
  }

  @Override
  public T foldPath(int u, int v) {
    return fold(PATH, u, v);
  }

  @Override
  public void setPath(int u, int v, T value) {
    change(PATH, u, v, ASSIGN, value);
  }

  @Override
  public void updatePath(int u, int v, U update) {
    change(PATH, u, v, UPDATE, update);
  }

  @Override
  public int searchPath(int u, int v, Predicate<? super T> test) {
    requireNonNull(test, "test");
    layer.check(PATH, u, v);
    return Handles.within(
        handles -> layer.searchPath(u, v, word -> test.test(handles.<T>get(word))));
  }

  @Override
  public int locateOnPath(int u, int v) {
    return locate(PATH, u, v);
  }

  @Override
  public List<T> toList() {
    return Handles.within(
        handles -> Arrays.stream(layer.words()).mapToObj(handles::<T>get).toList());
  }

  @Override
  public PathValues.Batch<T, U> batch() {
    return new PathBatch<>(layer);
  }

  @Override
  public String toString() {
    return layer.traits().toString();
  }

  final T fold(Scope scope, int u, int v) {
    layer.check(scope, u, v);
    return Handles.within(handles -> handles.get(layer.fold(scope, u, v)));
  }

  final void change(Scope scope, int u, int v, boolean assigns, Object operand) {
    requireNonNull(operand, NULL_OPERAND);
    layer.check(scope, u, v);
    Handles.with(operand, word -> layer.change(scope, u, v, assigns, word));
  }

  final int locate(Scope scope, int u, int v) {
    layer.check(scope, u, v);
    return Handles.within(handles -> layer.locate(scope, u, v));
  }

  static class PathBatch<T, U> implements PathValues.Batch<T, U> {
    private final WordBatch batch;
    private final List<Object> operands = new ArrayList<>(); // of the changes, in order

    PathBatch(WordLayer layer) {
      batch = new WordBatch(layer);
    }

    @Override
    public void get(int v) {
      queueFold(ELEMENT, v, v);
    }

    @Override
    public void set(int v, T value) {
      queueChange(ELEMENT, v, v, ASSIGN, value);
    }

    @Override
    public void update(int v, U update) {
      queueChange(ELEMENT, v, v, UPDATE, update);
    }

    @Override
    public void foldPath(int u, int v) {
      queueFold(PATH, u, v);
    }

    @Override
    public void setPath(int u, int v, T value) {
      queueChange(PATH, u, v, ASSIGN, value);
    }

    @Override
    public void updatePath(int u, int v, U update) {
      queueChange(PATH, u, v, UPDATE, update);
    }

    @Override
    public int size() {
      return batch.size();
    }

    @Override
    public List<T> run() {
      try {
        batch.checkAgainstShape();
        List<T> answers = new ArrayList<>();
        int changes = 0;
        for (int i = 0; i < batch.size(); i++) {
          int operation = i;
          if (batch.isQuery(operation)) {
            answers.add(Handles.within(handles -> handles.get(batch.runQuery(operation))));
          } else {
            Handles.with(operands.get(changes++), word -> batch.runChange(operation, word));
          }
        }
        return List.copyOf(answers);
      } finally {
        batch.clear();
        operands.clear();
      }
    }

    @Override
    public List<T> run(ForkJoinPool pool) {
      if (!batch.canSpread(pool)) {
        return run();
      }
      AtomicReferenceArray<T> answers = new AtomicReferenceArray<>(batch.size());
      batch.spread(
          pool, i -> answers.setPlain(i, Handles.within(handles -> handles.<T>get(batch.fold(i)))));
      return IntStream.range(0, answers.length()).mapToObj(answers::getPlain).toList();
    }

    final void queueFold(Scope scope, int u, int v) {
      batch.addFold(scope, u, v);
    }

    final void queueChange(Scope scope, int u, int v, boolean assigns, Object operand) {
      requireNonNull(operand, NULL_OPERAND);
      batch.addChange(scope, u, v, assigns, 0);
      operands.add(operand);
    }
  }
}
