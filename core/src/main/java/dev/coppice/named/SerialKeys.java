package dev.coppice.named;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Stands in for the keys of a fixed forest in an object stream, where they are written as the
 * objects that they are. Streams hold its name and field, so those stay.
 */
final class SerialKeys implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // a key that cannot be written says so itself
  private final Object[] keys;

  SerialKeys(KeyTable<?> table) {
    keys = table.view().toArray();
  }

  private Object readResolve() throws InvalidObjectException {
    if (keys == null || Arrays.asList(keys).contains(null)) {
      throw new InvalidObjectException("cannot read a named forest: a key is missing");
    }
    try {
      return KeyTable.of("vertex", Arrays.asList(keys));
    } catch (IllegalArgumentException twice) {
      throw new InvalidObjectException("cannot read a named forest: " + twice.getMessage());
    }
  }
}
