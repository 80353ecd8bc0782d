package org.paracoh.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A statement that may be the mistake. That is a judgement, not a proof. With its edits and
 * constants together, clingo has found an answer set; that need not be what the author meant.
 *
 * @param fix a new text for the statement, where that is the whole fix; empty text deletes it
 * @param confident whether the evidence is strong enough to lead with it; only ever on the first
 * @param edits every statement that the fix changes
 * @param constants the values for -c that the fix needs
 * @param mistake the stable name of the kind of mistake, such as "signed-distance"; absent where
 *     nothing is known but the statement's part in the failure
 * @param guesses where the evidence picks the statement but not one fix, it has no fix of its own,
 *     and these are the fixes that work, the likeliest first
 */
public record Suspect(
    Place place,
    String reason,
    Optional<String> fix,
    boolean confident,
    List<Edit> edits,
    Map<String, String> constants,
    Optional<String> mistake,
    List<Suspect> guesses) {
  public Suspect {
    edits = List.copyOf(edits);
    constants = Collections.unmodifiableMap(new TreeMap<>(constants));
    guesses = List.copyOf(guesses);
  }

  /** With no named mistake and no guesses. */
  public Suspect(
      Place place,
      String reason,
      Optional<String> fix,
      boolean confident,
      List<Edit> edits,
      Map<String, String> constants) {
    this(place, reason, fix, confident, edits, constants, Optional.empty(), List.of());
  }

  /** A guess whose fix, if it has one, changes its own statement alone. */
  public Suspect(Place place, String reason, Optional<String> fix) {
    this(place, reason, fix, false, fix.stream().map(to -> new Edit(place, to)).toList(), Map.of());
  }

  /** With {@link #fix} filled in where the edits allow it. */
  public static Suspect of(
      Place place,
      String reason,
      boolean confident,
      List<Edit> edits,
      Map<String, String> constants) {
    boolean alone = edits.size() == 1 && constants.isEmpty() && edits.get(0).place().equals(place);
    return new Suspect(
        place,
        reason,
        alone ? Optional.of(edits.get(0).replacement()) : Optional.empty(),
        confident,
        edits,
        constants);
  }

  /** Whether there is anything to apply. */
  public boolean hasFix() {
    return !edits.isEmpty() || !constants.isEmpty();
  }

  public Suspect withReason(String words) {
    return new Suspect(place, words, fix, confident, edits, constants, mistake, guesses);
  }

  public Suspect withConfident(boolean leads) {
    return new Suspect(place, reason, fix, leads, edits, constants, mistake, guesses);
  }

  public Suspect withMistake(Optional<String> name) {
    return new Suspect(place, reason, fix, confident, edits, constants, name, guesses);
  }

  public Suspect withGuesses(List<Suspect> fixes) {
    return new Suspect(place, reason, fix, confident, edits, constants, mistake, fixes);
  }

  /** With this fix in place of its own; with none if both are empty. */
  public Suspect withFix(List<Edit> changes, Map<String, String> values) {
    return of(place, reason, confident, changes, values).withMistake(mistake).withGuesses(guesses);
  }
}
