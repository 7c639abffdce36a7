package dev.coppice.dynamic.engine;

import static dev.coppice.dynamic.engine.Links.LEFT;
import static dev.coppice.dynamic.engine.Links.NIL;
import static dev.coppice.dynamic.engine.Links.RIGHT;

import dev.coppice.dynamic.shape.IntStack;

/**
 * A self-adjusting top tree: preferred paths whose nodes also reach their branches.
 *
 * <p>Every node has a third, <em>middle</em> child. Each branch is the middle child of a <em>rake
 * node</em>. The rake nodes of one vertex form a splay tree in no particular order, and that is the
 * vertex's middle child. Splaying there too keeps the amortized O(log n) at any degree, as Tarjan
 * and Werneck show.
 */
final class RakedPaths extends PreferredPaths {
  /** The extra fields that a node needs. The second is left to the summaries. */
  static final int EXTRAS = 2;

  private static final int MIDDLE = 0;

  final IntStack spareRakes = new IntStack();

  RakedPaths(Links links, Summaries summaries) {
    super(links, summaries);
  }

  static int middle(Links links, int x) {
    return links.extra(x, MIDDLE);
  }

  @Override
  int hanger(int branch) {
    int rake = links.up(branch);
    splay(rake);
    return links.up(rake);
  }

  @Override
  void prefer(int x, int branch) {
    int displaced = links.right(x);
    if (branch != NIL) {
      int rake = links.up(branch); // at the top, since its hanger was asked for
      push(rake);
      setTop(rake, displaced);
      if (displaced == NIL) {
        remove(x, rake);
      } else {
        pull(rake);
      }
    } else if (displaced != NIL) {
      int rake = spareRakes.pop();
      links.setChild(rake, LEFT, middle(links, x));
      links.setChild(rake, RIGHT, NIL);
      setTop(rake, displaced);
      setTop(x, rake);
      pull(rake);
    }
    links.setChild(x, RIGHT, branch);
    pull(x);
  }

  @Override
  void setTop(int above, int top) {
    links.setUp(top, above);
    if (above != NIL) {
      links.setExtra(above, MIDDLE, top);
    }
  }

  private void remove(int x, int rake) {
    int left = links.left(rake);
    int right = links.right(rake);
    setTop(x, left == NIL ? right : left);
    if (left != NIL && right != NIL) {
      int last = end(left, RIGHT);
      links.setChild(last, RIGHT, right);
      pull(last);
    }
    links.setChild(rake, LEFT, NIL);
    links.setChild(rake, RIGHT, NIL);
    links.setUp(rake, NIL);
    spareRakes.push(rake);
  }
}
