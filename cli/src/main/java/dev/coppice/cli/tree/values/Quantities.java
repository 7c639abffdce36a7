package dev.coppice.cli.tree.values;

import dev.coppice.cli.numbers.Amounts;
import dev.coppice.cli.numbers.Census;
import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.numbers.SumType;
import dev.coppice.cli.script.Output;
import dev.coppice.cli.tree.engine.Changing;
import dev.coppice.cli.tree.engine.Forest;
import dev.coppice.cli.tree.engine.Makers;
import dev.coppice.cli.tree.values.Steps.Action;
import dev.coppice.draw.Page;
import dev.coppice.fixed.FixedForest;
import dev.coppice.io.Numbers;
import dev.coppice.io.text.FixedPoint;
import dev.coppice.io.text.Numeral;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values of a forest's vertices, or the lengths of its edges, in the cheapest layers that can
 * answer what has been asked so far.
 *
 * <p>A fold gets a layer when it is first asked for, and every change goes to every layer. Layers
 * count in the units of one {@link Scale}, and start out for paths only. A number that the scale
 * does not hold, and the first subtree, each drop them all, to be built again. Distances need no
 * layer until something changes.
 *
 * <p>A running bound on the numbers' magnitude shows, as a rule, that nothing can overflow. Where
 * it does not, an addition is checked against the extreme value in its scope, and a fold moves to a
 * {@link SplitLayer} or a {@link WideLayer}.
 */
public final class Quantities {
  /** About how many numbers can be read out in the time that a wide layer takes for one step. */
  private static final int READS_PER_WIDE_STEP = 1000;

  /** How often the scale may turn coarser before changes have to pay for that. */
  private static final int FREE_COARSENINGS = 8;

  private static final int READS_PER_CHANGE = 100;

  /** A smaller forest may be drawn, and a drawing must show whole sums, not their halves. */
  private static final int FEWEST_TO_SPLIT = Page.MOST_VERTICES + 1;

  /** The fold that holds the numbers while changes come before any query. */
  private static final Fold SPARE = Fold.MAX;

  private final boolean onEdges;
  private final Backlog backlog;
  private final Map<Fold, NumberLayer> layerOf = new EnumMap<>(Fold.class);
  private NumberLayer[] layers = {}; // the same, for the loop that every change takes
  private Forest shape;
  private Scale scale;
  private Numbers numbers; // in units, and only while there is no layer; any past its end are blank
  private boolean subtrees;
  private double bound; // in units
  private long unmeasuredAdditions; // since the bound was last exact
  private long changes;
  private long coarsenings;
  private boolean whole; // as written, which makes overflow an error
  private boolean wide; // the sums if numbers are exact, and otherwise all folds
  private boolean addedTo;
  private boolean onlySpare;
  private Fold newest = SPARE;
  private boolean mayUseDepths = true;
  private @Nullable Distances distances;

  /** Takes numbers by vertex, which on edges are 0 for a root. */
  public Quantities(Forest shape, boolean onEdges, Numbers numbers, Backlog backlog) {
    this.shape = shape;
    this.onEdges = onEdges;
    this.backlog = backlog;
    whole = numbers.isWhole();
    scale = new Scale(numbers.places());
    this.numbers = whole || !scale.isExact() ? numbers : Numbers.of(numbers.toUnits());
    measure(this.numbers);
  }

  public Scale scale() {
    return scale;
  }

  /** Tells whether a new edge has the length 1 by itself. That is too many of a very fine unit. */
  public boolean startsEdgesAtOne() {
    return blank() != 0;
  }

  /** Goes over to a dynamic forest that starts in the given shape, which is the present one. */
  public void moveTo(Forest forest, FixedForest start) {
    forgetLayers();
    forgetDepths();
    shape = forest;
    raiseBound(Math.max(bound, (double) blank()));
    Number blank = numbers.isWhole() ? (Number) blank() : (Number) (double) blank();
    if (IntStream.range(0, numbers.size())
        .allMatch(
            v ->
                numbers.get(v).equals(blank) || (onEdges && start.parent(v) == FixedForest.NONE))) {
      numbers = numbers.select(new int[0]);
    }
  }

  /** Lengths have to be in a layer to follow their edges, unless they are all blank. */
  public void prepareForReshaping() {
    if (onEdges && numbers.size() > 0) {
      someLayers();
    }
  }

  public void prepare(Fold fold) {
    layer(fold);
  }

  /** Builds the first layer, in the form that a whole script will need. */
  public void prepare(Fold fold, boolean forSubtrees) {
    allow(forSubtrees ? Extent.SUBTREE : Extent.PATH);
    prepare(fold);
  }

  /** Says what the layer that was built last, or is being built, folds. */
  public String describeNewest() {
    return newest.name().toLowerCase(Locale.ROOT)
        + (onEdges ? " of the lengths" : " of the values");
  }

  public void get(int vertex) {
    backlog.ask(someLayers()[0], Extent.VERTEX, vertex, vertex);
  }

