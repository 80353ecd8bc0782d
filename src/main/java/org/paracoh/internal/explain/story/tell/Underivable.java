package org.paracoh.internal.explain.story.tell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.explain.story.theory.Absences;
import org.paracoh.internal.explain.story.theory.Absences.Obstacle;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.source.evaluate.Patterns;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;

/** Words for an atom of which gringo has grounded no derivation. */
final class Underivable {
  private static final int MOST_ATOMS = 40;
  private static final int MOST_TOLD = 5;

  private final Absences absences;
  private final Background background;
  private final Definitions definitions;
  private final Map<Symbol, Optional<Map<Symbol, List<Obstacle>>>> known = new HashMap<>();

  Underivable(Absences absences, Background background, Definitions definitions) {
    this.absences = absences;
    this.background = background;
    this.definitions = definitions;
  }

  private Optional<Map<Symbol, List<Obstacle>>> behind(Symbol atom) {
    return known.computeIfAbsent(atom, unused -> absences.behind(atom, MOST_ATOMS, this::isRoot));
  }

  boolean isPossible(Symbol pattern) {
    return absences.isPossible(pattern);
  }

  /** Whether its absence needs no explanation. */
  private boolean isRoot(Symbol atom) {
    return background.isInput(atom) || background.isBeforeStart(atom);
  }

  /** Whether it lies before the first step, or its rules only restate facts. */
  boolean isPlain(Symbol atom) {
    return isTooEarly(atom, MOST_TOLD)
        || definitions.rulesFor(atom.signature()).stream()
            .allMatch(
                rule ->
                    rule.statement().kind() == Statement.Kind.RULE
                        && rule.head().get(0).isSimple()
                        && rule.body().size() == 1
                        && rule.body().get(0).isPositiveAtom()
                        && rule.body().get(0).signatures().stream().allMatch(background::isInput));
  }

  private boolean isTooEarly(Symbol atom, int depth) {
    List<Obstacle> own =
        isRoot(atom) || depth == 0
            ? List.of()
            : behind(atom).map(all -> all.get(atom)).orElse(List.of());
    return background.isBeforeStart(atom)
        || (!own.isEmpty()
            && own.stream()
                .allMatch(
                    each ->
                        each.kind() == Absences.Kind.MISSING
                            && isTooEarly(each.atom(), depth - 1)));
  }

  /** The instances that could derive it, or an atom that it needs. */
  List<Instance> instances(Symbol atom) {
    return behind(atom)
        .map(all -> all.values().stream().flatMap(List::stream).map(Obstacle::instance).toList())
        .orElseGet(
            () ->
                definitions.rulesFor(atom.signature()).stream()
                    .map(rule -> Instance.of(rule.statement()))
                    .toList());
  }

  /** The facts that stop those instances, or give them their values. */
  List<Symbol> facts(Symbol atom) {
    List<Symbol> facts = new ArrayList<>();
    for (List<Obstacle> own : behind(atom).orElse(Map.of()).values()) {
      for (Obstacle each : own) {
        facts.addAll(each.given());
        if (each.kind() == Absences.Kind.PRESENT) {
          facts.add(each.atom());
        }
      }
    }
    facts.retainAll(background.theory.settled());
    return facts;
  }

  /** The input atoms with which another rule than these would derive it. */
  List<Symbol> missing(Symbol atom, List<Instance> besides) {
    return absences.of(atom).orElse(List.of()).stream()
        .filter(each -> each.kind() == Absences.Kind.MISSING)
        .filter(each -> background.isInput(each.atom()) && !background.isDomain(each.atom()))
        .filter(
            each ->
                besides.stream()
                    .noneMatch(other -> other.statement().equals(each.instance().statement())))
        .map(Obstacle::atom)
        .toList();
  }

