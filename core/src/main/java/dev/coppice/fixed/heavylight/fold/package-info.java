/**
 * Folds and lazy updates over the paths and subtrees of a {@linkplain dev.coppice.fixed.heavylight
 * heavy-light decomposition}.
 *
 * <h2>The textbook method</h2>
 *
 * <p>Put the values in heavy-first preorder, under one <em>segment tree</em>: a binary tree over
 * the array in which each node holds the fold of its range. Any range is O(log n) nodes. An update
 * marks those nodes with a <em>tag</em>, which is pushed to the children when something passes
 * through. To fold a path, climb from both ends a chain at a time, and combine the folds of its
 * O(log n) ranges. That takes O(log² n). A subtree is one range.
 *
 * <h2>How this one departs</h2>
 *
 * <p>At a million vertices the time goes to cache misses and mispredicted branches.
 *
 * <ul>
 *   <li>The segment trees are four wide, over blocks of eight values. A query pushes no tags but
 *       applies them to its answer, so threads can share it.
 *   <li>The default engine for paths keeps each chain in one record, with the place that it hangs
 *       from, and just scans a short one. So a chain costs about one miss.
 *   <li>A short loop first reads what an operation will need, so that the misses overlap.
 *   <li>Engines know nothing of direction. A monoid that does not commute gets two of them.
 * </ul>
 *
 * <h2>Reading order</h2>
 *
 * <p>{@code OneTreeEngine.foldPath} is the textbook form, on {@code SegmentTrees}. {@code
 * ChainRecordEngine.foldPath} is the default for paths, but for low forests, which {@code
 * ParentWalkEngine} takes with no chains at all. {@code SplitTreeEngine} and {@code SplayEngine}
 * bring a path down to O(log n) by shaping each chain's tree, and {@code PersistentEngine} keeps
 * versions. {@code FixedEngines} puts them together, and is the only way in, as this package is
 * copied for each algebra.
 *
 * <p>For the weighted trees, see D. Sleator and R. Tarjan, "A data structure for dynamic trees",
 * JCSS 26(3), 1983, and for the splay trees their "Self-adjusting binary search trees", JACM 32(3),
 * 1985.
 */
@NullMarked
package dev.coppice.fixed.heavylight.fold;

import org.jspecify.annotations.NullMarked;
