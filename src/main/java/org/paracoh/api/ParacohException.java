package org.paracoh.api;

import org.jspecify.annotations.Nullable;

/** A failure whose message is written for the user: it names the cause and the place. */
public abstract class ParacohException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ParacohException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
