package dev.coppice.graph;

import dev.coppice.support.IntStack;
import java.util.ArrayDeque;
import java.util.Deque;

/** The changes since the outermost checkpoint. While there is none, nothing is recorded. */
final class Journal {
  /** What happened to an id. */
  enum Change {
    EDGE_ADDED,
    EDGE_REMOVED,
    VERTEX_ADDED,
    VERTEX_REMOVED,
    VALUE_CHANGED
  }

  private static final Change[] CHANGES = Change.values();
  private static final int CHANGE_BITS = 3;

  private final IntStack entries = new IntStack();
  private final Deque<Runnable> valueRestorers = new ArrayDeque<>(0);
  private final Deque<Checkpoint> checkpoints = new ArrayDeque<>(0);

  boolean isRecording() {
    return !checkpoints.isEmpty();
  }

  int size() {
    return entries.size();
  }

  Change change(int index) {
    return CHANGES[entries.get(index) & ((1 << CHANGE_BITS) - 1)];
  }

  int id(int index) {
    return entries.get(index) >> CHANGE_BITS;
  }

  @SuppressWarnings("EnumOrdinal") // decoded through CHANGES
  void record(Change change, int id) {
    if (isRecording()) {
      entries.push((id << CHANGE_BITS) | change.ordinal());
    }
  }

  void recordValue(Runnable restorer) {
    if (isRecording()) {
      record(Change.VALUE_CHANGED, 0);
      valueRestorers.push(restorer);
    }
  }

  /** Drops the last entry, and restores the value if it is about one. */
  void undoLast() {
    if (change(size() - 1) == Change.VALUE_CHANGED) {
      valueRestorers.pop().run();
    }
    entries.pop();
  }

  void open(Checkpoint checkpoint) {
    checkpoints.push(checkpoint);
  }

  /** Returns the latest checkpoint, or refuses what needs one. */
  Checkpoint latest(String purpose) {
    if (!isRecording()) {
      throw new IllegalStateException(
          "there is no checkpoint to " + purpose + "; call checkpoint() first");
    }
    return checkpoints.element();
  }

  /** Ends the latest checkpoint. After the outermost, the entries have to be {@link #clear}ed. */
  void close() {
    checkpoints.pop().isOpen = false;
  }

  void clear() {
    entries.clear();
    valueRestorers.clear();
  }

  /** Returns the ids to which something has happened since a checkpoint. */
  int[] since(Checkpoint checkpoint, Change change) {
    IntStack ids = new IntStack(size() - checkpoint.journalSize);
    for (int i = checkpoint.journalSize; i < size(); i++) {
      if (change(i) == change) {
        ids.push(id(i));
      }
    }
    return ids.toArray();
  }
}
