package dev.coppice.io.names;

import dev.coppice.io.names.Spelling.Match;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import org.jspecify.annotations.Nullable;

/** Names that are small numbers with few gaps, as a taxonomy's ids are. They are kept as such. */
public final class IdNames implements Names {
  private static final int MOST_SPREAD = 16;

  private final long[] ids;
  private final int[] vertexOf; // by id: the vertex plus one, or 0
  private final int @Nullable [] appearance;
  private @Nullable PlainNames spelled; // once a name has been misspelled

  private IdNames(long[] ids, int[] vertexOf, int @Nullable [] appearance) {
    this.ids = ids;
    this.vertexOf = vertexOf;
    this.appearance = appearance;
  }

  /** Returns null unless the numbers are of that kind, and all differ. It keeps the arrays. */
  public static @Nullable IdNames of(long[] ids, int @Nullable [] appearance) {
    long limit = (long) MOST_SPREAD * ids.length;
    long greatest = 0;
    for (long id : ids) {
      greatest = Math.max(greatest, id < 0 ? limit : id);
    }
    if (greatest >= limit || TextIndex.smallNumber(Span.of(Long.toString(greatest))) < 0) {
      return null;
    }
    int[] vertexOf = new int[(int) greatest + 1];
    for (int v = 0; v < ids.length; v++) {
      if (vertexOf[(int) ids[v]] != 0) {
        return null;
      }
      vertexOf[(int) ids[v]] = v + 1;
    }
    return new IdNames(ids, vertexOf, appearance);
  }

  @Override
  public int count() {
    return ids.length;
  }

  @Override
  public int find(Span name) {
    int id = TextIndex.smallNumber(name);
    return id >= 0 && id < vertexOf.length ? vertexOf[id] - 1 : NONE;
  }

  @Override
  public int[] inOrderOfAppearance() {
    return appearance != null ? appearance : Names.super.inOrderOfAppearance();
  }

  @Override
  public Span name(int vertex, Span view) {
    Span digits = Span.of(Long.toString(ids[vertex]));
    return view.view(digits, 0, digits.length());
  }

  @Override
  public synchronized Match closest(Span name) {
    if (spelled == null) {
      TextIndex index = new TextIndex();
      Span view = new Span();
      for (int v = 0; v < ids.length; v++) {
        index.add(name(v, view));
      }
      spelled = new PlainNames(index);
    }
    return spelled.closest(name);
  }
}
