package dev.coppice.dynamic.linkcut;

import static dev.coppice.dynamic.linkcut.Nodes.BRANCH;
import static dev.coppice.dynamic.linkcut.Nodes.LEFT;
import static dev.coppice.dynamic.linkcut.Nodes.NIL;
import static dev.coppice.dynamic.linkcut.Nodes.RIGHT;
import static dev.coppice.dynamic.linkcut.Nodes.armOf;
import static dev.coppice.dynamic.linkcut.Nodes.nodeOf;
import static dev.coppice.dynamic.linkcut.Nodes.sideOf;

import dev.coppice.probe.Picture;
import dev.coppice.probe.Probe;
import dev.coppice.probe.Step;
import dev.coppice.support.IntStack;
import org.jspecify.annotations.Nullable;

/**
 * Sleator and Tarjan's link-cut tree in its textbook form: splay, splice, expose and evert, each in
 * amortized O(log n).
 *
 * <p>Each tree is split into preferred paths, and each path is a splay tree ordered by depth. A
 * path other than the root's is a <em>branch</em>: the top of its splay tree points up at its path
 * parent, which does not point back. The potential is the sum of the logarithms of all weights.
 *
 * <p>To <em>push</em> a node is to hand its pending flip and updates to its children, and to
 * <em>pull</em> it is to sum it up from them. An <em>arm</em> is a link to a child: see {@link
 * Nodes}.
 *
 * <p>Nothing is pushed from the top down before a splay. What is pending higher up covers the same
 * elements after a rotation as before, so each rotation only clears its own two nodes.
 */
public class LinkCutTree {
  public final Nodes nodes;
  public final Summaries summaries;
  @Nullable Picture picture;

  public LinkCutTree(Nodes nodes, Summaries summaries) {
    this.nodes = nodes;
    this.summaries = summaries;
  }

  /**
   * Makes the root's path end at {@code x}, with {@code x} pushed and at the top. Some papers call
   * this <em>access</em>. The first splice, with no branch, takes off what was below {@code x}.
   */
  public final void expose(int x) {
    int branch = NIL;
    for (int at = x; at != NIL; at = pathParent(branch)) {
      splay(at);
      splice(at, branch);
      branch = at;
    }
    splay(x);
  }

  /** Makes {@code x} the root of its tree, and leaves it pushed and at the top. */
  public final void evert(int x) {
    expose(x);
    if (nodes.child(x, LEFT) != NIL) {
      nodes.toggleFlip(x);
      report(Step.FLIP, x);
      push(x);
      summaries.pullNode(x);
    }
  }

  /** Brings {@code x} to the top of its splay tree, and pushes it. */
  public final void splay(int x) {
    while (!nodes.isTop(x)) {
      int parent = nodeOf(nodes.up(x));
      if (nodes.isTop(parent)) {
        zig(x);
        break;
      }
      int grandparent = nodeOf(nodes.up(parent));
      push(grandparent);
      open(parent);
      open(x);
      int turns = sideOf(nodes.up(x)) ^ sideOf(nodes.up(parent));
      // In plain form: rotate(turns == 0 ? parent : x). That branch would be a coin toss.
      rotate(parent ^ ((parent ^ x) & -turns));
      rotate(x);
      if (Probe.isWatched()) {
        Probe.report(picture, turns == 0 ? Step.ZIG_ZIG : Step.ZIG_ZAG, x, parent, grandparent);
      }
    }
    push(x);
  }

  /** Rotates {@code x} over its parent, and leaves both pushed. */
  public final void zig(int x) {
    int parent = nodeOf(nodes.up(x));
    push(parent);
    open(x);
    rotate(x);
    if (Probe.isWatched()) {
      Probe.report(picture, Step.ZIG, x, parent);
    }
  }

  /** Continues the path of a pushed top into one of its branches, or ends it there. */
  public final void splice(int x, int branch) {
    int displaced = nodes.child(x, RIGHT);
    if (displaced != branch) {
      summaries.pushArm(x, RIGHT);
      exchangeBranch(x, branch, displaced);
      setChild(x, RIGHT, branch);
      summaries.pullNode(x);
      report(Step.PREFER, x);
    }
  }

  /** Carries out a node's flip, and whatever else is pending at the node itself. */
  public final void push(int x) {
    pushFlip(x);
    summaries.pushNode(x);
    report(Step.PUSH, x);
  }

  /** Like {@link #push}, and first hands the node what is pending on the arm above it. */
  public final void open(int x) {
    int arm = nodes.up(x);
    if (summaries.hasArmTags() && sideOf(arm) != BRANCH) {
      summaries.pushArm(nodeOf(arm), sideOf(arm));
    }
    push(x);
  }

  final void pushFlip(int x) {
    if (nodes.isFlipped(x)) {
      nodes.swapArms(x);
      summaries.flip(x);
    }
  }

  /** Puts a subtree, or nothing, on an arm. It is left to the caller to weigh and pull the node. */
  public final void setChild(int x, int side, int child) {
    nodes.setArm(x, side, child, child == NIL ? 0 : nodes.count(child));
    summaries.clear(x, side);
    if (child != NIL) {
      summaries.pullArm(x, side);
    }
  }

  final int topOfSplayTree(int x) {
    int top = x;
    while (!nodes.isTop(top)) {
      top = nodeOf(nodes.up(top));
    }
    return top;
  }

  final void report(Step step, int x) {
    if (Probe.isWatched()) {
      Probe.report(picture, step, x);
    }
  }

  /** Takes note of new nodes, which are all unused. */
  protected void grew(int from, int to) {}

  /** Returns the node that the top of a path hangs from, or {@code NIL}. */
  protected int pathParent(int top) {
    return nodes.above(top);
  }

  /** Hangs a path from a pushed node. It is left to the caller to weigh and pull that. */
  protected void hang(int x, int top) {
    nodes.setUp(top, armOf(x, BRANCH));
    summaries.addBranch(x, top);
  }

  /** The opposite of {@link #hang}. */
  protected void unhang(int x, int top) {
    nodes.setTop(top, NIL);
    summaries.removeBranch(x, top);
  }

  /** Unhangs one path from a pushed node, and hangs another. Either may be {@code NIL}. */
  protected void exchangeBranch(int x, int taken, int given) {
    if (taken != NIL) {
      unhang(x, taken);
    }
    if (given != NIL) {
      hang(x, given);
    }
  }

  /** Hangs the first branches from a node. The stack has their tops, and may be overwritten. */
  protected void hangAll(int x, IntStack tops) {
    for (int i = 0; i < tops.size(); i++) {
      hang(x, tops.get(i));
    }
  }

  /**
   * Takes a node that is pushed, as its parent is.
   *
   * <pre>
   *       parent              x
   *       /    \             / \
   *      x      c    ==>    a  parent
   *     / \                    /    \
   *    a  inner             inner    c
   * </pre>
   */
  private void rotate(int x) {
    int parent = nodeOf(nodes.up(x));
    int side = sideOf(nodes.up(x));
    int ownWeight = nodes.weight(x);
    nodes.addWeight(x, nodes.weight(parent) - ownWeight);
    nodes.addWeight(parent, nodes.weight(x, 1 - side) - ownWeight);
    nodes.place(x, nodes.up(parent));
    nodes.setArm(parent, side, nodes.child(x, 1 - side), nodes.count(x, 1 - side));
    nodes.setArm(x, 1 - side, parent, nodes.count(parent));
    summaries.rotate(x, parent, side);
  }
}
