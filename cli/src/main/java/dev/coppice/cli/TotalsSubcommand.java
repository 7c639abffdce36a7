package dev.coppice.cli;

import dev.coppice.cli.jobs.Job;
import dev.coppice.cli.jobs.TotalsTable;
import dev.coppice.io.ForestFile;
import dev.coppice.io.names.Names;
import dev.coppice.io.text.Report;
import java.io.IOException;
import picocli.CommandLine.Command;

/** The options of {@code coppice totals}. */
@Command(
    name = "totals",
    description = "Lists every vertex with its depth, and the size and the sum of its subtree.",
    customSynopsis = "coppice totals FILE [OPTION]...",
    footerHeading = "%nExamples:%n",
    footer = {
      "  coppice totals staff.csv --value-column salary",
      "  coppice totals nodes.dmp --values reads.tsv --names --output clades.csv.gz"
    },
    sortOptions = false)
final class TotalsSubcommand extends RootedTableSubcommand {
  @Override
  Job load(Streams streams, Messages messages) throws IOException {
    checkTableName();
    ForestFile forest = readForest(messages);
    return new TotalsTable(
        Names.of(forest.names()), parents(forest), forest.values(), Report.separator(destination));
  }
}
