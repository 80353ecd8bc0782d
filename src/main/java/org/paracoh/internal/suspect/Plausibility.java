package org.paracoh.internal.suspect;

import java.util.Map;
import java.util.Optional;
import org.paracoh.internal.ground.Trial;
import org.paracoh.internal.program.Signature;

/**
 * Judges a change, on the scale of {@link Change.Kind}. Most changes that restore an answer set do
 * so by switching a part of the program off, and that shows: atoms or ground rules vanish, or the
 * result is that of deleting the statement.
 */
final class Plausibility {
  private static final double RESTORES = 3.3;

  private static final double TYPE_CLASH = -1.5;
  private static final double MERGED_SORTS = -0.9;
  private static final double HABITUAL_VARIABLE = 0.4;
  private static final double LONE_VARIABLE = -0.6;
  private static final double REPETITION = -0.9;

  private static final double WARNING = -1.5;
  private static final double UNIQUE_SOLUTION = 1.2;
  private static final double FEW_SOLUTIONS = 0.2;
  private static final double AS_IF_DELETED = -2.6;
  private static final double LOST_PREDICATE = -1.8;
  private static final double LOST_SHARE_OF_ATOMS = -2.5;
  private static final double FEWER_RULES = -0.8;
  private static final double LOST_SHARE_OF_RULES = -2.0;

  private final Map<Signature, Integer> nearest;
  private final int warnings;

  Plausibility(Failure failure) {
    nearest = failure.nearest();
    warnings =
        (int)
            failure.grounder().remarks().stream()
                .filter(remark -> remark.file().isPresent())
                .count();
  }

  /** What the text alone says. */
  static double ofText(Change change, Conventions.Marks before, Conventions.Marks after) {
    return change.kind().weight
        + TYPE_CLASH * Integer.signum(after.clashes() - before.clashes())
        + MERGED_SORTS * Integer.signum(after.merges() - before.merges())
        + HABITUAL_VARIABLE * Integer.signum(after.habits() - before.habits())
        + LONE_VARIABLE * Integer.signum(after.loners() - before.loners())
        + REPETITION * Integer.signum(after.repeats() - before.repeats());
  }

  /**
   * What its trial adds to that.
   *
   * @param deleted what deleting the whole statement gave, if that restores an answer set too
   * @param rules those of the unchanged program, as clingo counts them; 0 if unknown
   */
  double ofResult(
      Change change, Trial.Outcome outcome, Optional<Trial.Outcome> deleted, long rules) {
    Optional<Trial.Outcome> twin =
        deleted.filter(other -> !change.text().isEmpty() && other.models() == outcome.models());
    double score = RESTORES + WARNING * Integer.signum(outcome.warnings() - warnings);
    if (twin.isPresent()) {
      score += outcome.rules() <= twin.get().rules() ? AS_IF_DELETED : 0;
    } else if (change.kind() != Change.Kind.DELETION && outcome.models() < Trial.MOST_MODELS) {
      score += FEW_SOLUTIONS + (outcome.models() == 1 ? UNIQUE_SOLUTION : 0);
    }
    if (outcome.rules() < rules) {
      score +=
          (change.kind() == Change.Kind.SURPLUS_FACT ? 0 : FEWER_RULES)
              + LOST_SHARE_OF_RULES * (rules - outcome.rules()) / rules;
    }
    // A predicate that is renamed is not lost.
    return score + (change.kind() == Change.Kind.MISSPELLING ? 0 : ofAtoms(outcome.atoms()));
  }

  private double ofAtoms(Map<Signature, Integer> atoms) {
    double lost =
        nearest.entrySet().stream()
            .mapToDouble(
                each ->
                    Math.max(
                        0, 1 - (double) atoms.getOrDefault(each.getKey(), 0) / each.getValue()))
            .average()
            .orElse(0);
    return LOST_SHARE_OF_ATOMS * lost
        + (atoms.keySet().containsAll(nearest.keySet()) ? 0 : LOST_PREDICATE);
  }
}
