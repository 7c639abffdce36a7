package dev.coppice.cli;

import dev.coppice.cli.jobs.Job;
import dev.coppice.cli.jobs.MatrixJob;
import dev.coppice.cli.jobs.VertexList;
import dev.coppice.io.ForestFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options of {@code coppice matrix}. */
@Command(
    name = "matrix",
    description = "Prints the distances between all leaves of a tree, or those listed.",
    customSynopsis = "coppice matrix FILE [--tips LIST] [--phylip] [OPTION]...",
    footerHeading = "%nExamples:%n",
    footer = {
      "  coppice matrix life.nwk --output distances.tsv.gz",
      "  coppice matrix life.nwk --tips mine.txt --phylip"
    },
    sortOptions = false)
final class MatrixSubcommand extends TableSubcommand {
  @Option(
      names = "--tips",
      paramLabel = "LIST",
      description = "Takes the rows and columns from a file with one name a line.")
  @Nullable Path tips;

  @Option(names = "--phylip", description = "Writes a square matrix in PHYLIP's format.")
  boolean phylip;

  @Override
  Job load(Streams streams, Messages messages) throws IOException {
    checkTableName();
    ForestFile forest = readForest(messages);
    int[] listed = tips == null ? null : VertexList.read(finder(forest, tips, streams, messages));
    return new MatrixJob(forest, listed, phylip, messages);
  }
}
