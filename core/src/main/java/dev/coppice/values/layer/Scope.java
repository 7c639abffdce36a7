package dev.coppice.values.layer;

/** The elements that an operation covers. Only a path and a side have a second vertex. */
public enum Scope {
  ELEMENT,
  PATH,
  SUBTREE,
  /** What would stay with the first vertex if its edge to the second were cut. */
  SIDE,
  TREE
}
