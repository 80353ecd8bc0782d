package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.paracoh.api.Cancellation;

/**
 * Runs the common commands once, so that the launcher can archive their classes. A class or a
 * lambda that is missing from the archive costs each later run about a millisecond.
 */
public final class Rehearsal {
  private static final String ODD_LOOP = "n(1). a(X) :- n(X), not a(X).";

  /** Large enough for the steps of the tuned search. */
  private static final String TIED_LOOPS =
      """
      { on }. :- not on. i(1..1000).
      a(I) :- i(I), on, not b(I). b(I) :- i(I), not c(I). c(I) :- i(I), not a(I).
      """;

  private static final String TOO_FEW_SEATS =
      """
      guest(1..3). seat(1..2).
      1 { sits(G,S) : seat(S) } 1 :- guest(G).
      % paracoh: soften 1
      :- seat(S), #count { G : sits(G,S) } > 1.
      """;

  private Rehearsal() {}

  /** Exits as the last run does, so it fails if paracoh cannot solve at all. */
  public static void main(String[] args) {
    run(TIED_LOOPS, "--format json --stats --time-limit 10");
    run(TOO_FEW_SEATS, "explain");
    run(TOO_FEW_SEATS, "check --format json");
    run(TOO_FEW_SEATS, "relax --drop guest/1=2");
    System.setIn(new ByteArrayInputStream(ODD_LOOP.getBytes(UTF_8)));
    Main.main(new String[] {"--grounding", "exact"});
  }

  private static void run(String program, String words) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Cli.run(
        List.of(words.split(" ", -1)),
        new Console(
            new ByteArrayInputStream(program.getBytes(UTF_8)),
            nowhere,
            new PrintStream(nowhere, true, UTF_8),
            "",
            System.getenv(),
            new Cancellation()));
  }
}
