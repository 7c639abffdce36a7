package dev.coppice.io.text;

import java.io.IOException;

/** Input that cannot be read. The message is for the user, and starts with the place. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  InputException(String place, String problem) {
    super(place + ": " + problem);
  }
}
