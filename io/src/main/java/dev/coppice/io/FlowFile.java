package dev.coppice.io;

import dev.coppice.io.names.Names;
import dev.coppice.io.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A flow problem as a file holds it. Arcs are numbered from 0 as their rows are.
 *
 * <pre>{@code
 * byte[] text = "from,to,capacity\nwell,tank,2.5\ntank,tap,4\n".getBytes();
 * var in = new java.io.ByteArrayInputStream(text);
 * ReadOptions options = ReadOptions.defaults();
 * FlowFile file = FlowFile.read(in, "example", options);
 * String end = file.names().get(file.head(0)); // = tank
 * long tenths = file.capacities().scaled(0); // = 25
 * }</pre>
 *
 * <p>Methods take constant time unless they say otherwise. Threads may share it.
 */
public final class FlowFile extends DataFile {
  private final int[] tails;
  private final int[] heads;
  private final Capacities capacities;
  private final int source;
  private final int sink;

  FlowFile(Names names, int[] tails, int[] heads, Capacities capacities, int source, int sink) {
    super(names);
    this.tails = tails;
    this.heads = heads;
    this.capacities = capacities;
    this.source = source;
    this.sink = sink;
  }

  /**
   * Reads a .coppice file, DIMACS or a table of capacities with the default options, in expected
   * linear time.
   *
   * @throws InputException if the file is missing or faulty, or its columns cannot be told apart
   */
  public static FlowFile read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a .coppice file, DIMACS or a table of capacities, in expected linear time.
   *
   * @throws InputException if the file is missing or faulty, or its columns cannot be told apart,
   *     or an option does not fit it
   */
  public static FlowFile read(Path file, ReadOptions options) throws IOException {
    try (Lines lines = options.open(file)) {
      return read(lines, file, options);
    }
  }

  /**
   * Reads a .coppice file, DIMACS or a table of capacities from a stream, in expected linear time.
   * The stream is left open.
   *
   * @param source what messages call the stream
   * @throws InputException if the stream fails, its text is faulty, or an option does not fit it
   */
  public static FlowFile read(InputStream in, String source, ReadOptions options)
      throws IOException {
    return read(options.open(in, source), null, options);
  }

  private static FlowFile read(Lines lines, @Nullable Path file, ReadOptions options)
      throws InputException {
    if (lines.binary() != null) {
      return Readers.withCore(lines, () -> BinaryReader.flow(lines, file, options));
    }
    return switch (Readers.formatOf(lines, options)) {
      case TABLE -> TableReader.readFlow(lines, options);
      case DIMACS -> DimacsReader.readFlow(lines);
      default ->
          throw lines.error(
              1,
              "this format has no capacities; give an edge list or DIMACS, with --format if this is one");
    };
  }

  /** Returns the number of arcs. */
  public int arcCount() {
    return tails.length;
  }

  /**
   * Returns the vertex that an arc leaves.
   *
   * @throws IndexOutOfBoundsException if there is no such arc
   */
  public int tail(int arc) {
    return tails[arc];
  }

  /**
   * Returns the vertex that an arc enters.
   *
   * @throws IndexOutOfBoundsException if there is no such arc
   */
  public int head(int arc) {
    return heads[arc];
  }

  /** Returns the capacities, by arc. */
  public Capacities capacities() {
    return capacities;
  }

  /** Returns the source that the file names, or {@link #NONE}. */
  public int source() {
    return source;
  }

  /** Returns the sink that the file names, or {@link #NONE}. */
  public int sink() {
    return sink;
  }
}
