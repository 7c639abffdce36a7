package dev.coppice.dynamic.engine;

import dev.coppice.values.slots.Arithmetic;

/**
 * Also folds what hangs from each node of a link-cut tree. A node cannot reach its branches, so it
 * keeps a running total of them, and takes one out again by the algebra's inverse.
 */
final class SummedFolds extends Folds {
  SummedFolds(Links links, Arithmetic arithmetic) {
    super(links, arithmetic, SLOTS + 2);
  }

  @Override
  long foldBranches(int x) {
    return slots.load(ownBranches(x));
  }

  @Override
  void pull(int x) {
    super.pull(x);
    long left = slots.load(allBranches(links.left(x)));
    long right = slots.load(allBranches(links.right(x)));
    slots.store(allBranches(x), combine(left, foldBranches(x), right));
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
