package dev.coppice.benchmarks;

import dev.coppice.shapes.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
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

  private final CommandLine commandLine = new CommandLine(this);

  @Parameters(arity = "0..1", paramLabel = "BASELINE", description = "the folder of baseline.cpp")
  private @Nullable Path baseline;

  @Option(names = "--vertices")
  private int vertices = 1_000_000;

  @Option(names = "--operations")
  private int operations = 5_000_000;

  @Option(names = "--rounds", description = "turns for each side of a headline ratio")
  private int rounds = 3;

  @Option(names = "--shapes", split = ",", paramLabel = "SHAPE")
  private List<Shape> shapes = new ArrayList<>(Arrays.asList(Shape.values()));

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
    return new Benchmark().commandLine;
  }

  @Override
  public Integer call() throws IOException {
    if (vertices < 2 || operations < 1 || rounds < 1) {
      throw new ParameterException(
          commandLine, "give at least 2 vertices, 1 operation and 1 round");
    }
    if (baseline != null && !Files.isRegularFile(baseline.resolve("baseline.cpp"))) {
      throw new ParameterException(commandLine, baseline + " has no baseline.cpp");
    }
    Path folder = Files.createDirectories(project.resolve("target/benchmark"));
    var referee =
        new Referee(folder, baseline, project.resolve("coppice"), rounds, commandLine.getErr());
    List<Heat> paths = new ArrayList<>();
    List<Heat> all = new ArrayList<>();
    List<Heat> ancestors = new ArrayList<>();
    Map<Shape, Double> bytes = new EnumMap<>(Shape.class);
    for (Shape shape : shapes) {
      var spec = new Workload.Spec(shape, Workload.Mix.PATH, vertices, operations);
      bytes.put(shape, referee.bytesPerVertex(spec));
      paths.add(referee.layers(spec));
      all.add(referee.layers(new Workload.Spec(shape, Workload.Mix.ALL, vertices, operations)));
      if (ANCESTOR_SHAPES.contains(shape)) {
        ancestors.add(referee.commonAncestors(spec));
      }
    }
    commandLine
        .getOut()
        .printf(
            "%,d vertices, %,d operations, Java %s, %d cores%n",
            vertices, operations, Runtime.version(), Runtime.getRuntime().availableProcessors());
    new Report(paths, all, ancestors, bytes).print(commandLine.getOut());
    return 0;
  }
}
