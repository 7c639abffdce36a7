package dev.coppice.dynamic.eulertour;

import dev.coppice.dynamic.btree.Sequences;
import dev.coppice.values.words.Handles;

/** What a layer keeps on the items and blocks of the tours, which call it as they change. */
interface TourSummary extends Sequences.Summary {
  /** Gives an item, with nothing pending above it, the value of a new element. */
  void renew(int item);

  /** Keeps nothing, for a forest with no layer. */
  final class None implements TourSummary {
    @Override
    public void growBlocks(int from, int to) {}

    @Override
    public void renew(int item) {}

    @Override
    public boolean hasTags() {
      return false;
    }

    @Override
    public void push(int block) {}

    @Override
    public boolean refold(int block) {
      return false;
    }
  }

  /** Drops the handles to objects after each step, as building a tour would pile up millions. */
  record OfObjects(TourSummary inner) implements TourSummary {
    @Override
    public void growBlocks(int from, int to) {
      Handles.run(() -> inner.growBlocks(from, to));
    }

    @Override
    public void renew(int item) {
      Handles.run(() -> inner.renew(item));
    }

    @Override
    public boolean hasTags() {
      return inner.hasTags();
    }

    @Override
    public void push(int block) {
      Handles.run(() -> inner.push(block));
    }

    @Override
    public boolean refold(int block) {
      Handles.run(() -> inner.refold(block));
      return true;
    }
  }
}
