package dev.coppice.spark;

import static dev.coppice.fixed.FixedForest.NONE;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Sums one partition of facts, each an id and its amounts, into the packets of a {@link Tally}. */
final class FactPacker implements Iterator<byte[]> {
  private static final int BATCH = 256;

  private final HierarchyHandle handle;
  private final List<Summand> summands;
  private final Iterator<Row> facts;
  private final int slots;
  private final Tally tally;
  private final @Nullable Object[] ids = new Object[BATCH];
  private final int[] vertices = new int[BATCH];
  private final long[] entries;
  private Iterator<byte[]> ready = Collections.emptyIterator();
  private boolean isFinished;

  FactPacker(HierarchyHandle handle, List<Summand> summands, int slots, Iterator<Row> facts) {
    this.handle = handle;
    this.summands = summands;
    this.facts = facts;
    this.slots = slots;
    tally = new Tally(summands, handle.vertexCount, slots);
    entries = new long[BATCH * tally.entryWords];
  }

  @Override
  public boolean hasNext() {
    while (!ready.hasNext() && !isFinished) {
      while (facts.hasNext() && tally.packed() < slots) {
        addBatch();
      }
      isFinished = !facts.hasNext();
      if (isFinished) {
        tally.packAll();
      }
      ready = tally.takePackets().iterator();
    }
    return ready.hasNext();
  }

  @Override
  public byte[] next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.next();
  }

  private void addBatch() {
    int count = 0;
    for (; count < BATCH && facts.hasNext(); count++) {
      read(facts.next(), count);
    }
    for (int i = 0; i < count; i++) {
      vertices[i] = handle.vertex(ids[i]);
    }
    tally.prefetch(vertices, count);
    for (int i = 0; i < count; i++) {
      if (vertices[i] != NONE) {
        tally.add(vertices[i], entries, i * tally.entryWords);
      }
    }
  }

  private void read(Row fact, int index) {
    ids[index] = fact.get(0);
    int at = index * tally.entryWords + 1;
    for (int column = 0; column < summands.size(); column++) {
      Summand summand = summands.get(column);
      summand.write(fact.get(column + 1), entries, at);
      at += summand.words();
    }
  }
}
