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
import dev.coppice.values.words.Handles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The nodes of a link-cut or top tree. An edge that holds a value is shown as a leaf on its arm.
 */
public final class LinkCutPicture implements Picture {
  private final Nodes nodes;
  private final Folds folds;

  private LinkCutPicture(Folds folds) {
    this.folds = folds;
    nodes = folds.nodes;
  }

  /** Has a tree that has just been built report its steps. */
  public static void show(LinkCutTree tree, Folds folds) {
    tree.picture = new LinkCutPicture(folds);
    Probe.report(tree.picture, Step.BUILT);
  }

  /** Reports a step that names a node or {@code NIL}, and some pieces. */
  void report(Step step, int x, int[] pieces) {
    IntStream named = Arrays.stream(pieces).flatMap(arm -> IntStream.of(nodeOf(arm), idOf(arm)));
    Probe.report(
        this, step, IntStream.concat(IntStream.of(x), named).filter(id -> id != NIL).toArray());
  }

  /** Returns the id of what is on an arm, or for a {@code BRANCH} arm of the node itself. */
  int idOf(int arm) {
    int x = nodeOf(arm);
    int side = sideOf(arm);
    if (side == BRANCH) {
      return x;
    }
    return nodes.holdsEdge(x, side) ? nodes.size() + lowerEnd(x, side) : nodes.child(x, side);
  }

  @Override
  public Style style() {
    return nodes.isRake(1) ? Style.CLUSTERS : Style.SPLAY_TREES;
  }

  @Override
  public boolean onEdges() {
    return nodes.onEdges();
  }

  @Override
  public List<Node> nodes() {
    return Handles.within(
        handles -> {
          List<Node> all = new ArrayList<>();
          for (int x = nodes.ofVertex(0); x < nodes.size(); x++) {
            if (!nodes.isRake(x) || nodes.up(x) >= 0) {
              all.add(node(x));
            }
            for (int side = LEFT; side <= RIGHT; side++) {
              if (nodes.holdsEdge(x, side)) {
                all.add(edge(x, side));
              }
            }
          }
          return all;
        });
  }

  private Node node(int x) {
    int arm = nodes.up(x);
    boolean isRake = nodes.isRake(x);
    return new Node(
        x,
        isRake ? Kind.RAKE : Kind.VERTEX,
        isRake ? NONE : nodes.vertex(x),
        NONE,
        arm < 0 ? NONE : nodeOf(arm),
        arm < 0 ? Link.TOP : link(sideOf(arm)),
        nodes.isFlipped(x),
        folds.withAside(x, held(x, arm)));
  }

  private Node edge(int x, int side) {
    Object value = folds.arithmetic.boxed(folds.fold(x, side));
    Held held = new Held(value, value, null, null, null);
    return new Node(idOf(armOf(x, side)), Kind.EDGE, NONE, NONE, x, link(side), false, held);
  }

  /** A node is shown with the fold and the tag of the arm above it. */
  private Held held(int x, int arm) {
    Object value = nodes.ownCount(x) > 0 ? folds.arithmetic.boxed(folds.value(x)) : null;
    if (nodes.count(x) == 0) {
      return new Held(value, null, null, null, null);
    }
    if (sideOf(arm) == BRANCH) {
      return new Held(value, folds.arithmetic.boxed(folds.fold(x)), null, null, null);
    }
    Object fold = folds.arithmetic.boxed(folds.fold(nodeOf(arm), sideOf(arm)));
    return new Held(
        value, fold, folds.slots.pending(folds.slot(nodeOf(arm), sideOf(arm))), null, null);
  }

  private static Link link(int side) {
    return side == LEFT ? Link.LEFT : side == RIGHT ? Link.RIGHT : Link.HANGING;
  }

  /** An edge goes by its lower end, so that it keeps its id when rotations move it. */
  private int lowerEnd(int x, int side) {
    int at = x;
    if (trueSide(x, side) == RIGHT) {
      int arm;
      do {
        arm = nodes.up(at);
        at = nodeOf(arm);
      } while (trueSide(at, sideOf(arm)) == RIGHT);
    }
    return at;
  }

  /** Returns the side that an arm will be on when all flips have been carried out. */
  private int trueSide(int x, int side) {
    int flipped = nodes.isFlipped(x) ? 1 - side : side;
    return nodes.isTop(x) ? flipped : trueSide(nodeOf(nodes.up(x)), flipped);
  }
}
