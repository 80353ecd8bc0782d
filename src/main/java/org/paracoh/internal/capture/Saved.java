package org.paracoh.internal.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A failed solve call, as it was saved.
 *
 * @param origin the Python line of the call, and its test if pytest ran one
 * @param remark why it is not the failure, or what is in doubt; empty if nothing is
 * @param flags what a command needs beside the file
 */
public record Saved(
    Path file, String origin, Standing standing, String remark, List<String> flags) {
  /** What running it again has shown. */
  public enum Standing {
    /** It has no answer set either. */
    REPRODUCED,
    /** A limit or a missing solver kept it from a verdict. */
    UNCONFIRMED,
    /** It is not the program that failed. */
    NOT_REPRODUCED
  }

  /** What its reader must know. */
  public Optional<String> caution() {
    String lead =
        switch (standing) {
          case REPRODUCED -> "Take care: ";
          case UNCONFIRMED -> "Not confirmed: ";
          case NOT_REPRODUCED -> "NOT reproduced: ";
        };
    return remark.isEmpty() ? Optional.empty() : Optional.of(lead + remark);
  }
}
