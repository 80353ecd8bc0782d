package org.paracoh.internal.solver;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paracoh.api.SolverException;
import org.paracoh.api.SolverKind;

/** A release of clingo. */
public record ClingoVersion(int major, int minor, String name) {
  private static final Pattern BANNER =
      Pattern.compile("(?:py)?clingo version ((\\d{1,4})\\.(\\d{1,4})\\S*)");

  /** From the start of clingo's own description of itself. */
  public static Optional<ClingoVersion> in(String banner) {
    Matcher match = BANNER.matcher(banner);
    return match.lookingAt()
        ? Optional.of(
            new ClingoVersion(
                Integer.parseInt(match.group(2)), Integer.parseInt(match.group(3)), match.group(1)))
        : Optional.empty();
  }

  /** Whether it lacks the chains and the bounding comparisons that came with 5.6. */
  public boolean isOld() {
    return major == 5 && minor < 6;
  }

  /** clingo 6 has other options, another aspif, and other arithmetic. */
  public void requireSupported() {
    if (major != 5) {
      throw new SolverException(
          "this is clingo "
              + name
              + ", but paracoh works with clingo 5.4 to 5.8. "
              + SolverLocator.howToGet(SolverKind.CLINGO));
    }
  }
}
