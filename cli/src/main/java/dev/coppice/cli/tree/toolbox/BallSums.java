package dev.coppice.cli.tree.toolbox;

import dev.coppice.cli.numbers.Amounts;
import dev.coppice.cli.tree.values.Quantities;
import dev.coppice.fixed.RootedForest;
import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Answers {@code ball-sum}, exactly and in units. */
public final class BallSums {
  public final LazyIndex<ExactHopSums> index;
  private final Supplier<RootedForest> shape;
  private final Quantities values;

  public BallSums(Supplier<RootedForest> shape, Quantities values) {
    this.shape = shape;
    this.values = values;
    index =
        new LazyIndex<>(
            () -> ExactHopSums.of(shape.get(), values.units()), () -> shape.get().vertexCount(), 3);
  }

  public BigDecimal sum(int centre, int radius) {
    ExactHopSums sums = index.get();
    if (sums != null) {
      return sums.within(centre, radius);
    }
    Walk ball = new Walk(shape.get(), centre, radius);
    index.charge(ball.size());
    return IntStream.range(0, ball.size())
        .mapToObj(i -> Amounts.toDecimal(values.unitsAt(ball.vertex(i))))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public void valueChanged(int v) {
    index.update(sums -> sums.trySet(v, values.unitsAt(v)));
  }
}
