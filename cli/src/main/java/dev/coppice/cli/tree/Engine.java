package dev.coppice.cli.tree;

import dev.coppice.cli.script.CommandException;
import dev.coppice.fixed.PathEngine;
import dev.coppice.fixed.TreeEngine;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The choices of {@code --engine}, and the library's engines behind each. */
public enum Engine {
  AUTO(PathEngine.DEFAULT, TreeEngine.DEFAULT),
  HLD(PathEngine.DEFAULT, TreeEngine.DEFAULT),
  HLD_SINGLE(PathEngine.SINGLE_TREE, TreeEngine.SINGLE_TREE),
  HLD_PER_CHAIN(PathEngine.TREE_PER_CHAIN, null),
  HLD_SPLAY(PathEngine.SPLAY, null),
  HLD_BALANCED(PathEngine.BALANCED, TreeEngine.BALANCED);

  private final PathEngine forPaths;
  private final @Nullable TreeEngine forSubtrees;

  Engine(PathEngine forPaths, @Nullable TreeEngine forSubtrees) {
    this.forPaths = forPaths;
    this.forSubtrees = forSubtrees;
  }

  PathEngine forPaths() {
    return forPaths;
  }

  /** Returns the engine for paths and subtrees, or refuses the command that needs one. */
  TreeEngine forSubtrees() {
    if (forSubtrees != null) {
      return forSubtrees;
    }
    StringJoiner able = new StringJoiner(", ");
    for (Engine engine : values()) {
      if (engine.forSubtrees != null) {
        able.add(engine.toString());
      }
    }
    throw new CommandException("the engine " + this + " has no subtree-* commands; use " + able);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
