package dev.coppice.named;

import dev.coppice.support.Growth;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keys by id, and a hash table with linear probing that finds their ids. A cell holds a hash and an
 * id, so a lookup reads one cell and one key, where a {@code HashMap} also reads an entry and a
 * boxed id.
 *
 * <p>A key that finds no free cell near its home goes to a {@link HashMap}, which copes with keys
 * that were made to collide.
 */
final class KeyIndex<K> {
  static final int NONE = -1;

  private static final long FREE = 0;
  private static final int MOST_PROBES = 32;
  private static final int MOST_CELLS = 1 << 30;
  private static final int SLACK = 4; // keys beyond half full, so that small tables stay small

  private @Nullable Object[] keys = {};
  private long[] cells = new long[16]; // the hash, then the id plus one
  private Map<Object, Integer> crowdedOut = Collections.emptyMap();
  private int size;

  int size() {
    return size;
  }

  /** Returns the key that was last {@linkplain #put put} under an id, unless it is forgotten. */
  @SuppressWarnings("unchecked") // only put fills the array
  @Nullable K key(int id) {
    return id >= 0 && id < keys.length ? (K) keys[id] : null;
  }

  int find(@Nullable Object key) {
    int hash = hash(key);
    for (int at = home(hash), probes = 0; probes < MOST_PROBES && cells[at] != FREE; probes++) {
      if (hashIn(cells[at]) == hash && Objects.equals(key, keys[idIn(cells[at])])) {
        return idIn(cells[at]);
      }
      at = next(at);
    }
    return crowdedOut.isEmpty() ? NONE : crowdedOut.getOrDefault(key, NONE);
  }

  /** Takes a key that cannot be found, and an id under which none can. */
  void put(K key, int id) {
    if (id >= keys.length) {
      keys = Arrays.copyOf(keys, Growth.beyond(id));
    }
    if (size >= cells.length / 2 + SLACK && cells.length < MOST_CELLS) {
      grow();
    }
    keys[id] = key;
    place((long) hash(key) << Integer.SIZE | (id + 1));
    size++;
  }

  /** Makes the key of an id impossible to find. The id still has it. */
  void hide(int id) {
    size--;
    int at = home(hash(keys[id]));
    for (int probes = 0; probes < MOST_PROBES && cells[at] != FREE; probes++, at = next(at)) {
      if (idIn(cells[at]) == id) {
        closeGap(at);
        return;
      }
    }
    crowdedOut.remove(keys[id]);
  }

  /** Lets go of a hidden key. */
  void forget(int id) {
    keys[id] = null;
  }

  private void place(long cell) {
    int at = home(hashIn(cell));
    for (int probes = 0; probes < MOST_PROBES; probes++, at = next(at)) {
      if (cells[at] == FREE) {
        cells[at] = cell;
        return;
      }
    }
    if (crowdedOut.isEmpty()) {
      crowdedOut = new HashMap<>();
    }
    crowdedOut.put(keys[idIn(cell)], idIn(cell));
  }

  /** Moves later cells back, so that no free cell parts one from its home. */
  private void closeGap(int start) {
    int gap = start;
    for (int at = next(gap); cells[at] != FREE && distance(gap, at) < MOST_PROBES; at = next(at)) {
      if (distance(home(hashIn(cells[at])), at) >= distance(gap, at)) {
        cells[gap] = cells[at];
        gap = at;
      }
    }
    cells[gap] = FREE;
  }

  private void grow() {
    long[] old = cells;
    cells = new long[2 * old.length];
    for (long cell : old) {
      if (cell != FREE) {
        place(cell);
      }
    }
  }

  /** Fibonacci hashing, whose high bits depend on all of the key's. */
  private static int hash(@Nullable Object key) {
    return Objects.hashCode(key) * 0x9E3779B9;
  }

  private int home(int hash) {
    return hash >>> Integer.numberOfLeadingZeros(cells.length - 1);
  }

  private int next(int at) {
    return (at + 1) & (cells.length - 1);
  }

  private int distance(int from, int to) {
    return (to - from) & (cells.length - 1);
  }

  private static int hashIn(long cell) {
    return (int) (cell >>> Integer.SIZE);
  }

  private static int idIn(long cell) {
    return (int) cell - 1;
  }
}
