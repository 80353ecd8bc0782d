package org.paracoh.internal.bench.store;

import com.fasterxml.jackson.annotation.JsonValue;
import org.paracoh.internal.report.Names;

/** How a run ended. */
public enum RunStatus {
  COHERENT(true),
  PARACOHERENT(true),
  NO_MODEL(true),
  /** The baseline's verdict. */
  INCOHERENT(true),
  /** A peer gave an answer, whichever. */
  SOLVED(true),
  /** Stopped by a limit other than time or memory. */
  UNKNOWN(false),
  TIMEOUT(false),
  MEMOUT(false),
  ERROR(false);

  private final boolean solved;

  RunStatus(boolean solved) {
    this.solved = solved;
  }

  public boolean solved() {
    return solved;
  }

  @JsonValue
  public String word() {
    return Names.of(this);
  }
}
