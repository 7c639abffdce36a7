package dev.coppice.io;

import dev.coppice.io.text.InputException;
import dev.coppice.io.text.Lines;
import java.util.Locale;

/**
 * What a file says about a flow problem. Arcs are numbered from 0 as their rows are.
 *
 * @param source the file's own, or {@link ForestFile#NONE}
 * @param sink likewise
 */
@SuppressWarnings("ArrayRecordComponent") // only passed along
public record FlowFile(
    Names names, int[] tails, int[] heads, Capacities capacities, int source, int sink) {
  /** Reads a problem in the format that its content suggests. */
  public static FlowFile read(Lines lines) throws InputException {
    return read(lines, FormatGuess.of(lines));
  }

  /** Reads a problem in the given format. */
  public static FlowFile read(Lines lines, Format format) throws InputException {
    return switch (format) {
      case TABLE -> TableReader.readFlow(lines);
      case DIMACS -> DimacsReader.readFlow(lines);
      default ->
          throw lines.error(
              1,
              "a %s file has no capacities; give an edge list or DIMACS, with --format if this is one"
                  .formatted(format.toString().toLowerCase(Locale.ROOT)));
    };
  }
}
