package dev.coppice.dynamic.engine;

import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;

/**
 * Folds for a top tree. Beside its path, each node folds what lies <em>aside</em>: the middle
 * children of its subtree, with all that is below them. That fold has a tag of its own. A rake node
 * is no element, so its path is empty, and it needs no rules of its own.
 */
final class RakedFolds extends Folds {
  private static final int COUNT_ASIDE = 1; // among the extra fields of the links

  RakedFolds(Links links, Arithmetic arithmetic) {
    super(links, arithmetic, SLOTS + Slots.NODE);
  }

  /** Returns the fold of everything below a node, by any kind of child. */
  long foldAll(int x) {
    return arithmetic.combine(fold(x), slots.load(aside(x)));
  }

  int countAll(int x) {
    return links.count(x) + countAside(x);
  }

  @Override
  long foldBranches(int x) {
    return slots.load(aside(RakedPaths.middle(links, x)));
  }

  @Override
  void changeBranches(int x) {
    int middle = RakedPaths.middle(links, x);
    change(aside(middle), countAside(middle));
  }

  @Override
  void push(int x) {
    super.push(x);
    int node = aside(x);
    if (slots.isPending(node)) {
      int middle = RakedPaths.middle(links, x);
      pushAside(node, links.left(x));
      pushAside(node, links.right(x));
      pushAside(node, middle);
      pushToChild(node, middle);
      slots.clearTag(node);
    }
  }

  @Override
  void pull(int x) {
    super.pull(x);
    int left = links.left(x);
    int right = links.right(x);
    int middle = RakedPaths.middle(links, x);
    links.setExtra(x, COUNT_ASIDE, countAside(left) + countAll(middle) + countAside(right));
    slots.store(
        aside(x), combine(slots.load(aside(left)), foldAll(middle), slots.load(aside(right))));
  }

  @Override
  void clear(int x, long identity) {
    super.clear(x, identity);
    slots.store(aside(x), identity);
    slots.clearTag(aside(x));
  }

  private void pushAside(int node, int child) {
    push(node, aside(child), countAside(child));
  }

  private int countAside(int x) {
    return links.extra(x, COUNT_ASIDE);
  }

  private int aside(int x) {
    return slot(x) + SLOTS;
  }
}
