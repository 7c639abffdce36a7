package dev.coppice.dynamic;

import static dev.coppice.values.layer.Scope.ELEMENT;
import static dev.coppice.values.layer.WordLayer.ASSIGN;
import static dev.coppice.values.layer.WordLayer.UPDATE;
import static java.util.Objects.requireNonNull;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.LongAlgebra;
import dev.coppice.values.layer.Scope;
import dev.coppice.values.words.Handles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Notes how to undo the changes to a layer of words: by an inverse update, or value by value. */
record ValueUndo(DynamicLayer layer) implements UndoLog.Follower {
  @Override
  public void noteVertex(int v) {
    if (!layer.traits().onEdges()) {
      layer.guard().note(restoring(v));
    }
  }

  @Override
  public void noteEdgeAbove(int v) {
    if (layer.traits().onEdges()) {
      layer.guard().note(restoring(v));
    }
  }

  void noteChange(Scope scope, int u, int v, boolean assigns, long operand) {
    Guard guard = layer.guard();
    guard.check(scope, u, v);
    Optional<Runnable> inverse =
        assigns || scope == ELEMENT ? Optional.empty() : inverting(scope, u, v, operand);
    if (inverse.isPresent()) {
      guard.note(inverse.get());
      return;
    }
    guard.note(restoring(Scopes.elements(guard.forest, scope, u, v, layer.traits().onEdges())));
    if (scope != ELEMENT && layer.traits().algebra() instanceof LongAlgebra longs) {
      // Runs first, as a mix of old and new values may overflow a checked sum where neither did.
      guard.note(() -> layer.change(scope, u, v, ASSIGN, longs.identity()));
    }
  }

  private Optional<Runnable> inverting(Scope scope, int u, int v, long update) {
    if (layer.traits().algebra() instanceof LongAlgebra longs) {
      return longs
          .inverseUpdate()
          .filter(inverse -> update != Long.MIN_VALUE) // which checked arithmetic cannot negate
          .map(inverse -> inverse.applyAsLong(update))
          .map(opposite -> () -> layer.change(scope, u, v, UPDATE, opposite));
    }
    if (layer.traits().algebra() instanceof Algebra<?, ?> objects) {
      return opposite(objects, update)
          .map(opposite -> () -> changeByObject(scope, u, v, UPDATE, opposite));
    }
    return Optional.empty();
  }

  private static <U> Optional<U> opposite(Algebra<?, U> algebra, long update) {
    return algebra
        .inverseUpdate()
        .map(inverse -> requireNonNull(inverse.apply(Handles.ofThisThread().get(update))));
  }

  private Runnable restoring(int... elements) {
    if (layer.traits().holdsObjects()) {
      List<Object> objects = Arrays.stream(elements).mapToObj(this::objectAt).toList();
      return () -> {
        for (int i = 0; i < elements.length; i++) {
          changeByObject(ELEMENT, elements[i], elements[i], ASSIGN, objects.get(i));
        }
      };
    }
    long[] words = new long[elements.length];
    Arrays.setAll(words, i -> layer.fold(ELEMENT, elements[i], elements[i]));
    return () -> {
      for (int i = 0; i < elements.length; i++) {
        layer.change(ELEMENT, elements[i], elements[i], ASSIGN, words[i]);
      }
    };
  }

  private Object objectAt(int v) {
    return Handles.within(handles -> handles.get(layer.fold(ELEMENT, v, v)));
  }

  private void changeByObject(Scope scope, int u, int v, boolean assigns, Object operand) {
    Handles.with(operand, word -> layer.change(scope, u, v, assigns, word));
  }
}