  public void fold(Fold fold, Extent scope, int a, int b) {
    Respondent direct = onEdges && fold == Fold.SUM && scope == Extent.PATH ? distances() : null;
    backlog.ask(direct != null ? direct : layerFor(fold, scope, a, b), scope, a, b);
  }

  /**
   * Returns null once a length or the shape may have changed, or if sums of depths would not do.
   */
  private @Nullable Distances distances() {
    if (mayUseDepths && distances == null) {
      if (!mayOverflow(bound * shape.vertexCount())) {
        distances = Distances.of(shape.toFixed(), units(), scale);
      }
      mayUseDepths = distances != null;
    }
    return distances;
  }

  /** Leaves distances to a layer from now on. */
  public void forgetDepths() {
    mayUseDepths = false;
    distances = null;
  }

  /** Returns one number at once, in units: a {@link Long} if it is exact, or a {@link Double}. */
  public Number unitsAt(int vertex) {
    Number number = answerNow(someLayers()[0], Extent.VERTEX, vertex, vertex).takeAnswer();
    return scale.isExact() ? (Number) number.longValue() : (Number) number.doubleValue();
  }

  /** Returns one number at once, as an {@link Amounts amount}. */
  public Number at(int vertex) {
    Number units = unitsAt(vertex);
    return scale.places() > 0 ? FixedPoint.toDecimal(units.longValue(), scale.places()) : units;
  }

  public BigDecimal unitsOnPath(int a, int b) {
    return Amounts.toDecimal(
        answerNow(layerFor(Fold.SUM, Extent.PATH, a, b), Extent.PATH, a, b).takeAnswer());
  }

  public void printLine(BigDecimal units, Output output) {
    scale.print(units, output);
    output.endLine();
  }

  /** Returns all numbers, in linear time. That of a root's edge means nothing. */
  public Numbers current() {
    Numbers units = units();
    return whole || !scale.isExact() ? units : Numbers.of(units.toLongs(), scale.places());
  }

  /** Returns all numbers in units, which are whole if the scale is exact. */
  public Numbers units() {
    backlog.settle();
    return layers.length == 0 ? padded() : layers[0].snapshot();
  }

  /** Returns the numbers as loaded, with a blank for each vertex that has none. */
  private Numbers padded() {
    int count = shape.vertexCount();
    if (scale.isExact()) {
      long[] longs = Arrays.copyOf(numbers.toLongs(), count);
      Arrays.fill(longs, numbers.size(), count, blank());
      return Numbers.of(longs);
    }
    double[] doubles = Arrays.copyOf(numbers.toDoubles(), count);
    Arrays.fill(doubles, numbers.size(), count, (double) blank());
    return Numbers.of(doubles);
  }

  public void set(Extent scope, int a, int b, Numeral value) {
    allow(scope);
    if (!scale.holds(value)) {
      Scale next = scaleWith(value);
      if (!next.isExact()) {
        change(Action.SET, scope, a, b, 0); // what is overwritten need not fit
        next = scaleWith(value);
      }
      rescale(next);
    }
    whole &= value.isWhole();
    long word = scale.word(value);
    raiseBound(Math.max(bound, scale.magnitude(word)));
    change(Action.SET, scope, a, b, word);
  }

  /** Adds to each number in a scope, unless one would overflow, and returns whether it did. */
  public boolean tryAdd(Extent scope, int a, int b, Numeral amount) {
    allow(scope);
    // No exact number takes a double to infinity, so no refusal follows a new scale.
    while (!scale.holds(amount) || !hasRoom(scope, a, b, amount)) {
      if (!scale.isExact() || (whole && amount.isWhole())) {
        return false;
      }
      Scale next = scaleWith(amount);
      rescale(next.equals(scale) ? Scale.DOUBLES : next);
    }
    if (!addedTo && layerOf.get(Fold.SUM) instanceof SplitLayer) {
      dropLayers();
    }
    addedTo = true;
    whole &= amount.isWhole();
    long word = scale.word(amount);
    raiseBound(bound + scale.magnitude(word));
    unmeasuredAdditions++;
    change(Action.ADD, scope, a, b, word);
    return true;
  }

  /** Says what kind of number there is, and which layers. */
  public String describe() {
    String kind =
        (whole ? "whole" : scale.isExact() ? "decimal" : "doubles") + (wide ? ", wide" : "");
    String folds = layerOf.keySet().toString().toLowerCase(Locale.ROOT);
    return layers.length == 0
        ? kind + ", no layers"
        : kind + ", layers " + folds + (subtrees ? " for paths and subtrees" : " for paths");
  }

  private void change(Action action, Extent scope, int a, int b, long number) {
    changes++;
    forgetDepths();
    for (NumberLayer layer : someLayers()) {
      backlog.change(layer, action, scope, a, b, number);
    }
  }

