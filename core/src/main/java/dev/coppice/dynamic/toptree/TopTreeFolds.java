package dev.coppice.dynamic.toptree;

import static dev.coppice.dynamic.linkcut.Nodes.BRANCH;
import static dev.coppice.dynamic.linkcut.Nodes.LEFT;
import static dev.coppice.dynamic.linkcut.Nodes.NIL;
import static dev.coppice.dynamic.linkcut.Nodes.RIGHT;
import static dev.coppice.dynamic.linkcut.Nodes.armOf;

import dev.coppice.dynamic.linkcut.Folds;
import dev.coppice.probe.Picture;
import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;

/**
 * Folds for a top tree. Beside the folds of its path, each node has that of what lies
 * <em>aside</em>: the branches of its subtree, with all that is below them. That fold has a tag of
 * its own. A rake node is no element, so its path is empty, and it needs no rules of its own.
 */
public final class TopTreeFolds extends Folds {
  private boolean hasTagsAside;

  private TopTreeFolds(Arithmetic arithmetic, boolean onEdges) {
    super(arithmetic, onEdges, true, 0, Slots.NODE);
  }

  public static Folds of(Arithmetic arithmetic, boolean onEdges) {
    return new TopTreeFolds(arithmetic, onEdges);
  }

  /** Returns the fold of everything at and below a node, without any tags above it. */
  long foldAll(int x) {
    return arithmetic.combine(fold(x), foldAside(x));
  }

  @Override
  public boolean coversBranches() {
    return true;
  }

  @Override
  public boolean hasNodeTags() {
    return hasTagsAside;
  }

  @Override
  protected long foldDescendants(int x) {
    return combine(
        foldAside(nodes.child(x, BRANCH)), fold(x, RIGHT), foldAside(nodes.child(x, RIGHT)));
  }

  @Override
  protected void changeDescendants(int x) {
    hasTagsAside = true;
    change(x, RIGHT);
    for (int side = RIGHT; side <= BRANCH; side++) {
      int child = nodes.child(x, side);
      if (countAside(child) > 0 && slots.changeNode(aside(child), countAside(child))) {
        shrunk.push(armOf(child, BRANCH));
      }
    }
  }

  @Override
  public void grow(int from, int to) {
    super.grow(from, to);
    for (int x = from; x < to; x++) {
      slots.clearValue(aside(x));
      slots.clearTag(aside(x));
    }
  }

  @Override
  public void pushNode(int x) {
    if (hasTagsAside) {
      pushTag(x, BRANCH);
      refoldShrunk();
    }
  }

  @Override
  public void pullNode(int x) {
    slots.store(aside(x), refoldAside(x));
  }

  @Override
  public void rotate(int x, int parent, int side) {
    super.rotate(x, parent, side);
    slots.move(aside(parent), aside(x));
    pullNode(parent);
  }

  /** The fold aside goes by the node's {@code BRANCH} arm. */
  @Override
  protected boolean refoldUnderTag(int x, int side) {
    return side == BRANCH
        ? slots.refold(aside(x), refoldAside(x), countAside(x))
        : super.refoldUnderTag(x, side);
  }

  @Override
  protected void pushTag(int x, int side) {
    if (side != BRANCH) {
      super.pushTag(x, side);
    } else if (slots.isPending(aside(x))) {
      for (int each = LEFT; each <= BRANCH; each++) {
        int child = nodes.child(x, each);
        if (countAside(child) > 0 && slots.pushToNode(aside(x), aside(child), countAside(child))) {
          shrunk.push(armOf(child, BRANCH));
        }
      }
      if (nodes.isRake(x)) {
        applyTag(aside(x), nodes.child(x, BRANCH));
      }
      slots.clearTag(aside(x));
    }
  }

  @Override
  protected Picture.Held withAside(int x, Picture.Held held) {
    if (!hasAnythingAside(x)) {
      return held;
    }
    Object fold = arithmetic.boxed(foldAside(x));
    return new Picture.Held(
        held.value(), held.fold(), held.pending(), fold, slots.pending(aside(x)));
  }

  /** Weights would tell at once, but are not kept up in the middle of a step. */
  private boolean hasAnythingAside(int x) {
    return x != NIL
        && (nodes.child(x, BRANCH) != NIL
            || hasAnythingAside(nodes.child(x, LEFT))
            || hasAnythingAside(nodes.child(x, RIGHT)));
  }

  private long refoldAside(int x) {
    int branches = nodes.child(x, BRANCH);
    long fold =
        slots.fold(aside(nodes.child(x, LEFT)), aside(branches), aside(nodes.child(x, RIGHT)));
    return nodes.isRake(x) ? arithmetic.combine(fold, fold(branches)) : fold;
  }

  private long foldAside(int x) {
    return slots.load(aside(x));
  }

  private int countAside(int x) {
    return nodes.weight(x) - nodes.count(x); // not positive for NIL
  }

  private int aside(int x) {
    return valueSlot(x) + 1;
  }
}
