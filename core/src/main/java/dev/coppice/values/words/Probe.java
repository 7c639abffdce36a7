package dev.coppice.values.words;

/**
 * Counts the engines' inner steps, for tests of their cost bounds. Unless the system property
 * {@code dev.coppice.probe} is true at start-up, the JIT compiler removes it.
 */
public final class Probe {
  private static final boolean ON = Boolean.getBoolean("dev.coppice.probe");
  private static long steps;
  private static boolean shortcuts = !Boolean.getBoolean("dev.coppice.noShortcuts");

  private Probe() {}

  /** Reports a read of one slot, or a move to another chain. */
  public static void step() {
    if (ON) {
      steps++;
    }
  }

  /** Tells an engine whether it may take its cheap path. Tests and benchmarks turn that off. */
  public static boolean allowsShortcuts() {
    return shortcuts;
  }

  public static void allowShortcuts(boolean allowed) {
    shortcuts = allowed;
  }

  /** Returns the steps so far, which is exact only while a single thread takes them. */
  public static long steps() {
    return steps;
  }
}
