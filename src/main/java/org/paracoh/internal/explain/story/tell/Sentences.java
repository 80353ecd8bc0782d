package org.paracoh.internal.explain.story.tell;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.paracoh.internal.explain.story.argue.Inference;
import org.paracoh.internal.explain.story.tell.Words.Mood;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;

/** The sentences for a group of like inferences that each apply one law. */
final class Sentences {
  private static final int MOST_RUNS_RESTATED = 3;

  private final Theory theory;
  private final Background background;
  private final Words words;
  private final Lines lines;
  private final Tallies tallies;

  /** What the reader has been told. */
  interface Context {
    /** Whether it was said just now. */
    boolean isRecent(Inference premise);

    /** Such as "steps 2 and 3". */
    String steps(Collection<Inference> premises);
  }

  Sentences(Theory theory, Background background, Words words, Lines lines, Tallies tallies) {
    this.theory = theory;
    this.background = background;
    this.words = words;
    this.lines = lines;
    this.tallies = tallies;
  }

  /** {@code missing} are input atoms for want of which no further rule applies. */
  String of(List<Inference> group, Context context, List<Symbol> missing) {
    Inference first = group.get(0);
    Law law = requireNonNull(first.law);
    List<Instance> instances =
        group.stream().flatMap(each -> requireNonNull(each.law).instances.stream()).toList();
    boolean isRule = law.kind == Law.Kind.RULE;
    String message = isRule ? lines.message(instances, first.literal == 0) : "";
    String place = message.isEmpty() ? lines.rules(instances) : "";
    Set<Inference> premises = new LinkedHashSet<>();
    group.forEach(each -> premises.addAll(each.premises));
    group.forEach(premises::remove);
    premises.removeIf(background::goesWithoutSaying);
    Optional<Tallies.Reading> reading = tallies.read(first);
    if (reading.isPresent()) {
      return message + counting(group, reading.get(), premises, context, place);
    } else if (first.literal == 0 && (isRule || law.kind == Law.Kind.CLASH)) {
      return broken(first, premises, message, place);
    }
    List<Integer> concluded = literals(group);
    if (isRule || law.kind == Law.Kind.CLASH) {
      Mood mood =
          Arrays.stream(law.atoms).anyMatch(atom -> atom == first.literal) ? Mood.HOLDS : Mood.MUST;
      return message
          + since(premises, context, "", message.isEmpty() ? "" : "So ")
              .apply(words.concluded(concluded, mood) + (isRule ? place : ", as its opposite does"))
          + ".";
    } else if (law.kind == Law.Kind.LOOP) {
      return loop(group, premises, context, place);
    } else if (law.atoms[0] == -first.literal) {
      List<Symbol> atoms = words.symbols(concluded, -1);
      return since(premises, context, words.of(missing, Mood.ABSENT), "")
              .apply(
                  (words.isSaid(atoms)
                          ? words.of(atoms, Mood.CANNOT)
                          : "nothing derives " + words.of(atoms, Mood.ANY))
                      + place)
          + ".";
    }
    return needs(group, premises, context, place);
  }

  static List<Integer> literals(Collection<Inference> inferences) {
    return inferences.stream().map(each -> each.literal).toList();
  }

  /** Puts the premises before a clause. An atom that starts a sentence keeps its spelling. */
  UnaryOperator<String> since(
      Collection<Inference> premises, Context context, String more, String otherwise) {
    List<Inference> earlier = new ArrayList<>(premises);
    earlier.removeIf(background::contains);
    boolean follows = earlier.removeIf(context::isRecent);
    boolean many =
        Run.fold(literals(earlier).stream().map(theory::symbol).toList()).size()
            > MOST_RUNS_RESTATED;
    String given =
        Words.joined(
            words.facts(premises.stream().filter(background::contains).toList()),
            many ? "" : words.given(literals(earlier)),
            more);
    String reasons =
        (many ? "by " + context.steps(earlier) + ", " : "")
            + (given.isEmpty()
                ? ""
                : (words.isSaid(literals(premises).stream().map(theory::symbol).toList())
                        ? "since "
                        : "given ")
                    + given
                    + ", ");
    if (follows) {
      return clause -> (reasons.isEmpty() ? "Then " : "Then, ") + reasons + clause;
    }
    return clause ->
        reasons.isEmpty() && !otherwise.isEmpty() ? otherwise + clause : capital(reasons + clause);
  }

