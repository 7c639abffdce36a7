package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Trails.SECOND;

import dev.coppice.values.slots.Arithmetic;

/**
 * Folds the path that {@link Cover} describes, and pushes no tag. A tag is applied instead to what
 * has been gathered below it in the same splay tree. Masks take the place of branches, as a trail's
 * steps cannot be predicted: they put {@code NIL} or the identity where nothing is to be taken.
 */
final class PathFolder {
  private final Trails trails;
  private final Cover cover;
  private final Folds folds;
  private final Links links;
  private final Arithmetic arithmetic;

  // What the last climb gathered in the splay tree where the trails meet.
  private long gathered;
  private int gatheredCount;

  PathFolder(Trails trails, Cover cover, Folds folds) {
    this.trails = trails;
    this.cover = cover;
    this.folds = folds;
    links = folds.links;
    arithmetic = folds.arithmetic;
  }

  long fold() {
    cover.findTurns();
    int meeting = trails.nodes[cover.meeting];
    long before = climb(0, cover.firstTurn, trails.fork, true);
    long middle = arithmetic.combine(gathered, folds.value(meeting));
    int count = gatheredCount + links.ownCount(meeting);
    long after = climb(SECOND, cover.secondTurn, trails.secondEnd, false);
    middle = arithmetic.combine(middle, gathered);
    count += gatheredCount;
    for (int i = cover.meeting, end = trails.endOfSplayTree(i); i < end; i++) {
      middle = folds.carry(trails.nodes[i], middle, count);
    }
    return folds.combine(before, middle, after);
  }

  /** Returns the fold of a trail's pieces in the splay trees that it leaves. */
  private long climb(int from, int turn, int to, boolean isFirst) {
    long identity = arithmetic.identity();
    long done = identity;
    long fold = identity;
    int count = 0;
    int below = Cover.NO_NODE;
    for (int i = from; i < to; i++) {
      int x = trails.nodes[i];
      int side = (turn - 1 - i) >>> 31;
      int skips = Links.same(links.child(x, side), below);
      int stays = skips | Links.same(links.child(x, 1 - side), below);
      long leftBehind = (fold ^ identity) & ~stays;
      done = join(isFirst, done, identity ^ leftBehind);
      fold ^= leftBehind;

      int node = x & ~skips;
      int subtree = links.child(x, side) & ~skips;
      long piece =
          join(isFirst, folds.value(node), folds.foldFrom(subtree, isFirst ? 1 - side : side));
      count = (count & stays) + links.ownCount(node) + links.count(subtree);
      fold = folds.carry(x, join(isFirst, fold, piece), count);
      below = x;
    }
    boolean stays = links.isChildOf(trails.nodes[cover.meeting], below);
    gathered = stays ? fold : identity;
    gatheredCount = stays ? count : 0;
    return stays ? done : join(isFirst, done, fold);
  }

  /** The path runs up the first trail, and down the second. */
  private long join(boolean isFirst, long lower, long higher) {
    return isFirst ? arithmetic.combine(lower, higher) : arithmetic.combine(higher, lower);
  }
}
