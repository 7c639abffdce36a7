package dev.coppice.cli.tree;

import dev.coppice.io.names.Names;
import dev.coppice.io.names.Spelling.Match;
import dev.coppice.io.text.Span;
import java.util.Arrays;

/** The names of some vertices, which are numbered afresh in their old order. */
final class SubtreeNames implements Names {
  private final Names all;
  private final int[] kept;

  SubtreeNames(Names all, int[] kept) {
    this.all = all;
    this.kept = kept;
  }

  @Override
  public int count() {
    return kept.length;
  }

  @Override
  public int find(Span name) {
    return Math.max(NONE, Arrays.binarySearch(kept, all.find(name)));
  }

  @Override
  public Span name(int vertex, Span view) {
    return all.name(kept[vertex], view);
  }

  @Override
  public int[] inOrderOfAppearance() {
    return Arrays.stream(all.inOrderOfAppearance())
        .map(v -> Arrays.binarySearch(kept, v))
        .filter(v -> v >= 0)
        .toArray();
  }

  @Override
  public boolean isShared(Span name) {
    return all.isShared(name) || (find(name) == NONE && all.find(name) != NONE);
  }

  @Override
  public Match closest(Span name) {
    return all.closest(name);
  }

  @Override
  public String whyNot(Span name) {
    return all.find(name) == NONE
        ? all.whyNot(name)
        : name.shown() + " is outside the subtree that is drawn; choose another --subtree";
  }
}
