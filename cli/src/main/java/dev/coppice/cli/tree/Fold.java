package dev.coppice.cli.tree;

/** What a query makes of the numbers in its scope. */
enum Fold {
  SUM,
  MIN,
  MAX
}
