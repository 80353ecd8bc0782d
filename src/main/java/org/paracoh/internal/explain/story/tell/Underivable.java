package org.paracoh.internal.explain.story.tell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.explain.story.tell.Words.Mood;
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
    return known.computeIfAbsent(atom, unused -> absences.behind(atom, MOST_ATOMS));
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

  /** It follows the first atom to its roots, and names the others. */
  String tell(List<Symbol> atoms, Words words, Lines lines) {
    Symbol first = atoms.get(0);
    Map<Symbol, List<Obstacle>> chain = behind(first).orElse(Map.of());
    List<String> told = new ArrayList<>();
    for (Map.Entry<Symbol, List<Obstacle>> link : chain.entrySet()) {
      if (told.size() == MOST_TOLD && chain.size() > MOST_TOLD + 1) {
        told.add("So it goes on for " + (chain.size() - MOST_TOLD) + " more atoms.");
        break;
      }
      told.add(link(link.getKey(), link.getValue(), words, lines));
    }
    if (chain.isEmpty()) {
      told.add(
          "No chain of rules from the facts reaches "
              + first
              + lines.rules(instances(first))
              + ".");
    }
    String all =
        words.isSaid(atoms)
            ? words.of(atoms, Mood.CANNOT)
            : "nothing derives " + words.of(atoms, Mood.ANY);
    return String.join(" ", told) + (atoms.size() == 1 ? " So " : " In this way ") + all + ".";
  }

  private String link(Symbol wanted, List<Obstacle> all, Words words, Lines lines) {
    List<Obstacle> telling = new ArrayList<>(all);
    telling.removeIf(
        each ->
            each.kind() == Absences.Kind.MISSING
                && (Patterns.covers(wanted, each.atom()) || background.isDomain(each.atom())));
    List<Obstacle> shown = telling.isEmpty() ? all : telling;
    String subject = quoted(List.of(wanted), words);
    if (shown.isEmpty()) {
      return "No fact and no head of a rule fits " + subject + ".";
    }
    List<Symbol> missing = atoms(shown, Absences.Kind.MISSING);
    List<Symbol> present = atoms(shown, Absences.Kind.PRESENT);
    List<String> parts = new ArrayList<>();
    if (!missing.isEmpty()) {
      parts.add(
          "needs "
              + quoted(missing, words)
              + (missing.stream().allMatch(background::isInput) ? ", which no fact gives" : ""));
    }
    if (!present.isEmpty()) {
      parts.add("is blocked by " + quoted(present, words) + places(present, lines));
    }
    if (!atoms(shown, Absences.Kind.UNSET).isEmpty()) {
      parts.add("is an external that is not set");
    }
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
              : "would need " + Run.list(unmet, "or"));
    }
    List<Symbol> given =
        shown.stream()
            .flatMap(each -> each.given().stream())
            .filter(each -> !background.isDomain(each))
            .distinct()
            .toList();
    return (given.isEmpty()
            ? ""
            : "Given " + words.of(given, Mood.GIVEN) + places(given, lines) + ", ")
        + subject
        + " "
        + String.join(", or ", parts)
        + lines.rules(shown.stream().map(Obstacle::instance).toList())
        + ".";
  }

  private static String quoted(List<Symbol> atoms, Words words) {
    String list = words.of(atoms, Mood.ANY);
    return words.isSaid(atoms) ? "\"" + list + "\"" : list;
  }

  private String places(List<Symbol> facts, Lines lines) {
    List<Statement> stating =
        facts.stream().flatMap(each -> definitions.stating(each).stream()).toList();
    return lines.plain(stating);
  }

  private static List<Symbol> atoms(List<Obstacle> obstacles, Absences.Kind kind) {
    return obstacles.stream()
        .filter(each -> each.kind() == kind)
        .map(Obstacle::atom)
        .distinct()
        .toList();
  }
}
