package org.paracoh.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.Causes;
import org.paracoh.api.Edit;
import org.paracoh.api.Suspect;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;

/**
 * What has come of a comparison with an earlier revision.
 *
 * @param statements those of the breaking change that the program still has
 * @param undo edits that take it back, if clingo has found an answer set with them
 */
record Compared(Optional<BreakingChange> change, Set<Statement> statements, List<Edit> undo) {
  static final Compared NOT = new Compared(Optional.empty(), Set.of(), List.of());

  private static final int MOST_SUSPECTS = 5;

  /** The name of the mistake whose fix is an undo. */
  private static final String UNDO = "breaking-change";

  /** The order of suspects. An old wording has worked, but deleting a new rule is a last resort. */
  private enum Rank {
    CONFIDENT_WITHIN,
    OLD_WORDING,
    WITHIN,
    DELETION,
    ELSEWHERE
  }

  /** With the suspects within the breaking change first, and its undoing among them. */
  Causes addTo(Causes causes) {
    List<Suspect> suspects = new ArrayList<>(causes.suspects());
    if (!undo.isEmpty() && suspects.stream().noneMatch(each -> each.edits().equals(undo))) {
      String reason =
          "it has changed since "
              + change.orElseThrow().revision()
              + ", and this undoes the breaking change";
      suspects.add(
          Suspect.of(undo.get(0).place(), reason, false, undo, Map.of())
              .withMistake(Optional.of(UNDO)));
    }
    suspects.sort(Comparator.comparing(this::rank));
    suspects.replaceAll(each -> each.equals(suspects.get(0)) ? each : each.withConfident(false));
    boolean onlyFacts =
        statements.stream()
            .allMatch(
                each -> each.kind() == Statement.Kind.RULE && SourceRule.parse(each).isFact());
    return causes
        .withChanges(change)
        .withDataAtFault(causes.dataAtFault() && onlyFacts)
        .withSuspects(suspects.stream().limit(MOST_SUSPECTS).toList());
  }

  /** A fix to a part of the statement that has worked before only makes up for the slip. */
  private boolean mendsWhatChanged(Suspect suspect) {
    return suspect.hasFix()
        && suspect.edits().stream()
            .allMatch(
                edit ->
                    undo.stream()
                        .filter(
                            back ->
                                back.place().equals(edit.place()) && !back.replacement().isEmpty())
                        .allMatch(
                            back -> {
                              String now = edit.place().rule();
                              return distance(back.replacement(), edit.replacement())
                                  < distance(back.replacement(), now)
                                      + distance(now, edit.replacement());
                            }));
  }

  private static int distance(String first, String second) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(first.replaceAll("\\s", ""), second.replaceAll("\\s", ""));
  }

  private Rank rank(Suspect suspect) {
    if (change.stream()
        .flatMap(found -> found.changes().stream())
        .noneMatch(each -> each.place().equals(suspect.place()))) {
      return Rank.ELSEWHERE;
    }
    if (suspect.confident() && (undo.isEmpty() || mendsWhatChanged(suspect))) {
      return Rank.CONFIDENT_WITHIN;
    }
    if (undo.isEmpty() || !suspect.edits().equals(undo)) {
      return Rank.WITHIN;
    }
    return undo.stream().allMatch(edit -> edit.replacement().isEmpty())
        ? Rank.DELETION
        : Rank.OLD_WORDING;
  }
}
