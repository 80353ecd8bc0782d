package org.paracoh.internal.explain.story.tell;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.paracoh.internal.explain.story.argue.Inference;
import org.paracoh.internal.explain.story.tell.Words.Mood;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Support;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.source.term.Symbol;

/** The sentences for a group of like inferences that each apply one law. */
final class Sentences {
  private static final int MOST_RUNS_OF_WAYS = 4;

  private final Theory theory;
  private final Background background;
  private final Words words;
  private final Lines lines;
  private final Reasons reasons;
  private final Bounds bounds;

  Sentences(Background background, Words words, Lines lines, Reasons reasons, Bounds bounds) {
    theory = background.theory;
    this.background = background;
    this.words = words;
    this.lines = lines;
    this.reasons = reasons;
    this.bounds = bounds;
  }

  /** {@code missing} are input atoms for want of which no further rule applies. */
  String of(List<Inference> group, List<Symbol> missing) {
    Inference first = group.get(0);
    Law law = requireNonNull(first.law);
    List<Instance> instances =
        group.stream().flatMap(each -> requireNonNull(each.law).instances.stream()).toList();
    Set<Inference> premises = new LinkedHashSet<>();
    group.forEach(each -> premises.addAll(each.premises));
    group.forEach(premises::remove);
    premises.removeIf(background::goesWithoutSaying);
    if (law.kind == Law.Kind.LOOP) {
      return loop(group, premises, lines.rules(instances));
    } else if (law.kind == Law.Kind.SUPPORT) {
      return law.atoms[0] == -first.literal
          ? reasons.before(
                  words.underived(words.symbols(Reasons.literals(group), -1)),
                  premises,
                  words.of(missing, Mood.ABSENT),
                  "here ")
              + lines.rules(instances)
              + "."
          : needs(group, premises, lines.rules(instances));
    }
    String message = instances.isEmpty() ? "" : lines.message(instances, first.literal == 0);
    String place =
        instances.isEmpty()
            ? ", as an atom excludes its strong negation"
            : message.isEmpty() ? lines.rules(instances) : "";
    return message
        + bounds
            .of(group, premises, place)
            .orElseGet(
                () ->
                    first.literal == 0
                        ? failed(law, premises.isEmpty() ? first.premises : premises, place)
                        : applied(group, premises, place));
  }

  private String applied(List<Inference> group, Set<Inference> premises, String place) {
    boolean derives =
        group.stream()
            .allMatch(
                each ->
                    Arrays.stream(requireNonNull(each.law).atoms)
                        .anyMatch(atom -> atom == each.literal));
    String clause = words.concluded(Reasons.literals(group), derives ? Mood.HOLDS : Mood.MUST);
    if (group.size() == 1
        && premises.stream().filter(each -> !background.contains(each)).count() > 2) {
      // What takes many atoms together, as a conditional literal does, is clear only with all.
      return Reasons.capital(reasons.given(premises, "") + clause) + place + ".";
    }
    return reasons.before(clause, premises, "", place.isEmpty() ? "so " : "by the rule, ")
        + place
        + ".";
  }

  /** A rule whose body holds though its head fails, or else a constraint. */
  private String failed(Law law, Collection<Inference> premises, String place) {
    List<Inference> heads =
        premises.stream()
            .filter(each -> Arrays.stream(law.atoms).anyMatch(atom -> atom == -each.literal))
            .toList();
    if (heads.size() != 1) {
      return broken(premises, place);
    }
    List<Integer> literals = new ArrayList<>();
    law.formula.forEachLiteral(literals::add);
    List<Inference> body = new ArrayList<>(premises);
    // In an odd loop, the head is under "not" in the body too.
    if (Collections.frequency(literals, -heads.get(0).literal) == 1) {
      body.removeAll(heads);
    }
    return reasons.but()
        + reasons.given(body, "")
        + "the rule"
        + place
        + " derives "
        + words.options(List.of(theory.symbol(heads.get(0).literal)))
        + ", which cannot hold.";
  }