  /** It follows what the atoms have in common to its roots, or else the first of them. */
  String tell(List<Symbol> atoms, Words words, Lines lines) {
    Symbol common = atoms.stream().reduce(Patterns::common).orElseThrow();
    boolean general = !absences.isPossible(common) && behind(common).isPresent();
    Symbol first = general ? common : atoms.get(0);
    Map<Symbol, List<Obstacle>> chain = new LinkedHashMap<>(behind(first).orElse(Map.of()));
    if (!isTooEarly(first, MOST_TOLD)) {
      chain.keySet().removeIf(atom -> isTooEarly(atom, MOST_TOLD));
    }
    List<String> told = new ArrayList<>();
    for (Map.Entry<Symbol, List<Obstacle>> link : chain.entrySet()) {
      if (told.size() == MOST_TOLD && chain.size() > MOST_TOLD + 1) {
        told.add("So it goes on for " + (chain.size() - MOST_TOLD) + " more atoms.");
        break;
      }
      told.add(link(link.getKey(), link.getValue(), told.isEmpty(), words, lines));
    }
    if (chain.isEmpty()) {
      told.add(
          "No chain of rules from the facts reaches "
              + first
              + lines.rules(instances(first))
              + ".");
    }
    String all = words.underived(atoms);
    return String.join(" ", told)
        + (general || atoms.size() == 1 ? " So " : " In this way ")
        + all
        + ".";
  }

  private String link(Symbol wanted, List<Obstacle> all, boolean first, Words words, Lines lines) {
    List<Obstacle> telling = new ArrayList<>(all);
    telling.removeIf(
        each ->
            each.kind() == Absences.Kind.MISSING
                && (Patterns.covers(wanted, each.atom()) || isTooEarly(each.atom(), MOST_TOLD)));
    List<Obstacle> shown = telling.isEmpty() ? all : telling;
    String subject = words.options(List.of(wanted));
    if (shown.isEmpty()) {
      return "No fact and no head of a rule fits " + subject + ".";
    }
    List<Symbol> missing = atoms(shown, Absences.Kind.MISSING);
    List<Symbol> present = atoms(shown, Absences.Kind.PRESENT);
    List<String> parts = new ArrayList<>();
    if (!missing.isEmpty()) {
      parts.add(
          "needs "
              + words.options(missing)
              + (missing.stream().allMatch(this::isRoot)
                  ? ", which no fact gives" + words.nearFacts(missing)
                  : ""));
    }
    if (!present.isEmpty()) {
      parts.add(
          "is blocked by "
              + (words.isSaid(present) ? "the fact that " : "")
              + words.stated(present));
    }
    if (!atoms(shown, Absences.Kind.UNSET).isEmpty()) {
      parts.add("is an external that is not set");
    }
    Set<Symbol> settled = background.theory.settled();
    List<Symbol> open =
        shown.stream()
            .filter(each -> each.kind() == Absences.Kind.UNMET)
            .flatMap(each -> each.given().stream())
            .filter(each -> !settled.contains(each))
            .distinct()
            .toList();
    List<String> unmet =
        shown.stream()
            .filter(each -> each.kind() == Absences.Kind.UNMET)
            .map(Obstacle::literal)
            .distinct()
            .toList();
    if (!unmet.isEmpty()) {
      parts.add(
          unmet.contains("") || unmet.size() > MOST_TOLD
              ? "fails a condition of its rule"
              : "would need "
                  + Run.list(unmet, "or")
                  + (open.isEmpty()
                      ? ""
                      : ", as nothing but " + words.options(open) + " is possible"));
    }
    List<Symbol> given =
        shown.stream()
            .flatMap(each -> each.given().stream())
            .filter(each -> !background.isDomain(each) && settled.contains(each))
            .distinct()
            .toList();
    return (given.isEmpty()
            ? first ? "Here " : "And "
            : (words.isSaid(given) ? "Since " : "Given ") + words.stated(given) + ", ")
        + subject
        + " "
        + String.join(", or ", parts)
        + lines.rules(shown.stream().map(Obstacle::instance).toList())
        + ".";
  }

  private static List<Symbol> atoms(List<Obstacle> obstacles, Absences.Kind kind) {
    return obstacles.stream()
        .filter(each -> each.kind() == kind)
        .map(Obstacle::atom)
        .distinct()
        .toList();
  }
}
