package dev.coppice.cli.jobs;

import dev.coppice.cli.script.CommandException;
import dev.coppice.fixed.FixedForest;
import dev.coppice.io.ForestFile;
import dev.coppice.io.names.Names;
import dev.coppice.io.text.Span;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the distances between some vertices, a few rows at a time. */
public final class MatrixJob implements Job {
  private static final int USUAL_CELL_BYTES = 12;

  private final boolean isPhylip;
  private final Span[] tipNames;
  private final DistanceRows distances;

  /** Takes null for all the leaves. */
  public MatrixJob(
      ForestFile file, int @Nullable [] listed, boolean isPhylip, Consumer<String> notes) {
    this.isPhylip = isPhylip;
    FixedForest forest = FixedForest.fromParents(file.parents());
    int[] tips = listed != null ? listed : leaves(forest);
    Names names = Names.of(file.names());
    Span[] plain =
        Arrays.stream(tips).mapToObj(v -> names.name(v, new Span())).toArray(Span[]::new);
    for (int i = 0; isPhylip && i < tips.length; i++) {
      if (!forest.connected(tips[0], tips[i])) {
        throw new CommandException(
            "--phylip: %s and %s are in different trees, and PHYLIP has no empty cells; list the tips of one tree with --tips"
                .formatted(plain[0].shown(), plain[i].shown()));
      }
    }
    tipNames = isPhylip ? PhylipNames.of(plain, notes) : plain;
    distances = DistanceRows.of(forest, file.lengths(), tips);
  }

  @Override
  public void run(Pipeline out) throws IOException {
    out.add(this::writeHeader);
    int count = tipNames.length;
    int step = Math.max(1, Pipeline.PART_BYTES / USUAL_CELL_BYTES / Math.max(1, count));
    for (int row = 0; row < count; row += step) {
      int from = row;
      out.add(chunk -> writeRows(from, Math.min(count, from + step), chunk));
      out.progress((double) row / count);
    }
  }

  private void writeHeader(Chunk out) {
    if (isPhylip) {
      out.whole(tipNames.length);
    } else {
      for (Span name : tipNames) {
        out.put('\t').cell(name);
      }
    }
    out.put('\n');
  }

  private void writeRows(int from, int to, Chunk out) {
    for (int row = from; row < to; row++) {
      if (isPhylip) {
        distances.write(row, ' ', out.put(tipNames[row]));
      } else {
        distances.write(row, '\t', out.cell(tipNames[row]));
      }
      out.put('\n');
    }
  }

  private static int[] leaves(FixedForest forest) {
    return IntStream.range(0, forest.vertexCount())
        .filter(v -> forest.subtreeSize(v) == 1)
        .toArray();
  }
}
