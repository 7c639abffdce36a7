package dev.coppice.dynamic.view;

import dev.coppice.algebra.Algebra;
import dev.coppice.algebra.DoubleAlgebra;
import dev.coppice.algebra.LongAlgebra;
import dev.coppice.fixed.FixedForest;
import dev.coppice.fixed.RootedForest;
import dev.coppice.fixed.Snapshot;
import dev.coppice.fixed.Snapshots;
import dev.coppice.values.DoubleValues;
import dev.coppice.values.Layer;
import dev.coppice.values.LongValues;
import dev.coppice.values.Values;
import dev.coppice.values.layer.LayerTraits;
import dev.coppice.values.layer.Refusals;
import java.util.Arrays;
import java.util.List;

/**
 * Copies the layers of a dynamic forest onto a fixed one. A copy answers about subtrees if its
 * algebra allows that, so it can do all that the original could.
 */
public final class LayerCopies {
  private final RootedForest owner;
  private final FixedForest shape;
  private final int[] origins;

  /** Takes, for each vertex of the shape, its id in the owner. */
  public LayerCopies(RootedForest owner, FixedForest shape, int[] origins) {
    this.owner = owner;
    this.shape = shape;
    this.origins = origins;
  }

  public Snapshot<?> of(Layer layer) {
    LayerTraits traits =
        LayerTraits.of(layer)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "a view cannot hold clusters; pass their vertexList() and edgeList() to"
                            + " toFixed().clusters"));
    if (traits.forest() != owner) {
      throw Refusals.foreignLayer();
    }
    Snapshots makers = (traits.onEdges() ? shape.edgeValues() : shape.vertexValues()).snapshots();
    if (traits.algebra() instanceof LongAlgebra algebra) {
      return copy(makers, algebra, ((LongValues) layer).toArray());
    }
    if (traits.algebra() instanceof DoubleAlgebra algebra) {
      return copy(makers, algebra, ((DoubleValues) layer).toArray());
    }
    return copy(makers, (Algebra<?, ?>) traits.algebra(), layer);
  }

  private Snapshot<?> copy(Snapshots makers, LongAlgebra algebra, long[] all) {
    long[] values = Arrays.stream(origins).mapToLong(v -> all[v]).toArray();
    return algebra instanceof LongAlgebra.Commutative commutative
        ? makers.forPathsAndSubtrees(commutative, values)
        : makers.forPaths(algebra, values);
  }

  private Snapshot<?> copy(Snapshots makers, DoubleAlgebra algebra, double[] all) {
    double[] values = Arrays.stream(origins).mapToDouble(v -> all[v]).toArray();
    return algebra instanceof DoubleAlgebra.Commutative commutative
        ? makers.forPathsAndSubtrees(commutative, values)
        : makers.forPaths(algebra, values);
  }

  private <T, U> Snapshot<?> copy(Snapshots makers, Algebra<T, U> algebra, Layer layer) {
    @SuppressWarnings("unchecked") // the algebra is that layer's
    List<T> all = ((Values<T, U>) layer).toList();
    List<T> values = Arrays.stream(origins).mapToObj(all::get).toList();
    return algebra instanceof Algebra.Commutative<T, U> commutative
        ? makers.forPathsAndSubtrees(commutative, values)
        : makers.forPaths(algebra, values);
  }
}
