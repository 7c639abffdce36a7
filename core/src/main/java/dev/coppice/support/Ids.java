package dev.coppice.support;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Which ids are in use. Those that are removed and then freed are given out again, latest first.
 */
public final class Ids {
  private final String noun;
  private final IntStack free = new IntStack();
  private long[] removed = {}; // a bit each; clearing the last one of a BitSet takes linear time
  private int limit;
  private int count;

  /** Starts with the ids below {@code count}, which messages call by the noun. */
  public Ids(String noun, int count) {
    this.noun = noun;
    this.count = count;
    limit = count;
  }

  /** Returns a count of things, or refuses it if it is more than their holder can have. */
  public static int checkCount(String holder, int count, int most, String things) {
    if (count < 0 || count > most) {
      throw new IllegalArgumentException(
          "a " + holder + " cannot have " + count + " " + things + "; it holds 0 to " + most);
    }
    return count;
  }

  public int limit() {
    return limit;
  }

  public int count() {
    return count;
  }

  public boolean contains(int id) {
    return id >= 0 && id < limit && (count == limit || !isRemoved(id));
  }

  /** Returns the ids in use, in ascending order. */
  public int[] toArray() {
    return IntStream.range(0, limit).filter(this::contains).toArray();
  }

  /** Returns the same ids in use, with none to give out again. */
  public Ids copy() {
    Ids copy = new Ids(noun, limit);
    copy.removed = removed.clone();
    copy.count = count;
    return copy;
  }

  public void check(int id) {
    if (!contains(id)) {
      String cause =
          id < 0 || id >= limit
              ? "ids run from 0 to below " + limit
              : "it was removed; adding one gives out an id to use";
      throw new IndexOutOfBoundsException("there is no " + noun + " " + id + ": " + cause);
    }
  }

  /** Returns the id that {@link #add} will. */
  public int next() {
    return free.isEmpty() ? limit : free.get(free.size() - 1);
  }

  public int add() {
    int id = free.isEmpty() ? limit++ : free.pop();
    restore(id);
    return id;
  }

  /** Undoes the latest {@link #add}, given the limit at some time before it. */
  public void takeBack(int id, int earlierLimit) {
    if (id < earlierLimit) {
      remove(id);
      free(id);
    } else {
      limit--;
      count--;
    }
  }

  public void remove(int id) {
    if ((id >> 6) >= removed.length) {
      removed = Arrays.copyOf(removed, 2 * (id >> 6) + 1);
    }
    removed[id >> 6] |= 1L << id;
    count--;
  }

  /** Undoes the removal of an id that has not been freed. */
  public void restore(int id) {
    if (isRemoved(id)) {
      removed[id >> 6] ^= 1L << id;
    }
    count++;
  }

  public void free(int id) {
    free.push(id);
  }

  private boolean isRemoved(int id) {
    return (id >> 6) < removed.length && (removed[id >> 6] & (1L << id)) != 0;
  }
}
