/**
 * The values of a forest's vertices and the lengths of its edges.
 *
 * <p>Start at {@link Quantities}, which chooses the cheapest type of number that is sure to be
 * right. {@link FoldLayers} builds a {@link NumberLayer} for each {@link Fold} when it is first
 * asked for, and {@link NumberLog} notes how to undo each change. {@link Backlog} holds questions
 * and changes back, so that layers take them in batches.
 */
@NullMarked
package dev.coppice.cli.tree.values;

import org.jspecify.annotations.NullMarked;
