package dev.coppice.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.coppice.fixed.FixedForest;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.StringTokenizer;

/** A judge's case: whole numbers between white space. */
final class Input {
  private final Iterator<String> lines;
  private StringTokenizer words = new StringTokenizer("");

  Input(InputStream in) {
    lines = new BufferedReader(new InputStreamReader(in, UTF_8)).lines().iterator();
  }

  int nextInt() {
    return Integer.parseInt(nextWord());
  }

  long nextLong() {
    return Long.parseLong(nextWord());
  }

  int nextVertexCount() {
    int count = nextInt();
    if (count < 1) {
      throw new IllegalArgumentException("a tree cannot have " + count + " vertices");
    }
    return count;
  }

  long[] nextValues(int count) {
    long[] values = new long[count];
    Arrays.setAll(values, v -> nextLong());
    return values;
  }

  long nextMap() {
    return Affine.of(nextLong(), nextLong());
  }

  long[] nextMaps(int count) {
    long[] maps = new long[count];
    Arrays.setAll(maps, v -> nextMap());
    return maps;
  }

  /** Reads the parents of all vertices but 0, which is the root. */
  FixedForest nextParents(int vertices) {
    int[] parents = new int[vertices];
    Arrays.setAll(parents, v -> v == 0 ? FixedForest.NONE : nextInt());
    return FixedForest.fromParents(parents);
  }

  FixedForest nextEdges(int vertices) {
    int[] ends = new int[vertices - 1];
    int[] otherEnds = new int[vertices - 1];
    for (int edge = 0; edge < ends.length; edge++) {
      ends[edge] = nextInt();
      otherEnds[edge] = nextInt();
    }
    return FixedForest.fromEdges(vertices, ends, otherEnds);
  }

  private String nextWord() {
    while (!words.hasMoreTokens()) {
      if (!lines.hasNext()) {
        throw new IllegalArgumentException("the input ends too early");
      }
      words = new StringTokenizer(lines.next());
    }
    return words.nextToken();
  }
}
