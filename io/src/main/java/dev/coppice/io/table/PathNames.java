package dev.coppice.io.table;

import dev.coppice.io.names.Names;
import dev.coppice.io.names.Spelling.Match;
import dev.coppice.io.text.Span;
import java.util.Arrays;

/** Printed names, with each vertex also found by its whole path. */
public final class PathNames implements Names {
  private final Names printed;
  private final PathTree tree;
  private final int[] pathOf; // by vertex: its place in the tree, or NONE
  private final int[] vertexOf; // the reverse

  public PathNames(Names printed, PathTree tree, int[] pathOf) {
    this.printed = printed;
    this.tree = tree;
    this.pathOf = pathOf;
    vertexOf = new int[tree.size()];
    Arrays.fill(vertexOf, NONE);
    for (int vertex = 0; vertex < pathOf.length; vertex++) {
      if (pathOf[vertex] != NONE) {
        vertexOf[pathOf[vertex]] = vertex;
      }
    }
  }

  public PathTree tree() {
    return tree;
  }

  public int pathOf(int vertex) {
    return pathOf[vertex];
  }

  @Override
  public int count() {
    return printed.count();
  }

  @Override
  public int find(Span name) {
    int found = printed.find(name);
    int path = found == NONE ? tree.follow(name.toString()) : NONE;
    return path == NONE ? found : vertexOf[path];
  }

  @Override
  public Span name(int vertex, Span view) {
    return printed.name(vertex, view);
  }

  @Override
  public Span label(int vertex, Span view) {
    return printed.label(vertex, view);
  }

  @Override
  public Span taxon(int vertex, Span view) {
    if (pathOf[vertex] == NONE) {
      return name(vertex, view);
    }
    Span part = tree.lastPart(pathOf[vertex]);
    return view.view(part, 0, part.length());
  }

  @Override
  public boolean isShared(Span name) {
    return tree.hasPart(name) && find(name) == NONE;
  }

  @Override
  public Match closest(Span name) {
    return printed.closest(name);
  }

  @Override
  public String whyNot(Span name) {
    return isShared(name) ? tree.whoShares(name) : Names.super.whyNot(name);
  }
}
