package org.paracoh.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What may have caused the incoherence.
 *
 * @param suspects at most three, the likeliest first
 * @param facts absent if the program has no input facts, or the search got nowhere
 * @param warnings gringo's remarks on the statements that are involved, and what casts doubt on the
 *     verdict, also that of a coherent program
 * @param caveats what could not be considered, in words
 * @param dataAtFault a judgement: the rules look sound, and the facts ask for the impossible
 * @param shortage present if counting has refuted the program
 * @param changes present if an earlier revision was given
 * @param story absent if no argument was found, and for a program without source
 */
public record Causes(
    List<Suspect> suspects,
    Optional<FactConflict> facts,
    List<Warning> warnings,
    List<String> caveats,
    boolean dataAtFault,
    Optional<Shortage> shortage,
    Optional<BreakingChange> changes,
    Optional<Story> story) {
  /** Nothing was looked for. */
  public static final Causes NONE = new Causes(List.of(), Optional.empty(), List.of(), List.of());

  /** A remark on a statement. */
  public record Warning(Place place, String message) {}

  public Causes {
    suspects = List.copyOf(suspects);
    warnings = List.copyOf(warnings);
    caveats = List.copyOf(caveats);
  }

  /** With no judgement on the data, no shortage and no earlier revision. */
  public Causes(
      List<Suspect> suspects,
      Optional<FactConflict> facts,
      List<Warning> warnings,
      List<String> caveats) {
    this(suspects, facts, warnings, caveats, false, Optional.empty(), Optional.empty());
  }

  /** With no story. */
  public Causes(
      List<Suspect> suspects,
      Optional<FactConflict> facts,
      List<Warning> warnings,
      List<String> caveats,
      boolean dataAtFault,
      Optional<Shortage> shortage,
      Optional<BreakingChange> changes) {
    this(suspects, facts, warnings, caveats, dataAtFault, shortage, changes, Optional.empty());
  }

  /** The suspect to lead with, if there is one. */
  public Optional<Suspect> confident() {
    return suspects.stream().findFirst().filter(Suspect::confident);
  }

  public Causes withSuspects(List<Suspect> ranked) {
    return new Causes(ranked, facts, warnings, caveats, dataAtFault, shortage, changes, story);
  }

  /** With these caveats after its own. */
  public Causes withCaveats(List<String> more) {
    List<String> all = Stream.concat(caveats.stream(), more.stream()).toList();
    return new Causes(suspects, facts, warnings, all, dataAtFault, shortage, changes, story);
  }

  public Causes withFacts(Optional<FactConflict> found) {
    return new Causes(suspects, found, warnings, caveats, dataAtFault, shortage, changes, story);
  }

  public Causes withWarnings(List<Warning> found) {
    return new Causes(suspects, facts, found, caveats, dataAtFault, shortage, changes, story);
  }

  public Causes withDataAtFault(boolean judged) {
    return new Causes(suspects, facts, warnings, caveats, judged, shortage, changes, story);
  }

  public Causes withShortage(Optional<Shortage> found) {
    return new Causes(suspects, facts, warnings, caveats, dataAtFault, found, changes, story);
  }

  public Causes withChanges(Optional<BreakingChange> found) {
    return new Causes(suspects, facts, warnings, caveats, dataAtFault, shortage, found, story);
  }

  public Causes withStory(Optional<Story> told) {
    return new Causes(suspects, facts, warnings, caveats, dataAtFault, shortage, changes, told);
  }
}
