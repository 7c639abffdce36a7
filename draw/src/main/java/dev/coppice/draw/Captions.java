package dev.coppice.draw;

import dev.coppice.values.words.Picture;
import dev.coppice.values.words.Picture.Kind;
import dev.coppice.values.words.Picture.Link;
import dev.coppice.values.words.Picture.Node;
import dev.coppice.values.words.Picture.Style;
import dev.coppice.values.words.Step;
import java.util.List;
import java.util.Optional;

/** Says in one sentence what a step did. */
record Captions(List<Scene.Vertex> forest) {
  static String opening(Style style) {
    return switch (style) {
      case CHAINS ->
          "Each vertex continues its chain into its largest child, and the chains lie side by side in one array.";
      case SPLAY_TREES ->
          "Each preferred path is a splay tree ordered by depth, whose top points to the vertex that the path hangs from.";
      case CLUSTERS ->
          "Each node is a cluster: the stretch of a path below it, and aside, through rake nodes, all that hangs from there.";
      case TOURS ->
          "Each tree is one round trip along its edges, in which every subtree is one stretch.";
    };
  }

  static String closing(Scene scene) {
    if (scene.failed()) {
      return "This failed and changed nothing: " + scene.answer() + ".";
    }
    return scene.answer().isEmpty()
        ? "The change is complete."
        : scene.answer().contains("\n")
            ? "The answer has several lines."
            : "The answer is " + scene.answer() + ".";
  }

  String of(Shot shot) {
    return switch (shot.step()) {
      case BUILT -> "The engine is built afresh, for a layer that this command needs.";
      case JUMP ->
          "Jump from %s, the head of its chain, to its parent %s on the next chain."
              .formatted(name(shot, 0), name(shot, 1));
      case RANGE -> range(shot);
      case ZIG -> "Zig: %s rotates over its parent %s.".formatted(name(shot, 0), name(shot, 1));
      case ZIG_ZIG, ZIG_ZAG ->
          "%s: %s rotates over %s and %s."
              .formatted(
                  shot.step() == Step.ZIG_ZIG ? "Zig-zig" : "Zig-zag",
                  name(shot, 0),
                  name(shot, 1),
                  name(shot, 2));
      case PREFER -> preference(shot);
      case PUSH -> "What was pending at %s is pushed one level down.".formatted(name(shot, 0));
      case FLIP ->
          "A flip reverses the path from the root, so that %s leads.".formatted(name(shot, 0));
      case CUT -> "The path is split above %s, which now has no parent.".formatted(name(shot, 0));
      case LINK -> "The tree of %s is attached below %s.".formatted(name(shot, 1), name(shot, 0));
      case SPLIT ->
          shot.named().get(0).equals(shot.named().get(1))
              ? "An arc of the removed edge is dropped from its tour."
              : "The stretch from %s to %s is split off.".formatted(name(shot, 0), name(shot, 1));
      case JOIN ->
          "The piece that starts with %s is joined in before %s."
              .formatted(name(shot, 0), name(shot, 1));
      case FOLD -> "The answer is combined from " + outlined(shot) + ".";
      case CHANGE ->
          "The change is applied to "
              + outlined(shot)
              + (shot.nodes().stream()
                      .anyMatch(
                          node ->
                              shot.named().contains(node.id()) && node.numbers().pending() != null)
                  ? ", and stays pending for the nodes below."
                  : ".");
    };
  }

  private static String outlined(Shot shot) {
    int count = shot.named().size();
    return shot.engine().style() == Style.TOURS
        ? count == 1 ? "one item of the tour" : "one stretch of " + count + " items"
        : count == 1 ? "the outlined node" : "the " + count + " outlined nodes";
  }

  private String range(Shot shot) {
    int first = shot.named().get(0);
    int last = shot.named().get(1);
    return first == last
        ? "Take position %s of the array, which is %s.".formatted(first, name(shot, 0))
        : "Take positions %s to %s of the array, from %s to %s, as one range."
            .formatted(first, last, name(shot, 0), name(shot, 1));
  }

  private String preference(Shot shot) {
    Optional<Node> below = child(shot, shot.node(shot.named().get(0)), Link.RIGHT);
    return below.isEmpty()
        ? "The preferred path now ends at %s.".formatted(name(shot, 0))
        : "The preferred child of %s is now %s."
            .formatted(name(shot, 0), name(firstVertex(shot, below.get(), false).orElseThrow()));
  }

  private static Optional<Node> firstVertex(Shot shot, Node top, boolean flippedAbove) {
    boolean flipped = flippedAbove ^ top.flipped();
    return child(shot, top, flipped ? Link.RIGHT : Link.LEFT)
        .flatMap(before -> firstVertex(shot, before, flipped))
        .or(() -> Optional.of(top).filter(node -> node.kind() == Kind.VERTEX))
        .or(
            () ->
                child(shot, top, flipped ? Link.LEFT : Link.RIGHT)
                    .flatMap(after -> firstVertex(shot, after, flipped)));
  }

  private static Optional<Node> child(Shot shot, Node parent, Link side) {
    return shot.nodes().stream()
        .filter(n -> n.above() == parent.id() && n.link() == side)
        .findAny();
  }

  private String name(Shot shot, int index) {
    return name(shot.node(shot.named().get(index)));
  }

  private String name(Node node) {
    return switch (node.kind()) {
      case RAKE -> "a rake node";
      case EDGE -> "an edge's node";
      case VERTEX, ARC ->
          (node.tail() == Picture.NONE ? "" : forest.get(node.tail()).name() + "→")
              + forest.get(node.vertex()).name();
    };
  }
}
