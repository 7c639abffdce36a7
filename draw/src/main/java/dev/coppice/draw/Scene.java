package dev.coppice.draw;

import java.util.List;

/**
 * A command, and the forest as its user knows it afterwards.
 *
 * @param answer what it printed, or its error message
 * @param forest by vertex
 * @param marked the vertices that it is about
 */
public record Scene(
    String command, String answer, boolean failed, List<Vertex> forest, List<Integer> marked) {
  /** A root's parent is -1. The length is that of the edge above, and empty if it is 1. */
  public record Vertex(int id, String name, int parent, String value, String length) {}
}
