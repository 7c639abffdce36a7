package dev.coppice.benchmarks;

import dev.coppice.shapes.Shape;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A tree and uniformly drawn operations on it, the same in every process that makes them. */
final class Workload {
  static final int PATH_ADD = 0;
  static final int PATH_MAX = 1;
  static final int SUBTREE_ADD = 2;
  static final int SUBTREE_MAX = 3;
  private static final int LARGEST_AMOUNT = 1_000_000;

  final int[] parents;
  final int[] kinds;
  final int[] starts;
  final int[] ends;
  final int[] amounts;

  Workload(Spec spec) {
    var random = new SplittableRandom(1);
    parents = spec.shape.parents(spec.vertices, random);
    kinds =
        random
            .ints(spec.operations, 0, spec.mix == Mix.PATH ? SUBTREE_ADD : SUBTREE_MAX + 1)
            .toArray();
    starts = random.ints(spec.operations, 0, spec.vertices).toArray();
    ends = random.ints(spec.operations, 0, spec.vertices).toArray();
    amounts = random.ints(spec.operations, -LARGEST_AMOUNT, LARGEST_AMOUNT + 1).toArray();
  }

  /** Writes the edge list, in random order, and the script. */
  void write(Path edges, Path script) throws IOException {
    var random = new SplittableRandom(2);
    int[] children = IntStream.range(1, parents.length).toArray();
    try (Writer out = Files.newBufferedWriter(edges)) {
      for (int left = children.length; left > 0; left--) {
        int drawn = random.nextInt(left);
        out.write(parents[children[drawn]] + " " + children[drawn] + "\n");
        children[drawn] = children[left - 1];
      }
    }
    try (Writer out = Files.newBufferedWriter(script)) {
      for (int i = 0; i < kinds.length; i++) {
        out.write(
            switch (kinds[i]) {
              case PATH_ADD -> "path-add " + starts[i] + " " + ends[i] + " " + amounts[i] + "\n";
              case PATH_MAX -> "path-max " + starts[i] + " " + ends[i] + "\n";
              case SUBTREE_ADD -> "subtree-add " + starts[i] + " " + amounts[i] + "\n";
              default -> "subtree-max " + starts[i] + "\n";
            });
      }
    }
  }

  /** Which operations are drawn: add and maximum on paths, or on subtrees too. */
  enum Mix {
    PATH,
    ALL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** All that is needed to make a workload again in another process. */
  record Spec(Shape shape, Mix mix, int vertices, int operations) {
    /** Reads the first four arguments. */
    static Spec parse(String[] arguments) {
      return new Spec(
          Shape.valueOf(arguments[0]),
          Mix.valueOf(arguments[1]),
          Integer.parseInt(arguments[2]),
          Integer.parseInt(arguments[3]));
    }

    List<String> arguments() {
      return List.of(
          shape.name(), mix.name(), Integer.toString(vertices), Integer.toString(operations));
    }

    /** Returns a small workload of the same kind, to warm up on. */
    Spec warmUp() {
      return new Spec(shape, mix, Math.min(vertices, 50_000), Math.min(operations, 400_000));
    }
  }
}
