package dev.coppice.algebra;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How {@code double} values fold and are updated. Immutable; the {@linkplain dev.coppice.algebra
 * package} states the laws.
 *
 * <p>Engines group operations in their own ways, so answers may differ by rounding. Layers refuse
 * NaN as an argument. Infinities, and results that are too large, follow IEEE 754.
 *
 * <pre>{@code
 * DoubleAlgebra product = DoubleAlgebra.commutativeMonoid(1, (a, b) -> a * b);
 * FixedForest path = FixedForest.fromParents(-1, 0, 1);
 * DoublePathValues odds = path.edgeValues().forPaths(product, new double[] {1, 0.5, 0.5});
 * double chance = odds.foldPath(0, 2); // = 0.25
 * }</pre>
 */
public sealed class DoubleAlgebra {
  /** Sums under addition. A sum is formed from its own terms, never as a difference of prefixes. */
  public static final Commutative ADD_SUM =
      commutativeMonoid(0, Double::sum)
          .withCommutingUpdate(0, (amount, sum, count) -> sum + amount * count, Double::sum);

  /** Minima under addition. */
  public static final Commutative ADD_MIN =
      commutativeMonoid(Double.POSITIVE_INFINITY, Math::min)
          .withCommutingUpdate(0, (amount, min, count) -> min + amount, Double::sum);

  /** Maxima under addition. */
  public static final Commutative ADD_MAX =
      commutativeMonoid(Double.NEGATIVE_INFINITY, Math::max)
          .withCommutingUpdate(0, (amount, max, count) -> max + amount, Double::sum);

  private final double identity;
  private final DoubleBinaryOperator combiner;
  private final @Nullable Update update;

  private DoubleAlgebra(double identity, DoubleBinaryOperator combiner, @Nullable Update update) {
    this.identity = identity;
    this.combiner = requireNonNull(combiner, "combiner");
    this.update = update;
  }

  /**
   * Returns an algebra that folds paths in order. Its <b>updates assign</b>, and do not add, until
   * it is given an update.
   *
   * @throws NullPointerException if a function is null
   */
  public static DoubleAlgebra monoid(double identity, DoubleBinaryOperator combiner) {
    return new DoubleAlgebra(identity, combiner, null);
  }

  /**
   * Returns an algebra whose combiner gives the same with its arguments swapped, as subtrees
   * require. Its <b>updates assign</b>, and do not add, until it is given an update.
   *
   * @throws NullPointerException if a function is null
   */
  public static Commutative commutativeMonoid(double identity, DoubleBinaryOperator combiner) {
    return new Commutative(identity, combiner, null);
  }

  /**
   * Returns this monoid with an update. The parameters are those of {@link Update}.
   *
   * @throws NullPointerException if a function is null
   */
  public DoubleAlgebra withUpdate(double noUpdate, Action action, DoubleBinaryOperator composer) {
    return new DoubleAlgebra(identity, combiner, new Update(noUpdate, action, composer, false));
  }

  /**
   * Returns this monoid with an update whose order does not matter but for rounding. Because of
   * that rounding, layers still apply such updates in order. The parameters are those of {@link
   * Update}.
   *
   * @throws NullPointerException if a function is null
   */
  public DoubleAlgebra withCommutingUpdate(
      double noUpdate, Action action, DoubleBinaryOperator composer) {
    return new DoubleAlgebra(identity, combiner, new Update(noUpdate, action, composer, true));
  }

  /** Returns the fold of no values. */
  public final double identity() {
    return identity;
  }

  /** Returns the function that joins the folds of two adjacent runs, the earlier one first. */
  public final DoubleBinaryOperator combiner() {
    return combiner;
  }

  /** Returns the update, which is absent if updates assign. */
  public final Optional<Update> update() {
    return Optional.ofNullable(update);
  }

  /** Returns the name of a built-in algebra, or the kind of another. */
  @Override
  public final String toString() {
    Map<DoubleAlgebra, String> names =
        Map.of(ADD_SUM, "ADD_SUM", ADD_MIN, "ADD_MIN", ADD_MAX, "ADD_MAX");
    return names.containsKey(this)
        ? "DoubleAlgebra." + names.get(this)
        : Algebra.kind(this instanceof Commutative, "doubles", update != null);
  }

  /** What an update does to a fold. */
  @FunctionalInterface
  public interface Action {
    /** Returns what the fold of {@code count} values becomes when each of them is updated. */
    double apply(double update, double fold, int count);
  }

  /**
   * How values are updated.
   *
   * @param noUpdate the update that changes nothing
   * @param action what an update does to a fold
   * @param composer joins two updates into one, the earlier one first
   * @param commutes whether the order of updates does not matter
   */
  public record Update(
      double noUpdate, Action action, DoubleBinaryOperator composer, boolean commutes) {
    /** Refuses a missing function. */
    public Update {
      requireNonNull(action, "action");
      requireNonNull(composer, "composer");
    }
  }

  /** An algebra whose folds do not depend on order, as subtrees require. */
  public static final class Commutative extends DoubleAlgebra {
    private Commutative(double identity, DoubleBinaryOperator combiner, @Nullable Update update) {
      super(identity, combiner, update);
    }

    @Override
    public Commutative withUpdate(double noUpdate, Action action, DoubleBinaryOperator composer) {
      return new Commutative(identity(), combiner(), new Update(noUpdate, action, composer, false));
    }

    @Override
    public Commutative withCommutingUpdate(
        double noUpdate, Action action, DoubleBinaryOperator composer) {
      return new Commutative(identity(), combiner(), new Update(noUpdate, action, composer, true));
    }
  }
}
