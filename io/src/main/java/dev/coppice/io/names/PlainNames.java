package dev.coppice.io.names;

import dev.coppice.io.names.Spelling.Match;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Names of which each vertex has exactly one. */
public final class PlainNames implements Names {
  private final TextIndex index;
  private final Spelling spelling;
  private final int @Nullable [] appearance;
  private final BitSet isUnlabelled = new BitSet(0);

  public PlainNames(TextIndex index) {
    this(index, null);
  }

  /** Takes the order in which the names first appeared, unless it is that of the index. */
  public PlainNames(TextIndex index, int @Nullable [] appearance) {
    this.appearance = appearance;
    this.index = index;
    this.spelling = new Spelling(index);
  }

  /** Notes that a vertex's name was made up for it, as {@code @N} is, and so is no label. */
  public void dropLabel(int vertex) {
    isUnlabelled.set(vertex);
  }

  @Override
  public Span label(int vertex, Span view) {
    return isUnlabelled.get(vertex) ? view.view(view, 0, 0) : name(vertex, view);
  }

  @Override
  public int count() {
    return index.size();
  }

  @Override
  public int find(Span name) {
    int vertex = index.find(name);
    return vertex != NONE || name.isAscii() ? vertex : findEquivalent(name);
  }

  @Override
  public void findAll(Span[] names, int count, int[] vertices) {
    index.findAll(names, count, vertices);
    for (int i = 0; i < count; i++) {
      if (vertices[i] == NONE) {
        vertices[i] = find(names[i]);
      }
    }
  }

  @Override
  public int[] inOrderOfAppearance() {
    return appearance != null ? appearance : Names.super.inOrderOfAppearance();
  }

  /** An accented letter may be saved as one character or as two, and looks the same. */
  private int findEquivalent(Span name) {
    int vertex = index.find(normalized(name, Form.NFC));
    return vertex != NONE ? vertex : index.find(normalized(name, Form.NFD));
  }

  static Span normalized(Span name, Form form) {
    return Span.of(Normalizer.normalize(name.toString(), form));
  }

  @Override
  public boolean outgrowsCache() {
    return index.outgrowsCache();
  }

  @Override
  public void prefetch(Span[] names, int count, int[] scratch) {
    index.prefetch(names, count, scratch);
  }

  @Override
  public Span name(int vertex, Span view) {
    return index.get(vertex, view);
  }

  @Override
  public Match closest(Span name) {
    return spelling.closest(name);
  }
}
