package dev.coppice.benchmarks.command;

import static dev.coppice.benchmarks.harness.Tables.header;
import static dev.coppice.benchmarks.harness.Tables.line;
import static dev.coppice.benchmarks.harness.Tables.number;

import dev.coppice.benchmarks.harness.Contender;
import dev.coppice.benchmarks.harness.Processes;
import dev.coppice.benchmarks.harness.Result;
import dev.coppice.benchmarks.harness.Results;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Times whole jobs on a large taxonomy: {@code totals}, and {@code lca} beside a plain loop. */
public record JobSuite(Path folder, Path launcher, int rounds, PrintWriter out) {
  private static final String RANKS = "phylum,genus";

  public void run(int taxa, int reads) throws IOException {
    Processes processes = new Processes(folder);
    Path files = Files.createDirectories(folder.resolve("jobs"));
    RandomTaxonomy taxonomy = new RandomTaxonomy(taxa);
    Path table = files.resolve("taxa.csv");
    Path nodes = files.resolve("nodes.dmp");
    Path rows = files.resolve("reads.tsv");
    taxonomy.writeTable(table);
    taxonomy.writeNodes(nodes);
    taxonomy.writeNames(files.resolve("names.dmp"));
    taxonomy.writeReads(rows, reads);
    processes.run(command("--version")); // builds it, off the clock

    Contender totals = () -> "`./coppice totals`, from CSV";
    Contender lca = () -> "`./coppice lca --ranks " + RANKS + "`";
    Contender loop = () -> "the same by a loop over hash maps";
    Results sums = new Results("totals");
    Results ancestors = new Results("the ancestors of reads");
    for (int round = 0; round < rounds; round++) {
      sums.add(totals, processes.wholeTable(command("totals", table.toString())));
      ancestors.add(
          lca,
          processes.wholeTable(
              command("lca", nodes.toString(), rows.toString(), "--ranks", RANKS)));
      ancestors.add(
          loop, processes.wholeTable(Processes.javaCommand(HashMapLoop.class, nodes, rows, RANKS)));
    }
    header(
        out, "%,d taxa and %,d reads of five hits".formatted(taxa, reads), "", List.of("seconds"));
    print(totals, sums);
    print(lca, ancestors);
    print(loop, ancestors);
    out.flush();
  }

  private void print(Contender contender, Results results) {
    line(out, contender.label(), List.of(number(results.median(contender, Result::process))));
  }

  private List<String> command(String... arguments) {
    return Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments)).toList();
  }
}
