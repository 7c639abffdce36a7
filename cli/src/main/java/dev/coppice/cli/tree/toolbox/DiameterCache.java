package dev.coppice.cli.tree.toolbox;

import dev.coppice.cli.numbers.Scale;
import dev.coppice.cli.tree.values.Quantities;
import dev.coppice.fixed.RootedForest;
import dev.coppice.io.text.Capacity;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers {@code diameter}, and remembers each tree's until one of its edges changes. */
public final class DiameterCache {
  private final Supplier<RootedForest> shape;
  private final Quantities lengths;
  private @Nullable Measured[] treeOf = {}; // by vertex, so that the root does not matter
  private int walks;

  public DiameterCache(Supplier<RootedForest> shape, Quantities lengths) {
    this.shape = shape;
    this.lengths = lengths;
  }

  /** Returns units. */
  public BigDecimal of(int v) {
    Measured tree = v < treeOf.length ? treeOf[v] : null;
    return tree != null && tree.stands && tree.scale.equals(lengths.scale())
        ? tree.diameter
        : measure(shape.get().root(v));
  }

  /** Forgets the tree that a vertex was in when it was last measured. */
  public void forget(int v) {
    Measured tree = v < treeOf.length ? treeOf[v] : null;
    if (tree != null) {
      tree.stands = false;
    }
  }

  public int walks() {
    return walks;
  }

  private BigDecimal measure(int root) {
    walks++;
    LongestPath longest = new LongestPath(shape.get(), lengths, root);
    Walk tree = longest.tree;
    BigDecimal diameter = longest.length();
    if (treeOf.length < shape.get().vertexCount()) {
      treeOf = Arrays.copyOf(treeOf, Capacity.toHold(shape.get().vertexCount()));
    }
    Measured measured = new Measured(diameter, lengths.scale());
    for (int i = 0; i < tree.size(); i++) {
      treeOf[tree.vertex(i)] = measured;
    }
    return diameter;
  }

  private static final class Measured {
    final BigDecimal diameter;
    final Scale scale;
    boolean stands = true;

    Measured(BigDecimal diameter, Scale scale) {
      this.diameter = diameter;
      this.scale = scale;
    }
  }
}
