package dev.coppice.cli.tree.values;

import dev.coppice.cli.numbers.Amounts;
import dev.coppice.cli.numbers.Census;
import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.numbers.SumType;
import dev.coppice.cli.script.Output;
import dev.coppice.cli.script.Undo;
import dev.coppice.cli.tree.engine.Engine;
import dev.coppice.cli.tree.values.Steps.Action;
import dev.coppice.dynamic.DynamicForest;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.RootedForest;
import dev.coppice.io.Numbers;
import dev.coppice.io.text.FixedPoint;
import dev.coppice.io.text.Numeral;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The values of a forest's vertices, or the lengths of its edges. This chooses the {@link Scale}
 * and the width in which {@link FoldLayers} counts them. Distances need no layer until something
 * changes.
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

  private final boolean onEdges;
  private final Backlog backlog;
  private final Undo undo;
  private final FoldLayers layers;
  private final NumberLog log;
  private double bound; // in units
  private double peak; // a bound on all that a rollback may put back at this scale
  private long unmeasuredAdditions; // since the bound was last exact
  private long changes;
  private long coarsenings;
  private boolean whole; // as written, which makes overflow an error
  private boolean mayUseDepths = true;
  private @Nullable Distances distances;

  /** Takes numbers by vertex, which on edges are 0 for a root. */
  public Quantities(
      Engine engine,
      RootedForest shape,
      boolean onEdges,
      Numbers numbers,
      Backlog backlog,
      Undo undo) {
    this.onEdges = onEdges;
    this.backlog = backlog;
    this.undo = undo;
    layers = new FoldLayers(engine, shape, onEdges, numbers, backlog);
    log = new NumberLog(undo, layers, this::change);
    whole = numbers.isWhole();
    measure();
  }

  public Scale scale() {
    return layers.scale();
  }

  /** Tells whether a new edge has the length 1 by itself. That is too many of a very fine unit. */
  public boolean startsEdgesAtOne() {
    return layers.blank() != 0;
  }

  /** Goes over to a dynamic forest that starts in the given shape, which is the present one. */
  public void moveTo(Engine engine, DynamicForest forest, FixedForest start) {
    forgetDepths();
    raiseBound(Math.max(bound, (double) layers.blank()));
    layers.moveTo(engine, forest, start);
  }

  /** Lengths have to be in a layer to follow their edges, unless they are all blank. */
  public void prepareForReshaping() {
    if (!layers.areBlank()) {
      layers.some();
    }
  }

  /** Has a rollback put back the length of an edge that is about to be cut. */
  public void remember(int lowerEnd) {
    if (undo.isRecording() && !layers.areBlank()) {
      log.noteNumbers(lowerEnd);
    }
  }

  public void prepare(Fold fold) {
    layers.of(fold);
  }

  /** Builds the first layer, in the form that a whole script will need. */
  public void prepare(Fold fold, boolean forSubtrees) {
    layers.allow(forSubtrees ? Extent.SUBTREE : Extent.PATH);
    prepare(fold);
  }

  /** Says what kind of number there is, and which layers. */
  public String describe() {
    return (whole ? "whole, " : scale().isExact() ? "decimal, " : "doubles, ") + layers.describe();
  }

  /** Says what the layer that was built last, or is being built, folds. */
  public String describeNewest() {
    return layers.describeNewest();
  }

  public void get(int vertex) {
    backlog.ask(layers.some()[0], Extent.VERTEX, vertex, vertex);
  }

  public void fold(Fold fold, Extent scope, int a, int b) {
    Respondent direct = onEdges && fold == Fold.SUM && scope == Extent.PATH ? distances() : null;
    backlog.ask(direct != null ? direct : layerFor(fold, scope, a, b), scope, a, b);
  }

  /** Leaves distances to a layer from now on. */
  public void forgetDepths() {
    mayUseDepths = false;
    distances = null;
  }

  /** Returns one number at once, in units: a {@link Long} if it is exact, or a {@link Double}. */
  public Number unitsAt(int vertex) {
    return layers.unitsAt(vertex);
  }

  /** Returns one number at once, as an {@link Amounts amount}. */
  public Number at(int vertex) {
    Number units = unitsAt(vertex);
    return scale().places() > 0 ? FixedPoint.toDecimal(units.longValue(), scale().places()) : units;
  }

  public BigDecimal unitsOnPath(int a, int b) {
    NumberLayer sums = layerFor(Fold.SUM, Extent.PATH, a, b);
    return Amounts.toDecimal(layers.answerNow(sums, Extent.PATH, a, b).takeAnswer());
  }

  public void printLine(BigDecimal units, Output output) {
    scale().print(units, output);
    output.endLine();
  }

  /** Returns all numbers, in linear time. That of a root's edge means nothing. */
  public Numbers current() {
    if (!scale().isExact()) {
      return units();
    }
    long[] units = units().toLongs();
    return whole ? scale().convert(units, Scale.ONES) : Numbers.of(units, scale().places());
  }

  /** Returns all numbers in units, which are whole if the scale is exact. */
  public Numbers units() {
    return layers.units();
  }

  public void set(Extent scope, int a, int b, Numeral value) {
    layers.allow(scope);
    if (!scale().holds(value)) {
      Scale next = scaleWith(value);
      if (!next.isExact()) {
        change(Action.SET, scope, a, b, 0); // what is overwritten need not fit
        next = scaleWith(value);
      }
      rescale(next);
    }
    admit(value);
    change(Action.SET, scope, a, b, scale().word(value));
  }

  /** Sets one number to 0. */
  public void clear(int vertex) {
    if (!layers.areBlank()) {
      change(Action.SET, Extent.VERTEX, vertex, vertex, 0);
    }
  }

  /** Adds to each number in a scope, unless one would overflow, and returns whether it did. */
  public boolean tryAdd(Extent scope, int a, int b, Numeral amount) {
    layers.allow(scope);
    // No exact number takes a double to infinity, so no refusal follows a scale that rounds.
    while (!scale().holds(amount) || !hasRoom(scope, a, b, amount)) {
      if (!scale().isExact() || (whole && amount.isWhole() && scale().equals(Scale.ONES))) {
        return false;
      }
      Scale next = scaleWith(amount);
      rescale(next.equals(scale()) ? Scale.DOUBLES : next);
    }
    layers.allowAdditions();
    admit(amount);
    change(Action.ADD, scope, a, b, scale().word(amount));
    return true;
  }

  /**
   * Returns null once a length or the shape may have changed, or if sums of depths would not do.
   */
  private @Nullable Distances distances() {
    if (mayUseDepths && distances == null) {
      if (!mayOverflow(bound * vertexCount())) {
        distances = Distances.of(layers.shape().toFixed(), units(), scale());
      }
      mayUseDepths = distances != null;
    }
    return distances;
  }

  private void admit(Numeral number) {
    if (whole && !number.isWhole()) {
      whole = false;
      undo.onRollback(() -> whole = true);
    }
  }

  private void change(Action action, Extent scope, int a, int b, long word) {
    if (undo.isRecording()) {
      log.noteChange(action, scope, a, b, word);
    }
    if (action == Action.ADD) {
      raiseBound(bound + scale().magnitude(word));
      unmeasuredAdditions++;
    } else {
      raiseBound(Math.max(bound, scale().magnitude(word)));
    }
    changes++;
    forgetDepths();
    layers.change(action, scope, a, b, word);
  }

  /**
   * Returns the scale for one more number beside those that there are, which are exact. A script
   * that keeps swapping the very fine for the very large gets doubles, not a rebuild each time.
   */
  private Scale scaleWith(Numeral number) {
    if (whole && number.isWhole()) {
      return Scale.ONES; // which a rollback may have left finer
    }
    Census census = new Census();
    census.count(Amounts.of(number), 1);
    for (long units : layers.unitsWithoutRoots().toLongs()) {
      census.count(units, scale().places(), 1);
    }
    Scale next = census.scale();
    boolean mayCoarsen =
        (coarsenings - FREE_COARSENINGS) * vertexCount() < changes * READS_PER_CHANGE;
    return next.places() >= scale().places() || mayCoarsen ? next : Scale.DOUBLES;
  }

  /**
   * A finer scale that holds all earlier numbers outlasts a rollback, so that trying a decimal
   * again and again costs one rebuild. After any other, a rollback starts from a copy.
   */
  private void rescale(Scale next) {
    Scale old = scale();
    Numbers units = layers.unitsWithoutRoots();
    double oldPeak = peak;
    double finerPeak = peak * Math.pow(10, next.places() - old.places());
    boolean outlasts = next.places() > old.places() && !mayOverflow(finerPeak);
    if (!outlasts) {
      undo.onRollback(() -> replace(units, old, oldPeak));
    }
    coarsenings += next.places() < old.places() ? 1 : 0;
    replace(old.convert(units.toLongs(), next), next, outlasts ? finerPeak : 0);
  }

  private void replace(Numbers units, Scale scale, double earlierPeak) {
    forgetDepths();
    layers.replace(units, scale);
    peak = earlierPeak;
    measure();
  }

  /** Makes the bound exact. Only a shape that changes gets new edges. */
  private void measure() {
    unmeasuredAdditions = 0;
    double blank = layers.shape() instanceof DynamicForest ? (double) layers.blank() : 0;
    raiseBound(Math.max(blank, units().magnitude()));
  }

  /** A long that wraps inside a layer can wrap back, but an infinity stays, so doubles go early. */
  private void raiseBound(double raised) {
    bound = raised;
    if (raised > peak) {
      peak = raised;
    }
    if (!scale().isExact() && !layers.isWide() && mayOverflow(bound * vertexCount())) {
      layers.widen();
    }
  }

  private boolean mayOverflow(double units) {
    return SumType.of(scale(), units) == SumType.WIDE;
  }

  private boolean sumMayOverflow(Extent scope, int a, int b) {
    if (!mayOverflow(bound * vertexCount())) {
      return false;
    }
    RootedForest shape = layers.shape();
    int count = scope == Extent.PATH ? shape.hops(a, b) + 1 : shape.subtreeSize(a);
    // Additions that cancel leave the bound far too high.
    if (mayOverflow(bound * count) && unmeasuredAdditions * READS_PER_WIDE_STEP >= vertexCount()) {
      measure();
    }
    return mayOverflow(bound * count);
  }

  private boolean hasRoom(Extent scope, int a, int b, Numeral amount) {
    long word = scale().word(amount);
    if (!mayOverflow(bound + scale().magnitude(word))) {
      return true;
    }
    NumberLayer extremes = layers.of(amount.asDouble() < 0 ? Fold.MIN : Fold.MAX);
    return layers.answerNow(extremes, scope, a, b).answerHasRoomFor(word);
  }

  private NumberLayer layerFor(Fold fold, Extent scope, int a, int b) {
    layers.allow(scope);
    if (fold == Fold.SUM && scale().isExact() && !layers.isWide() && sumMayOverflow(scope, a, b)) {
      layers.widen();
    }
    return layers.of(fold);
  }

  private int vertexCount() {
    return layers.shape().vertexCount();
  }
}
