package dev.coppice.io;

import java.io.IOException;

/** Input that cannot be read. The message is for the user, and starts with the place. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  /** Takes a file's name, with a line number after a colon if there is one. */
  public InputException(String place, String problem) {
    super(place + ": " + problem);
  }
}
