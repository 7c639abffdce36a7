package dev.coppice.io;

/** The kinds of file that hold a forest. */
public enum Format {
  /** One edge a row, with or without a header. */
  TABLE,
  /** Nested parentheses. */
  NEWICK,
  /** The NCBI taxonomy's {@code nodes.dmp}. */
  NCBI
}
