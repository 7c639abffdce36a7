package dev.coppice.cli.tree.values;

import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.tree.engine.Engine;
import dev.coppice.cli.tree.engine.Makers;
import dev.coppice.cli.tree.values.Steps.Action;
import dev.coppice.draw.Page;
import dev.coppice.dynamic.DynamicForest;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.RootedForest;
import dev.coppice.io.Numbers;
import dev.coppice.io.text.FixedPoint;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One number for each vertex or edge, in the cheapest layers that can answer what has been asked.
 *
 * <p>A fold gets a layer when it is first asked for, and every change goes to every layer. Layers
 * count in the units of one {@link Scale}, and start out for paths only. A new scale, the first
 * subtree and wider arithmetic each drop them all, to be built again.
 */
final class FoldLayers {
  /** A smaller forest may be drawn, and a drawing must show whole sums, not their halves. */
  private static final int FEWEST_TO_SPLIT = Page.MOST_VERTICES + 1;

  /** The fold that holds the numbers while changes come before any query. */
  private static final Fold SPARE = Fold.MAX;

  private final boolean onEdges;
  private final Backlog backlog;
  private final Map<Fold, NumberLayer> layerOf = new EnumMap<>(Fold.class);
  private NumberLayer[] layers = {}; // the same, for the loop that every change takes
  private Engine engine;
  private RootedForest shape;
  private Scale scale;
  private Numbers numbers; // in units, and only while there is no layer; any past its end are blank
  private boolean subtrees;
  private boolean wide; // the sums if numbers are exact, and otherwise all folds
  private boolean addedTo;
  private boolean onlySpare;
  private Fold newest = SPARE;

  FoldLayers(Engine engine, RootedForest shape, boolean onEdges, Numbers numbers, Backlog backlog) {
    this.engine = engine;
    this.shape = shape;
    this.onEdges = onEdges;
    this.backlog = backlog;
    scale = new Scale(numbers.places());
    this.numbers = numbers.isWhole() || !scale.isExact() ? numbers : Numbers.of(numbers.toUnits());
  }

  RootedForest shape() {
    return shape;
  }

  Scale scale() {
    return scale;
  }

  boolean isWide() {
    return wide;
  }

  /** Returns the units of a new vertex's value or a new edge's length. */
  long blank() {
    int zeros = Math.max(0, scale.places());
    return onEdges && FixedPoint.fits(1, zeros) ? FixedPoint.shifted(1, zeros) : 0;
  }

  /** Tells whether all numbers are known to be blank, so that none needs a layer. */
  boolean areBlank() {
    return layers.length == 0 && numbers.size() == 0;
  }

  /** Goes over to a dynamic forest that starts in the given shape, which is the present one. */
  void moveTo(Engine next, DynamicForest forest, FixedForest start) {
    forget();
    engine = next;
    shape = forest;
    Number blank = numbers.isWhole() ? (Number) blank() : (Number) (double) blank();
    if (IntStream.range(0, numbers.size())
        .allMatch(
            v ->
                numbers.get(v).equals(blank) || (onEdges && start.parent(v) == FixedForest.NONE))) {
      numbers = numbers.select(new int[0]);
    }
  }

  /** Starts afresh from numbers in the units of another scale. */
  void replace(Numbers units, Scale next) {
    drop();
    numbers = units;
    scale = next;
    wide = false;
  }

  void allow(Extent scope) {
    if (scope == Extent.SUBTREE && !subtrees) {
      subtrees = true;
      drop();
    }
  }

  void allowAdditions() {
    if (!addedTo && layerOf.get(Fold.SUM) instanceof SplitLayer) {
      drop();
    }
    addedTo = true;
  }

  void widen() {
    drop();
    wide = true;
  }

  NumberLayer of(Fold fold) {
    NumberLayer layer = layerOf.get(fold);
    if (layer == null) {
      if (onlySpare) {
        drop();
      }
      layer = build(fold, units());
      numbers = numbers.select(new int[0]);
      layerOf.put(fold, layer);
      layers = layerOf.values().toArray(new NumberLayer[0]);
    }
    onlySpare = false;
    return layer;
  }

