package dev.coppice.cli.tree;

import dev.coppice.fixed.Layers;
import dev.coppice.fixed.TreeEngine;
import dev.coppice.io.Numbers;
import org.jspecify.annotations.Nullable;

/** Builds layers on the chosen engine, either for paths only or for subtrees too. */
final class LayerBuilder {
  private final Layers factory;
  private final Engine engine;
  private final @Nullable TreeEngine forSubtrees;

  LayerBuilder(Layers factory, Engine engine) {
    this(factory, engine, null);
  }

  private LayerBuilder(Layers factory, Engine engine, @Nullable TreeEngine forSubtrees) {
    this.factory = factory;
    this.engine = engine;
    this.forSubtrees = forSubtrees;
  }

  boolean hasSubtrees() {
    return forSubtrees != null;
  }

  /** Refuses the command at hand if the engine has only paths. */
  LayerBuilder withSubtrees() {
    return new LayerBuilder(factory, engine, engine.forSubtrees());
  }

  Layer whole(Fold fold, Numbers start) {
    var algebra = WholeLayer.algebra(fold);
    return new WholeLayer(
        forSubtrees == null
            ? factory.forPaths(algebra, start.toLongs(), engine.forPaths())
            : factory.forPathsAndSubtrees(algebra, start.toLongs(), forSubtrees));
  }

  Layer decimal(Fold fold, Numbers start) {
    var algebra = DecimalLayer.algebra(fold);
    return new DecimalLayer(
        forSubtrees == null
            ? factory.forPaths(algebra, start.toDoubles(), engine.forPaths())
            : factory.forPathsAndSubtrees(algebra, start.toDoubles(), forSubtrees));
  }

  Layer wide(Fold fold, Numbers start, boolean whole) {
    var algebra = WideLayer.algebra(fold);
    var initial = WideLayer.listOf(start, whole);
    return new WideLayer(
        forSubtrees == null
            ? factory.forPaths(algebra, initial, engine.forPaths())
            : factory.forPathsAndSubtrees(algebra, initial, forSubtrees),
        whole);
  }
}
