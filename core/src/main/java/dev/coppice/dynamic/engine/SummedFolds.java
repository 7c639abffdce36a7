package dev.coppice.dynamic.engine;

import dev.coppice.values.slots.Arithmetic;

/**
 * Also folds what hangs from each node of a link-cut tree. A node cannot reach its branches, so it
 * keeps a running total of them, and takes one out again by the algebra's inverse.
 */
final class SummedFolds extends Folds {
  SummedFolds(Arithmetic arithmetic) {
    super(arithmetic, false, SLOTS + 2);
  }

  @Override
  boolean coversBranches() {
    return true;
  }

  @Override
  long foldDescendants(int x) {
    return arithmetic.combine(foldBranches(x), total(links.right(x)));
  }

  @Override
  void pull(int x) {
    super.pull(x);
    pullBranches(x);
  }

  @Override
  public boolean refold(int x) {
    super.refold(x);
    pullBranches(x);
    return true; // the totals above have to be put back in any case
  }

  private void pullBranches(int x) {
    long left = slots.load(allBranches(links.left(x)));
    long right = slots.load(allBranches(links.right(x)));
    slots.store(allBranches(x), combine(left, foldBranches(x), right));
  }

  @Override
  boolean keepsTotals() {
    return true;
  }

  @Override
  void addBranch(int x, int top) {
    slots.store(ownBranches(x), arithmetic.combine(foldBranches(x), total(top)));
  }

  @Override
  void removeBranch(int x, int top) {
    long removed = arithmetic.inverse(total(top));
    slots.store(ownBranches(x), arithmetic.combine(foldBranches(x), removed));
  }

  @Override
  void clear(int x, long identity) {
    super.clear(x, identity);
    slots.store(ownBranches(x), identity);
    slots.store(allBranches(x), identity);
  }

  private long foldBranches(int x) {
    return slots.load(ownBranches(x));
  }

  private long total(int top) {
    return arithmetic.combine(fold(top), slots.load(allBranches(top)));
  }

  private int ownBranches(int x) {
    return slot(x) + SLOTS;
  }

  /** The slot for the branches of every node in a subtree. */
  private int allBranches(int x) {
    return slot(x) + SLOTS + 1;
  }
}
