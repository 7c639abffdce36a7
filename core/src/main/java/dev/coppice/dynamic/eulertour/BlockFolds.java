package dev.coppice.dynamic.eulertour;

import static dev.coppice.dynamic.btree.Blocks.isItem;
import static dev.coppice.dynamic.eulertour.TourItems.KINDS;

import dev.coppice.dynamic.btree.Blocks;
import dev.coppice.values.slots.Arithmetic;
import dev.coppice.values.slots.Slots;

/**
 * A value on each element of some {@link Blocks}, and on each block a fold and a tag.
 *
 * <p>There are at least half as many blocks as elements. So that both can grow, the slots of each
 * block are followed by those of two elements.
 */
final class BlockFolds implements TourSummary {
  private static final int FRESH = Slots.FIRST; // the value of a new element
  private static final int STRIDE = Slots.NODE + 2;

  final Slots slots;
  final Arithmetic arithmetic;
  private final Blocks blocks;

  BlockFolds(Blocks blocks, Arithmetic arithmetic, long fresh) {
    this.blocks = blocks;
    this.arithmetic = arithmetic;
    slots = Slots.of(arithmetic, 1);
    slots.store(FRESH, fresh);
  }

  /** Returns a block's fold, an element's value, or for any other item the identity. */
  long fold(int x) {
    // In plain form, for an item: count(x) == 1 ? slotOfItem(x) : 0, the slot of the identity.
    return slots.load(isItem(x) ? slotOfItem(x) & -blocks.count(x) : slotOfBlock(x));
  }

  /** Returns an element's value under the tags above it, and pushes none. */
  long carriedValue(int element) {
    long value = fold(element);
    for (int x = element; !blocks.isTop(x); x = blocks.parent(x)) {
      int node = slotOfBlock(blocks.parent(x));
      value = slots.isPending(node) ? slots.carry(node, value, 1) : value;
    }
    return value;
  }

  void setValue(int element, long value) {
    slots.store(slotOfItem(element), value);
  }

  /**
   * Applies the change that the slots have {@linkplain Slots#begin begun} to a node with elements.
   */
  void change(int x) {
    if (isItem(x)) {
      slots.changeValue(slotOfItem(x));
    } else if (slots.changeNode(slotOfBlock(x), blocks.count(x))) {
      refoldShrunk(x);
    }
  }

  @Override
  public void growBlocks(int from, int to) {
    slots.grow(slotOfBlock(~to));
    long identity = arithmetic.identity();
    for (int block = ~from; block > ~to; block--) {
      slots.clearTag(slotOfBlock(block));
      slots.store(slotOfBlock(block) + Slots.NODE, identity);
      slots.store(slotOfBlock(block) + Slots.NODE + 1, identity);
    }
  }

  @Override
  public boolean hasTags() {
    return true;
  }

  @Override
  public void renew(int item) {
    if (blocks.count(item) > 0) {
      setValue(item, slots.load(FRESH));
    }
  }

  @Override
  public void push(int block) {
    int node = slotOfBlock(block);
    if (!slots.isPending(node)) {
      return;
    }
    for (int i = 0; i < blocks.arity(block); i++) {
      int child = blocks.child(block, i);
      int count = blocks.count(child);
      if (count > 0 && isItem(child)) {
        slots.pushToValue(node, slotOfItem(child));
      } else if (count > 0 && slots.pushToNode(node, slotOfBlock(child), count)) {
        refoldShrunk(child);
      }
    }
    slots.clearTag(node);
  }

  @Override
  public boolean refold(int block) {
    return slots.replace(slotOfBlock(block), foldOfChildren(block));
  }

  /** Mends a fold as {@link Slots} describes. */
  private void refoldShrunk(int block) {
    while (slots.refold(slotOfBlock(block), foldOfChildren(block), blocks.count(block))) {
      push(block);
    }
  }

  private long foldOfChildren(int block) {
    long fold = fold(blocks.child(block, 0));
    for (int i = 1; i < blocks.arity(block); i++) {
      fold = arithmetic.combine(fold, fold(blocks.child(block, i)));
    }
    return fold;
  }

  private static int slotOfBlock(int block) {
    return FRESH + 1 + STRIDE * ~block;
  }

  private static int slotOfItem(int item) {
    int number = item / KINDS;
    return slotOfBlock(~(number / 2)) + Slots.NODE + number % 2;
  }
}
