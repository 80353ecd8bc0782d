package org.paracoh.internal.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
      suspects.add(Suspect.of(undo.get(0).place(), reason, false, undo, Map.of()));
    }
    suspects.sort(Comparator.comparing(this::rank));
    suspects.replaceAll(each -> each.equals(suspects.get(0)) ? each : asGuess(each));
    boolean onlyFacts =
        statements.stream()
            .allMatch(
                each -> each.kind() == Statement.Kind.RULE && SourceRule.parse(each).isFact());
    return causes
        .withChanges(change)
        .withDataAtFault(causes.dataAtFault() && onlyFacts)
        .withSuspects(suspects.stream().limit(MOST_SUSPECTS).toList());
  }

  private Rank rank(Suspect suspect) {
    if (change.stream()
        .flatMap(found -> found.changes().stream())
        .noneMatch(each -> each.place().equals(suspect.place()))) {
      return Rank.ELSEWHERE;
    }
    if (suspect.confident()) {
      return Rank.CONFIDENT_WITHIN;
    }
    if (undo.isEmpty() || !suspect.edits().equals(undo)) {
      return Rank.WITHIN;
    }
    return undo.stream().allMatch(edit -> edit.replacement().isEmpty())
        ? Rank.DELETION
        : Rank.OLD_WORDING;
  }

  private static Suspect asGuess(Suspect suspect) {
    return new Suspect(
        suspect.place(),
        suspect.reason(),
        suspect.fix(),
        false,
        suspect.edits(),
        suspect.constants());
  }
}
