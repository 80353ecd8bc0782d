package org.paracoh.internal.explain.story.tell;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.paracoh.internal.explain.story.argue.Inference;
import org.paracoh.internal.explain.story.tell.Tallies.Reading;
import org.paracoh.internal.explain.story.tell.Words.Mood;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.explain.story.theory.Tally;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;

/** The sentences for inferences that count: those from an aggregate, and shortages. */
final class Bounds {
  private final Theory theory;
  private final Background background;
  private final Words words;
  private final Lines lines;
  private final Reasons reasons;
  private final Tallies tallies;
  private final Underivable underivable;
  private final Set<String> told = new HashSet<>();

  Bounds(
      Background background, Underivable underivable, Words words, Lines lines, Reasons reasons) {
    this.underivable = underivable;
    theory = background.theory;
    this.background = background;
    this.words = words;
    this.lines = lines;
    this.reasons = reasons;
    tallies = new Tallies(background, words);
  }

  /** Empty unless the inferences rest on one #count or #sum each. */
  Optional<String> of(List<Inference> group, Set<Inference> premises, String place) {
    List<Reading> readings = new ArrayList<>();
    Set<Inference> conditions = new LinkedHashSet<>();
    Set<Inference> elements = new LinkedHashSet<>();
    for (Inference each : group) {
      Reading reading = tallies.read(each).orElse(null);
      if (reading == null) {
        return Optional.empty();
      }
      readings.add(reading);
      Set<Integer> counted = Tallies.atoms(reading.tally());
      for (Inference premise : each.premises) {
        if (premises.contains(premise) && tallies.isWorthSaying(premise, reading)) {
          boolean element =
              counted.contains(Math.abs(premise.literal)) && !background.contains(premise);
          (element ? elements : conditions).add(premise);
        }
      }
    }
    int literal = group.get(0).literal;
    boolean within = Tallies.atoms(readings.get(0).tally()).contains(Math.abs(literal));
    if ((within || literal == 0) && readings.stream().allMatch(each -> each.needed().isPresent())) {
      return Optional.of(required(group, readings, conditions, elements, place));
    }
    conditions.addAll(elements);
    String state = tallies.state(readings.get(0));
    String concluded = literal == 0 ? "" : words.concluded(Reasons.literals(group), Mood.MUST);
    String clause =
        literal == 0
            ? state + ", which is not allowed"
            : within ? concluded + ", or else " + state : state + ", so " + concluded;
    return Optional.of(reasons.before(clause, conditions, "", "here ") + place + ".");
  }

  /** What the bound requires, and what that means for the elements. */
  private String required(
      List<Inference> group,
      List<Reading> readings,
      Set<Inference> conditions,
      Set<Inference> elements,
      String place) {
    Reading first = readings.get(0);
    boolean ends = group.get(0).literal == 0;
    String concluded = words.concluded(ends ? List.of() : Reasons.literals(group), Mood.MUST);
    if (!ends
        && readings.stream()
            .allMatch(each -> each.isShort() && each.tally().tuples().size() == 1)) {
      return reasons.before(concluded + ", for want of another option", conditions, "", "here ")
          + once(tallies.among(readings))
          + place
          + ".";
    }
    String requirement = requirement(readings) + once(tallies.among(readings));
    String lead = reasons.before(requirement, conditions, "", "") + place;
    if (ends) {
      return lead + ", but " + tallies.reached(first) + "." + emptiness(first.tally());
    }
    elements.removeIf(reasons::isRecent);
    String example = words.of(List.of(theory.symbol(group.get(0).literal)), Mood.GIVEN);
    return lead
        + ". "
        + reasons.before(concluded, first.isCount() ? elements : Set.of(), "", "so ")
        + (first.isCount()
            ? ""
            : ": "
                + (group.get(0).literal < 0 ? "with " : "without ")
                + example
                + ", "
                + tallies.reached(first))
        + ".";
  }

  /** Why an aggregate has no element at all. Empty if it has one. */
  private String emptiness(Tally tally) {
    return Tallies.patterns(tally).stream()
        .filter(pattern -> tally.tuples().isEmpty() && !underivable.isPossible(pattern))
        .findFirst()
        .map(
            pattern ->
                background.isInput(pattern)
                    ? " No fact gives "
                        + words.options(List.of(pattern))
                        + words.nearFacts(List.of(pattern))
                        + "."
                    : " " + underivable.tell(List.of(pattern), words, lines))
        .orElse("");
  }

  private String once(String remark) {
    return told.add(remark) ? remark : "";
  }

