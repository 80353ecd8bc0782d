package org.paracoh.internal.explain.each;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.Causes;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Limit;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.api.Size;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.Pipeline;
import org.paracoh.internal.explain.trial.Budget;
import org.paracoh.internal.process.Workers;

/**
 * Explains the smallest failing instance, finds those that fail for the same cause, and repeats.
 */
final class CommonCauses {
  /**
   * Of a time that the user gave for each cause. The survey and the fixes have half the rest each.
   */
  private static final double SHARE_OF_LEAD = 0.6;

  private static final double OTHER_SHARE = (1 - SHARE_OF_LEAD) / 2;

  private final Options options;
  private final Duration time;
  private final List<Instance> passing;
  private final List<Instance> open;
  private final Set<Instance> surveyed = ConcurrentHashMap.newKeySet();
  private final Map<Instance, List<String>> groups = new HashMap<>();

  CommonCauses(List<Instance> instances, Options options, Duration time) {
    this.options = options.toBuilder().observer(withoutWarnings(options.observer())).build();
    this.time = time;
    passing = smallestFirst(instances, Verdict.COHERENT);
    open = new ArrayList<>(smallestFirst(instances, Verdict.INCOHERENT));
  }

  /** For each failing instance, those with its cause; the one that was explained comes first. */
  Map<Instance, List<String>> explain() {
    // One cause is the usual case. With many, more and more are explained side by side.
    for (int width = 1; !open.isEmpty(); width = Math.min(2 * width, options.threads())) {
      List<Instance> leads = List.copyOf(open.subList(0, Math.min(width, open.size())));
      Options single = EachRun.oneOf(leads.size(), options);
      Workers.forEach(
          leads,
          width,
          lead ->
              lead.check(single, call -> Pipeline.check(call, part(SHARE_OF_LEAD, Duration.ZERO))));
      surveyed.addAll(leads);
      survey(breaking(leads.get(0)));
      for (Instance lead : leads) {
        if (open.remove(lead)) {
          gather(lead);
        }
      }
    }
    return groups;
  }

  private Budget part(double share, Duration more) {
    return Budget.of(time, options).onTop(share, more, part -> part);
  }

  /** Gives the others a breaking change each, and a diagnosis while one budget lasts. */
  private void survey(List<BreakingChange.Change> likely) {
    List<Instance> others = open.stream().filter(each -> !surveyed.contains(each)).toList();
    Options single = EachRun.oneOf(others.size(), options);
    Budget budget = part(OTHER_SHARE, Duration.ZERO);
    Workers.forEach(
        others,
        options.threads(),
        other -> {
          if (options.since().isPresent() || !budget.isSpent()) {
            surveyed.add(other);
            other.check(single, call -> Pipeline.survey(call, budget.twin(), likely));
          }
        });
  }

  private void gather(Instance lead) {
    Causes own = lead.explanation().causes();
    // Another breaking change is proof of another cause.
    List<Instance> candidates =
        open.stream().filter(other -> breaking(other).equals(breaking(lead))).toList();
    // The default time grows by what the verdicts took, so that the first fix can be tried on all.
    Budget budget =
        part(
            OTHER_SHARE,
            Stream.concat(candidates.stream(), passing.stream())
                .map(Instance::verdictTime)
                .reduce(Duration.ZERO, Duration::plus));
    FixTrials fixes = FixTrials.run(own.suspects(), candidates, passing, options, budget);
    boolean hasOwnSlip =
        own.confident().filter(suspect -> suspect.place().file().equals(lead.name())).isPresent();
    // Where several fail and none passes, a slip in each is less likely than one that they share.
    boolean blamesItself =
        passing.isEmpty() ? hasOwnSlip && candidates.size() < 2 : hasOwnSlip || own.dataAtFault();
    List<Instance> members =
        breaking(lead).isEmpty()
            ? candidates.stream()
                .filter(other -> !blamesItself && failAlike(lead, other, fixes))
                .toList()
            : candidates;
    lead.amend(
        own.withSuspects(fixes.ranked()).withCaveats(budget.crashes()),
        lead.explanation().stoppedBy());
    for (Instance member : members) {
      member.amend(
          member.explanation().causes().withSuspects(fixes.mending(member)),
          member
              .explanation()
              .stoppedBy()
              .filter(limit -> limit.kind() != Limit.Kind.EXPLAIN_TIME));
    }
    open.removeAll(members);
    List<Instance> group = Stream.concat(Stream.of(lead), members.stream()).toList();
    List<String> names = group.stream().map(Instance::name).toList();
    group.forEach(each -> groups.put(each, names));
  }

  private boolean failAlike(Instance lead, Instance other, FixTrials fixes) {
    // One conflict can come from different faults in the data, unless the shared files suit nobody.
    boolean sameConflict = !conflict(lead).isEmpty() && conflict(lead).equals(conflict(other));
    return fixes.firstMends(other)
        || (sameConflict && (passing.isEmpty() || !fixes.mending(other).isEmpty()));
  }

  private static List<BreakingChange.Change> breaking(Instance instance) {
    return instance.explanation().causes().changes().map(BreakingChange::changes).orElse(List.of());
  }

  /** The statements that its explanation shows to be at odds. */
  private static Set<Place> conflict(Instance instance) {
    Set<Place> places = new HashSet<>();
    for (Diagnosis diagnosis : instance.explanation().diagnoses().stream().limit(1).toList()) {
      diagnosis.believed().forEach(belief -> places.add(belief.place()));
      places.addAll(diagnosis.conflict());
    }
    instance.explanation().causes().shortage().stream()
        .flatMap(
            shortage -> Stream.concat(shortage.demands().stream(), shortage.resources().stream()))
        .forEach(item -> places.add(item.place()));
    return places;
  }

  private static List<Instance> smallestFirst(List<Instance> instances, Verdict verdict) {
    return instances.stream()
        .filter(each -> each.verdict() == verdict)
        .sorted(
            Comparator.comparingLong(
                each -> each.explanation().statistics().ground().map(Size::rules).orElse(0L)))
        .toList();
  }

  /** Each program has had its warnings with its verdict. */
  private static Observer withoutWarnings(Observer observer) {
    return new Observer() {
      @Override
      public void phase(String name) {
        observer.phase(name);
      }
    };
  }
}
