package dev.coppice.algebra;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How objects fold and are updated. Immutable; the {@linkplain dev.coppice.algebra package} states
 * the laws. Layers share values and updates freely, so nothing may modify them, and none is null.
 *
 * <pre>{@code
 * Algebra<String, String> text = Algebra.monoid("", String::concat);
 * FixedForest path = FixedForest.fromParents(-1, 0, 1);
 * var letters = path.vertexValues().forPaths(text, List.of("a", "b", "c"));
 * String upward = letters.foldPath(2, 0); // = cba
 * }</pre>
 *
 * @param <T> the type of values and of their folds
 * @param <U> the type of updates
 */
public sealed class Algebra<T, U> {
  private static final int MOST_DECIMAL_PLACES = 1000;

  private final T identity;
  private final BinaryOperator<T> combiner;
  private final @Nullable Update<T, U> update;
  private final @Nullable UnaryOperator<U> inverseUpdate;

  private Algebra(
      T identity,
      BinaryOperator<T> combiner,
      @Nullable Update<T, U> update,
      @Nullable UnaryOperator<U> inverseUpdate) {
    this.identity = requireNonNull(identity, "identity");
    this.combiner = requireNonNull(combiner, "combiner");
    this.update = update;
    this.inverseUpdate = inverseUpdate;
  }

  /**
   * Returns exact sums of decimals, for money, whose update adds. A sum has {@code scale} decimal
   * places, or more only if its amount needs them, so it keeps no trace of values that are gone.
   * Nothing is ever rounded. A single value may come back as it was given.
   *
   * <pre>{@code
   * var money = Algebra.decimalSum(2);
   * var amounts = List.of(new java.math.BigDecimal("10.5"));
   * var balance = FixedForest.fromParents(-1).vertexValues().forPaths(money, amounts);
   * balance.update(0, java.math.BigDecimal.ONE);
   * String shown = balance.get(0).toString(); // = 11.50
   * }</pre>
   *
   * @throws IllegalArgumentException if the scale is not from 0 to 1000
   */
  public static Invertible<BigDecimal, BigDecimal> decimalSum(int scale) {
    if (scale < 0 || scale > MOST_DECIMAL_PLACES) {
      throw new IllegalArgumentException(
          "a sum cannot have " + scale + " decimal places; give 0 to " + MOST_DECIMAL_PLACES);
    }
    DecimalSum sum = new DecimalSum(scale);
    return commutativeMonoid(BigDecimal.valueOf(0, scale), sum)
        .withCommutingUpdate(sum, sum)
        .withInverseUpdate(BigDecimal::negate)
        .withInverse(BigDecimal::negate);
  }

  /**
   * Returns an algebra that folds paths in order. Its <b>updates assign</b>, and do not add, until
   * it is given an update.
   *
   * @throws NullPointerException if an argument is null
   */
  public static <T> Algebra<T, T> monoid(T identity, BinaryOperator<T> combiner) {
    return new Algebra<>(identity, combiner, null, null);
  }

  /**
   * Returns an algebra whose combiner gives the same with its arguments swapped, as subtrees
   * require. Its <b>updates assign</b>, and do not add, until it is given an update.
   *
   * @throws NullPointerException if an argument is null
   */
  public static <T> Commutative<T, T> commutativeMonoid(T identity, BinaryOperator<T> combiner) {
    return new Commutative<>(identity, combiner, null, null);
  }

  /**
   * Returns this monoid with an update. The parameters are those of {@link Update}.
   *
   * @throws NullPointerException if an argument is null
   */
  public <V> Algebra<T, V> withUpdate(Action<T, V> action, BinaryOperator<V> composer) {
    return new Algebra<>(identity, combiner, new Update<>(action, composer, false), null);
  }

  /**
   * Returns this monoid with an update whose order does not matter, which is faster than {@link
   * #withUpdate}. The parameters are those of {@link Update}.
   *
   * @throws NullPointerException if an argument is null
   */
  public <V> Algebra<T, V> withCommutingUpdate(Action<T, V> action, BinaryOperator<V> composer) {
    return new Algebra<>(identity, combiner, new Update<>(action, composer, true), null);
  }

