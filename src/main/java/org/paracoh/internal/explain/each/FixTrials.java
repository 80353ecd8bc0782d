package org.paracoh.internal.explain.each;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Suspect;
import org.paracoh.internal.explain.trial.Budget;
import org.paracoh.internal.ground.Trial;
import org.paracoh.internal.ground.Trial.Ending;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Supervisor;
import org.paracoh.internal.process.Workers;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;

/** Tries the fixes for one instance on the others, and ranks them by what they do there. */
final class FixTrials {
  /** A suspect, and what its fix has done to each instance that has the statements it changes. */
  private record Tried(Suspect suspect, Map<Instance, Ending> outcomes) {
    /** Its own fix, or else its best guess. */
    Suspect edit() {
      return suspect.guesses().stream().findFirst().orElse(suspect);
    }

    List<Instance> among(List<Instance> instances, Ending outcome) {
      return instances.stream().filter(each -> outcomes.get(each) == outcome).toList();
    }
  }

  private final List<Tried> tried;
  private final List<Instance> failing;
  private final List<Instance> passing;
  private final Options options;
  private final Budget budget;

  private FixTrials(
      List<Suspect> suspects,
      List<Instance> failing,
      List<Instance> passing,
      Options options,
      Budget budget) {
    tried = suspects.stream().map(each -> new Tried(each, new ConcurrentHashMap<>())).toList();
    this.failing = List.copyOf(failing);
    this.passing = passing;
    this.options = options;
    this.budget = budget;
  }

  static FixTrials run(
      List<Suspect> suspects,
      List<Instance> failing,
      List<Instance> passing,
      Options options,
      Budget budget) {
    FixTrials trials = new FixTrials(suspects, failing, passing, options, budget);
    Supervisor.run(options, Optional.of(budget.deadline()), trials::work);
    return trials;
  }

  private void work(Stop stop) {
    options.observer().phase("trying fixes on the other instances");
    for (Tried fix : tried) {
      if (fix.edit().hasFix()) {
        tryOn(passing, fix, () -> harms(fix), stop);
        boolean settled = tried.stream().anyMatch(this::mendsAll);
        tryOn(failing, fix, () -> settled || harms(fix), stop);
      }
    }
  }

  private void tryOn(List<Instance> instances, Tried fix, BooleanSupplier enough, Stop stop) {
    Workers.forEach(
        instances,
        options.threads(),
        instance -> {
          if (!enough.getAsBoolean()) {
            outcome(fix.edit(), instance, stop)
                .ifPresent(outcome -> fix.outcomes().put(instance, outcome));
          }
        });
  }

  /** Empty if the fix changes nothing in this instance's files. */
  private Optional<Ending> outcome(Suspect fix, Instance instance, Stop stop) {

    try {
      SourceProgram source = instance.source(options, stop);
      Map<Statement, String> edits = new HashMap<>();
      fix.edits()
          .forEach(
              edit ->
                  source
                      .statementAt(edit.place())
                      .ifPresent(at -> edits.put(at, Text.toBytes(edit.replacement()))));
      Trial trial = new Trial(source, options).replacing(edits, fix.constants());
      return edits.isEmpty() && fix.constants().isEmpty()
          ? Optional.empty()
          : Optional.of(budget.run(trial, budget.patience(instance.verdictTime()), stop).ending());
    } catch (ParacohException e) {
      return Optional.of(Ending.CUT_SHORT);
    }
  }

  /** Those that mend every failing instance come first, and those that have lost their fix last. */
  List<Suspect> ranked() {
    return ranking().stream().map(this::judged).toList();
  }

  /** The same, of the fixes that give this instance an answer set. */
  List<Suspect> mending(Instance instance) {
    return ranking().stream().filter(fix -> mends(fix, instance)).map(this::judged).toList();
  }

  boolean firstMends(Instance instance) {
    return !tried.isEmpty() && mends(ranking().get(0), instance);
  }

  private List<Tried> ranking() {
    return tried.stream()
        .sorted(Comparator.comparing(this::harms).thenComparing(fix -> !mendsAll(fix)))
        .toList();
  }

  private Suspect judged(Tried fix) {
    Suspect suspect = fix.suspect();
    if (harms(fix)) {
      return new Suspect(
              suspect.place(),
              "a change here gives an answer set, but the one that was found makes "
                  + harmed(fix).get(0).name()
                  + " fail, which passes now",
              Optional.empty())
          .withMistake(suspect.mistake());
    }
    return suspect
        .withReason(suspect.reason() + evidence(fix))
        .withConfident(suspect.confident() && ranking().get(0).equals(fix));
  }

  private String evidence(Tried fix) {
    List<String> said = new ArrayList<>();
    int mended = fix.among(failing, Ending.ANSWER_SET).size();
    if (mended > 0) {
      said.add("mends " + (mended + 1) + " failing instances");
    }
    int kept = fix.among(passing, Ending.ANSWER_SET).size();
    if (kept > 0) {
      said.add("is shown to keep " + kept + " of " + passing.size() + " passing");
    }
    return said.isEmpty() ? "" : " (the fix " + String.join(", and ", said) + ")";
  }

  private boolean mends(Tried fix, Instance instance) {
    return fix.outcomes().get(instance) == Ending.ANSWER_SET && !harms(fix);
  }

  private boolean mendsAll(Tried fix) {
    return !failing.isEmpty() && failing.stream().allMatch(each -> mends(fix, each));
  }

  private boolean harms(Tried fix) {
    return !harmed(fix).isEmpty();
  }

  private List<Instance> harmed(Tried fix) {
    return Stream.of(Ending.NONE, Ending.REJECTED)
        .flatMap(outcome -> fix.among(passing, outcome).stream())
        .toList();
  }
}
