package dev.coppice.dynamic;

import dev.coppice.dynamic.engine.Engines;
import dev.coppice.dynamic.sequence.Sequences;
import dev.coppice.dynamic.shape.EngineFactory;
import dev.coppice.dynamic.shape.Shape;
import dev.coppice.dynamic.shape.Structure;
import dev.coppice.fixed.FixedForest;
import dev.coppice.values.Layer;
import dev.coppice.values.slots.Slots;
import dev.coppice.values.words.ClassCopies;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The engines of one forest, and a guard against half-made changes.
 *
 * <p>Each layer has an engine to itself, with its own copy of the shape. So an engine serves one
 * algebra, and a question to one layer costs nothing in the others; only changes of shape go to
 * all. The first engine answers questions about the shape. While there is no layer, a bare one
 * does.
 */
final class Replicas {
  private static final ClassCopies<EngineFactory> ENGINES =
      new ClassCopies<>(
          EngineFactory.class,
          new Engines(),
          Set.of(
              Engines.class.getPackageName(),
              Sequences.class.getPackageName(),
              Slots.class.getPackageName()));

  private final Structure bare;
  private final List<Layer> layers = new ArrayList<>();
  private Shape[] shapes; // of the layers, in their order
  private @Nullable WeakReference<FixedForest>
      start; // spares the first layers from reading the shape out
  private int capacity;
  private boolean busy; // stays set for good if a user's function throws meanwhile

  Replicas(Structure bare, FixedForest start) {
    this.bare = bare;
    this.start = new WeakReference<>(start);
    capacity = start.vertexCount();
    shapes = new Shape[] {bareShape(start)};
  }

  static EngineFactory engines(String use) {
    return ENGINES.forUse(use);
  }

  /** Begins a use of the engines, which {@link #leave} ends, and returns the first one. */
  Shape enter() {
    return enterAll()[0];
  }

  Shape[] enterToReshape() {
    start = null;
    return enterAll();
  }

  /** Returns the forest that this one was built from, if that is still around and still alike. */
  @Nullable FixedForest start() {
    leave(enterAll());
    return start == null ? null : start.get();
  }

  Shape[] enterAll() {
    if (busy) {
      throw new IllegalStateException(
          "this forest is half changed, as a function given to it threw or used it; build a new one");
    }
    busy = true;
    return shapes;
  }

  void leave() {
    busy = false;
  }

  int leave(int answer) {
    leave();
    return answer;
  }

  long leave(long answer) {
    leave();
    return answer;
  }

  boolean leave(boolean answer) {
    leave();
    return answer;
  }

  <T> T leave(T answer) {
    leave();
    return answer;
  }

  int capacity() {
    return capacity;
  }

  void grow(int newCapacity) {
    for (Shape shape : enterAll()) {
      shape.grow(newCapacity);
    }
    capacity = newCapacity;
    leave();
  }

  /** Takes in a layer whose shape has the given number of vertices. */
  void attach(Layer layer, Shape shape, int vertices) {
    if (capacity > vertices) {
      shape.grow(capacity);
    }
    shapes = Arrays.copyOf(shapes, layers.size() + 1);
    shapes[layers.size()] = shape;
    layers.add(layer);
  }

  void detach(Layer layer, DynamicForest forest) {
    int index = layers.indexOf(layer);
    if (index < 0) {
      throw new IllegalArgumentException("this layer is not attached to this forest");
    }
    List<Shape> kept = new ArrayList<>(List.of(leave(enterAll())));
    kept.remove(index);
    if (kept.isEmpty()) {
      kept.add(bareShape(forest.toFixed()));
      kept.get(0).grow(capacity);
    }
    shapes = kept.toArray(new Shape[0]);
    layers.remove(index);
  }

  void checkAttached(Shape shape) {
    for (Shape attached : shapes) {
      if (attached == shape) {
        return;
      }
    }
    throw new IllegalStateException("this layer was detached from its forest; attach a new one");
  }

  private Shape bareShape(FixedForest start) {
    return engines(bare.name()).bare(bare, start);
  }
}
