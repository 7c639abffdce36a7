package dev.coppice.cli.tree.values;

import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.script.Undo;
import dev.coppice.cli.tree.values.Steps.Action;
import dev.coppice.io.text.FixedPoint;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Notes the opposite of a change to some numbers, just before it is made. An exact addition is
 * subtracted again, and after any other change each number is put back.
 *
 * <p>By the time of a rollback the scale may be finer, but only if it holds all that is noted here.
 * {@link Quantities} undoes any other change of scale first.
 */
record NumberLog(Undo undo, FoldLayers layers, Changer changer) {
  /** Makes a change, given as a word of the present scale. */
  interface Changer {
    void change(Action action, Extent scope, int a, int b, long word);
  }

  void noteChange(Action action, Extent scope, int a, int b, long word) {
    Scale scale = layers.scale();
    if (action == Action.ADD && scale.isExact() && word != Long.MIN_VALUE) {
      undo.onRollback(() -> changer.change(Action.ADD, scope, a, b, updated(-word, scale)));
    } else {
      noteNumbers(vertices(scope, a, b));
    }
  }

  void noteNumbers(int... vertices) {
    Scale scale = layers.scale();
    long[] words = Arrays.stream(vertices).mapToLong(this::wordAt).toArray();
    undo.onRollback(
        () -> {
          for (int i = 0; i < vertices.length; i++) {
            int v = vertices[i];
            changer.change(Action.SET, Extent.VERTEX, v, v, updated(words[i], scale));
          }
        });
  }

  private int[] vertices(Extent scope, int a, int b) {
    return switch (scope) {
      case VERTEX -> new int[] {a};
      case PATH -> layers.shape().path(a, b);
      case SUBTREE ->
          IntStream.concat(IntStream.of(a), Arrays.stream(layers.shape().descendants(a))).toArray();
    };
  }

  private long wordAt(int v) {
    Number units = layers.unitsAt(v);
    return units instanceof Double real ? Double.doubleToRawLongBits(real) : units.longValue();
  }

  private long updated(long word, Scale then) {
    return FixedPoint.shifted(word, layers.scale().places() - then.places());
  }
}
