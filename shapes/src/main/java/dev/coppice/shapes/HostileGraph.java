package dev.coppice.shapes;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;

/** Graphs in which a search for a replacement edge is long, and is asked for again and again. */
@NullMarked
public enum HostileGraph {
  /** One cycle, so that the only replacement is far away. */
  RING,
  /** Two dense halves and one bridge, which has no replacement among many candidates. */
  HALVES,
  /** The same, with each half made of two such halves, down to cliques of 16. */
  NESTED;

  private static final int CLIQUE = 16;

  /** Returns a graph of about this many edges, with its vertices numbered at random. */
  public Edges edges(int about, SplittableRandom random) {
    int clique = this == RING ? 1 : this == NESTED ? CLIQUE : Math.max(2, (int) Math.sqrt(about));
    int cliques = this == RING ? about : Math.max(2, about / (clique * (clique - 1) / 2));
    int[] number = Shape.numbering(clique * cliques, random);
    IntStream.Builder ends = IntStream.builder();
    for (int c = this == RING ? 0 : 1; c < cliques; c++) {
      int span =
          this == RING ? 1 : Integer.lowestOneBit(c); // the cliques in the half before this one
      int before = (c + cliques - 1 - random.nextInt(span)) % cliques;
      int after = c + random.nextInt(Math.min(span, cliques - c));
      ends.add(before * clique + random.nextInt(clique))
          .add(after * clique + random.nextInt(clique));
    }
    for (int v = 0; v < number.length; v++) {
      for (int w = v - v % clique; w < v; w++) {
        ends.add(w).add(v);
      }
    }
    int[] all = ends.build().map(v -> number[v]).toArray();
    return new Edges(
        number.length,
        everyOther(all, 0),
        everyOther(all, 1),
        this == RING ? cliques : cliques - 1);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static int[] everyOther(int[] numbers, int from) {
    int[] taken = new int[numbers.length / 2];
    Arrays.setAll(taken, i -> numbers[2 * i + from]);
    return taken;
  }

  /**
   * An edge list.
   *
   * @param targets how many of the first edges are those to remove and add again
   */
  @SuppressWarnings("ArrayRecordComponent") // only passed along
  public record Edges(int vertices, int[] ends, int[] otherEnds, int targets) {
    /** Draws a target, each size of half as often as any other. */
    public int drawTarget(SplittableRandom random) {
      if (targets == vertices) {
        return random.nextInt(targets);
      }
      int span =
          Integer.highestOneBit(targets)
              >> random.nextInt(32 - Integer.numberOfLeadingZeros(targets));
      return span - 1 + 2 * span * random.nextInt((targets - span) / (2 * span) + 1);
    }
  }
}
