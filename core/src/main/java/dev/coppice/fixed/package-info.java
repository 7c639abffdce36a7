/**
 * Forests whose shape never changes, and layers of changing values on them.
 *
 * <p>Build a {@link dev.coppice.fixed.FixedForest}, then pick by the question:
 *
 * <ul>
 *   <li>ancestors, depths and hops: the forest itself;
 *   <li>very many lowest common ancestors: {@link dev.coppice.fixed.LcaIndex};
 *   <li>folds and updates over paths: {@link dev.coppice.fixed.Layers#forPaths};
 *   <li>the same over subtrees too: {@link dev.coppice.fixed.Layers#forPathsAndSubtrees};
 *   <li>whole-number sums only: {@link dev.coppice.fixed.PointAddSums}, {@link
 *       dev.coppice.fixed.RangeAddPoints} and {@link dev.coppice.fixed.RangeAddSums};
 *   <li>a range structure of your own: {@link dev.coppice.fixed.HeavyFirstOrder}.
 * </ul>
 */
@NullMarked
package dev.coppice.fixed;

import org.jspecify.annotations.NullMarked;
