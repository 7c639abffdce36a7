package dev.coppice.cli.tree;

import dev.coppice.cli.script.Output;

/** The steps that layers have queued, in script order, so that their answers come out in order. */
final class Backlog {
  private static final int CAPACITY = 4096;

  private final Output output;
  private final Layer[] layers = new Layer[CAPACITY];
  private final boolean[] isQuestion = new boolean[CAPACITY];
  private int size;

  Backlog(Output output) {
    this.output = output;
  }

  void recordQuestion(Layer layer) {
    record(layer, true);
  }

  void recordChange(Layer layer) {
    record(layer, false);
  }

  /** Runs all steps and writes their answers. */
  void settle() {
    int count = size;
    size = 0;
    for (int i = 0; i < count; i++) {
      layers[i].run();
      if (isQuestion[i]) {
        layers[i].printAnswer(output);
        output.endLine();
      }
    }
  }

  /** Returns the output, ready for the answer that follows all steps so far. */
  Output settled() {
    settle();
    return output;
  }

  private void record(Layer layer, boolean question) {
    layers[size] = layer;
    isQuestion[size] = question;
    if (++size == CAPACITY) {
      settle();
    }
  }
}
