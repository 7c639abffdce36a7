package dev.coppice.spark;

import dev.coppice.io.text.Limits;
import java.util.Locale;

/** Refuses a hierarchy that is too large, before any of it is collected. */
final class DriverRoom {
  // At the peak: the arrays as they grow, the stored form, and Spark's copy of that.
  private static final long BYTES_PER_VERTEX = 120;
  private static final long COPIES_OF_IDS = 5;

  private DriverRoom() {}

  static void check(long vertices, long idBytes, long heapBytes) {
    if (vertices > Limits.STORED_VERTICES || idBytes > Limits.ALL_NAMES_BYTES) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the hierarchy is too large for any driver: it has %,d rows and %,d bytes of ids, and"
                  + " the limits are %,d and %,d; leave its leaves out, or split it by root",
              vertices,
              idBytes,
              Limits.STORED_VERTICES,
              Limits.ALL_NAMES_BYTES));
    }
    long needed = vertices * BYTES_PER_VERTEX + idBytes * COPIES_OF_IDS;
    if (needed > heapBytes) {
      throw tooLarge(
          String.format(Locale.ROOT, "its %,d rows need about %,d MB", vertices, needed >> 20),
          heapBytes);
    }
  }

  static IllegalArgumentException tooLarge(String evidence, long heapBytes) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "the hierarchy is too large for the driver's %,d MB: %s; raise spark.driver.memory,"
                + " or leave its leaves out",
            heapBytes >> 20,
            evidence));
  }
}
