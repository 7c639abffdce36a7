package dev.coppice.algebra;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How {@code long} values fold and are updated. Immutable; the {@linkplain dev.coppice.algebra
 * package} states the laws.
 *
 * <pre>{@code
 * // Sums, with an update that multiplies.
 * LongAlgebra scaling =
 *     LongAlgebra.commutativeMonoid(0, Long::sum)
 *         .withCommutingUpdate(1, (factor, sum, count) -> factor * sum, (f, g) -> f * g);
 * FixedForest path = FixedForest.fromParents(-1, 0, 1);
 * LongPathValues layer = path.vertexValues().forPaths(scaling, new long[] {1, 2, 3});
 * layer.updatePath(1, 2, 10);
 * long total = layer.foldPath(0, 2); // = 51
 * }</pre>
 */
public sealed class LongAlgebra {
  /** Sums under addition. They wrap around as Java's {@code +} does. */
  public static final Invertible ADD_SUM =
      commutativeMonoid(0, Long::sum)
          .withCommutingUpdate(0, (amount, sum, count) -> sum + amount * count, Long::sum)
          .withInverseUpdate(amount -> -amount)
          .withInverse(sum -> -sum);

  /**
   * Sums under addition that throw {@link ArithmeticException} rather than wrap. That goes for
   * every partial sum and pending addition that the layer keeps, asked for or not. Nothing throws
   * while the magnitudes of all values and of all additions to them total less than 2^63.
   */
  public static final Commutative CHECKED_ADD_SUM =
      commutativeMonoid(0, Math::addExact)
          .withUpdate(
              0,
              (amount, sum, count) -> Math.addExact(sum, Math.multiplyExact(amount, count)),
              Math::addExact)
          .withInverseUpdate(Math::negateExact);

  /** Minima under addition, right for all of {@code long} while no single value overflows. */
  public static final Commutative ADD_MIN =
      commutativeMonoid(Long.MAX_VALUE, (a, b) -> b ^ swapIfLess(a, b))
          .withCommutingUpdate(0, (amount, min, count) -> min + amount, Long::sum)
          .withInverseUpdate(amount -> -amount);

  /** Maxima under addition, right for all of {@code long} while no single value overflows. */
  public static final Commutative ADD_MAX =
      commutativeMonoid(Long.MIN_VALUE, (a, b) -> a ^ swapIfLess(a, b))
          .withCommutingUpdate(0, (amount, max, count) -> max + amount, Long::sum)
          .withInverseUpdate(amount -> -amount);

  /** Exclusive or, as the fold and as the update. */
  public static final Invertible XOR =
      commutativeMonoid(0, (a, b) -> a ^ b)
          .withCommutingUpdate(
              0, (mask, fold, count) -> fold ^ (mask * (count & 1)), (a, b) -> a ^ b)
          .withInverseUpdate(mask -> mask)
          .withInverse(fold -> fold);

  private final long identity;
  private final LongBinaryOperator combiner;
  private final @Nullable Update update;
  private final @Nullable LongUnaryOperator inverseUpdate;

  private LongAlgebra(
      long identity,
      LongBinaryOperator combiner,
      @Nullable Update update,
      @Nullable LongUnaryOperator inverseUpdate) {
    this.identity = identity;
    this.combiner = requireNonNull(combiner, "combiner");
    this.update = update;
    this.inverseUpdate = inverseUpdate;
  }

  /**
   * Returns an algebra that folds paths in order. Its <b>updates assign</b>, and do not add, until
   * it is given an update.
   *
   * @throws NullPointerException if a function is null
   */
  public static LongAlgebra monoid(long identity, LongBinaryOperator combiner) {
    return new LongAlgebra(identity, combiner, null, null);
  }

  /**
   * Returns an algebra whose combiner gives the same with its arguments swapped, as subtrees
   * require. Its <b>updates assign</b>, and do not add, until it is given an update.
   *
   * @throws NullPointerException if a function is null
   */
  public static Commutative commutativeMonoid(long identity, LongBinaryOperator combiner) {
    return new Commutative(identity, combiner, null, null);
  }

  /**
   * Returns this monoid with an update. The parameters are those of {@link Update}.
   *
   * @throws NullPointerException if a function is null
   */
  public LongAlgebra withUpdate(long noUpdate, Action action, LongBinaryOperator composer) {
    return new LongAlgebra(identity, combiner, new Update(noUpdate, action, composer, false), null);
  }

  /**
   * Returns this monoid with an update whose order does not matter, which is faster than {@link
   * #withUpdate}. The parameters are those of {@link Update}.
   *
   * @throws NullPointerException if a function is null
   */
  public LongAlgebra withCommutingUpdate(
      long noUpdate, Action action, LongBinaryOperator composer) {
    return new LongAlgebra(identity, combiner, new Update(noUpdate, action, composer, true), null);
  }

