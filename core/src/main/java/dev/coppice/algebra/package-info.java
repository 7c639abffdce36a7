/**
 * What a layer of values computes: a monoid that folds values, and an update that changes many of
 * them at once.
 *
 * <p>Pick {@link dev.coppice.algebra.LongAlgebra} or {@link dev.coppice.algebra.DoubleAlgebra}
 * where a value fits one number, as they never box, and {@link dev.coppice.algebra.Algebra}
 * otherwise. Every algebra also supports assignment, freely mixed with its update. Making one takes
 * O(1), and the costs of all layers count a call of its functions as O(1).
 *
 * <h2>Laws</h2>
 *
 * <p>Answers are right only if the functions are pure and, for all values {@code a, b, c} and
 * updates {@code f, g}:
 *
 * <ul>
 *   <li>{@code combine(combine(a, b), c) = combine(a, combine(b, c))};
 *   <li>{@code combine(identity, a) = a = combine(a, identity)};
 *   <li>{@code apply(f, combine(a, b), m + n) = combine(apply(f, a, m), apply(f, b, n))}, where
 *       {@code a} folds {@code m > 0} values and {@code b} folds {@code n > 0};
 *   <li>{@code apply(compose(f, g), a, n) = apply(g, apply(f, a, n), n)};
 *   <li>{@code apply(noUpdate, a, n) = a}, even for the identity. Only the primitive algebras name
 *       such an update;
 *   <li>{@code combine(a, inverse(a)) = identity}, exactly, where there is an inverse;
 *   <li>{@code apply(inverseUpdate(f), apply(f, a, n), n) = a}, exactly, where there is an inverse
 *       update.
 * </ul>
 *
 * <p>No other update is ever applied to the fold of no values, so the identity needs no special
 * case.
 */
@NullMarked
package dev.coppice.algebra;

import org.jspecify.annotations.NullMarked;
