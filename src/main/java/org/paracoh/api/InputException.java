package org.paracoh.api;

/** The program, a file or an option cannot be used. */
public final class InputException extends ParacohException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message, null);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
