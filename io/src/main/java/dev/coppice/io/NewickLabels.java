package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.IntList;
import dev.coppice.io.text.Limits;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import dev.coppice.io.text.TextList;
import java.util.Arrays;

/**
 * Numbers the labels of a tree as it is read. They wait until there are many of them. That lets
 * their cache misses in the index overlap, and keeps the JIT compiler from inlining the index into
 * the parser, which would then take longer to compile than to run.
 */
final class NewickLabels {
  private static final int MOST_WAITING = 4096;
  private static final int BATCH = 64;

  /** How the file had a label. A translated one stood there as another text. */
  enum Form {
    BARE,
    QUOTED,
    TRANSLATED
  }

  final TextIndex index = new TextIndex();
  final NewickQuotes quotes = new NewickQuotes(index);
  private final Lines lines;
  private final IntList holders = new IntList(); // the vertices that have a label, as they came
  private final IntList ids = new IntList(); // of their labels, but for those that wait
  private final TextList waiting = new TextList();
  private final Form[] forms = new Form[MOST_WAITING];
  private final Span[] views = new Span[BATCH];
  private final int[] scratch = new int[BATCH];

  NewickLabels(Lines lines) {
    this.lines = lines;
    for (int i = 0; i < BATCH; i++) {
      views[i] = new Span();
    }
  }

  void add(int vertex, Span label, Form form) throws InputException {
    holders.add(vertex);
    forms[waiting.size()] = form;
    waiting.add(label);
    if (waiting.size() == MOST_WAITING || waiting.bytes() > Limits.NAME_BYTES) {
      numberWaiting();
    }
  }

  /** Returns the id of each vertex's label, or {@code NONE}. */
  int[] byVertex(int vertices) throws InputException {
    numberWaiting();
    int[] labelOf = new int[vertices];
    Arrays.fill(labelOf, NONE);
    for (int i = 0; i < holders.size(); i++) {
      labelOf[holders.get(i)] = ids.get(i);
    }
    return labelOf;
  }

  private void numberWaiting() throws InputException {
    for (int first = 0; first < waiting.size(); first += BATCH) {
      number(first, Math.min(BATCH, waiting.size() - first));
    }
    waiting.clear();
  }

  private void number(int first, int count) throws InputException {
    for (int i = 0; i < count; i++) {
      waiting.get(first + i, views[i]);
    }
    index.prefetch(views, count, scratch);
    for (int i = 0; i < count; i++) {
      int id = Limits.add(index, views[i], lines);
      ids.add(id);
      if (forms[first + i] != Form.TRANSLATED) {
        quotes.add(id, forms[first + i] == Form.QUOTED);
      }
    }
  }
}
