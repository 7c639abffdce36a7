package dev.coppice.cli.tree;

import static dev.coppice.dynamic.DynamicForest.NONE;

import dev.coppice.cli.script.CommandException;
import dev.coppice.cli.script.CommandReader;
import dev.coppice.cli.script.Words;
import dev.coppice.cli.tree.toolbox.EdgePoint;
import dev.coppice.cli.tree.toolbox.LongestPath;
import dev.coppice.cli.tree.toolbox.Outgroup;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Numeral;
import dev.coppice.io.text.Span;
import java.math.BigDecimal;

/**
 * Carries out the commands that change a forest's shape. The forest makes its own checks and
 * refuses in terms of ids, so a refusal is put into the user's words rather than checked for twice.
 */
final class Reshaping {
  private final TreeState forest;
  private final CommandReader<TreeCommand> read;
  private final ShapeEdits edits;

  Reshaping(TreeState forest) {
    this.forest = forest;
    read = forest.read;
    edits = new ShapeEdits(forest);
  }

  void execute(TreeCommand command, Words words) {
    Span a = words.get(1);
    switch (command) {
      case VERTEX -> orNew(read.vertexIfKnown(a), a);
      case LINK -> link(a, words);
      case CUT -> cut(a, words.get(2));
      case MOVE -> move(a, words.get(2));
      case REROOT -> edits.reroot(read.vertex(a));
      case REMOVE -> edits.removeSubtree(read.vertex(a));
      case MIDPOINT ->
          rootAt(new LongestPath(forest.shape(), forest.lengths, read.vertex(a)).midpoint());
      case OUTGROUP -> outgroup(words);
      default -> throw new IllegalArgumentException(command + " is no change of shape");
    }
  }

  static CommandException noEdge(Span a, Span b) {
    return new CommandException(
        "no edge joins %s and %s; name a vertex and its parent".formatted(a.shown(), b.shown()));
  }

  private void link(Span a, Words words) {
    Span b = words.get(2);
    int parent = read.vertexIfKnown(a);
    int child = read.vertexIfKnown(b);
    Numeral length = words.count() > 3 ? read.number(words.get(3)) : null;
    if (parent == child && (parent != NONE || forest.names.areAlike(a, b))) {
      throw new CommandException("cannot link " + a.shown() + " to itself; name two vertices");
    }
    parent = orNew(parent, a);
    child = orNew(child, b);
    try {
      edits.link(parent, child, length);
    } catch (IllegalArgumentException refused) {
      throw new CommandException(
          "cannot link %s and %s: they are already connected; cut an edge between them first"
              .formatted(a.shown(), b.shown()));
    }
  }

  private void cut(Span a, Span b) {
    try {
      edits.cut(read.vertex(a), read.vertex(b));
    } catch (IllegalArgumentException refused) {
      throw noEdge(a, b);
    }
  }

  private void move(Span a, Span parent) {
    try {
      edits.move(read.vertex(a), read.vertex(parent));
    } catch (IllegalArgumentException refused) {
      throw new CommandException(
          "cannot move %s under %s, which is in its own subtree; name a parent outside it"
              .formatted(a.shown(), parent.shown()));
    }
  }

  private void outgroup(Words words) {
    int[] named = read.vertices(words);
    for (int i = 1; i < named.length; i++) {
      if (!forest.shape().connected(named[0], named[i])) {
        throw new CommandException(
            "%s and %s are in different trees; name an outgroup within one"
                .formatted(words.get(1).shown(), words.get(i + 1).shown()));
      }
    }
    int lower = Outgroup.edge(forest.shape(), named);
    if (lower == NONE) {
      throw new CommandException(
          "no edge parts %s%s from the other leaves; name all the leaves on one side of an edge"
              .formatted(words.get(1).shown(), named.length > 1 ? " and those after it" : ""));
    }
    rootAt(EdgePoint.halfway(lower, forest.lengths));
  }

  private void rootAt(EdgePoint point) {
    if (point.isVertex()) {
      edits.reroot(point.lower());
    } else if (forest.names.count() >= Limits.VERTICES) {
      throw new CommandException(Limits.tooMany("vertices", Limits.VERTICES));
    } else {
      edits.reroot(edits.split(point.lower(), length(point.below()), length(point.above())));
    }
  }

  /** Writes part of an edge's units as a script would, so that the same rules keep it exact. */
  private Numeral length(BigDecimal units) {
    String text =
        forest.lengths.scale().isExact()
            ? forest.lengths.scale().number(units).stripTrailingZeros().toPlainString()
            : String.valueOf(units.doubleValue());
    Numeral length = new Numeral();
    length.copy(read.number(Span.of(text)));
    return length;
  }

  private int orNew(int vertex, Span name) {
    return vertex != NONE ? vertex : edits.admit(forest.names.add(name));
  }
}
