package dev.coppice.io;

import static java.util.Objects.requireNonNull;

import dev.coppice.io.names.Names;
import dev.coppice.io.text.AtomicFile;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** What a file says, with its vertices numbered from 0. Threads may share it. */
public abstract sealed class DataFile permits ForestFile, GraphFile, FlowFile {
  /** No vertex, such as the parent of a root. */
  public static final int NONE = Names.NONE;

  static final String NEEDS_CORE =
      "a .coppice file needs the dependency dev.coppice:coppice-core, which a module also requires";

  final Names names;

  DataFile(Names names) {
    this.names = names;
  }

  /**
   * Returns a read-only view of the names, by vertex, in constant time. In a Newick tree, a vertex
   * whose label is missing or stands for no one vertex is {@code @N}.
   */
  public final List<String> names() {
    return names.asList();
  }

  /**
   * Returns the vertex that a name stands for, in expected time linear in its length. Beside those
   * in {@link #names}, that may be {@code @N} in a Newick tree, or a scientific name or retired id
   * in a taxonomy.
   *
   * @throws IllegalArgumentException if it stands for no one vertex; the message suggests others
   * @throws UncheckedIOException if this is the first use of {@code names.dmp} or {@code
   *     merged.dmp}, and that cannot be read
   */
  public final int id(String name) {
    Span text = Span.of(requireNonNull(name, "name"));
    int vertex = names.find(text);
    if (vertex == NONE) {
      throw new IllegalArgumentException(names.whyNot(text));
    }
    return vertex;
  }

  /**
   * Returns what {@link #id} does, or {@link #NONE} where that would refuse the name. No time goes
   * to a suggestion.
   *
   * @throws UncheckedIOException as {@link #id} does
   */
  public final int find(String name) {
    return names.find(Span.of(requireNonNull(name, "name")));
  }

  final Numbers readValues(Path file, ReadOptions options) throws IOException {
    try (Lines lines = options.open(file)) {
      return ValuesReader.read(lines, names, options);
    }
  }

  /** Returns what writes this as a .coppice file, with all that can fail before that done. */
  final AtomicFile.Bytes binary() throws IOException {
    try {
      return BinaryWriter.of(this);
    } catch (NoClassDefFoundError | IllegalAccessError absent) {
      throw new IOException(NEEDS_CORE, absent);
    }
  }

  static void checkCount(int count, String things, int wanted, String owners) {
    if (count != wanted) {
      throw new IllegalArgumentException(
          "there are %s %s for %s %s; give one for each".formatted(count, things, wanted, owners));
    }
  }

  static void checkFinite(Numbers numbers) {
    if (!Double.isFinite(numbers.magnitude())) {
      throw new IllegalArgumentException("a file cannot hold the number " + numbers.magnitude());
    }
  }
}
