package dev.coppice.values.slots;

import dev.coppice.values.words.Handles;
import dev.coppice.values.words.Probe;
import org.jspecify.annotations.Nullable;

/**
 * The memory of one engine, and lazy updates on it.
 *
 * <p>The engine decides what each slot is: one of its own links, a <em>value</em>, the
 * <em>fold</em> of an inner node, or that node's <em>tag</em>. A tag is an update or an assignment
 * that the node's fold already reflects and its children do not. Queries never move tags: they
 * {@link #carry} them. A change is announced by {@link #begin}, then applied to values and nodes.
 *
 * <p>While updates commute, tags stay where they are put. Otherwise the engine must first push the
 * tags above a change out of its way, so that of two tags the higher is always the newer.
 */
public final class Slots {
  private final Arithmetic arithmetic;
  private final long[] words;
  private final @Nullable Object @Nullable [] objects; // beside the words, for object layers only
  private long @Nullable [] assigning; // a bit for each tag that assigns, once there has been one
  private boolean tagsStay = true;

  // The change under way.
  private boolean assigns;
  private long operand;

  public Slots(Arithmetic arithmetic, int size) {
    this.arithmetic = arithmetic;
    words = new long[size];
    objects = arithmetic instanceof ObjectArithmetic ? new Object[size] : null;
  }

  /** Copies {@code source}, so that all tags can be pushed without a write to it. */
  public Slots(Slots source) {
    arithmetic = source.arithmetic;
    words = source.words.clone();
    objects = source.objects == null ? null : source.objects.clone();
    assigning = source.assigning == null ? null : source.assigning.clone();
  }

  public Arithmetic arithmetic() {
    return arithmetic;
  }

  /** Reads a slot that holds the engine's own data. */
  public long link(int slot) {
    Probe.step();
    return words[slot];
  }

  public void setLink(int slot, long link) {
    words[slot] = link;
  }

  public long load(int slot) {
    Probe.step();
    if (objects == null) {
      return words[slot];
    }
    Object object = objects[slot];
    return object == null ? ObjectArithmetic.NO_UPDATE : Handles.ofThisThread().put(object);
  }

  public void store(int slot, long word) {
    if (objects == null) {
      words[slot] = word;
    } else {
      objects[slot] = word == ObjectArithmetic.NO_UPDATE ? null : Handles.ofThisThread().get(word);
    }
  }

  /** Returns {@code earlier} combined with the slots from {@code from} up to {@code to}. */
  public long append(long earlier, int from, int to) {
    long fold = earlier;
    for (int slot = from; slot < to; slot++) {
      fold = arithmetic.combine(fold, load(slot));
    }
    return fold;
  }

  /** Returns the slots from {@code from} up to {@code to} combined with {@code later}. */
  public long prepend(int from, int to, long later) {
    long fold = later;
    for (int slot = to - 1; slot >= from; slot--) {
      fold = arithmetic.combine(load(slot), fold);
    }
    return fold;
  }

  /** Returns the fold of {@code count > 0} values below a tag, as it is with that tag applied. */
  public long carry(int tag, long fold, int count) {
    return isAssignment(tag)
        ? arithmetic.repeat(load(tag), count)
        : arithmetic.apply(load(tag), fold, count);
  }

  /** Returns what the fold of a node should be, given its tag and its adjacent children. */
  public long foldUnder(int tag, int children, int childrenEnd, int count) {
    return carry(tag, append(load(children), children + 1, childrenEnd), count);
  }

  /** Recomputes the fold of such a node, and returns false only if it stayed the same. */
  public boolean pull(int fold, int tag, int children, int childrenEnd, int count) {
    long before = load(fold);
    long after = foldUnder(tag, children, childrenEnd, count);
    store(fold, after);
    return after != before;
  }

  /** Announces the change that {@link #changeValues} and {@link #changeNodes} apply. */
  public void begin(boolean assigns, long operand) {
    this.assigns = assigns || arithmetic.updatesAssign();
    this.operand = operand;
    tagsStay = tagsStay && assigning == null && arithmetic.commutesAfter(assigns, operand);
  }

  /** Whether the tags above the current change have to be pushed down first. */
  public boolean mustPush() {
    return assigns || !tagsStay;
  }

  public void changeValues(int from, int to) {
    applyToValues(assigns, operand, from, to);
  }

  /** Changes nodes of {@code count} values each, whose tags lie {@code toTag} slots further on. */
  public void changeNodes(int from, int to, int toTag, int count) {
    for (int fold = from; fold < to; fold++) {
      applyToNode(assigns, operand, fold, fold + toTag, count);
    }
  }

  public boolean isPending(int tag) {
    return isAssignment(tag) || load(tag) != arithmetic.noUpdate();
  }

  public void pushToValues(int tag, int from, int to) {
    applyToValues(isAssignment(tag), load(tag), from, to);
  }

  public void pushToNode(int tag, int childFold, int childTag, int count) {
    applyToNode(isAssignment(tag), load(tag), childFold, childTag, count);
  }

  public void clearTag(int tag) {
    store(tag, arithmetic.noUpdate());
    if (assigning != null) {
      assigning[tag >> 6] &= ~(1L << tag);
    }
  }

  private boolean isAssignment(int tag) {
    return assigning != null && (assigning[tag >> 6] & (1L << tag)) != 0;
  }

  private void applyToValues(boolean assignment, long word, int from, int to) {
    for (int slot = from; slot < to; slot++) {
      store(slot, assignment ? word : arithmetic.apply(word, load(slot), 1));
    }
  }

  private void applyToNode(boolean assignment, long word, int fold, int tag, int count) {
    if (assignment) {
      assignToNode(word, fold, tag, count);
    } else if (isAssignment(tag)) {
      assignToNode(arithmetic.apply(word, load(tag), 1), fold, tag, count);
    } else {
      store(fold, arithmetic.apply(word, load(fold), count));
      store(tag, arithmetic.compose(load(tag), word));
    }
  }

  private void assignToNode(long value, int fold, int tag, int count) {
    if (assigning == null) {
      assigning = new long[(words.length >> 6) + 1];
    }
    assigning[tag >> 6] |= 1L << tag;
    store(tag, value);
    store(fold, arithmetic.repeat(value, count));
  }
}
