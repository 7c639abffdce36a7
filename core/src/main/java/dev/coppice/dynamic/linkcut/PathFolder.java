package dev.coppice.dynamic.linkcut;

import static dev.coppice.dynamic.linkcut.Nodes.BRANCH;

import dev.coppice.values.slots.Arithmetic;

/**
 * Folds the {@link PathPieces} of a path, and pushes no tag. The tag on an arm is applied instead
 * to what has been gathered below it in the same splay tree.
 */
final class PathFolder {
  private final RootWalks walks;
  private final PathPieces pieces;
  private final Folds folds;
  private final Nodes nodes;
  private final Arithmetic arithmetic;

  // What the last climb gathered in the splay tree where the walks meet.
  private long gathered;
  private int gatheredCount;

  PathFolder(RootWalks walks, PathPieces pieces, Folds folds) {
    this.walks = walks;
    this.pieces = pieces;
    this.folds = folds;
    nodes = folds.nodes;
    arithmetic = folds.arithmetic;
  }

  long fold() {
    pieces.findTurns();
    int meeting = walks.node(pieces.firstMeeting);
    long before = climb(0, pieces.firstTurn, pieces.firstMeeting, true);
    long middle = folds.withValue(gathered, meeting);
    int count = gatheredCount + nodes.ownCount(meeting);
    long after = climb(walks.limit, pieces.secondTurn, pieces.secondMeeting, false);
    middle = arithmetic.combine(middle, gathered);
    count += gatheredCount;
    for (int i = pieces.firstMeeting + 1; i < walks.firstEnd && walks.side(i) != BRANCH; i++) {
      middle = folds.carry(walks.node(i), walks.side(i), middle, count);
    }
    return folds.combine(before, middle, after);
  }

  /**
   * Returns the fold of a walk's pieces in the splay trees that it leaves. In plain form, each step
   * is:
   *
   * <pre>
   * if (the walk did not come up the arm on this side) fold = join(fold, value, arm);
   * if (the next node is in the same splay tree) fold = apply(tag of the arm to it, fold);
   * else { done = join(done, fold); fold = identity; }
   * </pre>
   *
   * <p>Neither branch can be predicted, so masks put {@code NIL} or the identity where nothing is
   * to be taken.
   */
  private long climb(int from, int turn, int to, boolean isFirst) {
    long identity = arithmetic.identity();
    long done = identity;
    long fold = identity;
    int count = 0;
    for (int i = from; i < to; i++) {
      int side = PathPieces.sideAt(i, turn);
      int takes = -(walks.side(i) ^ side) >> 31;
      int x = walks.node(i) & takes;
      fold = joinPiece(isFirst, fold, x, side);
      count += (nodes.ownCount(x) & takes) + nodes.count(x, side);

      int stays = (walks.side(i + 1) - BRANCH) >> 31;
      fold = folds.carry(walks.node(i + 1) & stays, walks.side(i + 1) & stays, fold, count);
      long leftBehind = (fold ^ identity) & ~stays;
      done = join(isFirst, done, identity ^ leftBehind);
      fold ^= leftBehind;
      count &= stays;
    }
    gathered = fold;
    gatheredCount = count;
    return done;
  }

  private long joinPiece(boolean isFirst, long fold, int x, int side) {
    int arm = folds.slotFrom(x, side, isFirst ? 1 - side : side);
    if (nodes.onEdges()) {
      return join(isFirst, fold, folds.slots.load(arm));
    }
    int value = folds.valueSlot(x);
    return isFirst ? folds.slots.append(fold, value, arm) : folds.slots.prepend(arm, value, fold);
  }

  /** The path runs up the first walk, and down the second. */
  private long join(boolean isFirst, long lower, long higher) {
    return isFirst ? arithmetic.combine(lower, higher) : arithmetic.combine(higher, lower);
  }
}
