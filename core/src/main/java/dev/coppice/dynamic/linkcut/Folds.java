package dev.coppice.dynamic.linkcut;

import static dev.coppice.dynamic.linkcut.Nodes.LEFT;
import static dev.coppice.dynamic.linkcut.Nodes.RIGHT;
import static dev.coppice.dynamic.linkcut.Nodes.armOf;
import static dev.coppice.dynamic.linkcut.Nodes.nodeOf;
import static dev.coppice.dynamic.linkcut.Nodes.sideOf;

import dev.coppice.probe.Picture;
import dev.coppice.support.IntStack;
import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;

/**
 * A value on each element, and on each arm the fold of what is below it, under lazy updates.
 *
 * <p>An arm's tag is a change that its fold reflects, and its child does not yet. On an arm that
 * holds an edge, the fold is the edge's value, and there is never a tag. An empty arm, and a node
 * that is no element, hold the identity, and no change reaches them.
 */
public class Folds extends Summaries {
  private static final int FRESH = Slots.FIRST; // the value of a new element

  public final Nodes nodes;
  public final Slots slots;
  public final Arithmetic arithmetic;
  private final int armSlots;
  private boolean hasTags;

  /** The arms whose folds {@linkplain Slots shrank}. */
  protected final IntStack shrunk = new IntStack();

  public Folds(Arithmetic arithmetic, boolean onEdges) {
    this(arithmetic, onEdges, false, 0, 0);
  }

  /** A subclass has further slots after each arm's tag, and after each node's value. */
  protected Folds(
      Arithmetic arithmetic, boolean onEdges, boolean hasRakes, int moreByArm, int moreByNode) {
    this.arithmetic = arithmetic;
    armSlots = Slots.NODE + moreByArm;
    slots = Slots.of(arithmetic, 1);
    nodes = new Nodes(onEdges, hasRakes, slots, 2 * armSlots + 1 + moreByNode);
  }

  public final void setFresh(long value) {
    slots.begin(true, value); // a bound on all values has to include it
    slots.store(FRESH, value);
  }

  /** Gives an element its first value. An edge starts on the left arm of its lower end. */
  public final void setFirst(int x, long value) {
    if (nodes.onEdges()) {
      setEdge(x, LEFT, value);
    } else {
      slots.store(valueSlot(x), value);
    }
  }

  /** Returns a vertex's value, without any tags above it. */
  public final long value(int x) {
    return slots.load(valueSlot(x));
  }

  /** Returns the fold on an arm, from left to right. */
  public final long fold(int x, int side) {
    return slots.load(slot(x, side));
  }

  /** Returns the fold on an arm, read from its end on the side {@code start}. */
  final long foldFrom(int x, int side, int start) {
    return slots.load(slotFrom(x, side, start));
  }

  /** Returns the slot of {@link #foldFrom}. */
  int slotFrom(int x, int side, int start) {
    return slot(x, side);
  }

  /** Returns the fold of a subtree from left to right, without any tags above it. */
  public final long fold(int x) {
    return foldAround(slot(x, LEFT), x, slot(x, RIGHT));
  }

  /** Folds two slots, and between them a node's value if it can have one. */
  final long foldAround(int before, int x, int after) {
    return nodes.onEdges()
        ? arithmetic.combine(slots.load(before), slots.load(after))
        : slots.fold(before, valueSlot(x), after);
  }

  /** Continues a fold with a node's value, if it can have one. */
  final long withValue(long fold, int x) {
    return nodes.onEdges() ? fold : arithmetic.combine(fold, value(x));
  }

  /** Returns a fold of some of the elements below an arm, with the arm's tag applied. */
  final long carry(int x, int side, long fold, int count) {
    return hasTags && count > 0 ? slots.carry(slot(x, side), fold, count) : fold;
  }

  /** Applies the change that the slots have {@linkplain Slots#begin begun} to a node's value. */
  final void changeValue(int x) {
    if (nodes.ownCount(x) > 0) {
      slots.changeValue(valueSlot(x));
    }
  }

  /** Applies the change that has begun to all elements on an arm. */
  public final void change(int x, int side) {
    int count = nodes.count(x, side);
    if (count > 0) {
      changeArm(x, side, count);
    }
  }

  void changeArm(int x, int side, int count) {
    if (nodes.holdsEdge(x, side)) {
      slots.changeValue(slot(x, side));
    } else {
      hasTags = true;
      if (slots.changeNode(slot(x, side), count)) {
        shrunk.push(armOf(x, side));
      }
    }
  }