  /**
   * Returns this algebra with a function that gives, for any update, the one that undoes it
   * exactly. A dynamic forest then rolls an update back in O(log n), and not value by value.
   *
   * @throws IllegalStateException if it has not been given its update yet
   */
  public Algebra<T, U> withInverseUpdate(UnaryOperator<U> inverse) {
    return new Algebra<>(identity, combiner, updateToInvert(), requireNonNull(inverse, "inverse"));
  }

  /** Returns the fold of no values. */
  public final T identity() {
    return identity;
  }

  /** Returns the function that joins the folds of two adjacent runs, the earlier one first. */
  public final BinaryOperator<T> combiner() {
    return combiner;
  }

  /** Returns the update, which is absent if updates assign. */
  public final Optional<Update<T, U>> update() {
    return Optional.ofNullable(update);
  }

  /** Returns the function that {@link #withInverseUpdate} was given. */
  public final Optional<UnaryOperator<U>> inverseUpdate() {
    return Optional.ofNullable(inverseUpdate);
  }

  /** Returns the name of a built-in algebra, or the kind of another. */
  @Override
  public final String toString() {
    return combiner instanceof DecimalSum sum
            && update != null
            && update.composer() == sum
            && update.action() == sum
        ? "Algebra.decimalSum(" + sum.scale() + ")"
        : kind(this instanceof Commutative, "objects", update != null);
  }

  static String kind(boolean isCommutative, String values, boolean hasUpdate) {
    return (isCommutative ? "a commutative monoid of " : "a monoid of ")
        + values
        + (hasUpdate ? " with an update" : " whose updates assign");
  }

  final Update<T, U> updateToInvert() {
    if (update == null) {
      throw new IllegalStateException("an assignment has no inverse; call withUpdate first");
    }
    return update;
  }

  /** What an update does to a fold. */
  @FunctionalInterface
  public interface Action<T, U> {
    /** Returns what the fold of {@code count} values becomes when each of them is updated. */
    T apply(U update, T fold, int count);
  }

  /**
   * How values are updated.
   *
   * @param action what an update does to a fold
   * @param composer joins two updates into one, the earlier one first
   * @param commutes whether the order of updates does not matter
   */
  public record Update<T, U>(Action<T, U> action, BinaryOperator<U> composer, boolean commutes) {
    /** Refuses a missing function. */
    public Update {
      requireNonNull(action, "action");
      requireNonNull(composer, "composer");
    }
  }

  /** An algebra whose folds do not depend on order, as subtrees require. */
  public static sealed class Commutative<T, U> extends Algebra<T, U> {
    private Commutative(
        T identity,
        BinaryOperator<T> combiner,
        @Nullable Update<T, U> update,
        @Nullable UnaryOperator<U> inverseUpdate) {
      super(identity, combiner, update, inverseUpdate);
    }

    @Override
    public <V> Commutative<T, V> withUpdate(Action<T, V> action, BinaryOperator<V> composer) {
      return new Commutative<>(identity(), combiner(), new Update<>(action, composer, false), null);
    }

    @Override
    public <V> Commutative<T, V> withCommutingUpdate(
        Action<T, V> action, BinaryOperator<V> composer) {
      return new Commutative<>(identity(), combiner(), new Update<>(action, composer, true), null);
    }

    @Override
    public Commutative<T, U> withInverseUpdate(UnaryOperator<U> inverse) {
      return new Commutative<>(
          identity(), combiner(), updateToInvert(), requireNonNull(inverse, "inverse"));
    }

    /**
     * Returns this algebra with an inverse of its folds. Give it its update, and the inverse of
     * that, first.
     *
     * @throws NullPointerException if an argument is null
     */
    public final Invertible<T, U> withInverse(UnaryOperator<T> inverse) {
      return new Invertible<>(this, inverse);
    }
  }

  /** An algebra in which a part can be taken out of a fold again, exactly. */
  public static final class Invertible<T, U> extends Commutative<T, U> {
    private final UnaryOperator<T> inverse;

    private Invertible(Commutative<T, U> algebra, UnaryOperator<T> inverse) {
      super(
          algebra.identity(),
          algebra.combiner(),
          algebra.update().orElse(null),
          algebra.inverseUpdate().orElse(null));
      this.inverse = requireNonNull(inverse, "inverse");
    }

    /** Returns the function that gives what combines with a fold into the identity. */
    public UnaryOperator<T> inverse() {
      return inverse;
    }
  }
}
