package dev.coppice.values.slots;

import static java.util.Objects.requireNonNull;

import dev.coppice.probe.Probe;
import dev.coppice.support.EarlyReads;
import dev.coppice.values.words.Handles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Slots whose values, folds and tags are objects, in an array beside the engine's own words.
 *
 * <p>A handle costs about as much as a step of an algebra. So what takes several steps is done here
 * on the objects themselves, and only for those slots that count.
 *
 * <p>Each object is a cache miss of its own, behind that of its reference. So early reads take in
 * both.
 */
final class ObjectSlots<T, U> extends Slots {
  private final ObjectArithmetic<T, U> algebra;
  private @Nullable Object[] objects;

  ObjectSlots(ObjectArithmetic<T, U> algebra, int size) {
    super(algebra, size);
    this.algebra = algebra;
    objects = new Object[FIRST + size];
  }

  private ObjectSlots(ObjectSlots<T, U> source) {
    super(source);
    algebra = source.algebra;
    objects = source.objects.clone();
  }

  @Override
  public Slots copy() {
    return new ObjectSlots<>(this);
  }

  @Override
  public long[] grow(int end) {
    objects = Arrays.copyOf(objects, end);
    return super.grow(end);
  }

  @Override
  public void move(int from, int to) {
    objects[to] = objects[from];
  }

  @Override
  public void swap(int slot, int other) {
    Object object = objects[slot];
    objects[slot] = objects[other];
    objects[other] = object;
  }

  @Override
  public boolean holdsObjects() {
    return true;
  }

  @Override
  public long touch(int slot) {
    return super.touch(slot) + (objects[slot] == this ? 1 : 0);
  }

  @Override
  public long touchObjects(int from, int to) {
    long digest = 0;
    for (int slot = from; slot < to; slot++) {
      digest += EarlyReads.header(objects[slot]);
    }
    return digest;
  }

  @Override
  public long load(int slot) {
    Probe.step();
    Object object = objects[slot];
    return object == null ? ObjectArithmetic.NO_UPDATE : Handles.ofThisThread().put(object);
  }

  @Override
  public void store(int slot, long word) {
    objects[slot] = word == ObjectArithmetic.NO_UPDATE ? null : Handles.ofThisThread().get(word);
  }

  @Override
  public boolean replace(int slot, long word) {
    store(slot, word);
    return true;
  }

  @Override
  public long foldValues(int from, int to) {
    return foldRun(from, 1, to - from);
  }

  @Override
  public long foldRun(int first, int stride, int count) {
    if (count > 4) {
      EarlyReads.keep(touchObjects(first, first + (count - 1) * stride + 1));
    }
    T fold = value(first);
    int at = first + stride;
    int rest = count - 1;
    for (; rest >= 3; rest -= 3, at += 3 * stride) {
      fold = algebra.joined(fold, value(at), value(at + stride), value(at + 2 * stride));
    }
    if (rest == 2) {
      fold = algebra.joined(fold, value(at), value(at + stride));
    } else if (rest == 1) {
      fold = algebra.joined(fold, value(at));
    }
    return Handles.ofThisThread().put(fold);
  }

  @Override
  public long appendChosen(long start, int first, int shift, int chosen) {
    if (chosen == 0) {
      return start;
    }
    Handles handles = Handles.ofThisThread();
    T fold = handles.get(start);
    for (int rest = chosen; rest != 0; rest &= rest - 1) {
      fold = algebra.joined(fold, value(first + (Integer.numberOfTrailingZeros(rest) << shift)));
    }
    return handles.put(fold);
  }

  @Override
  public long fold(int first, int second, int third) {
    return Handles.ofThisThread().put(algebra.joined(value(first), value(second), value(third)));
  }

  @Override
  public long append(long fold, int first, int second) {
    if (areIdentities(first, second)) {
      return fold;
    }
    Handles handles = Handles.ofThisThread();
    return handles.put(algebra.joined(handles.get(fold), value(first), value(second)));
  }

  @Override
  public long prepend(int first, int second, long fold) {
    if (areIdentities(first, second)) {
      return fold;
    }
    Handles handles = Handles.ofThisThread();
    return handles.put(algebra.joined(value(first), value(second), handles.get(fold)));
  }

  @Override
  public long foldFour(int first, int stride, int count) {
    return foldRun(first, stride, Math.min(count, 4));
  }

  @Override
  public long foldSiblings(int first, int count) {
    return count > 0 ? foldRun(first, NODE, Math.min(count, 3)) : algebra.identity();
  }

  @Override
  public long carry(int node, long fold, int count) {
    if (isAssignment(node)) {
      return super.carry(node, fold, count);
    }
    U tag = tag(node);
    if (tag == null) {
      return fold;
    }
    Handles handles = Handles.ofThisThread();
    return handles.put(algebra.applied(tag, handles.get(fold), count));
  }

  @Override
  public boolean isPending(int node) {
    return tag(node) != null;
  }

  @Override
  public void pushToValue(int node, int slot) {
    objects[slot] =
        isAssignment(node) ? objects[node + 1] : algebra.applied(tag(node), value(slot), 1);
  }

  @Override
  public boolean pushToNode(int node, int child, int count) {
    U tag = tag(node);
    if (tag == null || isAssignment(node) || isAssignment(child)) {
      return super.pushToNode(node, child, count);
    }
    updateNode(tag, child, count);
    return false;
  }

  @Override
  void applyToValue(boolean assignment, long word, int slot) {
    if (assignment) {
      store(slot, word);
    } else {
      updateValues(word, slot, slot + 1);
    }
  }

  @Override
  void updateValues(long update, int from, int to) {
    if (update != ObjectArithmetic.NO_UPDATE) {
      U change = Handles.ofThisThread().get(update);
      for (int slot = from; slot < to; slot++) {
        objects[slot] = algebra.applied(change, value(slot), 1);
      }
    }
  }

  @Override
  boolean updateNode(long update, int node, int count) {
    if (update != ObjectArithmetic.NO_UPDATE) {
      updateNode(Handles.ofThisThread().<U>get(update), node, count);
    }
    return false;
  }

  private void updateNode(U update, int node, int count) {
    objects[node] = algebra.applied(update, value(node), count);
    objects[node + 1] = algebra.composed(tag(node), update);
  }

  private boolean areIdentities(int slot, int other) {
    return objects[slot] == objects[IDENTITY] && objects[other] == objects[IDENTITY];
  }

  @SuppressWarnings("unchecked") // the engine knows what each slot is
  private T value(int slot) {
    Probe.step();
    return (T) requireNonNull(objects[slot]);
  }

  @SuppressWarnings("unchecked")
  private @Nullable U tag(int node) {
    Probe.step();
    return (U) objects[node + 1];
  }
}
