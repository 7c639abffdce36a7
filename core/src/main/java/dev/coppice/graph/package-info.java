/**
 * Graphs whose edges come and go. {@link dev.coppice.graph.DynamicGraph} keeps their components,
 * can undo changes, and says what a component has lost or gained.
 */
@NullMarked
package dev.coppice.graph;

import org.jspecify.annotations.NullMarked;
