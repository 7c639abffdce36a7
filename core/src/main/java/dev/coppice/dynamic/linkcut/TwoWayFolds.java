package dev.coppice.dynamic.linkcut;

import static dev.coppice.dynamic.linkcut.Nodes.LEFT;
import static dev.coppice.dynamic.linkcut.Nodes.RIGHT;

import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;

/** Also keeps each arm's fold from right to left, for a monoid that does not commute. */
public final class TwoWayFolds extends Folds {
  private TwoWayFolds(Arithmetic arithmetic, boolean onEdges) {
    super(arithmetic, onEdges, false, 1, 0);
  }

  public static Folds of(Arithmetic arithmetic, boolean onEdges) {
    return new TwoWayFolds(arithmetic, onEdges);
  }

  @Override
  int slotFrom(int x, int side, int start) {
    return slot(x, side) + start * Slots.NODE;
  }

  @Override
  void changeArm(int x, int side, int count) {
    super.changeArm(x, side, count);
    slots.store(backward(x, side), slots.changed(foldFrom(x, side, RIGHT), count));
  }

  @Override
  void applyTagToArm(int tagged, int x, int side, int count) {
    super.applyTagToArm(tagged, x, side, count);
    slots.store(backward(x, side), slots.carry(tagged, foldFrom(x, side, RIGHT), count));
  }

  @Override
  void setEdge(int x, int side, long value) {
    super.setEdge(x, side, value);
    slots.store(backward(x, side), value);
  }

  @Override
  public void clear(int x, int side) {
    super.clear(x, side);
    slots.clearValue(backward(x, side));
  }

  @Override
  public void move(int from, int fromSide, int to, int toSide) {
    super.move(from, fromSide, to, toSide);
    slots.move(backward(from, fromSide), backward(to, toSide));
  }

  @Override
  public void flip(int x) {
    super.flip(x);
    slots.swap(backward(x, LEFT), backward(x, RIGHT));
    reverse(x, LEFT);
    reverse(x, RIGHT);
  }

  @Override
  public void pullArm(int x, int side) {
    super.pullArm(x, side);
    pullBackward(x, side);
  }

  @Override
  protected boolean refoldUnderTag(int x, int side) {
    boolean cancels = super.refoldUnderTag(x, side);
    pullBackward(x, side);
    return cancels;
  }

  private void pullBackward(int x, int side) {
    int child = nodes.child(x, side);
    long fold = foldAround(backward(child, RIGHT), child, backward(child, LEFT));
    slots.store(backward(x, side), carry(x, side, fold, nodes.count(x, side)));
    if (nodes.isFlipped(child)) {
      reverse(x, side);
    }
  }

  private void reverse(int x, int side) {
    slots.swap(slot(x, side), backward(x, side));
  }

  private int backward(int x, int side) {
    return slot(x, side) + Slots.NODE;
  }
}
