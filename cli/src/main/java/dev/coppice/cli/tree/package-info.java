/**
 * The commands of {@code coppice tree}, as calls to the library.
 *
 * <p>{@link TreeCommand} lists them, and {@link TreeSession} hands each to {@link ShapeQuestions},
 * {@link NumberCommands}, {@link Reshaping} or, if it may need an index, {@link Toolbox}. They all
 * work on one {@link TreeState}. Below that, {@code engine} holds the shape, {@code values} the
 * numbers on it, and {@code toolbox} the indexes. {@link Sketch} and {@link Storyboard} draw.
 *
 * <p>Under a checkpoint each change notes its opposite, in terms of vertices and numbers. So a
 * rollback works on whichever engine and layers there are by then, which the library's own
 * checkpoints, being of one forest, would not.
 */
@NullMarked
package dev.coppice.cli.tree;

import org.jspecify.annotations.NullMarked;