  private void allow(Extent scope) {
    if (scope == Extent.SUBTREE && !subtrees) {
      subtrees = true;
      dropLayers();
    }
  }

  /** Returns the units of a new vertex's value or a new edge's length. */
  private long blank() {
    int zeros = Math.max(0, scale.places());
    return onEdges && FixedPoint.fits(1, zeros) ? FixedPoint.shifted(1, zeros) : 0;
  }

  /** A root has no edge, and what stands in for its length must not decide the scale. */
  private Numbers withoutRoots(Numbers all) {
    if (!onEdges) {
      return all;
    }
    int[] kept = Arrays.copyOf(shape.toFixed().parents(), all.size());
    for (int v = 0; v < kept.length; v++) {
      kept[v] = kept[v] == FixedForest.NONE ? FixedForest.NONE : v;
    }
    return all.select(kept);
  }

  /**
   * Returns the scale for one more number beside those that there are, which are exact. A script
   * that keeps swapping the very fine for the very large gets doubles, not a rebuild each time.
   */
  private Scale scaleWith(Numeral number) {
    Census census = new Census();
    census.count(Amounts.of(number), 1);
    for (long units : withoutRoots(units()).toLongs()) {
      census.count(units, scale.places(), 1);
    }
    Scale next = census.scale();
    boolean mayCoarsen =
        (coarsenings - FREE_COARSENINGS) * shape.vertexCount() < changes * READS_PER_CHANGE;
    return next.places() >= scale.places() || mayCoarsen ? next : Scale.DOUBLES;
  }

  private void rescale(Scale next) {
    forgetDepths();
    dropLayers();
    numbers = scale.convert(withoutRoots(numbers).toLongs(), next);
    coarsenings += next.places() < scale.places() ? 1 : 0;
    scale = next;
    wide = false;
    measure(numbers);
  }

  /** Makes the bound exact. Only a shape that changes gets new edges. */
  private void measure(Numbers units) {
    unmeasuredAdditions = 0;
    raiseBound(Math.max(shape instanceof Changing ? (double) blank() : 0, units.magnitude()));
  }

  /** A long that wraps inside a layer can wrap back, but an infinity stays, so doubles go early. */
  private void raiseBound(double raised) {
    bound = raised;
    if (!scale.isExact() && !wide && mayOverflow(bound * shape.vertexCount())) {
      dropLayers();
      wide = true;
    }
  }

  private boolean mayOverflow(double units) {
    return SumType.of(scale, units) == SumType.WIDE;
  }

  private boolean sumMayOverflow(Extent scope, int a, int b) {
    if (!mayOverflow(bound * shape.vertexCount())) {
      return false;
    }
    int count = scope == Extent.PATH ? shape.hops(a, b) + 1 : shape.subtreeSize(a);
    // Additions that cancel leave the bound far too high.
    if (mayOverflow(bound * count)
        && unmeasuredAdditions * READS_PER_WIDE_STEP >= shape.vertexCount()) {
      measure(units());
    }
    return mayOverflow(bound * count);
  }

  private boolean hasRoom(Extent scope, int a, int b, Numeral amount) {
    long word = scale.word(amount);
    if (!mayOverflow(bound + scale.magnitude(word))) {
      return true;
    }
    NumberLayer extremes = layer(amount.asDouble() < 0 ? Fold.MIN : Fold.MAX);
    return answerNow(extremes, scope, a, b).answerHasRoomFor(word);
  }

  /** Returns the layer, with the answer ready to be taken. */
  private NumberLayer answerNow(NumberLayer layer, Extent scope, int a, int b) {
    backlog.settle();
    layer.ask(scope, a, b);
    layer.run();
    return layer;
  }

  private NumberLayer layerFor(Fold fold, Extent scope, int a, int b) {
    allow(scope);
    if (fold == Fold.SUM && scale.isExact() && !wide && sumMayOverflow(scope, a, b)) {
      dropLayers();
      wide = true;
    }
    return layer(fold);
  }

  private NumberLayer[] someLayers() {
    if (layers.length == 0) {
      layer(SPARE);
      onlySpare = true;
    }
    return layers;
  }

  private NumberLayer layer(Fold fold) {
    NumberLayer layer = layerOf.get(fold);
    if (layer == null) {
      if (onlySpare) {
        dropLayers();
      }
      layer = build(fold, units());
      numbers = numbers.select(new int[0]);
      layerOf.put(fold, layer);
      layers = layerOf.values().toArray(new NumberLayer[0]);
    }
    onlySpare = false;
    return layer;
  }

  private void dropLayers() {
    List<NumberLayer> dropped = List.of(layers);
    forgetLayers();
    dropped.forEach(layer -> shape.drop(layer.parts()));
  }

  private void forgetLayers() {
    numbers = units();
    layerOf.clear();
    layers = new NumberLayer[0];
  }

  private NumberLayer build(Fold fold, Numbers start) {
    newest = fold;
    Makers makers = shape.makers(onEdges);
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
