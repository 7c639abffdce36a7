package dev.coppice.values.slots;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import dev.coppice.algebra.DoubleAlgebra;
import java.util.function.DoubleBinaryOperator;

/** Words that are the bits of doubles. */
final class DoubleArithmetic extends Arithmetic {
  private static final DoubleAlgebra.Update NONE =
      new DoubleAlgebra.Update(0, (update, fold, count) -> fold, (earlier, later) -> 0, false);

  private final long identity;
  private final DoubleBinaryOperator combiner;
  private final long noUpdate;
  private final DoubleAlgebra.Action action;
  private final DoubleBinaryOperator composer;
  private final boolean sums;

  DoubleArithmetic(DoubleAlgebra algebra, boolean backward) {
    super(backward, algebra.update().isEmpty(), algebra.update().orElse(NONE).commutes());
    DoubleAlgebra.Update update = algebra.update().orElse(NONE);
    identity = doubleToRawLongBits(algebra.identity());
    combiner = algebra.combiner();
    noUpdate = doubleToRawLongBits(update.noUpdate());
    action = update.action();
    composer = update.composer();
    sums = algebra == DoubleAlgebra.ADD_SUM;
  }

  @Override
  public long identity() {
    return identity;
  }

  @Override
  public boolean same(long a, long b) {
    return a == b || longBitsToDouble(a) == longBitsToDouble(b);
  }

  @Override
  long combineForward(long earlier, long later) {
    return doubleToRawLongBits(
        combiner.applyAsDouble(longBitsToDouble(earlier), longBitsToDouble(later)));
  }

  @Override
  long noUpdate() {
    return noUpdate;
  }

  @Override
  long apply(long update, long fold, int count) {
    return doubleToRawLongBits(
        action.apply(longBitsToDouble(update), longBitsToDouble(fold), count));
  }

  @Override
  long compose(long earlier, long later) {
    return doubleToRawLongBits(
        composer.applyAsDouble(longBitsToDouble(earlier), longBitsToDouble(later)));
  }

  @Override
  long repeat(long value, int count) {
    return sums ? doubleToRawLongBits(longBitsToDouble(value) * count) : super.repeat(value, count);
  }
}
