package org.paracoh.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solver is missing, or failed. Nothing that it printed while failing counts as a result. */
public final class SolverException extends ParacohException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Result partialResult;

  public SolverException(String message) {
    this(message, null, null);
  }

  public SolverException(
      String message, @Nullable Throwable cause, @Nullable Result partialResult) {
    super(message, cause);
    this.partialResult = partialResult;
  }

  /** What the search had found before the failure. */
  public Optional<Result> partialResult() {
    return Optional.ofNullable(partialResult);
  }
}
