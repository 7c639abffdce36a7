package dev.coppice.cli.tree;

import dev.coppice.cli.tree.Steps.Action;
import dev.coppice.fixed.FixedForest;
import dev.coppice.io.Numbers;
import dev.coppice.io.text.Numeral;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The values of a forest's vertices, or the lengths of its edges, in the cheapest layers that can
 * answer what has been asked so far.
 *
 * <p>A fold gets a layer when it is first asked for, and every change goes to every layer. Layers
 * start out whole and for paths only. The first decimal and the first subtree each drop them all,
 * to be built again in the more general form.
 *
 * <p>A running bound on the numbers' magnitude shows, as a rule, that nothing can overflow. Where
 * it does not, an addition is checked against the extreme value in its scope, and a fold moves to a
 * {@link WideLayer}.
 */
final class Quantities {
  // Both limits leave room for rounding in the bound.
  private static final double WHOLE_LIMIT = 0x1p62;
  private static final double DECIMAL_LIMIT = Double.MAX_VALUE / 4;

  /** About how many numbers can be read out in the time that a wide layer takes for one step. */
  private static final int READS_PER_WIDE_STEP = 1000;

  /** The fold that holds the numbers while changes come before any query. */
  private static final Fold SPARE = Fold.MAX;

  private final boolean onEdges;
  private final int blank; // the number of a new vertex or edge
  private final Backlog backlog;
  private final Map<Fold, Layer> layerOf = new EnumMap<>(Fold.class);
  private Layer[] layers = {}; // the same, for the loop that every change takes
  private Forest shape;
  private Numbers numbers; // up to date only while there is no layer; those past its end are blank
  private boolean subtrees;
  private double bound;
  private long unmeasuredAdditions; // since the bound was last exact
  private boolean whole;
  private boolean wide; // the sums if numbers are whole, and otherwise all folds
  private boolean onlySpare;
  private Fold newest = SPARE;

  Quantities(Forest shape, boolean onEdges, Numbers numbers, Backlog backlog) {
    this.shape = shape;
    this.onEdges = onEdges;
    blank = onEdges ? 1 : 0;
    this.numbers = numbers;
    this.backlog = backlog;
    whole = numbers.isWhole();
    raiseBound(Math.max(blank, numbers.magnitude()));
  }

  boolean isWhole() {
    return whole;
  }

  /** Goes over to a dynamic forest that starts in the given shape, which is the present one. */
  void moveTo(Forest forest, FixedForest start) {
    forgetLayers();
    shape = forest;
    if (IntStream.range(0, numbers.size())
        .allMatch(
            v ->
                numbers.asDouble(v) == blank || (onEdges && start.parent(v) == FixedForest.NONE))) {
      numbers = numbers.select(new int[0]);
    }
  }

  /** Lengths have to be in a layer to follow their edges, unless they are all blank. */
  void prepareForReshaping() {
    if (onEdges && numbers.size() > 0) {
      someLayers();
    }
  }

  void prepare(Fold fold) {
    layer(fold);
  }

  /** Builds the first layer, in the form that a whole script will need. */
  void prepare(Fold fold, boolean forSubtrees) {
    allow(forSubtrees ? Scope.SUBTREE : Scope.PATH);
    prepare(fold);
  }

  /** Says what the layer that was built last, or is being built, folds. */
  String describeNewest() {
    return newest.name().toLowerCase(Locale.ROOT)
        + (onEdges ? " of the lengths" : " of the values");
  }

  void get(int vertex) {
    backlog.ask(someLayers()[0], Scope.VERTEX, vertex, vertex);
  }

  void fold(Fold fold, Scope scope, int a, int b) {
    backlog.ask(layerFor(fold, scope, a, b), scope, a, b);
  }

  /**
   * Returns one number at once: a {@link Long} while all are whole, and otherwise a {@link Double}.
   */
  Number at(int vertex) {
    Number number = answerNow(someLayers()[0], Scope.VERTEX, vertex, vertex).takeAnswer();
    return whole ? (Number) number.longValue() : (Number) number.doubleValue();
  }

  BigDecimal sumOnPath(int a, int b) {
    return Exact.of(answerNow(layerFor(Fold.SUM, Scope.PATH, a, b), Scope.PATH, a, b).takeAnswer());
  }

  /** Returns all numbers, in linear time. That of a root's edge means nothing. */
  Numbers current() {
    backlog.settle();
    return layers.length == 0 ? padded() : layers[0].snapshot();
  }

  /** Returns the numbers as loaded, with a blank for each vertex that has none. */
  private Numbers padded() {
    int count = shape.vertexCount();
    if (numbers.isWhole()) {
      long[] longs = Arrays.copyOf(numbers.toLongs(), count);
      Arrays.fill(longs, numbers.size(), count, blank);
      return Numbers.of(longs);
    }
    double[] doubles = Arrays.copyOf(numbers.toDoubles(), count);
    Arrays.fill(doubles, numbers.size(), count, (double) blank);
    return Numbers.of(doubles);
  }

