package dev.coppice.cli.tree;

import dev.coppice.cli.script.CommandReader;
import dev.coppice.cli.script.Output;
import dev.coppice.cli.script.Session;
import dev.coppice.cli.script.Syntax;
import dev.coppice.cli.script.Words;
import dev.coppice.cli.tree.engine.Engine;
import dev.coppice.cli.tree.engine.Need;
import dev.coppice.cli.tree.values.Fold;
import dev.coppice.dynamic.DynamicForest;
import dev.coppice.io.names.Names;
import dev.coppice.io.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Carries out the commands of {@code coppice tree} on one forest. */
public final class TreeSession implements Session {
  private static final Map<TreeCommand, Fold> PATH_FOLDS =
      Map.of(
          TreeCommand.PATH_SUM,
          Fold.SUM,
          TreeCommand.PATH_MIN,
          Fold.MIN,
          TreeCommand.PATH_MAX,
          Fold.MAX);

  final TreeState forest;
  private final CommandReader<TreeCommand> read;
  private final ShapeQuestions questions;
  private final NumberCommands numbers;
  private final Reshaping reshaping;
  private final Saver saver;
  private boolean started;

  public TreeSession(LoadedForest loaded, Engine named, Output output, Saver saver) {
    forest = new TreeState(loaded, named, output);
    read = forest.read;
    questions = new ShapeQuestions(forest);
    numbers = new NumberCommands(forest);
    reshaping = new Reshaping(forest);
    this.saver = saver;
  }

  /** Returns the list of commands for {@code --help}. */
  public static String help() {
    return Syntax.help(TreeCommand.values());
  }

  @Override
  public List<String> statistics() {
    return List.of(
        "vertices: " + forest.vertexCount(),
        "trees: " + forest.roots().length,
        "engine: " + forest.engine,
        "values: " + forest.values.describe(),
        "lengths: " + forest.lengths.describe(),
        "indexes: " + forest.toolbox().describe());
  }

  @Override
  public String summary() {
    String vertices = Session.counted(forest.vertexCount(), "vertex", "vertices");
    int[] roots = forest.roots();
    if (roots.length == 0) {
      return vertices;
    }
    String trees = roots.length == 1 ? "," : " in " + roots.length + " trees, the first";
    return vertices + trees + " with the root " + names().name(roots[0], new Span()).shown();
  }

  @Override
  public void preview(Words[] commands, int count) {
    if (!started && forest.engine.isAuto()) {
      prepareFor(commands, count);
    }
    started |= count > 0;
    read.prefetch(commands, count);
    if (forest.shape() instanceof DynamicForest dynamic) {
      prefetch(dynamic, commands, count);
    }
  }

  @Override
  public void execute(Words words) {
    TreeCommand command = read.command(words);
    boolean sumsDoubles = command == TreeCommand.SUBTREE_SUM && !forest.values.scale().isExact();
    if (forest.engine.changesFor(sumsDoubles ? Need.SUBTREES : command.need())) {
      forest.changeEngine();
    }
    if (command.isAmong(TreeCommand.LCA, TreeCommand.LINEAGE) && command != TreeCommand.DISTANCE) {
      questions.answer(command, words);
    } else if (command.isAmong(TreeCommand.DISTANCE, TreeCommand.SPAN)) {
      numbers.execute(command, words);
    } else if (command.need() == Need.RESHAPING) {
      reshaping.execute(command, words);
    } else if (command.isAmong(TreeCommand.PATH_KTH, TreeCommand.FARTHEST)) {
      forest.toolbox().execute(command, words);
    } else {
      executeOnSession(command, words);
    }
    if (forest.shape() instanceof DynamicForest) {
      settle(); // the next command may change the shape that these steps refer to
    }
  }

  @Override
  public void settle() {
    forest.backlog.settle();
  }

  @Override
  public Names names() {
    return forest.names;
  }

  @Override
  public List<String> commandWords() {
    return read.commandWords();
  }

  @Override
  public void save(Path file) throws IOException {
    forest.save(file);
  }

  @Override
  public boolean isChange(Span word) {
    return read.isChange(word);
  }

  private void executeOnSession(TreeCommand command, Words words) {
    switch (command) {
      case CHECKPOINT -> forest.undo.checkpoint();
      case ROLLBACK -> {
        forest.undo.needCheckpoint(words);
        forest.undo.rollback();
      }
      case COMMIT -> {
        forest.undo.needCheckpoint(words);
        forest.undo.commit();
      }
      case SAVE -> saver.save(this, words.get(1));
      case SHOW ->
          new Sketch(forest).draw(words.count() == 1 ? forest.roots() : read.vertices(words));
      default -> read.help(words, forest.backlog.settled());
    }
  }

  /** Builds what the first commands need while that is cheapest: before the shape has changed. */
  private void prepareFor(Words[] commands, int count) {
    Set<TreeCommand> coming = EnumSet.noneOf(TreeCommand.class);
    for (int i = 0; i < count; i++) {
      TreeCommand command = commands[i].count() == 0 ? null : read.find(commands[i].get(0));
      if (command != null) {
        coming.add(command);
      }
    }
    boolean changes = false;
    for (TreeCommand command : coming) {
      changes |= forest.engine.changesFor(command.need());
    }
    if (changes) {
      forest.changeEngine();
    }
    if (forest.engine.current() == Engine.LINK_CUT && !coming.contains(TreeCommand.SUBTREE_SUM)) {
      coming.stream()
          .filter(PATH_FOLDS::containsKey)
          .map(PATH_FOLDS::get)
          .forEach(forest.values::prepare);
    }
  }

  /** A word that only looks like a vertex does no harm here. */
  private void prefetch(DynamicForest shape, Words[] commands, int count) {
    int[] vertices = new int[2 * count];
    int found = 0;
    for (int i = 0; i < count; i++) {
      for (int word = 1; word < Math.min(3, commands[i].count()); word++) {
        vertices[found++] = forest.names.find(commands[i].get(word));
      }
    }
    shape.prefetch(vertices, found);
  }
}
