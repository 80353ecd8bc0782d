package org.paracoh.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solver is missing, or failed. Nothing that it printed while failing counts as a result. */
public final class SolverException extends ParacohException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Object partial;

  public SolverException(String message) {
    this(message, null, null);
  }

  public SolverException(String message, @Nullable Throwable cause, @Nullable Object partial) {
    super(message, cause);
    this.partial = partial;
  }

  /** The same failure, with a {@link Result} or an {@link Explanation} of what came before it. */
  public SolverException with(Object found) {
    return new SolverException(String.valueOf(getMessage()), this, found);
  }

  /** What a search for models had found before the failure. */
  public Optional<Result> partialResult() {
    return partial instanceof Result result ? Optional.of(result) : Optional.empty();
  }

  /** What a search for diagnoses had found before the failure. */
  public Optional<Explanation> partialExplanation() {
    return partial instanceof Explanation explanation ? Optional.of(explanation) : Optional.empty();
  }
}
