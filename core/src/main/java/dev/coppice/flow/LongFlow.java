package dev.coppice.flow;

/** A maximum flow of a {@link LongFlowNetwork}. */
public final class LongFlow extends Flow {
  LongFlow(Solution solution, FlowNetwork network) {
    super(solution, network);
  }

  /** Returns how much goes from the sources to the sinks, in constant time. */
  public long value() {
    return solution.value;
  }

  /**
   * Returns the flow on an arc. The first call works out all, in about linear time and O(V E) at
   * worst, and the others take constant time. At all but the sources and the sinks, as much leaves
   * as comes in.
   *
   * @throws IndexOutOfBoundsException if there is no such arc
   */
  public long on(int arc) {
    return unitsOn(arc);
  }

  @Override
  public String toString() {
    return "LongFlow[value " + value() + "]";
  }
}
