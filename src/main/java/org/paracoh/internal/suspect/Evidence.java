package org.paracoh.internal.suspect;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.paracoh.api.Belief;
import org.paracoh.api.Causes;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Place;
import org.paracoh.api.Violation;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Dependencies;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.syntax.Occurrence;
import org.paracoh.internal.syntax.SourceRule;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.trace.Definitions;

/** What speaks against each statement before any change of it is tried. */
final class Evidence {
  private static final int FEW_FACTS = 80;
  private static final int TELLING_CONFLICT = 12;
  private static final int MANY_LIKE_IT = 30;

  /** A sign that a statement is involved, with its weight on the scale of {@link Change.Kind}. */
  enum Sign {
    UNDEFINED_CONSTANT(6.0),
    MISSPELT_HEAD(3.6),
    READS_UNDEFINED(3.0),
    /** It alone spoils many facts like it, with which the rules cope. */
    ODD_ONE_OUT(3.0),
    ODD_LOOP(2.0),
    REPAIR(1.0),
    WARNING(0.7),
    CONSTANT(0.7),
    IN_CONFLICT(0.6),
    ONLY_CONFLICT(0.3),
    DERIVATION(0.3),
    VIOLATED(0.1),
    ALSO_VIOLATED(0.1),
    IN_FACT_CONFLICT(0.05),
    /** The conflict depends on what it derives. */
    FEEDS_CONFLICT(0.0);

    final double weight;

    Sign(double weight) {
      this.weight = weight;
    }
  }

  private final Definitions definitions;
  private final Map<Statement, Map<Sign, String>> signs = new LinkedHashMap<>();
  private final Map<Place, Optional<Statement>> statements = new HashMap<>();
  private final List<Warnings.Warning> warnings;

  Evidence(Failure failure, Definitions definitions, Vocabulary vocabulary) {
    this.definitions = definitions;
    failure.diagnosis().ifPresentOrElse(this::weigh, () -> weighLoops(failure.plain()));
    failure
        .steps()
        .forEach(
            step ->
                step.place()
                    .ifPresent(
                        place ->
                            note(
                                place,
                                Sign.DERIVATION,
                                "it is the reason why "
                                    + step.atom()
                                    + (step.holds() ? " holds" : " is absent"))));
    Set<Signature> cone =
        cone(
            failure
                .diagnosis()
                .map(diagnosis -> diagnosis.conflict().isEmpty() && !diagnosis.minimal())
                .orElse(true));
    failure
        .diagnosis()
        .ifPresent(
            diagnosis ->
                diagnosis.violated().stream()
                    .map(Violation::place)
                    .filter(
                        place ->
                            !diagnosis.conflict().isEmpty()
                                && !diagnosis.conflict().contains(place))
                    .forEach(
                        place ->
                            note(
                                place,
                                Sign.ALSO_VIOLATED,
                                "it is violated in the nearest solution too")));
    warnings = Warnings.of(failure.grounder().remarks(), definitions);
    for (Warnings.Warning warning : warnings) {
      if (signs.containsKey(warning.statement())) {
        note(warning.statement(), signOf(warning.kind()), warning.message());
      }
    }
    vocabulary
        .withMisspeltHeads()
        .forEach(
            statement ->
                SourceRule.parse(statement).occurrences().stream()
                    .filter(Occurrence::derived)
                    .flatMap(head -> head.atom().signatures().stream())
                    .forEach(
                        own ->
                            vocabulary.meantByUnread(own).stream()
                                .filter(cone::contains)
                                .findFirst()
                                .ifPresent(
                                    other ->
                                        note(
                                            statement,
                                            Sign.MISSPELT_HEAD,
                                            "nothing reads "
                                                + own
                                                + "; "
                                                + other
                                                + " may be meant"))));
  }

  private static Sign signOf(Warnings.Kind kind) {
    return switch (kind) {
      case UNDEFINED_CONSTANT -> Sign.UNDEFINED_CONSTANT;
      case UNDEFINED_PREDICATE -> Sign.READS_UNDEFINED;
      case OTHER -> Sign.WARNING;
    };
  }

  private void weigh(Diagnosis diagnosis) {
    for (Belief belief : diagnosis.believed()) {
      if (belief.follows().isEmpty()) {
        note(
            belief.place(),
            Sign.ODD_LOOP,
            "it needs " + belief.atom() + ", which it keeps from being derived");
      }
      belief
          .cycle()
          .forEach(
              step ->
                  note(
                      step.place(),
                      Sign.DERIVATION,
                      "it lies on an odd cycle through " + belief.atom()));
    }
    List<Place> conflict = diagnosis.conflict();
    for (Place place : conflict) {
      if (!diagnosis.conflictMinimal() && conflict.size() > 1) {
        note(place, Sign.DERIVATION, "it may take part in the conflict");
        continue;
      }
      note(
          place,
          Sign.IN_CONFLICT,
          conflict.size() == 1
              ? "it cannot hold, even on its own"
              : "it cannot hold together with "
                  + (conflict.size() == 2
                      ? "one other constraint"
                      : conflict.size() - 1 + " other constraints"));
      if (conflict.size() == 1) {
        note(place, Sign.ONLY_CONFLICT, "it cannot hold, even on its own");
      }
    }
    diagnosis.violated().stream()
        .map(Violation::place)
        .filter(place -> conflict.isEmpty() || conflict.contains(place))
        .forEach(place -> note(place, Sign.VIOLATED, "it is violated in the nearest solution"));
  }

