package dev.coppice.named;

import dev.coppice.support.CheckpointListeners.CheckpointListener;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Adds and removes keys so that a rollback can undo it. */
final class KeyJournal implements CheckpointListener {
  private record Entry(KeyTable<?> keys, int id, boolean wasAdded) {}

  private final Runnable rollbackOfOwner;
  private final List<Entry> entries = new ArrayList<>();
  private final Deque<NamedCheckpoint> checkpoints = new ArrayDeque<>(0);

  KeyJournal(Runnable rollbackOfOwner) {
    this.rollbackOfOwner = rollbackOfOwner;
  }

  <K> void add(KeyTable<K> keys, K key, int id) {
    keys.put(key, id);
    if (!checkpoints.isEmpty()) {
      entries.add(new Entry(keys, id, true));
    }
  }

  void remove(KeyTable<?> keys, int id) {
    if (checkpoints.isEmpty()) {
      keys.remove(id);
    } else {
      keys.hide(id);
      entries.add(new Entry(keys, id, false));
    }
  }

  /** Tells whether a key has been added since the latest checkpoint. */
  boolean hasAdditions() {
    for (int i = latest().journalSize; i < entries.size(); i++) {
      if (entries.get(i).wasAdded) {
        return true;
      }
    }
    return false;
  }

  NamedCheckpoint latest() {
    return checkpoints.element();
  }

  @Override
  public void open() {
    checkpoints.push(new NamedCheckpoint(rollbackOfOwner, entries.size()));
  }

  @Override
  public void rollback() {
    for (int start = close(); entries.size() > start; ) {
      Entry entry = entries.remove(entries.size() - 1);
      if (entry.wasAdded) {
        entry.keys.remove(entry.id);
      } else {
        entry.keys.unhide(entry.id);
      }
    }
  }

  @Override
  public void commit() {
    close();
    if (checkpoints.isEmpty()) {
      entries.stream()
          .filter(entry -> !entry.wasAdded)
          .forEach(entry -> entry.keys.forget(entry.id));
      entries.clear();
    }
  }

  private int close() {
    NamedCheckpoint latest = checkpoints.pop();
    latest.isOpen = false;
    return latest.journalSize;
  }
}
