package dev.coppice.benchmarks;

import static dev.coppice.benchmarks.LayerTrial.PATHS;
import static dev.coppice.benchmarks.LayerTrial.PATHS_BATCHED;
import static dev.coppice.benchmarks.LayerTrial.SUBTREES;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs heats. Everyone runs once; those in a headline ratio then take more turns, alternating. */
final class Referee {
  private final Processes processes;
  private final @Nullable Baseline baseline;
  private final Path launcher;
  private final Path edges;
  private final Path script;
  private final int rounds;
  private final PrintWriter progress;

  Referee(
      Path folder,
      @Nullable Path baselineSources,
      Path launcher,
      int rounds,
      PrintWriter progress) {
    processes = new Processes(folder);
    baseline = baselineSources == null ? null : new Baseline(baselineSources, folder, processes);
    edges = folder.resolve("edges");
    script = folder.resolve("script");
    this.launcher = launcher;
    this.rounds = rounds;
    this.progress = progress;
  }

  Heat layers(Workload.Spec spec) throws IOException {
    Heat heat = new Heat(spec);
    List<Contender> all = new ArrayList<>(List.of(LayerTrial.values()));
    List<Contender> headline =
        new ArrayList<>(
            spec.mix() == Workload.Mix.PATH ? List.of(PATHS, PATHS_BATCHED) : List.of(SUBTREES));
    if (baseline != null) {
      new Workload(spec).write(edges, script);
      processes.run(List.of(launcher.toString(), "--help")); // builds it, off the clock
      all.addAll(Baseline.Structure.ALL);
      all.add(WholeCommand.TREE);
    }
    round(heat, all, contender -> runLayers(contender, spec));
    if (baseline != null) {
      headline.add(heat.fastest(Baseline.Structure.ALL, Result::operations));
      headline.add(WholeCommand.TREE);
    }
    for (int round = 1; round < rounds; round++) {
      round(heat, headline, contender -> runLayers(contender, spec));
    }
    return heat;
  }

  Heat commonAncestors(Workload.Spec spec) {
    Heat heat = new Heat(spec);
    Function<LcaTrial, Result> run =
        trial -> Result.parse(processes.java(LcaTrial.class, spec, trial.name()));
    round(heat, List.of(LcaTrial.values()), run);
    for (int round = 1; round < rounds; round++) {
      round(heat, List.of(LcaTrial.INDEX, heat.fastest(LcaTrial.PEERS, Result::operations)), run);
    }
    return heat;
  }

  double bytesPerVertex(Workload.Spec spec) {
    return Double.parseDouble(processes.java(MemoryTrial.class, spec, ""));
  }

  private <C extends Contender> void round(Heat heat, List<C> contenders, Function<C, Result> run) {
    for (C contender : contenders) {
      if (contender.canRun(heat.spec.mix())) {
        Result result = run.apply(contender);
        heat.add(contender, result);
        double seconds = contender == WholeCommand.TREE ? result.process() : result.operations();
        progress.printf(
            "%s, %s mix, %s: %.2f s%n",
            heat.spec.shape(), heat.spec.mix(), contender.label(), seconds);
      }
    }
  }

  private Result runLayers(Contender contender, Workload.Spec spec) {
    if (contender instanceof LayerTrial trial) {
      return Result.parse(processes.java(LayerTrial.class, spec, trial.name()));
    }
    if (baseline != null && contender instanceof Baseline.Structure structure) {
      return baseline.run(structure, edges, script);
    }
    List<String> command =
        List.of(launcher.toString(), "tree", edges.toString(), script.toString());
    return new Result(
        Double.NaN, Double.NaN, processes.run(command).seconds(), processes.answers());
  }
}
