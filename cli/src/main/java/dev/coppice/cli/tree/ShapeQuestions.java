package dev.coppice.cli.tree;

import static dev.coppice.fixed.FixedForest.NONE;

import dev.coppice.cli.script.CommandReader;
import dev.coppice.cli.script.Output;
import dev.coppice.cli.script.Words;
import dev.coppice.fixed.RootedForest;
import dev.coppice.io.text.Span;

/** Answers the questions that the shape alone decides. */
final class ShapeQuestions {
  private final TreeState forest;
  private final CommandReader<TreeCommand> read;
  private final Span name = new Span();

  ShapeQuestions(TreeState forest) {
    this.forest = forest;
    read = forest.read;
  }

  void answer(TreeCommand command, Words words) {
    if (command == TreeCommand.ROOTS) {
      printList(forest.roots());
      return;
    }
    RootedForest shape = forest.shape();
    int a = read.vertex(words.get(1));
    switch (command) {
      case LCA -> printVertex(lca(a, words));
      case HOPS -> hops(a, second(words));
      case DEPTH -> output().whole(shape.depth(a)).endLine();
      case PARENT -> printVertex(shape.parent(a));
      case ROOT -> printVertex(shape.root(a));
      case SIZE -> output().whole(shape.subtreeSize(a)).endLine();
      case ANCESTOR -> printVertex(shape.ancestor(a, read.edgeCount(words.get(2))));
      case JUMP -> printVertex(shape.jump(a, second(words), read.edgeCount(words.get(3))));
      case PATH -> path(a, second(words));
      case CONNECTED -> printWord(String.valueOf(shape.connected(a, second(words))));
      case CHILDREN -> printOldestFirst(shape.children(a));
      case DESCENDANTS -> printOldestFirst(shape.descendants(a));
      case LEAVES -> printOldestFirst(shape.leaves(a));
      case LINEAGE -> printList(shape.lineage(a));
      default -> throw new IllegalArgumentException(command + " is no question about shape");
    }
  }

  private int second(Words words) {
    return read.vertex(words.get(2));
  }

  private int lca(int a, Words words) {
    int ancestor = a;
    for (int i = 2; i < words.count(); i++) {
      int vertex = read.vertex(words.get(i));
      ancestor = ancestor == NONE ? NONE : forest.shape().lca(ancestor, vertex);
    }
    return ancestor;
  }

  private void hops(int a, int b) {
    if (forest.shape().connected(a, b)) {
      output().whole(forest.shape().hops(a, b)).endLine();
    } else {
      printWord("none");
    }
  }

  private void path(int a, int b) {
    printList(forest.shape().connected(a, b) ? forest.shape().path(a, b) : new int[0]);
  }

  private void printOldestFirst(int[] vertices) {
    printList(forest.names.oldestFirst(vertices));
  }

  private void printList(int[] vertices) {
    Output output = output();
    for (int vertex : vertices) {
      output.name(forest.names.name(vertex, name));
    }
    if (vertices.length == 0) {
      output.word("none");
    }
    output.endLine();
  }

  private void printVertex(int vertex) {
    if (vertex == NONE) {
      printWord("none");
    } else {
      output().name(forest.names.name(vertex, name)).endLine();
    }
  }

  private void printWord(String word) {
    output().word(word).endLine();
  }

  private Output output() {
    return forest.backlog.settled();
  }
}
