package dev.coppice.io.names;

import dev.coppice.io.names.Spelling.Match;
import dev.coppice.io.text.Span;
import java.util.Arrays;

/** The names of the vertices that are saved, which are numbered afresh in their old order. */
public final class KeptNames implements Names {
  private final Names all;
  private final int[] kept;

  /** Takes vertices in ascending order. */
  public KeptNames(Names all, int[] kept) {
    this.all = all;
    this.kept = kept;
  }

  /** Returns the new number of a vertex, or {@link #NONE} if it is not kept. */
  public int numberOf(int old) {
    boolean stays = old >= 0 && old < kept.length && kept[old] == old;
    return stays ? old : Math.max(NONE, Arrays.binarySearch(kept, old));
  }

  @Override
  public Names origin() {
    return all.origin();
  }

  @Override
  public int inOrigin(int vertex) {
    return all.inOrigin(kept[vertex]);
  }

  @Override
  public int count() {
    return kept.length;
  }

  @Override
  public int find(Span name) {
    return numberOf(all.find(name));
  }

  @Override
  public Span name(int vertex, Span view) {
    return all.name(kept[vertex], view);
  }

  @Override
  public Span label(int vertex, Span view) {
    return all.label(kept[vertex], view);
  }

  @Override
  public Match closest(Span name) {
    return all.closest(name);
  }
}
