package dev.coppice.graph;

/**
 * What a change did to a {@link MinimumSpanningForest}.
 *
 * @param edge the edge that was added, removed or reweighed
 * @param entered the edge that entered the forest, or {@link DynamicGraph#NONE}
 * @param left the edge that left the forest, or {@link DynamicGraph#NONE}
 */
public record Exchange(int edge, int entered, int left) {}
