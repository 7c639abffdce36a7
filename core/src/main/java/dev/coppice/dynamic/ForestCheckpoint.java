package dev.coppice.dynamic;

/**
 * A state that a {@link DynamicForest} can return to. It is meant for try-with-resources: the block
 * is undone unless it ends with {@link DynamicForest#commit}.
 *
 * <pre>{@code
 * LinkCutForest forest = LinkCutForest.fromParents(-1, 0, 0);
 * try (ForestCheckpoint whatIf = forest.checkpoint()) {
 *   forest.move(2, 1);
 * }
 * int parent = forest.parent(2); // = 0
 * }</pre>
 */
public final class ForestCheckpoint implements AutoCloseable {
  final int undoCount;
  boolean isOpen = true;
  private final DynamicForest forest;

  ForestCheckpoint(DynamicForest forest, int undoCount) {
    this.forest = forest;
    this.undoCount = undoCount;
  }

  /**
   * {@linkplain DynamicForest#rollback Rolls back} to this checkpoint, through any later ones. It
   * does nothing if this one has been rolled back or committed already.
   */
  @Override
  public void close() {
    while (isOpen) {
      forest.rollback();
    }
  }
}