  static String capital(String clause) {
    return clause.matches("(?s)(it|at|the|by|since|given|nothing|each|no) .*")
        ? Character.toUpperCase(clause.charAt(0)) + clause.substring(1)
        : clause;
  }

  /** A rule or a constraint that fails. All its literals are named, as they are the point. */
  private String broken(Inference broken, Set<Inference> premises, String message, String place) {
    Collection<Inference> named = premises.isEmpty() ? broken.premises : premises;
    String all = everything(named);
    if (all.isEmpty()) {
      return message + "The rule" + place + " can never hold.";
    }
    return message.isEmpty()
        ? "But "
            + all
            + (named.size() == 1 ? " is not allowed" : " cannot go together")
            + place
            + "."
        : message + "But " + all + ".";
  }

  private String everything(Collection<Inference> premises) {
    return Words.joined(
        words.facts(premises.stream().filter(background::contains).toList()),
        words.given(
            literals(premises.stream().filter(each -> !background.contains(each)).toList())));
  }

  private String counting(
      List<Inference> group,
      Tallies.Reading reading,
      Set<Inference> premises,
      Context context,
      String place) {
    Inference first = group.get(0);
    List<Tallies.Reading> readings = new ArrayList<>();
    Set<Integer> counted = new HashSet<>();
    Set<Inference> outside = new LinkedHashSet<>();
    for (Inference each : group) {
      Tallies.Reading own = tallies.read(each).orElseThrow();
      readings.add(own);
      counted.addAll(Tallies.atoms(own.tally()));
      each.premises.stream()
          .filter(premises::contains)
          .filter(
              premise ->
                  background.contains(premise)
                      ? tallies.isWorthSaying(premise, own)
                      : !theory.isSettled(premise.literal) || !Tallies.isChoice(own.instance()))
          .forEach(outside::add);
    }
    boolean within = first.literal == 0 || counted.contains(Math.abs(first.literal));
    List<Inference> elements =
        outside.stream()
            .filter(each -> counted.contains(Math.abs(each.literal)) && !background.contains(each))
            .toList();
    if (!within || reading.needed().isEmpty()) {
      String state =
          since(outside, context, "", "")
              .apply(within && first.literal != 0 ? "" : tallies.state(reading));
      return first.literal == 0
          ? state + ", which is not allowed" + place + "."
          : state
              + (within ? "" : ", so ")
              + words.concluded(literals(group), Mood.MUST)
              + place
              + ".";
    }
    elements.forEach(outside::remove);
    List<Instance> others =
        readings.stream().map(Tallies.Reading::instance).distinct().skip(1).toList();
    String varying = others.isEmpty() ? "" : Words.differences(others, reading.instance());
    String rule =
        tallies.requirement(reading)
            + tallies.among(reading)
            + (varying.isEmpty() ? "" : ", and likewise for " + varying)
            + place;
    String lead = since(outside, context, "", "").apply(rule);
    if (first.literal == 0) {
      return lead + ", but " + tallies.reached(reading) + ".";
    }
    boolean isSum = !reading.tally().source().function().equals("#count");
    List<Inference> reasons = new ArrayList<>(elements);
    reasons.removeIf(context::isRecent);
    return lead
        + ". "
        + since(reasons, context, "", "So ").apply(words.concluded(literals(group), Mood.MUST))
        + (isSum ? ", or else " + tallies.reached(reading) : "")
        + ".";
  }

  /** An atom holds, and few of the ways to derive it are left. */
  private String needs(
      List<Inference> group, Set<Inference> premises, Context context, String place) {
    Inference first = group.get(0);
    Set<Integer> subjects = new LinkedHashSet<>();
    group.forEach(each -> subjects.add(requireNonNull(each.law).atoms[0]));
    List<Inference> blockers = new ArrayList<>(premises);
    blockers.removeIf(each -> subjects.contains(each.literal));
    List<Symbol> atoms = words.symbols(subjects, 1);
    String subject =
        words.isSaid(atoms) ? "that " + words.of(atoms, Mood.GIVEN) : words.of(atoms, Mood.GIVEN);
    if (first.literal == 0) {
      List<Integer> wanted = blockers.stream().map(each -> -each.literal).toList();
      return wanted.isEmpty() || wanted.stream().anyMatch(each -> each < 0)
          ? "But nothing derives "
              + subject
              + place
              + (blockers.isEmpty() ? "" : ", given " + everything(blockers))
              + "."
          : "But "
              + subject
              + " needs "
              + tallies.options(words.symbols(wanted, 1))
              + place
              + (wanted.size() == 1 ? ", which cannot hold." : ", and none is left.");
    }
    return since(blockers, context, "", "")
            .apply(
                words.concluded(literals(group), Mood.MUST)
                    + ", as nothing else derives "
                    + subject)
        + place
        + ".";
  }

