package org.paracoh.internal.solver;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paracoh.api.Options;
import org.paracoh.api.SolverKind;
import org.paracoh.api.TheorySolver;
import org.paracoh.internal.process.Stop;

/** What paracoh knows of clingo-dl and clingcon. */
public final class Theories {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** Of the atoms in source. Each solver renames some as it grounds them. */
  private static final Map<TheorySolver.Kind, Set<String>> WRITTEN =
      Map.of(
          TheorySolver.Kind.CLINGO_DL, Set.of("diff", "show_assignment"),
          TheorySolver.Kind.CLINGCON,
              Set.of(
                  "diff",
                  "sum",
                  "nsum",
                  "dom",
                  "distinct",
                  "disjoint",
                  "minimize",
                  "maximize",
                  "show"));

  private static final Set<String> RENAMED = Set.of("diff", "sum", "nsum");
  private static final Pattern NEW_NAME = Pattern.compile("__(\\w+)_[hb]");

  private Theories() {}

  public static String name(TheorySolver.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Path require(TheorySolver solver) {
    String name = name(solver.kind());
    return SolverLocator.require(
        name,
        SolverLocator.find(name, solver.path()),
        "Install it with 'conda install -c conda-forge "
            + name
            + "', or build it from https://github.com/potassco/"
            + name);
  }

  /** With the theory solver in the place of clingo, if one is named. */
  public static Options inPlaceOfClingo(Options options) {
    return options
        .theorySolver()
        .map(
            solver ->
                options.toBuilder().solver(SolverKind.CLINGO).solverPath(require(solver)).build())
        .orElse(options);
  }

  /** What the clingo of these options says that it is; empty for plain clingo. */
  public static Optional<TheorySolver.Kind> inUse(Options options, Stop stop) {
    String banner = stop.within(PATIENCE, SolverLocator.clingo(options)::banner).orElse("");
    return Stream.of(TheorySolver.Kind.values())
        .filter(kind -> banner.startsWith(name(kind) + " version"))
        .findFirst();
  }

  /** Whether it gives a meaning to the atoms of this name, in source or else in aspif. */
  public static boolean reads(TheorySolver.Kind kind, String atom, boolean ground) {
    return requireNonNull(WRITTEN.get(kind)).contains(asWritten(atom))
        && !(ground && RENAMED.contains(atom));
  }

  public static String asWritten(String atom) {
    return NEW_NAME.matcher(atom).replaceFirst("$1");
  }

  /** A sentence that names the solver for atoms of all these names, if one is known. */
  public static Optional<String> advice(Set<String> atoms, boolean ground) {
    return Stream.of(TheorySolver.Kind.values())
        .filter(kind -> atoms.stream().allMatch(atom -> reads(kind, atom, false)))
        .findFirst()
        .map(
            kind ->
                atoms.stream().allMatch(atom -> reads(kind, atom, ground))
                    ? "this program needs " + name(kind) + ", so give --solver " + name(kind)
                    : name(kind)
                        + " reads such atoms only if it grounds them, so give it the source with --solver "
                        + name(kind));
  }
}
