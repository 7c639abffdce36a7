package dev.coppice.graph;

/** A minimum spanning forest under {@code long} weights. */
public final class LongSpanningForest extends MinimumSpanningForest {
  // The sums of the weights' two halves, neither of which can overflow.
  private long highs;
  private long lows;

  LongSpanningForest(DynamicGraph graph, long[] weights, long defaultWeight) {
    super(graph, weights.clone(), defaultWeight);
    tallyAll();
  }

  /** Adds an edge to the graph, as {@link DynamicGraph#addEdge} does. */
  public Exchange addEdge(int u, int v, long weight) {
    return addWithKey(u, v, weight);
  }

  /** Returns the weight of an edge of the graph. */
  public long weight(int edge) {
    return key(edge);
  }

  /** Replaces the weight of an edge of the graph. */
  public Exchange setWeight(int edge, long weight) {
    return setKey(edge, weight);
  }

  /**
   * Returns the weight of the forest, in constant time.
   *
   * @throws ArithmeticException for as long as that does not fit a {@code long}
   */
  public long totalWeight() {
    checkUsable();
    long high = highs + (lows >> Integer.SIZE);
    if (high != (int) high) {
      throw new ArithmeticException(
          "overflow: the forest's weight is past 64 bits; use smaller weights, or doubles");
    }
    return (highs << Integer.SIZE) + lows;
  }

  @Override
  void tally(long weight, int sign) {
    highs += sign * (weight >> Integer.SIZE);
    lows += sign * Integer.toUnsignedLong((int) weight);
  }
}