  private String loop(
      List<Inference> group, Set<Inference> premises, Context context, String place) {
    Set<Integer> members = new LinkedHashSet<>();
    group.forEach(each -> Arrays.stream(requireNonNull(each.law).atoms).forEach(members::add));
    List<Inference> held =
        premises.stream().filter(each -> members.contains(each.literal)).toList();
    held.forEach(premises::remove);
    boolean inside = group.stream().allMatch(each -> members.contains(-each.literal));
    return since(premises, context, "", "")
            .apply(
                tallies.options(words.symbols(members, 1))
                    + (inside || group.get(0).literal == 0
                        ? " could be derived only from each other"
                        : " must be derived from outside their loop"))
        + place
        + (group.get(0).literal == 0
            ? ", though " + words.concluded(literals(held), Mood.MUST) + "."
            : ", so " + words.concluded(literals(group), Mood.MUST) + ".");
  }

  /** The demands, the limits, and the numbers. */
  String shortage(Inference shortage, Context context) {
    List<Inference> demands = bounds(shortage, Inference.Kind.DEMAND);
    List<Inference> limits = bounds(shortage, Inference.Kind.LIMIT);
    int needed = demands.stream().mapToInt(each -> each.count).sum();
    int room = limits.stream().mapToInt(each -> each.count).sum();
    return side(demands, "at least ", " must hold", context)
        + " "
        + side(limits, "at most ", " can hold", context)
        + " So "
        + needed
        + " are needed, but there is room for only "
        + room
        + ".";
  }

  private static List<Inference> bounds(Inference shortage, Inference.Kind kind) {
    return shortage.premises.stream().filter(each -> each.kind == kind).toList();
  }

  private String side(List<Inference> bounds, String relation, String verb, Context context) {
    Map<Statement, List<Instance>> constraints = new LinkedHashMap<>();
    Set<Inference> facts = new LinkedHashSet<>();
    Set<String> among = new LinkedHashSet<>();
    Map<Integer, List<String>> byCount = new TreeMap<>();
    for (Inference bound : bounds) {
      byCount
          .computeIfAbsent(bound.count, unused -> new ArrayList<>())
          .add(tallies.options(Arrays.stream(bound.atoms).mapToObj(theory::symbol).toList()));
      for (Inference refuted : bound.premises) {
        for (Inference each : refuted.inside) {
          if (each.law == null) {
            continue;
          }
          each.law.instances.forEach(
              instance ->
                  constraints
                      .computeIfAbsent(instance.statement(), unused -> new ArrayList<>())
                      .add(instance));
          Optional<Tallies.Reading> reading = tallies.read(each);
          reading.map(tallies::among).ifPresent(among::add);
          each.premises.stream()
              .filter(
                  premise -> background.contains(premise) && !background.goesWithoutSaying(premise))
              .filter(
                  premise ->
                      reading
                          .map(
                              own ->
                                  tallies.isWorthSaying(premise, own)
                                      || !own.tally().source().function().equals("#count"))
                          .orElse(true))
              .forEach(facts::add);
        }
      }
    }
    StringBuilder messages = new StringBuilder();
    List<Instance> unsaid = new ArrayList<>();
    for (List<Instance> same : constraints.values()) {
      String message = lines.message(same, true);
      messages.append(message);
      unsaid.addAll(message.isEmpty() ? same : List.of());
    }
    List<String> parts = new ArrayList<>();
    byCount.forEach(
        (count, each) ->
            parts.add(
                relation
                    + count
                    + verb
                    + (each.size() == 1 ? " of " : " in each of these " + each.size() + ": ")
                    + String.join("; ", each)));
    return messages
        + since(facts, context, "", "").apply(String.join(", and ", parts))
        + (among.size() == 1 ? among.iterator().next() : "")
        + lines.rules(unsaid)
        + ".";
  }
}