  /** Returns the layers, of which there is at least one. */
  NumberLayer[] some() {
    if (layers.length == 0) {
      of(SPARE);
      onlySpare = true;
    }
    return layers;
  }

  void change(Action action, Extent scope, int a, int b, long word) {
    for (NumberLayer layer : some()) {
      backlog.change(layer, action, scope, a, b, word);
    }
  }

  /** Returns the layer, with the answer ready to be taken. */
  NumberLayer answerNow(NumberLayer layer, Extent scope, int a, int b) {
    backlog.settle();
    layer.ask(scope, a, b);
    layer.run();
    return layer;
  }

  Number unitsAt(int vertex) {
    Number number = answerNow(some()[0], Extent.VERTEX, vertex, vertex).takeAnswer();
    return scale.isExact() ? (Number) number.longValue() : (Number) number.doubleValue();
  }

  Numbers units() {
    backlog.settle();
    return layers.length == 0 ? padded() : layers[0].snapshot();
  }

  /** A root has no edge, and what stands in for its length must not decide the scale. */
  Numbers unitsWithoutRoots() {
    Numbers all = units();
    if (!onEdges) {
      return all;
    }
    int[] kept = shape.parents();
    Arrays.setAll(kept, v -> kept[v] == FixedForest.NONE ? FixedForest.NONE : v);
    return all.select(kept);
  }

  String describe() {
    String folds = layerOf.keySet().toString().toLowerCase(Locale.ROOT);
    return (wide ? "wide, " : "")
        + (layers.length == 0
            ? "no layers"
            : "layers " + folds + (subtrees ? " for paths and subtrees" : " for paths"));
  }

  String describeNewest() {
    return newest.name().toLowerCase(Locale.ROOT)
        + (onEdges ? " of the lengths" : " of the values");
  }

  /** Returns the numbers as loaded, with a blank for each vertex that has none. */
  private Numbers padded() {
    int count = shape.vertexCount();
    if (scale.isExact() && numbers.size() == count) {
      return numbers;
    }
    if (scale.isExact()) {
      long[] longs = Arrays.copyOf(numbers.toLongs(), count);
      Arrays.fill(longs, numbers.size(), count, blank());
      return Numbers.of(longs);
    }
    double[] doubles = Arrays.copyOf(numbers.toDoubles(), count);
    Arrays.fill(doubles, numbers.size(), count, (double) blank());
    return Numbers.of(doubles);
  }

  /** A dynamic forest pays for its layers until they are detached. A fixed one knows none. */
  private void drop() {
    List<NumberLayer> dropped = List.of(layers);
    forget();
    if (shape instanceof DynamicForest dynamic) {
      dropped.forEach(layer -> layer.parts().forEach(dynamic::detach));
    }
  }

  private void forget() {
    numbers = units();
    layerOf.clear();
    layers = new NumberLayer[0];
  }

  private NumberLayer build(Fold fold, Numbers start) {
    newest = fold;
    Makers makers = engine.makers(shape, onEdges);
    boolean exact = scale.isExact();
    long blank = blank();
    if (wide && exact && fold == Fold.SUM && !addedTo && start.size() >= FEWEST_TO_SPLIT) {
      return new SplitLayer(
          (halves, blankHalf) ->
              makers.longs(WholeLayer.algebra(fold), halves, blankHalf, subtrees),
          start.toLongs(),
          blank,
          scale);
    }
    if (wide && (fold == Fold.SUM || !exact)) {
      var initial = WideLayer.listOf(start);
      return new WideLayer(
          makers.objects(
              WideLayer.algebra(fold, exact), initial, BigDecimal.valueOf(blank), subtrees),
          scale);
    }
    return exact
        ? new WholeLayer(
            makers.longs(WholeLayer.algebra(fold), start.toLongs(), blank, subtrees), scale)
        : new DecimalLayer(
            makers.doubles(
                DecimalLayer.algebra(fold), start.toDoubles(), (double) blank, subtrees));
  }
}
