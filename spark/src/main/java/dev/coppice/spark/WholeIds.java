package dev.coppice.spark;

import static dev.coppice.fixed.FixedForest.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds vertices by ids that are whole numbers, with no text made for each row. Immutable. */
interface WholeIds {
  /** Returns the vertex, or {@code NONE}. */
  int find(long id);

  /** Indexes distinct ids, which go by vertex. It may keep the array. */
  static WholeIds of(long[] ids) {
    return Ranked.suits(ids) ? new Ranked(ids) : new Hashed(ids);
  }

  /**
   * For ids that ascend with few gaps: a bit for each number, so that a vertex is the count of the
   * bits before its own. A million ids take 190 KB, so finding one rarely misses the cache.
   */
  final class Ranked implements WholeIds {
    private static final long MOST_SPREAD = 64;

    private final long least;
    private final long[] bits;
    private final int[] before; // by word: the bits set in earlier ones

    private Ranked(long[] ids) {
      least = ids[0];
      bits = new long[(int) ((ids[ids.length - 1] - least) / Long.SIZE) + 1];
      before = new int[bits.length];
      for (int v = ids.length - 1; v >= 0; v--) {
        long bit = ids[v] - least;
        bits[(int) (bit / Long.SIZE)] |= 1L << bit;
        before[(int) (bit / Long.SIZE)] = v;
      }
    }

    private static boolean suits(long[] ids) {
      return ids.length > 0
          && IntStream.range(1, ids.length).allMatch(v -> ids[v - 1] < ids[v])
          && Long.compareUnsigned(ids[ids.length - 1] - ids[0], MOST_SPREAD * ids.length) < 0;
    }

    @Override
    public int find(long id) {
      long bit = id - least;
      if (bit < 0 || bit / Long.SIZE >= bits.length) {
        return NONE;
      }
      int word = (int) (bit / Long.SIZE);
      long own = 1L << bit;
      return (bits[word] & own) == 0 ? NONE : before[word] + Long.bitCount(bits[word] & (own - 1));
    }
  }

  /** For any others: Fibonacci hashing, with linear probing. */
  final class Hashed implements WholeIds {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final long[] ids;
    private final int[] vertices; // by slot, or NONE

    private Hashed(long[] ids) {
      this.ids = ids;
      vertices = new int[4 * Integer.highestOneBit(ids.length | 1)];
      Arrays.fill(vertices, NONE);
      for (int v = 0; v < ids.length; v++) {
        vertices[slot(ids[v])] = v;
      }
    }

    @Override
    public int find(long id) {
      return vertices[slot(id)];
    }

    /** Returns the slot that holds an id, or the empty one where it belongs. */
    private int slot(long id) {
      int mask = vertices.length - 1;
      int slot = (int) ((id * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
      while (vertices[slot] != NONE && ids[vertices[slot]] != id) {
        slot = (slot + 1) & mask;
      }
      return slot;
    }
  }
}
