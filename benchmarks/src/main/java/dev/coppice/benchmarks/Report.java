package dev.coppice.benchmarks;

import dev.coppice.benchmarks.Baseline.Structure;
import dev.coppice.shapes.Shape;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Prints the results as Markdown tables with a column for each shape. */
record Report(List<Heat> paths, List<Heat> all, List<Heat> ancestors, Map<Shape, Double> bytes) {
  private static final String MISSING = "";

  void print(PrintWriter out) {
    ratios(out);
    times(out, "The `path` mix", paths, Structure.values(), LayerTrial.values());
    times(out, "The `all` mix", all, Structure.values(), LayerTrial.values());
    times(out, "Lowest common ancestors", ancestors, LcaTrial.values());

    header(out, "Whole processes", paths, "seconds");
    row(
        out,
        "C++, the fastest",
        paths,
        h -> number(h.median(h.fastest(Structure.ALL, Result::process), Result::process)));
    row(
        out,
        WholeCommand.TREE.label(),
        paths,
        h -> number(h.median(WholeCommand.TREE, Result::process)));

    header(out, "Memory", paths, "bytes a vertex");
    row(
        out,
        "forest and path layer",
        paths,
        h -> number(bytes.getOrDefault(h.spec.shape(), Double.NaN)));
    out.flush();
  }

  private void ratios(PrintWriter out) {
    header(out, "Ratios", paths, "times as fast", "five shapes");
    againstBaseline(out, "`path` mix, single calls", paths, LayerTrial.PATHS, Result::operations);
    againstBaseline(
        out, "`path` mix, batches", paths, LayerTrial.PATHS_BATCHED, Result::operations);
    againstBaseline(out, "`all` mix, single calls", all, LayerTrial.SUBTREES, Result::operations);
    againstBaseline(
        out, "`all` mix, batches", all, LayerTrial.SUBTREES_BATCHED, Result::operations);
    againstBaseline(out, "whole process", paths, WholeCommand.TREE, Result::process);
    againstTwin(out, paths, LayerTrial.SINGLE_TREE, Structure.SINGLE);
    againstTwin(out, all, LayerTrial.SINGLE_TREE, Structure.SINGLE);
    againstTwin(out, paths, LayerTrial.TREE_PER_CHAIN, Structure.PER_CHAIN);
    againstTwin(out, paths, LayerTrial.BALANCED, Structure.BALANCED);
    ratio(
        out,
        "`LcaIndex` against JGraphT",
        ancestors,
        h -> h.speedup(LcaTrial.INDEX, LcaTrial.PEERS, Result::operations));
  }

  private void againstBaseline(
      PrintWriter out,
      String label,
      List<Heat> heats,
      Contender ours,
      ToDoubleFunction<Result> time) {
    ratio(out, label, heats, heat -> heat.speedup(ours, Structure.ALL, time));
  }

  private void againstTwin(PrintWriter out, List<Heat> heats, Contender ours, Structure twin) {
    String label = ours.label() + " against its twin, `" + heats.get(0).spec.mix() + "` mix";
    ratio(out, label, heats, heat -> heat.speedup(ours, List.of(twin), Result::operations));
  }

  private void ratio(
      PrintWriter out, String label, List<Heat> heats, ToDoubleFunction<Heat> ratio) {
    double[] usual =
        heats.stream().filter(heat -> !heat.spec.shape().isHard()).mapToDouble(ratio).toArray();
    List<String> cells =
        new ArrayList<>(List.of(number(usual.length == 5 ? geometricMean(usual) : Double.NaN)));
    for (Heat column : paths) {
      Stream<Heat> heat = heats.stream().filter(h -> h.spec.shape() == column.spec.shape());
      cells.add(number(heat.mapToDouble(ratio).findAny().orElse(Double.NaN)));
    }
    line(out, label, cells);
  }

  private static void times(
      PrintWriter out, String title, List<Heat> heats, Contender[]... groups) {
    header(out, title, heats, "seconds (build)");
    for (Contender[] group : groups) {
      for (Contender contender : group) {
        row(out, contender.label(), heats, heat -> withBuild(heat, contender));
      }
    }
  }

  private static String withBuild(Heat heat, Contender contender) {
    String operations = number(heat.median(contender, Result::operations));
    return operations.equals(MISSING)
        ? MISSING
        : operations + " (" + number(heat.median(contender, Result::build)) + ")";
  }

  private static void header(
      PrintWriter out, String title, List<Heat> heats, String corner, String... leading) {
    List<String> names = new ArrayList<>(List.of(leading));
    heats.forEach(heat -> names.add(heat.spec.shape().toString()));
    out.printf("%n### %s%n%n", title);
    line(out, corner, names);
    line(out, "---", Collections.nCopies(names.size(), "---:"));
  }

  private static void row(
      PrintWriter out, String label, List<Heat> heats, Function<Heat, String> cell) {
    line(out, label, heats.stream().map(cell).toList());
  }

  /** Prints a line, unless nothing in it was measured. */
  private static void line(PrintWriter out, String label, List<String> cells) {
    if (!cells.stream().allMatch(MISSING::equals)) {
      out.println("| " + label + " | " + String.join(" | ", cells) + " |");
    }
  }

  static double geometricMean(double... ratios) {
    return Math.exp(Arrays.stream(ratios).map(Math::log).average().orElseThrow());
  }

  private static String number(double value) {
    return Double.isNaN(value)
        ? MISSING
        : String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.1f", value);
  }
}