  private String requirement(List<Reading> readings) {
    Map<String, Map<Instance, List<Symbol>>> byBound = new LinkedHashMap<>();
    for (Reading each : readings) {
      byBound
          .computeIfAbsent(each.bound(), unused -> new LinkedHashMap<>())
          .put(each.instance(), tallies.counted(each.tally().tuples()));
    }
    List<String> parts = new ArrayList<>();
    byBound.forEach(
        (bound, sets) -> {
          Family family = Family.of(List.copyOf(sets.values()), List.copyOf(sets.keySet()));
          parts.add(
              readings.get(0).isCount() && !family.sets().get(0).isEmpty()
                  ? count(bound, family)
                  : family.tell(
                      atoms -> tallies.value(readings.get(0), atoms) + " must be " + bound));
        });
    return String.join(", and ", parts);
  }

  private String count(String bound, Family family) {
    if (family.sets().size() > 2) {
      return bound
          + (bound.startsWith(Reading.AT_LEAST) ? " must" : " may")
          + " hold in each of these "
          + family.sets().size()
          + ": "
          + family.list(words::options);
    }
    return family.tell(
        atoms -> {
          if (bound.equals(Reading.AT_LEAST + 1) && words.isSaid(atoms)) {
            return "it must be that " + words.of(atoms, Mood.ANY);
          }
          return (bound.equals(Reading.AT_MOST + 0) ? "none" : bound)
              + " of "
              + words.quoted(
                  atoms,
                  bound.startsWith(Reading.AT_LEAST) || words.isSaid(atoms) ? Mood.ANY : Mood.ALL)
              + (bound.startsWith(Reading.AT_LEAST) ? " must hold" : " may hold");
        });
  }

  /** The demands, the limits, and the numbers. */
  String shortage(Inference shortage) {
    List<Inference> demands =
        shortage.premises.stream().filter(each -> each.kind == Inference.Kind.DEMAND).toList();
    List<Inference> limits =
        shortage.premises.stream().filter(each -> each.kind == Inference.Kind.LIMIT).toList();
    return side(demands, Reading.AT_LEAST)
        + " "
        + side(limits, Reading.AT_MOST)
        + " "
        + balance(
            demands.stream().mapToInt(each -> each.count).sum(),
            limits.stream().mapToInt(each -> each.count).sum());
  }

  static String balance(long needed, long room) {
    return "So " + needed + " are needed, but there is room for only " + room + ".";
  }

  private String side(List<Inference> bounds, String relation) {
    Map<Statement, List<Instance>> rules = new LinkedHashMap<>();
    Set<Inference> facts = new LinkedHashSet<>();
    List<Reading> readings = new ArrayList<>();
    Map<Integer, List<List<Symbol>>> byCount = new TreeMap<>();
    for (Inference bound : bounds) {
      byCount
          .computeIfAbsent(bound.count, unused -> new ArrayList<>())
          .add(Arrays.stream(bound.atoms).mapToObj(theory::symbol).toList());
    }
    for (Inference each : applied(bounds)) {
      for (Instance instance : requireNonNull(each.law).instances) {
        rules.computeIfAbsent(instance.statement(), unused -> new ArrayList<>()).add(instance);
      }
      Optional<Reading> reading = tallies.read(each).filter(Reading::isCount);
      reading.ifPresent(readings::add);
      each.premises.stream()
          .filter(premise -> background.contains(premise) && !background.goesWithoutSaying(premise))
          .filter(premise -> reading.isEmpty() || tallies.isWorthSaying(premise, reading.get()))
          .forEach(facts::add);
    }
    StringBuilder messages = new StringBuilder();
    List<Instance> unsaid = new ArrayList<>();
    for (List<Instance> same : rules.values()) {
      String message = lines.message(same, true);
      messages.append(message);
      unsaid.addAll(message.isEmpty() ? same : List.of());
    }
    List<Instance> all = rules.values().stream().flatMap(List::stream).toList();
    List<String> parts = new ArrayList<>();
    byCount.forEach((count, sets) -> parts.add(count(relation + count, Family.of(sets, all))));
    return messages
        + reasons.before(String.join(", and ", parts), facts, "", "")
        + once(tallies.among(readings))
        + lines.rules(unsaid)
        + ".";
  }

  /** The inferences that prove these bounds. */
  private static List<Inference> applied(List<Inference> bounds) {
    return bounds.stream()
        .flatMap(bound -> bound.premises.stream())
        .flatMap(refuted -> refuted.inside.stream())
        .filter(each -> each.law != null)
        .toList();
  }
}
