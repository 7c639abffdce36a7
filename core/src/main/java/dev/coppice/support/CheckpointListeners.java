package dev.coppice.support;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets a named forest hear of the checkpoints of the dynamic forest that it wraps. They are in two
 * exported packages, so a method on the forest itself would be there for users too.
 */
public final class CheckpointListeners {
  /** Is told right after each event. */
  public interface CheckpointListener {
    void open();

    void rollback();

    void commit();
  }

  private static volatile @Nullable BiConsumer<Object, CheckpointListener> registrar;

  private CheckpointListeners() {}

  /** Is called as the class of dynamic forests is initialized, and so before there is one. */
  public static void registerThrough(BiConsumer<Object, CheckpointListener> forests) {
    registrar = forests;
  }

  /** Takes a dynamic forest that has neither a checkpoint nor a listener. */
  public static void register(Object forest, CheckpointListener listener) {
    requireNonNull(registrar).accept(forest, listener);
  }
}
