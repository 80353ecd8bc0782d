package org.paracoh.internal.bench.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One process to be timed.
 *
 * @param compressedInput a file to unpack into the standard input
 * @param peerCommand a peer's command as the user wrote it, else empty
 * @param expectedOutput a pattern that a line of a peer's output must hold for the run to count; or
 *     empty
 */
public record Run(
    Instance instance,
    Configuration configuration,
    List<String> command,
    @Nullable String compressedInput,
    String peerCommand,
    String expectedOutput) {
  /** Unique, and fit for a relative path. */
  public String id() {
    return instance.id() + "/" + configuration.id();
  }
}
