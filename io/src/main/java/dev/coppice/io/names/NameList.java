package dev.coppice.io.names;

import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** Names, or their labels, as users see them. */
final class NameList extends AbstractList<String> implements RandomAccess {
  private final Names names;
  private final boolean showsLabels;

  NameList(Names names, boolean showsLabels) {
    this.names = names;
    this.showsLabels = showsLabels;
  }

  static Names namesOf(List<String> list) {
    if (list instanceof NameList view && !view.showsLabels) {
      return view.names;
    }
    TextIndex index = new TextIndex();
    for (String name : list) {
      Span text = Span.of(name);
      if (name.isEmpty() || name.chars().anyMatch(c -> c == '\n' || c == '\r' || c == 0)) {
        throw new IllegalArgumentException(
            "the name " + text.shown() + " is empty, or not one line of text");
      }
      if (text.length() > Limits.NAME_BYTES) {
        throw new IllegalArgumentException(
            Limits.tooLong("the name " + text.shown(), Limits.NAME_BYTES));
      }
      if (index.find(text) != Names.NONE) {
        throw new IllegalArgumentException("two vertices have the name " + text.shown());
      }
      index.add(text);
    }
    return new PlainNames(index);
  }

  @Override
  public int size() {
    return names.count();
  }

  @Override
  public String get(int vertex) {
    Objects.checkIndex(vertex, size());
    Span view = new Span();
    return (showsLabels ? names.label(vertex, view) : names.name(vertex, view)).toString();
  }
}
