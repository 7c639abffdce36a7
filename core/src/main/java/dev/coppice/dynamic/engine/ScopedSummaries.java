package dev.coppice.dynamic.engine;

import dev.coppice.values.words.Handles;

/** Drops the handles to objects after each step, as one long splay would pile up millions. */
final class ScopedSummaries extends Summaries {
  private final Summaries inner;

  private ScopedSummaries(Summaries inner) {
    this.inner = inner;
  }

  static Summaries of(Summaries inner) {
    return new ScopedSummaries(inner);
  }

  @Override
  void grow(int from, int to) {
    Handles.run(() -> inner.grow(from, to));
  }

  @Override
  void renew(int x) {
    Handles.run(() -> inner.renew(x));
  }

  @Override
  public void push(int x) {
    Handles.run(() -> inner.push(x));
  }

  @Override
  void pushAside(int x) {
    Handles.run(() -> inner.pushAside(x));
  }

  @Override
  void pull(int x) {
    Handles.run(() -> inner.pull(x));
  }

  @Override
  public boolean refold(int x) {
    Handles.run(() -> inner.refold(x));
    return true;
  }

  @Override
  void flip(int x) {
    Handles.run(() -> inner.flip(x));
  }

  @Override
  boolean coversBranches() {
    return inner.coversBranches();
  }

  @Override
  boolean keepsTotals() {
    return inner.keepsTotals();
  }

  @Override
  public boolean hasTags() {
    return inner.hasTags();
  }

  @Override
  boolean hasTagsAside() {
    return inner.hasTagsAside();
  }

  @Override
  void addBranch(int x, int top) {
    Handles.run(() -> inner.addBranch(x, top));
  }

  @Override
  void removeBranch(int x, int top) {
    Handles.run(() -> inner.removeBranch(x, top));
  }
}
