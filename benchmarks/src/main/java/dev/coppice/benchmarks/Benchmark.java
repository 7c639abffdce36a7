package dev.coppice.benchmarks;

import static java.util.Objects.requireNonNullElse;

import dev.coppice.benchmarks.command.CommandSuite;
import dev.coppice.benchmarks.command.JobSuite;
import dev.coppice.benchmarks.flow.FlowSuite;
import dev.coppice.benchmarks.forests.Baseline;
import dev.coppice.benchmarks.forests.CallSuite;
import dev.coppice.benchmarks.forests.DynamicSuite;
import dev.coppice.benchmarks.forests.FixedReport;
import dev.coppice.benchmarks.forests.HierarchyTrial;
import dev.coppice.benchmarks.forests.LifeTrial;
import dev.coppice.benchmarks.forests.Referee;
import dev.coppice.benchmarks.graphs.GraphLifeTrial;
import dev.coppice.benchmarks.graphs.GraphSuite;
import dev.coppice.benchmarks.graphs.SpanningSuite;
import dev.coppice.benchmarks.harness.Heat;
import dev.coppice.benchmarks.harness.OutsideCommands;
import dev.coppice.benchmarks.harness.Processes;
import dev.coppice.benchmarks.harness.TreeSource;
import dev.coppice.benchmarks.harness.Workload;
import dev.coppice.benchmarks.scale.ScaleSuite;
import dev.coppice.benchmarks.scale.SmallTrial;
import dev.coppice.benchmarks.toolbox.ToolboxSuite;
import dev.coppice.shapes.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Runs every contender on every shape, and prints the tables. */
@Command(
    name = "benchmarks/run",
    showDefaultValues = true,
    description = "Times Coppice beside its peers, compares the answers, and prints tables.")
public final class Benchmark implements Callable<Integer> {
  private static final List<Shape> ANCESTOR_SHAPES = List.of(Shape.RANDOM, Shape.NEAR_PATH);

  private static final List<Shape> DYNAMIC_SHAPES =
      List.of(Shape.RANDOM, Shape.DEEP, Shape.NEAR_PATH);

  private static final List<Shape> MOVING_SHAPES =
      List.of(Shape.SHALLOW, Shape.RANDOM, Shape.DEEP, Shape.NEAR_PATH);

  private final CommandLine commandLine = new CommandLine(this);

  @Parameters(
      arity = "0..1",
      paramLabel = "BASELINE",
      description = "another folder with a baseline.cpp")
  private @Nullable Path givenBaseline;

  @Option(names = "--vertices", description = "or the arcs of a flow problem")
  private int vertices = 1_000_000;

  @Option(
      names = "--operations",
      description = "by default 5,000,000 if fixed, and otherwise 1,500,000")
  private @Nullable Integer givenOperations;

  @Option(names = "--suites", split = ",", paramLabel = "SUITE")
  private List<Suite> suites = new ArrayList<>(Arrays.asList(Suite.values()));

  @Option(
      names = "--data",
      paramLabel = "FOLDER",
      description = "holds the real data, as docs/benchmarks.md lists it")
  private @Nullable Path data;

  @Option(names = "--rounds", description = "turns for each side of a headline ratio")
  private int rounds = 3;

  @Option(
      names = "--shapes",
      split = ",",
      paramLabel = "SHAPE",
      description = "by default all nine if fixed, and otherwise two to four")
  private @Nullable List<Shape> givenShapes;

  @Option(
      names = "--peer",
      paramLabel = "NAME=COMMAND",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description = "an outside program to time; docs/benchmarks.md says what it must do")
  private Map<String, String> peers = new LinkedHashMap<>();

  @Option(
      names = "--save",
      paramLabel = "FOLDER",
      description = "keeps there the text of the workloads that outside programs are given")
  private @Nullable Path saved;

