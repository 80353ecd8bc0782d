package org.paracoh.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The program, a file or an option cannot be used. */
public final class InputException extends ParacohException {
  private static final long serialVersionUID = 1L;

  /** What is wrong. Later releases may add more. */
  public enum Kind {
    /** An option, an argument or an output file. */
    USAGE,
    /** A file that is missing, damaged or no program. */
    UNREADABLE,
    /** Text that breaks the rules of its language. */
    INVALID,
    /** A valid construct that paracoh refuses. */
    UNSUPPORTED,
    /** A number or a nesting past a fixed limit. */
    TOO_LARGE
  }

  private final Kind kind;
  private final transient @Nullable Place place;

  public InputException(String message) {
    this(Kind.USAGE, message, null, null);
  }

  public InputException(String message, Throwable cause) {
    this(Kind.USAGE, message, null, cause);
  }

  public InputException(Kind kind, String message) {
    this(kind, message, null, null);
  }

  /** The message is taken as it is, so it should name the place too. */
  public InputException(
      Kind kind, String message, @Nullable Place place, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
    this.place = place;
  }

  public Kind kind() {
    return kind;
  }

  /** Where in the program it is, if it has a line. */
  public Optional<Place> place() {
    return Optional.ofNullable(place);
  }
}
