package dev.coppice.values.layer;

/** The elements that an operation covers. Only a path has a second vertex. */
public enum Scope {
  ELEMENT,
  PATH,
  SUBTREE
}
