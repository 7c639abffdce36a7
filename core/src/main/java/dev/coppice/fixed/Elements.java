package dev.coppice.fixed;

import dev.coppice.fixed.heavylight.HeavyLight;
import dev.coppice.support.OrderedKeys;
import dev.coppice.values.layer.DoublePathLayer;
import dev.coppice.values.layer.InitialValues;
import dev.coppice.values.layer.LayerTraits;
import dev.coppice.values.layer.Refusals;
import java.util.Arrays;

/** What a layer's values sit on: a forest's vertices, or its edges, named by their lower ends. */
record Elements(FixedForest forest, boolean onEdges) {
  HeavyLight layout() {
    return forest.layout;
  }

  /** Whether a vertex names an element. */
  boolean exists(int v) {
    return !onEdges || forest.depth(v) > 0;
  }

  /** Returns the first position of the elements in the subtree at a position. */
  int subtreeStart(int at) {
    return onEdges ? at + 1 : at;
  }

  int subtreeEnd(int at) {
    return at + layout().size(at);
  }

  void check(int v) {
    forest.check(v);
    if (!exists(v)) {
      throw Refusals.noEdgeAbove(v);
    }
  }

  void checkValueCount(int count) {
    Refusals.checkValueCount(count, forest.vertexCount());
  }

  /** Checks values that are given by vertex, and returns them by position, 0 for no element. */
  long[] byPosition(long[] values) {
    checkValueCount(values.length);
    long[] ordered = new long[values.length];
    for (int at = 0; at < ordered.length; at++) {
      ordered[at] = onEdges && layout().depth(at) == 0 ? 0 : values[layout().vertexAt(at)];
    }
    return ordered;
  }

  /** Refuses NaN, and returns a key of the same order. */
  static long key(double number) {
    return OrderedKeys.of(Double.longBitsToDouble(DoublePathLayer.toWord(number)));
  }

  /** Checks numbers that are given by vertex, and returns their keys, 0 for no element. */
  long[] keys(double[] numbers) {
    checkValueCount(numbers.length);
    long[] keys = InitialValues.words(numbers, this::exists);
    Arrays.setAll(keys, v -> exists(v) ? OrderedKeys.of(numbers[v]) : 0);
    return keys;
  }

  long[] byVertex(long[] ordered) {
    long[] values = new long[ordered.length];
    for (int at = 0; at < values.length; at++) {
      values[layout().vertexAt(at)] = ordered[at];
    }
    return values;
  }

  /** Describes a layer, as in {@code ranks on the edges of FixedForest[30 vertices]}. */
  String describe(String subject) {
    return new LayerTraits(subject, onEdges, forest).toString();
  }
}
