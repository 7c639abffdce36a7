package dev.coppice.examples;

import dev.coppice.fixed.FixedForest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * A judge's case: whole numbers between white space. They are read straight from the bytes, as
 * making a string of each would take longer than most problems do.
 */
final class Input {
  private static final int END = -1;
  private static final int MOST_DIGITS = 18; // so many cannot overflow

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;

  Input(InputStream in) {
    this.in = in;
  }

  int nextInt() {
    long number = nextLong();
    if (number != (int) number) {
      throw new IllegalArgumentException(number + " is too large");
    }
    return (int) number;
  }

  long nextLong() {
    int next;
    do {
      next = nextByte();
    } while (next != END && next <= ' ');
    if (next == END) {
      throw new IllegalArgumentException("the input ends too early");
    }
    boolean negative = next == '-';
    if (negative || next == '+') {
      next = nextByte();
    }
    long number = 0;
    int digits = 0;
    for (; next >= '0' && next <= '9'; next = nextByte()) {
      number = 10 * number + (next - '0');
      digits++;
    }
    if (next > ' ' || digits == 0 || digits > MOST_DIGITS) {
      throw new IllegalArgumentException("a word is not a whole number of up to 18 digits");
    }
    return negative ? -number : number;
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
    for (int v = 0; v < count; v++) {
      values[v] = nextLong();
    }
    return values;
  }

  long nextMap() {
    return Affine.of(nextLong(), nextLong());
  }

  long[] nextMaps(int count) {
    long[] maps = new long[count];
    for (int v = 0; v < count; v++) {
      maps[v] = nextMap();
    }
    return maps;
  }

  /** Reads the parents of all vertices but 0, which is the root. */
  FixedForest nextParents(int vertices) {
    int[] parents = new int[vertices];
    parents[0] = FixedForest.NONE;
    for (int v = 1; v < vertices; v++) {
      parents[v] = nextInt();
    }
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

  private int nextByte() {
    return position < limit || refill() ? Byte.toUnsignedInt(buffer[position++]) : END;
  }

  private boolean refill() {
    try {
      position = 0;
      limit = in.read(buffer);
      return limit > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
