package dev.coppice.cli.tree;

import static dev.coppice.dynamic.DynamicForest.NONE;

import dev.coppice.cli.script.Undo;
import dev.coppice.cli.tree.values.Extent;
import dev.coppice.cli.tree.values.Quantities;
import dev.coppice.dynamic.DynamicForest;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The changes of shape, on a dynamic engine. Each keeps lengths and indexes in step, and notes its
 * opposite. One that the forest refuses, with an {@link IllegalArgumentException}, changes nothing.
 */
final class ShapeEdits {
  private final TreeState forest;
  private final Quantities lengths;
  private final Undo undo;

  ShapeEdits(TreeState forest) {
    this.forest = forest;
    lengths = forest.lengths;
    undo = forest.undo;
  }

  /** Makes sure that the shape has a vertex which the names have just got, and returns it. */
  int admit(int v) {
    if (v == forest.shape().vertexCount()) {
      shape().addVertex();
      changed(v, v);
    }
    return v;
  }

  /** A length of null is 1. */
  void link(int parent, int child, @Nullable Numeral length) {
    DynamicForest shape = shape();
    int root = undo.isRecording() ? shape.root(child) : NONE;
    shape.link(parent, child);
    if (undo.isRecording()) {
      undo.onRollback(
          () -> {
            cut(parent, child);
            reroot(root);
          });
    }
    if (length != null && !(length.isWhole() && length.asLong() == 1)) {
      lengths.set(Extent.VERTEX, child, child, length);
    } else if (!lengths.startsEdgesAtOne()) {
      lengths.set(Extent.VERTEX, child, child, forest.read.number(Span.of("1")));
    }
    changed(parent, child);
  }

  void cut(int a, int b) {
    DynamicForest shape = shape();
    int lower = undo.isRecording() ? shape.lowerEnd(a, b) : NONE;
    if (lower != NONE) {
      lengths.remember(lower);
      undo.onRollback(
          () -> {
            shape().link(lower == a ? b : a, lower);
            changed(a, b);
          });
    }
    shape.cut(a, b);
    changed(a, b);
  }

  void move(int v, int parent) {
    DynamicForest shape = shape();
    boolean mustKnow = undo.isRecording() || !lengths.startsEdgesAtOne();
    int old = mustKnow ? shape.parent(v) : NONE;
    if (mustKnow && old == NONE) {
      link(parent, v, null);
      return;
    }
    shape.move(v, parent);
    if (undo.isRecording()) {
      undo.onRollback(() -> move(v, old));
    }
    changed(v, parent);
  }

  void reroot(int v) {
    DynamicForest shape = shape();
    if (undo.isRecording()) {
      int root = shape.root(v);
      undo.onRollback(() -> reroot(root));
    }
    shape.reroot(v);
  }

  /** Puts a new unnamed vertex on the edge above another, and returns it. */
  int split(int lower, Numeral below, Numeral above) {
    int upper = shape().parent(lower);
    forest.change(
        () -> lengths.set(Extent.VERTEX, lower, lower, below),
        toolbox -> toolbox.lengthChanged(lower, upper));
    int middle = admit(forest.names.addUnnamed());
    link(upper, middle, above);
    move(lower, middle);
    return middle;
  }

  void removeSubtree(int top) {
    int[] below = shape().descendants(top);
    for (int i = below.length - 1; i >= 0; i--) {
      removeLeaf(below[i]);
    }
    removeLeaf(top);
  }

  private void removeLeaf(int v) {
    int parent = shape().parent(v);
    if (parent != NONE) {
      cut(parent, v);
    }
    forest.change(() -> forest.values.clear(v), toolbox -> toolbox.valuesChanged(Extent.VERTEX, v));
    forest.tell(toolbox -> toolbox.mark(v, false));
    forest.names.remove(v);
  }

  /** Returns the shape, ready for a change. */
  private DynamicForest shape() {
    forest.backlog.settle();
    lengths.prepareForReshaping();
    return (DynamicForest) forest.shape();
  }

  private void changed(int u, int v) {
    if (forest.isWatched()) { // or else this would make garbage for nothing
      forest.tell(toolbox -> toolbox.shapeChanged(u, v));
    }
  }
}
