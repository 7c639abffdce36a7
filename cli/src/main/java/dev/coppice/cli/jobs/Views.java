package dev.coppice.cli.jobs;

import dev.coppice.io.text.Span;

/** Arrays of views, for the names in a batch of rows. */
final class Views {
  private Views() {}

  static Span[] of(int count) {
    Span[] views = new Span[count];
    for (int i = 0; i < count; i++) {
      views[i] = new Span();
    }
    return views;
  }

  /** Reads a byte of each text, so that their cache misses overlap, and returns their sum. */
  static int prefetch(Span[] views, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += views[i].isEmpty() ? 0 : views[i].at(0);
    }
    return sum;
  }
}