  /**
   * Returns this algebra with a function that gives, for any update, the one that undoes it
   * exactly. A dynamic forest then rolls an update back in O(log n), and not value by value.
   *
   * @throws IllegalStateException if it has not been given its update yet
   */
  public LongAlgebra withInverseUpdate(LongUnaryOperator inverse) {
    return new LongAlgebra(
        identity, combiner, updateToInvert(), requireNonNull(inverse, "inverse"));
  }

  /** Returns the fold of no values. */
  public final long identity() {
    return identity;
  }

  /** Returns the function that joins the folds of two adjacent runs, the earlier one first. */
  public final LongBinaryOperator combiner() {
    return combiner;
  }

  /** Returns the update, which is absent if updates assign. */
  public final Optional<Update> update() {
    return Optional.ofNullable(update);
  }

  /** Returns the function that {@link #withInverseUpdate} was given. */
  public final Optional<LongUnaryOperator> inverseUpdate() {
    return Optional.ofNullable(inverseUpdate);
  }

  /** Returns the name of a built-in algebra, or the kind of another. */
  @Override
  public final String toString() {
    Map<LongAlgebra, String> names =
        Map.of(
            ADD_SUM,
            "ADD_SUM",
            CHECKED_ADD_SUM,
            "CHECKED_ADD_SUM",
            ADD_MIN,
            "ADD_MIN",
            ADD_MAX,
            "ADD_MAX",
            XOR,
            "XOR");
    return names.containsKey(this)
        ? "LongAlgebra." + names.get(this)
        : Algebra.kind(this instanceof Commutative, "longs", update != null);
  }

  final Update updateToInvert() {
    if (update == null) {
      throw new IllegalStateException("an assignment has no inverse; call withUpdate first");
    }
    return update;
  }

  /** Returns {@code a ^ b} if {@code a < b}, and otherwise 0, with no branch to mispredict. */
  private static long swapIfLess(long a, long b) {
    // In plain form: a < b ? a ^ b : 0. So b ^ swapIfLess is the minimum, and a ^ it the maximum.
    long differing = a ^ b;
    long halfDifference = (differing >> 1) - (differing & b); // (a - b) / 2, which cannot overflow
    return differing & (halfDifference >> 63);
  }

  /** What an update does to a fold. */
  @FunctionalInterface
  public interface Action {
    /** Returns what the fold of {@code count} values becomes when each of them is updated. */
    long apply(long update, long fold, int count);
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
      long noUpdate, Action action, LongBinaryOperator composer, boolean commutes) {
    /** Refuses a missing function. */
    public Update {
      requireNonNull(action, "action");
      requireNonNull(composer, "composer");
    }
  }

  /** An algebra whose folds do not depend on order, as subtrees require. */
  public static sealed class Commutative extends LongAlgebra {
    private Commutative(
        long identity,
        LongBinaryOperator combiner,
        @Nullable Update update,
        @Nullable LongUnaryOperator inverseUpdate) {
      super(identity, combiner, update, inverseUpdate);
    }

    @Override
    public Commutative withUpdate(long noUpdate, Action action, LongBinaryOperator composer) {
      return new Commutative(
          identity(), combiner(), new Update(noUpdate, action, composer, false), null);
    }

    @Override
    public Commutative withCommutingUpdate(
        long noUpdate, Action action, LongBinaryOperator composer) {
      return new Commutative(
          identity(), combiner(), new Update(noUpdate, action, composer, true), null);
    }

    @Override
    public Commutative withInverseUpdate(LongUnaryOperator inverse) {
      return new Commutative(
          identity(), combiner(), updateToInvert(), requireNonNull(inverse, "inverse"));
    }

    /**
     * Returns this algebra with an inverse of its folds. Give it its update, and the inverse of
     * that, first.
     *
     * @throws NullPointerException if a function is null
     */
    public final Invertible withInverse(LongUnaryOperator inverse) {
      return new Invertible(this, inverse);
    }
  }

  /** An algebra in which a part can be taken out of a fold again, exactly. */
  public static final class Invertible extends Commutative {
    private final LongUnaryOperator inverse;

    private Invertible(Commutative algebra, LongUnaryOperator inverse) {
      super(
          algebra.identity(),
          algebra.combiner(),
          algebra.update().orElse(null),
          algebra.inverseUpdate().orElse(null));
      this.inverse = requireNonNull(inverse, "inverse");
    }

    /** Returns the function that gives what combines with a fold into the identity. */
    public LongUnaryOperator inverse() {
      return inverse;
    }
  }
}
