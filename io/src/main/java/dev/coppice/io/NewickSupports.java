package dev.coppice.io;

import static dev.coppice.io.DataFile.NONE;

import dev.coppice.io.text.Span;
import dev.coppice.io.text.TextIndex;
import java.util.BitSet;
import java.util.regex.Pattern;

/**
 * Support values, which Newick writes as the label of the vertex below their branch. A reroot that
 * left them on their vertices would put them on the wrong branches.
 */
final class NewickSupports {
  private static final String PART =
      "(?:-?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?%?|[-*]|NA)";
  private static final Pattern SUPPORT = Pattern.compile(PART + "?(?:/" + PART + "?){0,9}");

  private final TextIndex labels;
  private final int[] labelOf; // by branch, or NONE
  private final BitSet isNamed; // by vertex: its label is no support, and stays where it is

  NewickSupports(TextIndex labels, int[] labelOf, BitSet isNamed) {
    this.labels = labels;
    this.labelOf = labelOf;
    this.isNamed = isNamed;
  }

  /** Tells whether a label is one measure of support, or several as in 95.2/100. */
  static boolean isSupport(String label) {
    return !label.isEmpty() && SUPPORT.matcher(label).matches();
  }

  /** Tells whether there are inner labels, all supports and none on a root. Takes a preorder. */
  static boolean areImplied(TextIndex labels, int[] labelOf, int[] parents) {
    BitSet passed = new BitSet();
    Span view = new Span();
    for (int v = 0; v + 1 < parents.length; v++) {
      int label = labelOf[v];
      if (label != NONE && parents[v + 1] == v) {
        if (parents[v] == NONE
            || !(passed.get(label) || isSupport(labels.get(label, view).toString()))) {
          return false;
        }
        passed.set(label);
      }
    }
    return !passed.isEmpty();
  }

  /** Returns the support of a branch, or "". */
  String of(int branch) {
    return branch == NONE || labelOf[branch] == NONE
        ? ""
        : labels.get(labelOf[branch], new Span()).toString();
  }

  /** Tells whether a vertex's label is a name, as that of a vertex which has been added is. */
  boolean isNamed(int vertex) {
    return vertex == NONE || isNamed.get(vertex);
  }
}
