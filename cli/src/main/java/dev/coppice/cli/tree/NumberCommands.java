package dev.coppice.cli.tree;

import dev.coppice.cli.script.CommandException;
import dev.coppice.cli.script.CommandReader;
import dev.coppice.cli.script.Words;
import dev.coppice.cli.tree.toolbox.Spans;
import dev.coppice.cli.tree.values.Extent;
import dev.coppice.cli.tree.values.Fold;
import dev.coppice.cli.tree.values.Quantities;
import dev.coppice.fixed.RootedForest;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import java.math.BigDecimal;
import java.util.Arrays;

/** Carries out the commands that fold or change values and lengths. */
final class NumberCommands {
  private final TreeState forest;
  private final CommandReader<TreeCommand> read;
  private final Quantities values;
  private final Quantities lengths;

  NumberCommands(TreeState forest) {
    this.forest = forest;
    read = forest.read;
    values = forest.values;
    lengths = forest.lengths;
  }

  void execute(TreeCommand command, Words words) {
    int a = read.vertex(words.get(1));
    switch (command) {
      case DISTANCE -> foldPath(lengths, Fold.SUM, a, second(words));
      case GET -> values.get(a);
      case SET, ADD -> change(command == TreeCommand.ADD, Extent.VERTEX, a, a, words);
      case PATH_SUM -> foldPath(values, Fold.SUM, a, second(words));
      case PATH_MIN -> foldPath(values, Fold.MIN, a, second(words));
      case PATH_MAX -> foldPath(values, Fold.MAX, a, second(words));
      case PATH_ADD, PATH_SET ->
          change(command == TreeCommand.PATH_ADD, Extent.PATH, a, endOfPath(a, words), words);
      case SUBTREE_SUM -> values.fold(Fold.SUM, Extent.SUBTREE, a, a);
      case SUBTREE_MIN -> values.fold(Fold.MIN, Extent.SUBTREE, a, a);
      case SUBTREE_MAX -> values.fold(Fold.MAX, Extent.SUBTREE, a, a);
      case SUBTREE_ADD, SUBTREE_SET ->
          change(command == TreeCommand.SUBTREE_ADD, Extent.SUBTREE, a, a, words);
      case SET_LENGTH -> setLength(a, second(words), words);
      case EDGE_MIN -> extremeLength(Fold.MIN, a, second(words));
      case EDGE_MAX -> extremeLength(Fold.MAX, a, second(words));
      case SPAN -> span(read.vertices(words));
      default -> throw new IllegalArgumentException(command + " is not about numbers");
    }
  }

  private int second(Words words) {
    return read.vertex(words.get(2));
  }

  private int endOfPath(int a, Words words) {
    int b = second(words);
    if (!forest.shape().connected(a, b)) {
      throw new CommandException(
          "no path joins %s and %s, which are in different trees".formatted(shown(a), shown(b)));
    }
    return b;
  }

  private void foldPath(Quantities quantities, Fold fold, int a, int b) {
    if (forest.shape().connected(a, b)) {
      quantities.fold(fold, Extent.PATH, a, b);
    } else {
      printNone();
    }
  }

  private void extremeLength(Fold fold, int a, int b) {
    if (a == b) {
      printNone();
    } else {
      foldPath(lengths, fold, a, b);
    }
  }

  private void span(int[] vertices) {
    RootedForest shape = forest.shape();
    if (Arrays.stream(vertices).allMatch(v -> shape.connected(vertices[0], v))) {
      BigDecimal units = Spans.of(shape, lengths, vertices);
      lengths.printLine(units, forest.backlog.settled());
    } else {
      printNone();
    }
  }

  private void change(boolean adds, Extent scope, int a, int b, Words words) {
    Span amount = words.get(words.count() - 1);
    if (forest.isWatched()) {
      forest.change(
          () -> apply(adds, scope, a, b, amount), toolbox -> toolbox.valuesChanged(scope, a));
    } else {
      apply(adds, scope, a, b, amount);
    }
  }

  private void apply(boolean adds, Extent scope, int a, int b, Span amount) {
    if (!adds) {
      values.set(scope, a, b, read.number(amount));
    } else if (!values.tryAdd(scope, a, b, read.number(amount))) {
      throw new CommandException(
          "overflow: adding " + amount.shown() + " takes a value past 64 bits");
    }
  }

  private void setLength(int a, int b, Words words) {
    RootedForest shape = forest.shape();
    int lower = shape.parent(a) == b ? a : b;
    if (lower == b && shape.parent(b) != a) {
      throw Reshaping.noEdge(words.get(1), words.get(2));
    }
    Numeral length = read.number(words.get(3));
    if (forest.isWatched()) {
      forest.change(
          () -> lengths.set(Extent.VERTEX, lower, lower, length),
          toolbox -> toolbox.lengthChanged(a, b));
    } else {
      lengths.set(Extent.VERTEX, lower, lower, length);
    }
  }

  private void printNone() {
    forest.backlog.settled().word("none").endLine();
  }

  private String shown(int vertex) {
    return forest.names.name(vertex, new Span()).shown();
  }
}
