package dev.coppice.cli.script;

import dev.coppice.io.names.GrowingNames;
import dev.coppice.io.names.KeptNames;
import dev.coppice.io.names.Names;
import dev.coppice.io.names.Spelling.Match;
import dev.coppice.io.text.Span;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Names that a script adds and removes, and that a rollback puts back as they were. A removed
 * vertex is only hidden, so it has its old number, and its place in lists, if its name comes back.
 */
public final class SessionNames implements Names {
  private static final int MOST_REMEMBERED = 256;

  private final GrowingNames names;
  private final Undo undo;
  private final Queue<String> takenAway = new ArrayDeque<>(); // the latest, to explain an error
  private final BitSet hidden = new BitSet();
  private final BitSet returned = new BitSet(); // after a removal, so as new vertices
  private final Names loaded;
  private int hiddenCount;
  private int @Nullable [] places; // by loaded vertex, in the order of appearance, once asked for

  public SessionNames(Names loaded, Undo undo) {
    this.loaded = loaded;
    names = new GrowingNames(loaded);
    this.undo = undo;
  }

  /** Adds an unknown name, and returns its number: the one it had, or else the next. */
  public int add(Span name) {
    int removed = hiddenCount == 0 ? NONE : names.find(name);
    if (removed == NONE) {
      names.add(name);
      return added();
    }
    toggle(removed);
    if (!returned.get(removed)) {
      returned.set(removed);
      undo.onRollback(() -> returned.clear(removed));
    }
    return removed;
  }

  /** Adds a vertex that has no label, and returns its number. */
  public int addUnnamed() {
    names.addUnnamed();
    return added();
  }

  public void remove(int vertex) {
    toggle(vertex);
  }

  /** Returns whether two unknown names would be added as one vertex. */
  public boolean areAlike(Span name, Span other) {
    return GrowingNames.areAlike(name, other)
        || (isHidden(name) && names.find(name) == names.find(other));
  }

  public int hiddenCount() {
    return hiddenCount;
  }

  public boolean isShown(int vertex) {
    return vertex < count() && !hidden.get(vertex);
  }

  public int[] shown() {
    return IntStream.range(0, count()).filter(this::isShown).toArray();
  }

  /** Returns vertices in the order in which their names first appeared. */
  public int[] oldestFirst(int[] vertices) {
    int[] known = places();
    return Arrays.stream(vertices)
        .mapToLong(v -> (long) (v < known.length ? known[v] : v) << Integer.SIZE | v)
        .sorted()
        .mapToInt(placeAndVertex -> (int) placeAndVertex)
        .toArray();
  }

  /** Leaves out the hidden names. */
  @Override
  public List<String> asList() {
    return new KeptNames(this, shown()).asList();
  }

  @Override
  public Names origin() {
    return names.origin();
  }

  @Override
  public int inOrigin(int vertex) {
    return returned.get(vertex) ? NONE : names.inOrigin(vertex);
  }

  @Override
  public int count() {
    return names.count();
  }

  @Override
  public int find(Span name) {
    int vertex = names.find(name);
    return hiddenCount > 0 && vertex != NONE && hidden.get(vertex) ? NONE : vertex;
  }

  @Override
  public boolean outgrowsCache() {
    return names.outgrowsCache();
  }

  @Override
  public void prefetch(Span[] coming, int count, int[] scratch) {
    names.prefetch(coming, count, scratch);
  }

  @Override
  public Span name(int vertex, Span view) {
    return names.name(vertex, view);
  }

  @Override
  public Span label(int vertex, Span view) {
    return returned.get(vertex) ? name(vertex, view) : names.label(vertex, view);
  }

  @Override
  public boolean isShared(Span name) {
    return !isHidden(name) && names.isShared(name);
  }

  @Override
  public Match closest(Span name) {
    Match match = names.closest(name);
    return isHidden(Span.of(match.word())) ? Match.NOTHING : match;
  }

  @Override
  public String whyNot(Span name) {
    if (isHidden(name)) {
      return "unknown vertex " + name.shown() + "; it was removed";
    }
    if (takenAway.contains(name.toString())) {
      return "unknown vertex " + name.shown() + "; a rollback took it away";
    }
    // The plain message suggests no hidden name.
    return hiddenCount > 0 && !isShared(name) ? Names.super.whyNot(name) : names.whyNot(name);
  }

  private int[] places() {
    if (places == null) {
      int[] order = loaded.inOrderOfAppearance();
      places = new int[order.length];
      for (int place = 0; place < order.length; place++) {
        places[order[place]] = place;
      }
    }
    return places;
  }

  private int added() {
    if (undo.isRecording()) {
      undo.onRollback(this::removeNewest);
    }
    return count() - 1;
  }

  private void removeNewest() {
    if (takenAway.size() == MOST_REMEMBERED) {
      takenAway.remove();
    }
    takenAway.add(name(count() - 1, new Span()).toString());
    names.removeNewest();
  }

  /** Hides a vertex that is shown, or shows one that is hidden. */
  private void toggle(int vertex) {
    hidden.flip(vertex);
    hiddenCount += hidden.get(vertex) ? 1 : -1;
    undo.onRollback(() -> toggle(vertex));
  }

  private boolean isHidden(Span name) {
    int vertex = hiddenCount == 0 ? NONE : names.find(name);
    return vertex != NONE && hidden.get(vertex);
  }
}
