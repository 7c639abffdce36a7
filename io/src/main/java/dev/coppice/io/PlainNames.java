package dev.coppice.io;

import static dev.coppice.io.ForestFile.NONE;

import dev.coppice.io.text.Span;
import dev.coppice.io.text.Spelling;
import dev.coppice.io.text.TextIndex;
import java.text.Normalizer;
import java.text.Normalizer.Form;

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
    int vertex = index.find(name);
    return vertex != NONE || name.isAscii() ? vertex : findEquivalent(name.toString());
  }

  /** An accented letter may be saved as one character or as two, and looks the same. */
  private int findEquivalent(String name) {
    int vertex = index.find(Span.of(Normalizer.normalize(name, Form.NFC)));
    return vertex != NONE ? vertex : index.find(Span.of(Normalizer.normalize(name, Form.NFD)));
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
