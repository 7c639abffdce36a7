package dev.coppice.io;

import dev.coppice.io.text.Span;
import dev.coppice.io.text.Spelling;
import dev.coppice.io.text.TextIndex;

/** Names of which each vertex has exactly one. */
final class PlainNames implements Names {
  private final TextIndex index;
  private final Spelling spelling;

  PlainNames(TextIndex index) {
    this.index = index;
    this.spelling = new Spelling(index);
  }

  @Override
  public int count() {
    return index.size();
  }

  @Override
  public int find(Span name) {
    return index.find(name);
  }

  @Override
  public Span name(int vertex, Span view) {
    return index.get(vertex, view);
  }

  @Override
  public String whyNot(Span name) {
    return "unknown vertex " + name.shown() + spelling.suggestion(name);
  }
}