  /** Folds a node's branches, and its right arm with theirs. Only some subclasses can. */
  protected long foldDescendants(int x) {
    throw new UnsupportedOperationException("this layer is for paths only");
  }

  /** Applies the change that has begun to what {@link #foldDescendants} folds. */
  protected void changeDescendants(int x) {
    throw new UnsupportedOperationException("this layer cannot change subtrees");
  }

  @Override
  public final boolean hasValues() {
    return true;
  }

  @Override
  public final boolean hasArmTags() {
    return hasTags;
  }

  @Override
  public void grow(int from, int to) {
    for (int x = from; x < to; x++) {
      clear(x, LEFT);
      clear(x, RIGHT);
      slots.clearValue(valueSlot(x));
    }
  }

  @Override
  public final void renewVertex(int x) {
    if (!nodes.onEdges()) {
      slots.move(FRESH, valueSlot(x));
    }
  }

  @Override
  public final void renewEdge(int x, boolean isReversed) {
    setEdge(x, LEFT, slots.load(FRESH));
  }

  void setEdge(int x, int side, long value) {
    slots.store(slot(x, side), value);
  }

  @Override
  public void clear(int x, int side) {
    slots.clearValue(slot(x, side));
    slots.clearTag(slot(x, side));
  }

  @Override
  public void move(int from, int fromSide, int to, int toSide) {
    slots.moveNode(slot(from, fromSide), slot(to, toSide));
  }

  @Override
  public void flip(int x) {
    slots.swapNodes(slot(x, LEFT), slot(x, RIGHT));
  }

  @Override
  public final void pushArm(int x, int side) {
    if (hasTags) {
      pushTag(x, side);
      refoldShrunk();
    }
  }

  @Override
  public void pullArm(int x, int side) {
    slots.store(slot(x, side), carry(x, side, fold(nodes.child(x, side)), nodes.count(x, side)));
  }

  /** Mends folds as {@link Slots} describes: down as far as tags cancel, and then back up. */
  public final void refoldShrunk() {
    for (int i = 0; i < shrunk.size(); i++) {
      if (refoldUnderTag(nodeOf(shrunk.get(i)), sideOf(shrunk.get(i)))) {
        pushTag(nodeOf(shrunk.get(i)), sideOf(shrunk.get(i)));
      }
    }
    while (!shrunk.isEmpty()) {
      int arm = shrunk.pop();
      refoldUnderTag(nodeOf(arm), sideOf(arm));
    }
  }

  /** Refolds an arm, and returns whether its tag cancels what is below it. */
  protected boolean refoldUnderTag(int x, int side) {
    return slots.refold(slot(x, side), fold(nodes.child(x, side)), nodes.count(x, side));
  }

  protected void pushTag(int x, int side) {
    int tagged = slot(x, side);
    if (slots.isPending(tagged)) {
      applyTag(tagged, nodes.child(x, side));
      slots.clearTag(tagged);
    }
  }

  /** Applies the tag beside the fold in the slot {@code tagged} to a node's value and arms. */
  protected final void applyTag(int tagged, int x) {
    if (nodes.ownCount(x) > 0) {
      slots.pushToValue(tagged, valueSlot(x));
    }
    for (int side = LEFT; side <= RIGHT; side++) {
      int count = nodes.count(x, side);
      if (count > 0) {
        applyTagToArm(tagged, x, side, count);
      }
    }
  }

  void applyTagToArm(int tagged, int x, int side, int count) {
    if (nodes.holdsEdge(x, side)) {
      slots.pushToValue(tagged, slot(x, side));
    } else {
      hasTags = true;
      if (slots.pushToNode(tagged, slot(x, side), count)) {
        shrunk.push(armOf(x, side));
      }
    }
  }

  /** Returns what a picture shows beside a node's value and the fold of its path. */
  protected Picture.Held withAside(int x, Picture.Held held) {
    return held;
  }

  /** Returns the slot of an arm's fold, which its tag follows. */
  final int slot(int x, int side) {
    return nodes.slot(x) + side * armSlots;
  }

  protected final int valueSlot(int x) {
    return nodes.slot(x) + 2 * armSlots;
  }

  public final long combine(long first, long second, long third) {
    return arithmetic.combine(arithmetic.combine(first, second), third);
  }
}
