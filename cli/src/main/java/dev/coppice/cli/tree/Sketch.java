package dev.coppice.cli.tree;

import dev.coppice.cli.numbers.Amounts;
import dev.coppice.cli.script.Output;
import dev.coppice.cli.script.SessionNames;
import dev.coppice.cli.tree.values.Backlog;
import dev.coppice.cli.tree.values.Quantities;
import dev.coppice.fixed.RootedForest;
import dev.coppice.io.text.Span;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Draws the tops of subtrees as text. */
final class Sketch {
  private static final int MOST_VERTICES = 40;
  private static final int MOST_CHILDREN = 12;

  private final RootedForest shape;
  private final SessionNames names;
  private final Quantities values;
  private final Quantities lengths;
  private final Backlog backlog;
  private final Set<Integer> shown = new HashSet<>();

  Sketch(TreeState forest) {
    shape = forest.shape();
    names = forest.names;
    values = forest.values;
    lengths = forest.lengths;
    backlog = forest.backlog;
  }

  void draw(int... all) {
    List<Integer> tops = Arrays.stream(all).limit(MOST_CHILDREN).boxed().toList();
    shown.addAll(tops);
    for (Deque<Integer> waiting = new ArrayDeque<>(tops); !waiting.isEmpty(); ) {
      children(waiting.remove())
          .limit(Math.min(MOST_CHILDREN, MOST_VERTICES - shown.size()))
          .forEach(
              child -> {
                shown.add(child);
                waiting.add(child);
              });
    }
    tops.forEach(top -> draw(top, "", ""));
    if (all.length == 0) {
      backlog.settled().word("none").endLine();
    } else if (all.length > tops.size()) {
      int hidden = Arrays.stream(all).skip(tops.size()).map(shape::subtreeSize).sum();
      backlog.settled().text("… " + hidden + " more").endLine();
    }
  }

  private void draw(int v, String branch, String indent) {
    Number value = values.at(v);
    Number length = branch.isEmpty() ? (Number) 1L : lengths.at(v);
    Output output = backlog.settled().text(branch).name(names.name(v, new Span()));
    if (value.doubleValue() != 0) {
      Amounts.print(value, output.word("="));
    }
    if (!Amounts.areEqual(length, 1L)) {
      Amounts.print(length, output.word("(length"));
      output.text(")");
    }
    output.endLine();
    int hidden = children(v).filter(child -> !shown.contains(child)).map(shape::subtreeSize).sum();
    int[] drawn = children(v).filter(shown::contains).toArray();
    for (int i = 0; i < drawn.length; i++) {
      boolean isLast = i == drawn.length - 1 && hidden == 0;
      draw(drawn[i], indent + (isLast ? "└─ " : "├─ "), indent + (isLast ? "   " : "│  "));
    }
    if (hidden > 0) {
      output.text(indent + "└─ … " + hidden + " more").endLine();
    }
  }

  private IntStream children(int v) {
    return Arrays.stream(names.oldestFirst(shape.children(v)));
  }
}
