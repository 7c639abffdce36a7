package dev.coppice.io.names;

import dev.coppice.io.names.Spelling.Match;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Names that are a run of numbers, such as 1 to n, given to the vertices in order. Finding one then
 * reads no table, and in a large forest that read is the dearest part of a simple command.
 */
public final class ConsecutiveNames implements Names {
  private final PlainNames plain;
  private final int[] idOf; // by vertex
  private final int first;

  /** Takes what {@link TextIndex#idsIfConsecutive} returned, and the ids in order of appearance. */
  public ConsecutiveNames(TextIndex index, int[] idOf, int @Nullable [] appearance) {
    this.plain = new PlainNames(index, appearance);
    this.idOf = idOf;
    this.first = TextIndex.smallNumber(index.get(idOf[0], new Span()));
  }

  @Override
  public int count() {
    return idOf.length;
  }

  @Override
  public int find(Span name) {
    int vertex = TextIndex.smallNumber(name) - first;
    return vertex >= 0 && vertex < idOf.length ? vertex : NONE;
  }

  @Override
  public int[] inOrderOfAppearance() {
    int[] vertexOf = new int[idOf.length];
    for (int vertex = 0; vertex < idOf.length; vertex++) {
      vertexOf[idOf[vertex]] = vertex;
    }
    return Arrays.stream(plain.inOrderOfAppearance()).map(id -> vertexOf[id]).toArray();
  }

  @Override
  public Span name(int vertex, Span view) {
    return plain.name(idOf[vertex], view);
  }

  @Override
  public Match closest(Span name) {
    return plain.closest(name);
  }
}
