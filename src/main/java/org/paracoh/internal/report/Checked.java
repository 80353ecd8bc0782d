package org.paracoh.internal.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.paracoh.api.Explanation;
import org.paracoh.api.InputException;
import org.paracoh.api.InstanceResult;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Place;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.Gated;
import org.paracoh.internal.source.syntax.Expectation;

/**
 * One program after {@code check}.
 *
 * @param gated empty if it could not be checked
 * @param error why not; otherwise empty
 * @param peers present for a failure among instances that share files
 */
public record Checked(
    String name,
    Outcome outcome,
    Optional<Gated> gated,
    String error,
    Optional<Place> errorPlace,
    Duration time,
    Optional<InstanceResult.Peers> peers) {
  private static final int ATOMS_IN_A_NOTE = 40;

  /** How the gate rates it, the mildest first. */
  public enum Outcome {
    PASSED,
    UNDECIDED,
    FAILED,
    BAD_INPUT,
    SOLVER_FAILED
  }

  public static Checked of(String name, Gated gated) {
    return of(name, gated, Optional.empty());
  }

  /** Of an instance that should have an answer set. */
  public static Checked of(InstanceResult result) {
    return result
        .explanation()
        .map(
            why ->
                of(
                    result.name(),
                    new Gated(why, new Expectation(Verdict.COHERENT)),
                    result.peers()))
        .orElseGet(() -> of(result.name(), result.error().orElseThrow()));
  }

  private static Checked of(String name, Gated gated, Optional<InstanceResult.Peers> peers) {
    Outcome outcome =
        gated.reached() == Verdict.UNKNOWN
            ? Outcome.UNDECIDED
            : gated.reached() == gated.expected().verdict() ? Outcome.PASSED : Outcome.FAILED;
    return new Checked(
        name,
        outcome,
        Optional.of(gated),
        "",
        Optional.empty(),
        gated.explanation().statistics().totalTime(),
        peers);
  }

  public static Checked of(String name, ParacohException failure) {
    return new Checked(
        name,
        failure instanceof InputException ? Outcome.BAD_INPUT : Outcome.SOLVER_FAILED,
        Optional.empty(),
        String.valueOf(failure.getMessage()),
        failure instanceof InputException bad ? bad.place() : Optional.empty(),
        Duration.ZERO,
        Optional.empty());
  }

  public Optional<Explanation> explanation() {
    return gated.map(Gated::explanation);
  }

  /** Whether it must fail, and is not shown to fail as it must, although it has a verdict. */
  public boolean missesFailure() {
    return outcome != Outcome.PASSED
        && gated
            .filter(known -> known.expected().verdict() == Verdict.INCOHERENT)
            .filter(known -> known.explanation().verdict() != Verdict.UNKNOWN)
            .isPresent();
  }

  /** One line on what became of it. */
  public String headline() {
    return fate() + peers.map(known -> "; " + standing(known)).orElse("");
  }

  private String fate() {
    if (gated.isEmpty()) {
      return error.lines().findFirst().orElse("");
    }
    Explanation why = gated.get().explanation();
    List<String> because = gated.get().expected().because();
    if (why.verdict() == Verdict.INCOHERENT && !because.isEmpty()) {
      String reason = "because of \"" + String.join("\", \"", because) + "\"";
      return switch (outcome) {
        case PASSED -> "incoherent " + reason + ", as expected";
        case FAILED -> "incoherent, but not " + reason;
        default -> "incoherent, but a limit came before it was shown to be " + reason;
      };
    }
    if (why.answer().isPresent() && why.verdict() != Verdict.UNKNOWN) {
      return "the program "
          + (why.verdict() == Verdict.COHERENT ? "admits" : "does not admit")
          + " the answer in "
          + why.answer().get();
    }
    return switch (outcome) {
      case UNDECIDED -> "undecided: " + why.limit().orElse("");
      case FAILED ->
          why.verdict() == Verdict.COHERENT
              ? "coherent, but expected to be incoherent"
              : "incoherent: the program has no answer set";
      default -> why.verdict() == Verdict.COHERENT ? "coherent" : "incoherent, as expected";
    };
  }

  /** The answer set that it should not have, with so many of its atoms. */
  private Optional<String> witness(int most) {
    return gated
        .flatMap(Gated::witness)
        .map(
            atoms ->
                (explanation().orElseThrow().verdict() == Verdict.COHERENT
                        ? "Witness:"
                        : "Witness, with only those constraints:")
                    + "\n"
                    + ResultText.atoms(atoms.stream().limit(most).toList())
                    + (atoms.size() > most ? " and " + (atoms.size() - most) + " more" : ""));
  }

  /** Its witness and its explanation, as text. */
  String details(boolean colour, boolean verbose) {
    String why = explanation().map(each -> ExplanationText.of(each, colour, verbose)).orElse("");
    return witness(Integer.MAX_VALUE)
            .map(lines -> lines + (why.isEmpty() ? "\n" : "\n\n"))
            .orElse("")
        + why;
  }

  /** The instance with which the cause of this one's failure is reported, if that is another. */
  Optional<String> explainedWith() {
    return peers.map(known -> known.sameCause().get(0)).filter(first -> !first.equals(name));
  }

  private String standing(InstanceResult.Peers known) {
    String passing = known.passing() + " of " + known.instances() + " instances pass";
    if (explainedWith().isPresent()) {
      return passing + "; for the cause, see " + explainedWith().get();
    }
    List<String> others = known.sameCause().subList(1, known.sameCause().size());
    if (others.isEmpty()) {
      return passing;
    }
    return passing
        + "; the same cause also fails "
        + String.join(", ", Remark.examples(others, other -> other));
  }

  /** What may have caused a failure. */
  List<Remark> causes() {
    return outcome == Outcome.PASSED || explainedWith().isPresent()
        ? List.of()
        : explanation().map(why -> CauseRemarks.of(why.causes())).orElse(List.of());
  }

  /** The cause to lead with. */
  Optional<Remark> likeliest() {
    return causes().isEmpty()
        ? Optional.empty()
        : explanation().flatMap(why -> CauseRemarks.likeliest(why.causes()));
  }

  /**
   * At least one for a program that did not pass, unless another reports its cause. For one that
   * passed, its warnings.
   */
  List<Remark> remarks() {
    if (outcome == Outcome.PASSED) {
      return CauseRemarks.warnings(explanation().orElseThrow().causes());
    }
    if (explainedWith().isPresent()) {
      return List.of();
    }
    List<Remark> remarks = new ArrayList<>();
    if (missesFailure()) {
      remarks.add(
          new Remark(
              Names.of(outcome),
              gated.orElseThrow().expected().place().orElse(new Place(name, 1, 1, "", "")),
              fate(),
              witness(ATOMS_IN_A_NOTE).stream().flatMap(String::lines).toList()));
    }
    explanation().ifPresent(why -> remarks.addAll(CauseRemarks.leading(why.causes())));
    boolean led = !remarks.isEmpty();
    if (explanation().isPresent() && !explanation().get().diagnoses().isEmpty()) {
      String caveat = "when checking " + name + ". " + ExplanationText.others(explanation().get());
      Remark.of(explanation().get().diagnoses().get(0), explanation().get().answer().isPresent())
          .forEach(remark -> remarks.add((led ? remark.asNote() : remark).withNote(caveat)));
    }
    if (remarks.isEmpty()) {
      remarks.add(
          new Remark(
              Names.of(outcome),
              errorPlace.orElse(new Place(name, 1, 1, "", "")),
              explanation().isEmpty() ? error : fate(),
              List.of()));
    }
    context().forEach(note -> remarks.set(0, remarks.get(0).withNote(note)));
    return remarks;
  }

  /** What belongs to no place: how its peers fare, and why there is no breaking change. */
  private Stream<String> context() {
    return Stream.concat(
        peers.stream().map(known -> name + " fails; " + standing(known)),
        explanation().flatMap(why -> why.causes().changes()).stream()
            .filter(since -> since.changes().isEmpty())
            .map(since -> "since " + since.revision() + ": " + since.message()));
  }
}
