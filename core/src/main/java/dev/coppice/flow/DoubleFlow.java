package dev.coppice.flow;

/** A maximum flow of a {@link DoubleFlowNetwork}, which says how exact it is. */
public final class DoubleFlow extends Flow {
  private final int unitExponent;

  DoubleFlow(Solution solution, FlowNetwork network, int unitExponent) {
    super(solution, network);
    this.unitExponent = unitExponent;
  }

  /** Returns how much goes from the sources to the sinks, in constant time. */
  public double value() {
    return Math.scalb((double) solution.value, unitExponent);
  }

  /**
   * Returns the flow on an arc. The first call works out all, in about linear time and O(V E) at
   * worst, and the others take constant time. At all but the sources and the sinks, as much leaves
   * as comes in, but for the rounding of each of these numbers.
   *
   * @throws IndexOutOfBoundsException if there is no such arc
   */
  public double on(int arc) {
    return Math.scalb((double) unitsOn(arc), unitExponent);
  }

  @Override
  public String toString() {
    return "DoubleFlow[value " + value() + "]";
  }
}
