package dev.coppice.fixed;

import dev.coppice.stored.Container;
import dev.coppice.stored.Layout;
import dev.coppice.stored.Section;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.Serializable;

/** Stands in for a forest in an object stream. Streams hold its name and field, so those stay. */
final class SerialForest implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] form;

  SerialForest(FixedForest forest) {
    try {
      form = Container.toBytes(Layout.forest(forest.parents()));
    } catch (IOException e) {
      throw new AssertionError("the parents of any forest fit a section", e);
    }
  }

  static InvalidObjectException refusal(String what, Exception cause) {
    var refusal = new InvalidObjectException("cannot read " + what + ": " + cause.getMessage());
    refusal.initCause(cause);
    return refusal;
  }

  private Object readResolve() throws InvalidObjectException {
    if (form == null) {
      throw new InvalidObjectException("cannot read a forest: its stored form is missing");
    }
    try {
      Container sections = Container.fromBytes(form, Layout.FOREST);
      return FixedForest.fromParents(Layout.parents(sections, Section.ANY));
    } catch (IOException | IllegalArgumentException e) {
      throw refusal("a forest", e);
    }
  }
}
