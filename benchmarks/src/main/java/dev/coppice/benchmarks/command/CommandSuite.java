package dev.coppice.benchmarks.command;

import static dev.coppice.benchmarks.harness.Tables.header;
import static dev.coppice.benchmarks.harness.Tables.line;
import static dev.coppice.benchmarks.harness.Tables.number;

import dev.coppice.benchmarks.forests.LcaTrial;
import dev.coppice.benchmarks.harness.Contender;
import dev.coppice.benchmarks.harness.Processes;
import dev.coppice.benchmarks.harness.Result;
import dev.coppice.benchmarks.harness.Results;
import dev.coppice.benchmarks.harness.WholeCommand;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Times whole processes: a large taxonomy beside JGraphT, and a short run beside a bare JVM. */
public record CommandSuite(Path folder, Path launcher, int rounds, PrintWriter out) {
  private static final int STARTS_A_ROUND = 10;

  public void run(int taxa, int questions) throws IOException {
    Processes processes = new Processes(folder);
    start(processes);
    taxonomy(processes, taxa, questions);
    stored(processes, taxa);
    out.flush();
  }

  private void start(Processes processes) throws IOException {
    Path tree = folder.resolve("ten");
    Files.write(tree, IntStream.rangeClosed(1, 10).mapToObj(v -> v / 2 + " " + v).toList());
    List<String> ours = List.of(launcher.toString(), "tree", tree.toString(), "-e", "lca 8 10");
    List<String> bare =
        List.of(Processes.JAVA, "-cp", OneLine.copiedTo(folder), OneLine.class.getName());
    Contender oneLine = () -> "a Java program that prints one line";
    processes.run(ours); // builds it, off the clock
    Results results = new Results("ten lines");
    for (int turn = 0; turn < rounds * STARTS_A_ROUND; turn++) {
      results.add(WholeCommand.TREE, processes.whole(ours));
      results.add(oneLine, processes.whole(bare));
    }
    header(out, "A file of ten lines", "", List.of("milliseconds", "times the bare program's"));
    for (Contender each : List.of(WholeCommand.TREE, oneLine)) {
      double seconds = results.median(each, Result::process);
      line(
          out,
          each.label(),
          List.of(
              number(1e3 * seconds), number(seconds / results.median(oneLine, Result::process))));
    }
  }

  private void taxonomy(Processes processes, int taxa, int questions) throws IOException {
    Path nodes = folder.resolve("nodes.dmp");
    Path script = folder.resolve("script");
    RandomTaxonomy taxonomy = new RandomTaxonomy(taxa);
    taxonomy.writeNodes(nodes);
    taxonomy.writeQuestions(script, questions);
    Results results = new Results("a taxonomy");
    List<LcaTrial> peers = LcaTrial.PEERS;
    for (int round = 0; round < rounds; round++) {
      results.add(
          WholeCommand.TREE,
          processes.whole(
              List.of(launcher.toString(), "tree", nodes.toString(), script.toString())));
      for (LcaTrial peer : peers) {
        results.add(
            peer, processes.whole(Processes.javaCommand(TaxonomyPeer.class, nodes, script, peer)));
      }
      peers = List.of(results.fastest(LcaTrial.PEERS, Result::process));
    }
    String title = "%,d taxa and %,d common ancestors".formatted(taxa, questions);
    header(out, title, "", List.of("seconds", "times the command's"));
    double ours = results.median(WholeCommand.TREE, Result::process);
    line(out, WholeCommand.TREE.label(), List.of(number(ours), number(1)));
    for (LcaTrial peer : LcaTrial.PEERS) {
      double seconds = results.median(peer, Result::process);
      line(out, peer.label(), List.of(number(seconds), number(seconds / ours)));
    }
  }

  /** Times one question by name, from the dump and from a .coppice file that is made of it. */
  private void stored(Processes processes, int taxa) throws IOException {
    Path files = Files.createDirectories(folder.resolve("stored"));
    Path nodes = files.resolve("nodes.dmp");
    Path stored = files.resolve("taxa.coppice");
    RandomTaxonomy taxonomy = new RandomTaxonomy(taxa);
    taxonomy.writeNodes(nodes);
    taxonomy.writeNames(files.resolve("names.dmp"));
    processes.run(tree(nodes, "save \"" + stored + "\""));
    String question = "depth \"" + RandomTaxonomy.name(taxa / 2) + "\"";
    Contender fromDump = () -> "from `nodes.dmp` and `names.dmp`";
    Contender fromStored = () -> "from a `.coppice` file";
    Results results = new Results("a question by name");
    for (int round = 0; round < rounds; round++) {
      results.add(fromDump, processes.whole(tree(nodes, question)));
      results.add(fromStored, processes.whole(tree(stored, question)));
    }
    String title = "%,d taxa and one question by name".formatted(taxa);
    header(out, title, "", List.of("seconds", "times the stored file's"));
    double least = results.median(fromStored, Result::process);
    for (Contender contender : List.of(fromStored, fromDump)) {
      double seconds = results.median(contender, Result::process);
      line(out, contender.label(), List.of(number(seconds), number(seconds / least)));
    }
  }

  private List<String> tree(Path file, String command) {
    return List.of(launcher.toString(), "tree", file.toString(), "-e", command);
  }
}