  /** All its literals are named, as they are the point. */
  private String broken(Collection<Inference> premises, String place) {
    List<Inference> absent =
        premises.stream().filter(each -> each.literal < 0 && !background.contains(each)).toList();
    List<Inference> held =
        premises.stream().filter(each -> each.literal > 0 && !background.contains(each)).toList();
    List<Inference> point =
        !absent.isEmpty() ? absent : !held.isEmpty() ? held : lastFacts(premises);
    if (point.isEmpty()) {
      return reasons.but() + "the rule" + place + " fails whatever holds.";
    }
    List<Inference> rest = new ArrayList<>(premises);
    rest.removeAll(point);
    String lead = reasons.but() + reasons.given(rest, "");
    if (point.get(0).literal < 0) {
      List<Symbol> wanted = words.symbols(Reasons.literals(point), -1);
      return lead
          + words.options(wanted)
          + " must hold"
          + place
          + (background.contains(point.get(0)) && wanted.stream().allMatch(background::isInput)
              ? ", and no fact says so" + words.nearFacts(wanted) + "."
              : point.size() == 1 ? ", and it cannot." : ", and none can.");
    }
    List<Symbol> atoms = words.symbols(Reasons.literals(point), 1);
    String all =
        background.contains(point.get(0)) ? words.facts(point) : words.of(atoms, Mood.GIVEN);
    if (words.isSaid(atoms)) {
      return lead + all + ", which is not allowed" + place + ".";
    }
    return lead
        + all
        + (atoms.size() == 1 ? " is not allowed" : " cannot hold together")
        + place
        + ".";
  }

  /** Where only facts take part: those that are missing, or else all. */
  private static List<Inference> lastFacts(Collection<Inference> facts) {
    List<Inference> missing = facts.stream().filter(each -> each.literal < 0).toList();
    return missing.isEmpty() ? List.copyOf(facts) : missing;
  }

  /** An atom holds, and few of the ways to derive it are left. */
  private String needs(List<Inference> group, Set<Inference> premises, String place) {
    Set<Integer> subjects = new LinkedHashSet<>();
    group.forEach(each -> subjects.add(requireNonNull(each.law).atoms[0]));
    List<Inference> blockers = new ArrayList<>(premises);
    blockers.removeIf(each -> subjects.contains(each.literal));
    String subject = words.quoted(words.symbols(subjects, 1), Mood.GIVEN);
    String ways = ways(subjects);
    List<Integer> concluded = Reasons.literals(group);
    if (concluded.get(0) != 0) {
      String clause =
          subject
              + " can be derived only "
              + (concluded.get(0) > 0 ? "with " : "without ")
              + words.quoted(concluded.stream().map(theory::symbol).toList(), Mood.GIVEN);
      return reasons.before(clause, blockers, ways, "now ")
          + place
          + (group.size() == 1 ? ", which therefore " : ", which therefore all ")
          + (concluded.get(0) < 0 ? "fail" : "hold")
          + (group.size() == 1 ? "s." : ".");
    }
    List<Integer> wanted = blockers.stream().map(each -> -each.literal).toList();
    if (wanted.isEmpty()) {
      return reasons.but() + subject + " can be derived only where it does not hold" + place + ".";
    } else if (wanted.stream().anyMatch(each -> each < 0)) {
      return reasons.but()
          + reasons.given(blockers, "")
          + "nothing derives "
          + subject
          + place
          + ".";
    }
    return reasons.but()
        + reasons.given(List.of(), ways)
        + subject
        + " needs "
        + words.options(words.symbols(wanted, 1))
        + place
        + (wanted.size() == 1 ? ", which cannot hold." : ", and none is left.");
  }

  /** The facts that say which ways there are to derive these atoms, if they are few. */
  private String ways(Set<Integer> subjects) {
    Set<Symbol> facts = new LinkedHashSet<>();
    for (int subject : subjects) {
      for (Support support : theory.supports(subject)) {
        Arrays.stream(support.needs())
            .filter(theory::isSettled)
            .mapToObj(theory::symbol)
            .filter(fact -> background.isInput(fact) && !background.isDomain(fact))
            .forEach(facts::add);
      }
    }
    return Run.fold(facts).size() > MOST_RUNS_OF_WAYS ? "" : words.stated(facts);
  }

  private String loop(List<Inference> group, Set<Inference> premises, String place) {
    Set<Integer> members = new LinkedHashSet<>();
    group.forEach(each -> Arrays.stream(requireNonNull(each.law).atoms).forEach(members::add));
    List<Inference> held =
        premises.stream().filter(each -> members.contains(each.literal)).toList();
    held.forEach(premises::remove);
    boolean ends = group.get(0).literal == 0;
    String clause =
        words.quoted(words.symbols(members, 1), Mood.GIVEN)
            + (ends || members.contains(-group.get(0).literal)
                ? " could be derived only from " + (members.size() == 1 ? "itself" : "each other")
                : " cannot be derived from each other alone");
    return reasons.before(clause, premises, "", "here ")
        + place
        + (ends ? ", though " : ", so ")
        + words.concluded(Reasons.literals(ends ? held : group), Mood.MUST)
        + ".";
  }
}
