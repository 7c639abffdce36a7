package dev.coppice.cli.tree;

/** What two vertices {@code a} and {@code b} mark out. Only a path uses {@code b}. */
enum Scope {
  VERTEX,
  PATH,
  SUBTREE
}
