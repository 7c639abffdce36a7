package dev.coppice.io;

import dev.coppice.io.text.Lines;
import java.util.BitSet;

/** Reads the NCBI taxonomy's {@code nodes.dmp}. */
final class TaxonomyReader {
  private TaxonomyReader() {}

  static ForestFile read(Lines lines) throws InputException {
    lines.release();
    Edges edges = new Edges(lines);
    BitSet hasRow = new BitSet();
    TaxonomyRows rows = new TaxonomyRows(lines, "a row of nodes.dmp starts ID | PARENT |");
    while (rows.next()) {
      int taxon = edges.vertex(rows.id(0));
      int parent = edges.vertex(rows.id(1));
      edges.add(parent, taxon, parent != taxon, lines.number());
      edges.setRank(rows.fieldOrEmpty(2));
      hasRow.set(taxon);
    }
    lines.reportOmission("the ranks and the other fields");
    edges.warnOfParentsWithNoRow(hasRow);
    return edges.toForest(Rooting.asGiven(edges));
  }
}
