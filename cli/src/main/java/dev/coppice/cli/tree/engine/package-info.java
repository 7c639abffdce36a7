/**
 * Which of the library's engines holds the shape.
 *
 * <p>Each command has a {@link Need}, and {@link EngineChoice} finds an {@link Engine} that meets
 * all those so far. Each engine's shape is a {@link dev.coppice.fixed.RootedForest}, and {@link
 * Makers} makes layers on any of them.
 */
@NullMarked
package dev.coppice.cli.tree.engine;

import org.jspecify.annotations.NullMarked;
