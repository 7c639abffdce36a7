package dev.coppice.cli.tree.engine;

import dev.coppice.dynamic.EulerTourForest;
import dev.coppice.dynamic.LinkCutForest;
import dev.coppice.dynamic.TopTreeForest;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.Layers;
import dev.coppice.fixed.PathEngine;
import dev.coppice.fixed.RootedForest;
import dev.coppice.fixed.TreeEngine;
import java.util.Locale;

/** The choices of {@code --engine}, and the library's engines behind each. */
public enum Engine {
  AUTO,
  HLD,
  HLD_SINGLE,
  HLD_PER_CHAIN,
  HLD_SPLAY,
  HLD_BALANCED,
  LINK_CUT,
  EULER_TOUR,
  TOP_TREE;

  public boolean meets(Need need) {
    return switch (need) {
      case NOTHING -> true;
      case RESHAPING -> this == AUTO || this == LINK_CUT || this == EULER_TOUR || this == TOP_TREE;
      case PATHS -> this != EULER_TOUR;
      case EXACT_SUBTREE_SUMS -> this != HLD_PER_CHAIN && this != HLD_SPLAY;
      case SUBTREES -> meets(Need.EXACT_SUBTREE_SUMS) && this != LINK_CUT;
    };
  }

  public RootedForest open(RootedForest shape) {
    return switch (this) {
      case LINK_CUT -> LinkCutForest.from(shape.toFixed());
      case EULER_TOUR -> EulerTourForest.from(shape.toFixed());
      case TOP_TREE -> TopTreeForest.from(shape.toFixed());
      default -> shape;
    };
  }

  /** Takes a forest that this engine has opened. */
  public Makers makers(RootedForest shape, boolean onEdges) {
    if (shape instanceof LinkCutForest forest) {
      return new Makers.LinkCut(onEdges ? forest.edgeValues() : forest.vertexValues());
    }
    if (shape instanceof EulerTourForest forest) {
      return new Makers.EulerTour(onEdges ? forest.edgeValues() : forest.vertexValues());
    }
    if (shape instanceof TopTreeForest forest) {
      return new Makers.TopTree(onEdges ? forest.edgeValues() : forest.vertexValues());
    }
    FixedForest forest = shape.toFixed();
    Layers layers = onEdges ? forest.edgeValues() : forest.vertexValues();
    return switch (this) {
      case HLD_SINGLE ->
          new Makers.HeavyLight(layers, PathEngine.SINGLE_TREE, TreeEngine.SINGLE_TREE);
      case HLD_PER_CHAIN -> new Makers.HeavyLight(layers, PathEngine.TREE_PER_CHAIN, null);
      case HLD_SPLAY -> new Makers.HeavyLight(layers, PathEngine.SPLAY, null);
      case HLD_BALANCED -> new Makers.HeavyLight(layers, PathEngine.BALANCED, TreeEngine.BALANCED);
      default -> new Makers.HeavyLight(layers, PathEngine.DEFAULT, TreeEngine.DEFAULT);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
