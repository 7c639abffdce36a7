package dev.coppice.fixed.layout;

/**
 * A cursor over the ranges of positions that make up a path, from the last range to the first. On a
 * path that runs straight up, that is from the bottom to the top. No range is empty.
 */
public final class ChainWalk {
  private final HeavyLight layout;
  private final int skipped;
  private int oneEnd;
  private int otherEnd; // NONE once the two ends have met
  private int from;
  private int to;
  private int taken;

  private ChainWalk(HeavyLight layout, int skipped, int oneEnd, int otherEnd) {
    this.layout = layout;
    this.skipped = skipped;
    this.oneEnd = oneEnd;
    this.otherEnd = otherEnd;
  }

  /** Starts on the path between two connected vertices, without its top vertex if so asked. */
  public static ChainWalk ofPath(HeavyLight layout, int u, int v, boolean skipTop) {
    ChainWalk walk =
        new ChainWalk(layout, skipTop ? 1 : 0, layout.positionOf(u), layout.positionOf(v));
    walk.advance();
    return walk;
  }

  /** Starts a walk of just one range. */
  public static ChainWalk ofRange(HeavyLight layout, int from, int to) {
    ChainWalk walk = new ChainWalk(layout, 0, HeavyLight.NONE, HeavyLight.NONE);
    walk.from = from;
    walk.to = to;
    layout.report(from, to);
    return walk;
  }

  public boolean hasRange() {
    return to > 0;
  }

  public int from() {
    return from;
  }

  /** Returns the position after the current range, or 0 when the walk is over. */
  public int to() {
    return to;
  }

  /**
   * Takes the positions from {@code low} up to {@code high} if the current range covers them. A
   * range is taken in pieces from its end, and the walk advances when none of it is left.
   */
  public boolean takeIfCovered(int low, int high) {
    if (from > low || high > to) {
      return false;
    }
    taken += high - low;
    if (from == low) {
      advance();
    }
    return true;
  }

  /** Returns the number of positions taken so far. */
  public int taken() {
    return taken;
  }

  public void advance() {
    if (otherEnd == HeavyLight.NONE) {
      to = 0;
      return;
    }
    int early = Math.min(oneEnd, otherEnd);
    int late = Math.max(oneEnd, otherEnd);
    int head = layout.head(late);
    if (head > early) {
      from = head;
      to = late + 1;
      layout.report(from, to);
      oneEnd = layout.jumpFrom(head);
      otherEnd = early;
    } else {
      from = early + skipped;
      to = from <= late ? late + 1 : 0;
      layout.report(from, to);
      otherEnd = HeavyLight.NONE;
    }
  }
}
