package dev.coppice.dynamic.view;

import dev.coppice.fixed.ForestView;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** A shape, and for each live layer what opens its copy. */
public final class FrozenView<F> implements ForestView<F> {
  private final F forest;
  private final IdentityHashMap<Object, Supplier<?>> openers = new IdentityHashMap<>();

  /** Each copy must be of a class that can stand in for its layer. */
  public <L> FrozenView(F forest, List<L> layers, Function<L, Supplier<?>> copier) {
    this.forest = forest;
    for (L layer : layers) {
      openers.put(layer, copier.apply(layer));
    }
  }

  @Override
  public F forest() {
    return forest;
  }

  @Override
  @SuppressWarnings("unchecked") // see the constructor
  public <L> L open(L layer) {
    Supplier<?> opener = openers.get(layer);
    if (opener == null) {
      throw new IllegalArgumentException(
          "this view was made without that layer; name it in the call to view");
    }
    return (L) opener.get();
  }

  @Override
  public String toString() {
    return "a view of " + forest;
  }
}