  void set(Scope scope, int a, int b, Numeral value) {
    allow(scope);
    allow(value);
    raiseBound(Math.max(bound, Math.abs(value.asDouble())));
    change(Action.SET, scope, a, b, value);
  }

  /** Adds to each number in a scope, unless one would overflow, and returns whether it did. */
  boolean tryAdd(Scope scope, int a, int b, Numeral amount) {
    allow(scope);
    allow(amount); // a first decimal cannot be refused: no long takes a double to infinity
    double raised = bound + Math.abs(amount.asDouble());
    if (raised > (whole ? WHOLE_LIMIT : DECIMAL_LIMIT) && !hasRoom(scope, a, b, amount)) {
      return false;
    }
    raiseBound(raised);
    unmeasuredAdditions++;
    change(Action.ADD, scope, a, b, amount);
    return true;
  }

  /** Says what kind of number there is, and which layers. */
  String describe() {
    String kind = (whole ? "whole" : "decimal") + (wide ? ", wide" : "");
    String folds = layerOf.keySet().toString().toLowerCase(Locale.ROOT);
    return layers.length == 0
        ? kind + ", no layers"
        : kind + ", layers " + folds + (subtrees ? " for paths and subtrees" : " for paths");
  }

  private void change(Action action, Scope scope, int a, int b, Numeral number) {
    for (Layer layer : someLayers()) {
      backlog.change(layer, action, scope, a, b, number);
    }
  }

  private void allow(Scope scope) {
    if (scope == Scope.SUBTREE && !subtrees) {
      subtrees = true;
      dropLayers();
    }
  }

  private void allow(Numeral number) {
    if (whole && !number.isWhole()) {
      dropLayers();
      whole = false;
      wide = false;
    }
  }

  /** A long that wraps inside a layer can wrap back, but an infinity stays, so doubles go early. */
  private void raiseBound(double raised) {
    bound = raised;
    if (!whole && !wide && bound * shape.vertexCount() > DECIMAL_LIMIT) {
      dropLayers();
      wide = true;
    }
  }

  private boolean sumMayOverflow(Scope scope, int a, int b) {
    if (bound * shape.vertexCount() <= WHOLE_LIMIT) {
      return false;
    }
    int count = scope == Scope.PATH ? shape.hops(a, b) + 1 : shape.subtreeSize(a);
    // Additions that cancel leave the bound far too high.
    if (bound * count > WHOLE_LIMIT
        && unmeasuredAdditions * READS_PER_WIDE_STEP >= shape.vertexCount()) {
      bound = current().magnitude();
      unmeasuredAdditions = 0;
    }
    return bound * count > WHOLE_LIMIT;
  }

  private boolean hasRoom(Scope scope, int a, int b, Numeral amount) {
    Layer extremes = layer(amount.asDouble() < 0 ? Fold.MIN : Fold.MAX);
    return answerNow(extremes, scope, a, b).answerHasRoomFor(amount);
  }

  /** Returns the layer, with the answer ready to be taken. */
  private Layer answerNow(Layer layer, Scope scope, int a, int b) {
    backlog.settle();
    layer.ask(scope, a, b);
    layer.run();
    return layer;
  }

  private Layer layerFor(Fold fold, Scope scope, int a, int b) {
    allow(scope);
    if (fold == Fold.SUM && whole && !wide && sumMayOverflow(scope, a, b)) {
      dropLayers();
      wide = true;
    }
    return layer(fold);
  }

  private Layer[] someLayers() {
    if (layers.length == 0) {
      layer(SPARE);
      onlySpare = true;
    }
    return layers;
  }

  private Layer layer(Fold fold) {
    Layer layer = layerOf.get(fold);
    if (layer == null) {
      if (onlySpare) {
        dropLayers();
      }
      layer = build(fold, current());
      numbers = numbers.select(new int[0]);
      layerOf.put(fold, layer);
      layers = layerOf.values().toArray(new Layer[0]);
    }
    onlySpare = false;
    return layer;
  }

  private void dropLayers() {
    List<Layer> dropped = List.of(layers);
    forgetLayers();
    dropped.forEach(shape::drop);
  }

  private void forgetLayers() {
    numbers = current();
    layerOf.clear();
    layers = new Layer[0];
  }

  private Layer build(Fold fold, Numbers start) {
    newest = fold;
    Makers makers = shape.makers(onEdges);
    if (wide && (fold == Fold.SUM || !whole)) {
      var initial = WideLayer.listOf(start, whole);
      return new WideLayer(
          makers.objects(
              WideLayer.algebra(fold, whole), initial, BigDecimal.valueOf(blank), subtrees),
          whole);
    }
    return whole
        ? new WholeLayer(makers.longs(WholeLayer.algebra(fold), start.toLongs(), blank, subtrees))
        : new DecimalLayer(
            makers.doubles(DecimalLayer.algebra(fold), start.toDoubles(), blank, subtrees));
  }
}
