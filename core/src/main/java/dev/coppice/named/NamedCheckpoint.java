package dev.coppice.named;

/**
 * A state that a {@link NamedGraph} or a {@link NamedDynamicForest} can return to. It is meant for
 * try-with-resources: the block is undone unless it ends with {@code commit}.
 */
public final class NamedCheckpoint implements AutoCloseable {
  final int journalSize;
  boolean isOpen = true;

  private final Runnable rollback;

  NamedCheckpoint(Runnable rollback, int journalSize) {
    this.rollback = rollback;
    this.journalSize = journalSize;
  }

  /**
   * Rolls back to this checkpoint, through any later ones, unless it has been dropped. That takes
   * as long as making the opposite changes.
   */
  @Override
  public void close() {
    while (isOpen) {
      rollback.run();
    }
  }
}
