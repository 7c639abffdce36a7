package dev.coppice.fixed;

import dev.coppice.values.Layer;
import dev.coppice.values.layer.WordLayer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One version of a layer. It is immutable, so any number of threads may use it without locks, and
 * it is garbage once it is dropped. Versions share what they have in common: a change to a path
 * takes O(log² n) time and space, and one to a value or a subtree O(log n).
 *
 * @param <L> the type of the layer
 */
public final class Snapshot<L extends Layer> {
  private final FixedLayer version;
  private final Function<WordLayer, L> front;

  Snapshot(FixedLayer version, Function<WordLayer, L> front) {
    this.version = version;
    this.front = front;
  }

  /** Returns a new layer that starts as this version, in O(1). Changing it changes nothing else. */
  public L open() {
    return front.apply(version.fork());
  }

  /**
   * Makes changes to a layer that starts as this version, and returns the version that results. A
   * call takes the time of those changes, and O(1) more.
   */
  public Snapshot<L> with(Consumer<? super L> changes) {
    FixedLayer draft = version.fork();
    changes.accept(front.apply(draft));
    return new Snapshot<>(draft.fork(), front); // the caller may have kept the draft
  }

  @Override
  public String toString() {
    return "a snapshot of " + version.traits();
  }
}
