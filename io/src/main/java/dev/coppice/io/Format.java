package dev.coppice.io;

/** The kinds of file. */
public enum Format {
  /** One edge a row, with or without a header. */
  TABLE,
  /** Nested parentheses. */
  NEWICK,
  /** The NCBI taxonomy's {@code nodes.dmp}. */
  NCBI,
  /** A line {@code p KIND VERTICES EDGES}, and then one for each edge. */
  DIMACS
}
