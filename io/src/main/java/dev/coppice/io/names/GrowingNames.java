package dev.coppice.io.names;

import dev.coppice.io.names.Spelling.Match;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.text.Normalizer.Form;
import java.util.BitSet;

/** The names in a file, followed by those of vertices that are added later. */
public final class GrowingNames implements Names {
  private final Names loaded;
  private final TextIndex index = new TextIndex();
  private final PlainNames added = new PlainNames(index);
  private final BitSet isUnnamed = new BitSet();

  public GrowingNames(Names loaded) {
    this.loaded = loaded;
  }

  /** Gives the next vertex a name that no vertex has. */
  public void add(Span name) {
    index.add(name);
  }

  /** Gives the next vertex no label. It goes by {@code @N}, with its number if that is free. */
  public void addUnnamed() {
    int number = count();
    while (find(Span.of("@" + number)) != NONE) {
      number++;
    }
    isUnnamed.set(count());
    add(Span.of("@" + number));
  }

  /** Takes back the latest addition. */
  public void removeNewest() {
    index.removeNewest();
    isUnnamed.clear(count());
  }

  /** Returns whether two names that no vertex has would name the same one. */
  public static boolean areAlike(Span name, Span other) {
    return (name.isAscii() && other.isAscii())
        ? name.sameAs(other)
        : PlainNames.normalized(name, Form.NFC).sameAs(PlainNames.normalized(other, Form.NFC));
  }

  @Override
  public Names origin() {
    return loaded.origin();
  }

  @Override
  public int inOrigin(int vertex) {
    return vertex < loaded.count() ? loaded.inOrigin(vertex) : NONE;
  }

  @Override
  public int count() {
    return loaded.count() + added.count();
  }

  @Override
  public int find(Span name) {
    int vertex = loaded.find(name);
    if (vertex != NONE) {
      return vertex;
    }
    int later = added.find(name);
    return later == NONE ? NONE : loaded.count() + later;
  }

  @Override
  public boolean outgrowsCache() {
    return loaded.outgrowsCache();
  }

  @Override
  public void prefetch(Span[] names, int count, int[] scratch) {
    loaded.prefetch(names, count, scratch);
  }

  @Override
  public Span name(int vertex, Span view) {
    return vertex < loaded.count()
        ? loaded.name(vertex, view)
        : added.name(vertex - loaded.count(), view);
  }

  @Override
  public Span label(int vertex, Span view) {
    if (isUnnamed.get(vertex)) {
      return view.view(view, 0, 0);
    }
    return vertex < loaded.count() ? loaded.label(vertex, view) : name(vertex, view);
  }

  @Override
  public boolean isShared(Span name) {
    return loaded.isShared(name);
  }

  @Override
  public String whyNot(Span name) {
    return added.count() == 0 || isShared(name) ? loaded.whyNot(name) : Names.super.whyNot(name);
  }

  @Override
  public Match closest(Span name) {
    return loaded.closest(name).orCloser(added.closest(name));
  }
}