  @Option(names = "--project", hidden = true)
  private Path project = Path.of(".");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "shows this help")
  boolean help;

  private Benchmark() {}

  /** Takes the options that {@code --help} lists. */
  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new Benchmark().commandLine.setExecutionExceptionHandler(Benchmark::explain);
  }

  /** A contender that fails or disagrees needs no trace of the runner's stack. */
  private static int explain(Exception failure, CommandLine command, CommandLine.ParseResult parsed)
      throws Exception {
    if (!(failure instanceof IllegalStateException)) {
      throw failure;
    }
    command.getErr().println(failure.getMessage());
    return 1;
  }

  @Override
  public Integer call() throws IOException {
    if (vertices < 2 || (givenOperations != null && givenOperations < 1) || rounds < 1) {
      throw new ParameterException(
          commandLine, "give at least 2 vertices, 1 operation and 1 round");
    }
    if (givenBaseline != null && !Files.isRegularFile(givenBaseline.resolve("baseline.cpp"))) {
      throw new ParameterException(commandLine, givenBaseline + " has no baseline.cpp");
    }
    Path folder = Files.createDirectories(project.resolve("target/benchmark"));
    var outside = new OutsideCommands(folder, peers, saved);
    var referee =
        new Referee(
            folder, baseline(), project.resolve("coppice"), outside, rounds, commandLine.getErr());
    if (suites.contains(Suite.FIXED)) {
      runFixed(referee, requireNonNullElse(givenOperations, 5_000_000));
    }
    int changes = requireNonNullElse(givenOperations, 1_500_000);
    var dynamic = new DynamicSuite(referee, vertices, changes, commandLine.getOut());
    if (suites.contains(Suite.DYNAMIC)) {
      printSetting(changes);
      dynamic.runPaths(requireNonNullElse(givenShapes, MOVING_SHAPES), data);
    }
    if (suites.contains(Suite.EULER_TOUR)) {
      printSetting(changes);
      dynamic.runTours(requireNonNullElse(givenShapes, DYNAMIC_SHAPES));
    }
    if (suites.contains(Suite.FOREST_PHASES)) {
      List<Shape> shapes = requireNonNullElse(givenShapes, DYNAMIC_SHAPES);
      LifeTrial.runAll(
          new Processes(folder), outside, shapes, vertices, rounds, commandLine.getOut());
    }
    if (suites.contains(Suite.HIERARCHY)) {
      HierarchyTrial.runAll(
          new Processes(folder), data, vertices, changes, rounds, commandLine.getOut());
    }
    if (suites.contains(Suite.GRAPH_PHASES)) {
      GraphLifeTrial.runAll(
          new Processes(folder), outside, vertices / 10, rounds, commandLine.getOut());
    }
    if (suites.contains(Suite.GRAPH)) {
      int operations = requireNonNullElse(givenOperations, 1_500_000);
      printSetting(operations);
      new GraphSuite(new Processes(folder), rounds, commandLine.getOut())
          .run(data, vertices, operations);
    }
    if (suites.contains(Suite.TOOLBOX)) {
      int operations = requireNonNullElse(givenOperations, 1_500_000);
      printSetting(operations);
      new ToolboxSuite(folder, project.resolve("coppice"), rounds, commandLine.getOut())
          .run(requireNonNullElse(givenShapes, ANCESTOR_SHAPES), vertices, operations);
    }
    double secondsOnShortPasses = Math.min(1, vertices / 1e6);
    if (suites.contains(Suite.SPANNING)) {
      new SpanningSuite(new Processes(folder), rounds, secondsOnShortPasses, commandLine.getOut())
          .run(data, vertices);
    }
    if (suites.contains(Suite.FLOW)) {
      new FlowSuite(new Processes(folder), rounds, secondsOnShortPasses, commandLine.getOut())
          .run(data, vertices);
    }
    if (suites.contains(Suite.ANCESTORS)) {
      runAncestors(referee, requireNonNullElse(givenOperations, 5_000_000));
    }
    if (suites.contains(Suite.COMMAND) && Files.exists(project.resolve("coppice"))) {
      new CommandSuite(folder, project.resolve("coppice"), rounds, commandLine.getOut())
          .run((int) (vertices * 2.6), requireNonNullElse(givenOperations, 1_000_000));
    }
    if (suites.contains(Suite.JOBS) && Files.exists(project.resolve("coppice"))) {
      new JobSuite(folder, project.resolve("coppice"), rounds, commandLine.getOut())
          .run((int) (vertices * 2.6), requireNonNullElse(givenOperations, 10_000_000));
    }
    if (suites.contains(Suite.CALLS)) {
      new CallSuite(new Processes(folder), commandLine.getOut())
          .run(
              requireNonNullElse(givenShapes, List.of(Shape.values())),
              vertices,
              requireNonNullElse(givenOperations, 1_500_000));
    }
    if (suites.contains(Suite.SCALE)) {
      new ScaleSuite(folder, project.resolve("coppice"), rounds, commandLine.getOut())
          .run(vertices, requireNonNullElse(givenOperations, 1_000_000));
    }
    if (suites.contains(Suite.SMALL)) {
      SmallTrial.runAll(new Processes(folder), commandLine.getOut());
    }
    return 0;
  }

  private void runFixed(Referee referee, int operations) throws IOException {
    List<Heat> paths = new ArrayList<>();
    List<Heat> all = new ArrayList<>();
    Map<TreeSource, Double> bytes = new HashMap<>();
    for (Shape shape : requireNonNullElse(givenShapes, List.of(Shape.values()))) {
      var spec = new Workload.Spec(shape, Workload.Mix.PATH, vertices, operations);
      bytes.put(spec.tree(), referee.bytesPerVertex(spec));
      paths.add(referee.layers(spec));
      all.add(referee.layers(new Workload.Spec(shape, Workload.Mix.ALL, vertices, operations)));
    }
    printSetting(operations);
    new FixedReport(paths, all, bytes).print(commandLine.getOut());
  }

  private void runAncestors(Referee referee, int operations) {
    List<Heat> heats =
        requireNonNullElse(givenShapes, ANCESTOR_SHAPES).stream()
            .map(shape -> new Workload.Spec(shape, Workload.Mix.PATH, vertices, operations))
            .map(referee::commonAncestors)
            .toList();
    printSetting(operations);
    FixedReport.printAncestors(commandLine.getOut(), heats);
  }

  /** Returns the folder of the C++, unless it cannot be run here. */
  private @Nullable Path baseline() {
    Path own = project.resolve("benchmarks/baseline");
    if (givenBaseline != null || !Files.isDirectory(own)) {
      return givenBaseline;
    }
    if (!Baseline.canCompile()) {
      commandLine.getErr().println("g++ is not on the PATH, so the C++ baseline is left out");
      return null;
    }
    return own;
  }

  private void printSetting(int operations) {
    commandLine
        .getOut()
        .printf(
            "%n%,d vertices, %,d operations, Java %s, %d cores%n",
            vertices, operations, Runtime.version(), Runtime.getRuntime().availableProcessors());
  }

  private enum Suite {
    FIXED,
    DYNAMIC,
    EULER_TOUR,
    FOREST_PHASES,
    HIERARCHY,
    GRAPH_PHASES,
    GRAPH,
    TOOLBOX,
    SPANNING,
    FLOW,
    ANCESTORS,
    COMMAND,
    JOBS,
    CALLS,
    SCALE,
    SMALL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
