package dev.coppice.stored;

import java.io.IOException;

/** Stored bytes that cannot be read. The message is for the user, and lacks only the place. */
public final class FormException extends IOException {
  private static final long serialVersionUID = 1;

  public FormException(String problem) {
    super(problem);
  }

  public static FormException damaged(String sign) {
    return new FormException("this file is damaged: " + sign + "; restore it, or save it again");
  }

  static FormException cutShort() {
    return new FormException(
        "this file is cut short, or damaged: it ends too soon; restore it, or save it again");
  }

  static FormException newer(String sign) {
    return new FormException(
        "a later version of Coppice wrote this file, as " + sign + "; upgrade to read it");
  }
}
