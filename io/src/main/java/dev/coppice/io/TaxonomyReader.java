package dev.coppice.io;

import dev.coppice.io.text.InputException;
import dev.coppice.io.text.Lines;
import dev.coppice.io.text.Span;
import java.util.BitSet;

/** Reads the NCBI taxonomy's {@code nodes.dmp}, whose rows start {@code ID | PARENT |}. */
final class TaxonomyReader {
  private static final String ROW_FORM = "; a row of nodes.dmp starts ID | PARENT |";

  private TaxonomyReader() {}

  static ForestFile read(Lines lines) throws InputException {
    lines.release();
    Edges edges = new Edges(lines);
    BitSet hasRow = new BitSet();
    Span line = lines.line();
    Span field = new Span();
    while (lines.next()) {
      if (line.skipBlanks(0) == line.length() || Rows.isComment(line, false)) {
        continue;
      }
      int firstBar = line.find('|', 0);
      int secondBar = line.find('|', firstBar + 1);
      if (secondBar >= line.length()) {
        throw lines.error(line.shown() + " lacks a '|'" + ROW_FORM);
      }
      int taxon = edges.vertex(id(field.view(line, 0, firstBar), lines));
      int parent = edges.vertex(id(field.view(line, firstBar + 1, secondBar), lines));
      edges.add(parent, taxon, parent != taxon, lines.number());
      hasRow.set(taxon);
    }
    edges.warnOfParentsWithNoRow(hasRow);
    return edges.toForest(Rooting.asGiven(edges));
  }

  private static Span id(Span field, Lines lines) throws InputException {
    boolean isId = !field.trim().isEmpty();
    for (int i = 0; i < field.length(); i++) {
      isId &= Span.isDigit(field.at(i));
    }
    if (!isId) {
      throw lines.error(field.shown() + " is not a taxon's id" + ROW_FORM);
    }
    return field;
  }
}
