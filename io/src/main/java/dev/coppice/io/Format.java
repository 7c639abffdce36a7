package dev.coppice.io;

/** The kinds of file. */
public enum Format {
  /** One edge a row, with or without a header. */
  TABLE,
  /** Nested parentheses. */
  NEWICK,
  /** A trees block, in which Newick follows a table that translates its labels. */
  NEXUS,
  /** The NCBI taxonomy's {@code nodes.dmp}. */
  NCBI,
  /** A line {@code p KIND VERTICES EDGES}, and then one for each edge. */
  DIMACS,
  /** A sparse matrix in coordinate form. */
  MATRIX_MARKET
}
