package dev.coppice.cli.tree;

import static dev.coppice.fixed.FixedForest.NONE;

import dev.coppice.cli.numbers.Amounts;
import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.script.CommandReader;
import dev.coppice.cli.script.Output;
import dev.coppice.cli.script.Words;
import dev.coppice.cli.tree.toolbox.BallSums;
import dev.coppice.cli.tree.toolbox.ClosePairs;
import dev.coppice.cli.tree.toolbox.DiameterCache;
import dev.coppice.cli.tree.toolbox.Marks;
import dev.coppice.cli.tree.toolbox.OrderStatistics;
import dev.coppice.cli.tree.values.Extent;
import dev.coppice.cli.tree.values.Fold;
import dev.coppice.cli.tree.values.Quantities;
import dev.coppice.fixed.RootedForest;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Carries out the commands that may use an index, and tells the indexes of changes. */
final class Toolbox {
  private final TreeState forest;
  private final CommandReader<TreeCommand> read;
  private final Quantities values;
  private final Quantities lengths;
  private final OrderStatistics ranks;
  private final BallSums balls;
  private final Marks marks;
  private final DiameterCache diameters;
  private final ClosePairs pairs;
  private Scale scaleOfValues; // in which the indexes count

  Toolbox(TreeState forest) {
    this.forest = forest;
    read = forest.read;
    values = forest.values;
    lengths = forest.lengths;
    Supplier<RootedForest> shape = forest::shape;
    ranks = new OrderStatistics(shape, values);
    balls = new BallSums(shape, values);
    marks = new Marks(shape, lengths);
    diameters = new DiameterCache(shape, lengths);
    pairs = new ClosePairs(shape, lengths);
    scaleOfValues = values.scale();
  }

  void execute(TreeCommand command, Words words) {
    Output output = forest.backlog.settled();
    followScale();
    if (command == TreeCommand.PAIRS_WITHIN) {
      output.whole(pairs.within(read.number(words.get(1)))).endLine();
      return;
    }
    int a = read.vertex(words.get(1));
    switch (command) {
      case PATH_KTH -> kthSmallest(a, read.vertex(words.get(2)), words.get(3), output);
      case PATH_COUNT -> countAtMost(a, read.vertex(words.get(2)), words.get(3), output);
      case BALL_SUM -> values.printLine(balls.sum(a, read.edgeCount(words.get(2))), output);
      case DIAMETER -> lengths.printLine(diameters.of(a), output);
      case MARK, UNMARK -> mark(a, command == TreeCommand.MARK);
      case NEAREST_OTHER -> printMarked(a, marks.nearestOther(a), output);
      default -> printMarked(a, marks.find(a, command == TreeCommand.FARTHEST), output);
    }
  }

  int[] marked() {
    return marks.all();
  }

  void mark(int v, boolean isMarked) {
    if (marks.set(v, isMarked) && forest.undo.isRecording()) {
      forest.undo.onRollback(() -> marks.set(v, !isMarked));
    }
  }

  void valuesChanged(Extent scope, int v) {
    followScale();
    if (scope == Extent.VERTEX) {
      ranks.valueChanged(v);
      balls.valueChanged(v);
    } else {
      outdateValues();
    }
  }

  void lengthChanged(int u, int v) {
    marks.index.outdate();
    pairs.outdate();
    diameters.forget(u);
    diameters.forget(v);
  }

  /** Takes the ends of an edge that came or went, or a new vertex twice. Roots do not matter. */
  void shapeChanged(int u, int v) {
    outdateValues();
    lengthChanged(u, v);
  }

  String describe() {
    StringJoiner built = new StringJoiner(", ").setEmptyValue("none");
    Map.of("ranks", ranks.index, "ball sums", balls.index, "marks", marks.index).entrySet().stream()
        .filter(entry -> entry.getValue().isBuilt())
        .map(Map.Entry::getKey)
        .sorted()
        .forEach(built::add);
    return built + (diameters.walks() == 0 ? "" : "; walks for diameters: " + diameters.walks());
  }

  private void outdateValues() {
    ranks.index.outdate();
    balls.index.outdate();
  }

  private void followScale() {
    if (!values.scale().equals(scaleOfValues)) {
      scaleOfValues = values.scale();
      outdateValues();
    }
  }

  private void kthSmallest(int a, int b, Span word, Output output) {
    int k = read.edgeCount(word);
    if (k == 0 || !forest.shape().connected(a, b) || k > forest.shape().hops(a, b) + 1) {
      output.word("none").endLine();
    } else {
      values.printLine(Amounts.toDecimal(ranks.kthSmallest(a, b, k - 1)), output);
    }
  }

  private void countAtMost(int a, int b, Span word, Output output) {
    Numeral limit = read.number(word);
    if (forest.shape().connected(a, b)) {
      output.whole(ranks.countAtMost(a, b, limit)).endLine();
    } else {
      output.word("none").endLine();
    }
  }

  private void printMarked(int from, int marked, Output output) {
    if (marked == NONE) {
      output.word("none").endLine();
    } else {
      output.name(forest.names.name(marked, new Span()));
      lengths.fold(Fold.SUM, Extent.PATH, from, marked);
    }
  }
}
