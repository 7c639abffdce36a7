package dev.coppice.dynamic;

import dev.coppice.values.layer.Custody;
import dev.coppice.values.layer.LayerTraits;
import dev.coppice.values.layer.Scope;
import dev.coppice.values.layer.WordLayer;
import dev.coppice.values.layer.WordValues;
import java.util.Arrays;
import java.util.function.LongPredicate;

/** Stands between users and the engine of a layer of words. */
record DynamicLayer(Guard guard, WordValues engine, LayerTraits traits) implements WordLayer {
  @Override
  public void check(Scope scope, int u, int v) {
    guard.checkVertex(u);
    guard.checkVertex(v);
  }

  @Override
  public void checkAgainstShape(Scope scope, int u, int v) {
    guard.check(scope, u, v);
  }

  @Override
  public boolean isDynamic() {
    return true;
  }

  @Override
  public boolean allowsParallelQueries() {
    return false;
  }

  @Override
  public long fold(Scope scope, int u, int v) {
    Custody custody = guard.enter(scope, u, v);
    long fold;
    try {
      fold = engine.fold(scope, u, v);
    } catch (Throwable thrown) {
      custody.fail(thrown);
      throw thrown;
    }
    custody.leave();
    return fold;
  }

  @Override
  public void change(Scope scope, int u, int v, boolean assigns, long operand) {
    if (guard.isRecording()) {
      new ValueUndo(this).noteChange(scope, u, v, assigns, operand);
    }
    Custody custody = guard.enter(scope, u, v);
    try {
      engine.change(scope, u, v, assigns, operand);
    } catch (Throwable thrown) {
      custody.fail(thrown);
      throw thrown;
    }
    custody.leave();
  }

  @Override
  public int locate(Scope scope, int u, int v) {
    Custody custody = guard.enter(scope, u, v);
    int found;
    try {
      found = engine.locate(scope, u, v);
    } catch (Throwable thrown) {
      custody.fail(thrown);
      throw thrown;
    }
    custody.leave();
    return found;
  }

  @Override
  public int searchPath(int u, int v, LongPredicate test) {
    Custody custody = guard.enter(Scope.PATH, u, v);
    int found;
    try {
      found = engine.searchPath(u, v, test);
    } catch (Throwable thrown) {
      custody.fail(thrown);
      throw thrown;
    }
    custody.leave();
    return found;
  }

  @Override
  public long[] words() {
    return Arrays.copyOf(guard.custody().get(engine::words), guard.forest.vertexIdLimit());
  }

  @Override
  public void prefetch(int[] vertices, int count) {
    engine.prefetch(vertices, count);
  }
}
