package dev.coppice.dynamic.engine;

/**
 * What an engine keeps about each subtree of its {@link Links}. The engine calls these methods as
 * it rearranges nodes. This class itself keeps nothing, and serves a forest with no layer.
 */
class Summaries {
  /** Makes room for the nodes from {@code from} up to {@code to}. */
  void grow(int from, int to) {}

  /** Gives a pushed node the value of a new element. A pull follows. */
  void renew(int x) {}

  /** Hands the updates pending at a node on to its value and its children. */
  void push(int x) {}

  /** Sums up a pushed node from its value and its children. */
  void pull(int x) {}

  /** Notes that the order of a subtree has been reversed. */
  void flip(int x) {}

  /** Notes that the path at {@code top} now hangs from {@code x}. A pull of {@code x} follows. */
  void addBranch(int x, int top) {}

  /** The opposite of {@link #addBranch}. */
  void removeBranch(int x, int top) {}

  /** Reads a node's memory, to bring it into the cache. */
  long touch(int x) {
    return 0;
  }
}
