package dev.coppice.draw;

import dev.coppice.values.words.Picture;
import dev.coppice.values.words.Step;
import java.util.List;

/** A step of one engine, with all its nodes right after that. */
record Shot(Picture engine, Step step, List<Integer> named, List<Picture.Node> nodes) {
  /** Tells whether this is what a command is for, and not a check or a preparation. */
  boolean isGoal() {
    return step == Step.FOLD || step == Step.CHANGE || step == Step.LINK || step == Step.JOIN;
  }

  Picture.Node node(int id) {
    return nodes.stream().filter(node -> node.id() == id).findAny().orElseThrow();
  }
}
