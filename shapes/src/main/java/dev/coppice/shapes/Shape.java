package dev.coppice.shapes;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.jspecify.annotations.NullMarked;

/** The nine kinds of tree. Each is grown by giving every new vertex a parent among the older. */
@NullMarked
public enum Shape {
  /** A uniform parent. */
  RANDOM,
  /** The oldest of 11 uniform draws. */
  SHALLOW,
  /** The newest of 11 uniform draws. */
  DEEP,
  /** A complete binary tree, which has the most chains on a path. */
  BINARY,
  /** A binary tree of chains of 5. */
  BINARY5,
  /** A binary tree of chains of √n, the worst case of heavy-light decomposition. */
  BINARY_SQRT,
  PATH,
  /** One of the 8 newest. */
  NEAR_PATH,
  STAR;

  private static final int DRAWS = 11;

  /** Whether this is one of the last four, which are extremes. */
  public boolean isHard() {
    return compareTo(BINARY_SQRT) >= 0;
  }

  /** Returns the number of each vertex, from the oldest, which is 0, to the newest. */
  public static int[] numbering(int n, SplittableRandom random) {
    int[] number = new int[n];
    Arrays.setAll(number, v -> v);
    for (int v = 2; v < n; v++) {
      int other = random.nextInt(1, v + 1);
      number[v] = number[other];
      number[other] = v;
    }
    return number;
  }

  /** Returns a parent array rooted at 0, with the other vertices numbered at random. */
  public int[] parents(int n, SplittableRandom random) {
    return parents(numbering(n, random), random);
  }

  /** Returns a parent array for a given {@link #numbering}. */
  public int[] parents(int[] number, SplittableRandom random) {
    int n = number.length;
    int[] parents = new int[n];
    for (int v = 0; v < n; v++) {
      parents[number[v]] = v == 0 ? -1 : number[parentOf(v, n, random)];
    }
    return parents;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Draws a parent for the v-th oldest of n vertices, and returns its place by age. */
  public int parentOf(int v, int n, SplittableRandom random) {
    return switch (this) {
      case RANDOM -> random.nextInt(v);
      case SHALLOW -> random.ints(DRAWS, 0, v).min().orElseThrow();
      case DEEP -> random.ints(DRAWS, 0, v).max().orElseThrow();
      case BINARY -> inTreeOfChains(v, 1);
      case BINARY5 -> inTreeOfChains(v, 5);
      case BINARY_SQRT -> inTreeOfChains(v, (int) Math.sqrt(n));
      case PATH -> v - 1;
      case NEAR_PATH -> random.nextInt(Math.max(0, v - 8), v);
      case STAR -> 0;
    };
  }

  private static int inTreeOfChains(int v, int length) {
    int chain = v / length;
    int parentChain = (chain - 1) / 2;
    return v > chain * length ? v - 1 : (parentChain + 1) * length - 1;
  }
}
