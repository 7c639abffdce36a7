package dev.coppice.jgrapht;

import dev.coppice.named.NamedFixedForest;
import java.util.List;

/**
 * Finds the ids of many vertices at once. A hash map takes four cache misses in a row for each.
 * This flat table is read in stages, so that the misses of different vertices overlap. It only
 * guesses: a vertex that found no room, or shares its hash, is left to the forest's own map.
 */
final class BulkIds<V> {
  private static final int MOST_PROBES = 8;
  private static final int SCRAMBLE = 0x9E3779B9;
  private static final long EMPTY = 0;

  private final NamedFixedForest<V> forest;
  private final long[] slots; // a hash in the upper half, and one more than an id in the lower
  private final int homes;

  BulkIds(NamedFixedForest<V> forest) {
    this.forest = forest;
    int count = forest.vertices().size();
    homes = 2 * count;
    slots = new long[homes + MOST_PROBES];
    for (int id = 0; id < count; id++) {
      int hash = forest.vertex(id).hashCode();
      int slot = slotFor(hash);
      if (slots[slot] == EMPTY) {
        slots[slot] = (long) hash << Integer.SIZE | (id + 1);
      }
    }
  }

  /**
   * Puts the ids of some vertices into an array, with another as room to work in. They should be
   * few enough to stay in the cache.
   */
  void find(List<V> vertices, int[] ids, long[] entries) {
    int count = vertices.size();
    for (int i = 0; i < count; i++) {
      V v = vertices.get(i);
      ids[i] = v == null ? 0 : v.hashCode();
    }
    for (int i = 0; i < count; i++) {
      entries[i] = slots[home(ids[i])];
    }
    for (int i = 0; i < count; i++) {
      ids[i] = idIn(hashIn(entries[i]) == ids[i] ? entries[i] : slots[slotFor(ids[i])]);
    }
    for (int i = 0; i < count; i++) {
      V v = vertices.get(i);
      if (ids[i] < 0 || !forest.vertex(ids[i]).equals(v)) {
        ids[i] = forest.id(v);
      }
    }
  }

  /** Returns the first slot that is empty or has this hash, or else the last one tried. */
  private int slotFor(int hash) {
    int slot = home(hash);
    int last = slot + MOST_PROBES - 1;
    while (slot < last && slots[slot] != EMPTY && hashIn(slots[slot]) != hash) {
      slot++;
    }
    return slot;
  }

  private int home(int hash) {
    return (int) ((Integer.toUnsignedLong(hash * SCRAMBLE) * homes) >>> Integer.SIZE);
  }

  private static int idIn(long entry) {
    return (int) entry - 1;
  }

  private static int hashIn(long entry) {
    return (int) (entry >>> Integer.SIZE);
  }
}