  /** Without a diagnosis, all that is known is which atoms lie on odd loops. */
  private void weighLoops(GroundProgram plain) {
    Bits.common(new Dependencies(plain).onOddLoops(), plain.atoms().ordinary()).stream()
        .mapToObj(atom -> Signature.of(plain.atoms().name(atom)))
        .distinct()
        .forEach(
            predicate ->
                definitions
                    .rulesFor(predicate)
                    .forEach(
                        rule ->
                            note(
                                rule.statement(),
                                Sign.ODD_LOOP,
                                "it derives " + predicate + ", which depends on its own absence")));
  }

  /**
   * Notes the statements that the failing ones depend on, and returns the predicates. Until a
   * conflict is known, all may fail.
   */
  private Set<Signature> cone(boolean everything) {
    Set<Signature> read = new HashSet<>();
    Set<String> words = new HashSet<>();
    for (Statement statement :
        everything ? definitions.source().grounded() : List.copyOf(signs.keySet())) {
      if (statement.kind() == Statement.Kind.RULE) {
        SourceRule.parse(statement)
            .occurrences()
            .forEach(each -> read.addAll(each.atom().signatures()));
        note(statement, Sign.FEEDS_CONFLICT, "it may take part in the failure");
      }
    }
    Set<Signature> cone = definitions.graph().below(read).keySet();
    List<Signature> ordered =
        cone.stream().sorted(Comparator.comparing(Signature::toString)).toList();
    for (Signature predicate : ordered) {
      String reason = "the failure depends on " + predicate + ", which this derives";
      definitions.rulesFor(predicate).stream()
          .filter(rule -> !rule.isFact())
          .forEach(rule -> note(rule.statement(), Sign.FEEDS_CONFLICT, reason));
      List<Statement> facts = definitions.factsNamed(predicate.name());
      facts.stream()
          .limit(facts.size() <= FEW_FACTS ? FEW_FACTS : 0)
          .forEach(fact -> note(fact, Sign.FEEDS_CONFLICT, reason));
    }
    signs
        .keySet()
        .forEach(
            statement -> statement.tokens().tokens().forEach(token -> words.add(token.text())));
    words.stream()
        .sorted()
        .forEach(
            word ->
                definitions
                    .constants()
                    .definition(word)
                    .ifPresent(
                        constant ->
                            note(
                                constant,
                                Sign.CONSTANT,
                                "the failure depends on the value of " + word)));
    return cone;
  }

  /** The facts come in later, from a search of their own. */
  synchronized void weigh(FactConflict conflict) {
    if (conflict.facts().size() <= TELLING_CONFLICT) {
      conflict
          .facts()
          .forEach(
              fact ->
                  note(
                      fact.place(),
                      Sign.IN_FACT_CONFLICT,
                      fact.atom()
                          + (conflict.facts().size() == 1
                              ? " leaves no answer set, whatever the other facts are"
                              : " clashes with " + othersThan(fact, conflict))));
    }
    if (conflict.repair().size() == 1
        && conflict.minimal()
        && conflict.facts().size() <= TELLING_CONFLICT / 2
        && conflict.facts().stream()
            .anyMatch(
                fact ->
                    definitions.factsNamed(Signature.of(fact.atom()).name()).size()
                        >= MANY_LIKE_IT)) {
      (conflict.eachIsRepair() ? conflict.facts() : conflict.repair())
          .forEach(
              fact ->
                  note(
                      fact.place(),
                      Sign.ODD_ONE_OUT,
                      "without " + fact.atom() + " there is an answer set"));
    }
    if (conflict.repair().size() == 1) {
      note(
          conflict.repair().get(0).place(),
          Sign.REPAIR,
          "without " + conflict.repair().get(0).atom() + " there is an answer set");
    }
  }

  private static String othersThan(FactConflict.Fact fact, FactConflict conflict) {
    List<String> others =
        conflict.facts().stream()
            .filter(other -> !other.equals(fact))
            .map(FactConflict.Fact::atom)
            .toList();
    return others.size() <= 2 ? String.join(" and ", others) : others.size() + " other facts";
  }

  private void note(Place place, Sign sign, String reason) {
    statements
        .computeIfAbsent(place, definitions.source()::statementAt)
        .ifPresent(statement -> note(statement, sign, reason));
  }

  private void note(Statement statement, Sign sign, String reason) {
    signs.computeIfAbsent(statement, unused -> new EnumMap<>(Sign.class)).putIfAbsent(sign, reason);
  }

  /** Those of the user's statements that have some sign. */
  synchronized List<Statement> statements() {
    return signs.keySet().stream()
        .filter(statement -> !statement.file().name().equals(Demand.INPUT))
        .toList();
  }

  private Set<Sign> signsOf(Statement statement) {
    return Set.copyOf(signs.getOrDefault(statement, Map.of()).keySet());
  }

  synchronized double weight(Statement statement) {
    return signs.getOrDefault(statement, Map.of()).keySet().stream()
        .mapToDouble(sign -> sign.weight)
        .sum();
  }

  synchronized Optional<String> reason(Statement statement, Sign sign) {
    return Optional.ofNullable(signs.getOrDefault(statement, Map.of()).get(sign));
  }

  /** The weightiest sign, in words. */
  synchronized String reason(Statement statement) {
    return signs.getOrDefault(statement, Map.of()).entrySet().stream()
        .max(Comparator.comparingDouble(sign -> sign.getKey().weight))
        .map(Map.Entry::getValue)
        .orElse("");
  }

  /** Those on statements that take a direct part in the failure, or that have a fix. */
  synchronized List<Causes.Warning> warnings(Set<Statement> mended) {
    Set<Sign> direct = Set.of(Sign.DERIVATION, Sign.IN_CONFLICT, Sign.VIOLATED, Sign.ODD_LOOP);
    return warnings.stream()
        .filter(
            each ->
                mended.contains(each.statement())
                    || !Collections.disjoint(signsOf(each.statement()), direct))
        .map(each -> new Causes.Warning(each.statement().place(), each.message()))
        .toList();
  }
}
