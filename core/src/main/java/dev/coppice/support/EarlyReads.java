package dev.coppice.support;

import org.jspecify.annotations.Nullable;

/**
 * Overlaps cache misses. An operation that met them one by one would wait for each, so a short loop
 * first reads what it will need. Such reads are summed into a <em>digest</em>, to be {@linkplain
 * #keep kept}.
 */
public final class EarlyReads {
  private static final long UNLIKELY = 0x5851f42d4c957f2dL;

  private EarlyReads() {}

  /** Java has no prefetch instruction, and its compiler drops a read that decides nothing. */
  public static void keep(long digest) {
    if (digest == UNLIKELY) {
      Thread.onSpinWait();
    }
  }

  /** Reads the start of an object, as a test of its class has to. */
  public static long header(@Nullable Object object) {
    return object instanceof EarlyReads ? 1 : 0;
  }
}
