package org.paracoh.internal.explain.suspect;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.paracoh.api.Belief;
import org.paracoh.api.Causes;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Place;
import org.paracoh.api.Violation;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.diagnose.trace.Warnings;
import org.paracoh.internal.explain.trial.Failure;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Dependencies;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;

/** The part that each statement has in the failure, before any change of it is tried. */
final class Evidence {
  /** The facts of a predicate with more statements count only where a proof names them. */
  static final int FEW_FACTS = 80;

  private static final int TELLING_CONFLICT = 12;
  private static final int MANY_LIKE_IT = 30;

  /** The predicates of which more atoms could end the conflict, and those of which fewer could. */
  final Set<Signature> wanted = new LinkedHashSet<>();

  private final Set<Signature> unwanted = new LinkedHashSet<>();

  /** The constraints that cannot hold together; empty if they are not known. */
  final Set<Statement> conflict = new HashSet<>();

  /** Those that are violated in the nearest solution, in the conflict or not. */
  final Set<Statement> violated = new HashSet<>();

  private final Deque<Map.Entry<Signature, Boolean>> pending = new ArrayDeque<>();
  private final Failure failure;
  private final Definitions definitions;
  private final Map<Statement, Map<Sign, String>> signs = new LinkedHashMap<>();

  Evidence(Failure failure, Definitions definitions) {
    this.failure = failure;
    this.definitions = definitions;
    failure.diagnosis().ifPresentOrElse(this::weigh, this::weighLoops);
    boolean located =
        failure
            .diagnosis()
            .filter(each -> each.minimal() || !each.conflict().isEmpty())
            .isPresent();
    for (Statement statement :
        located ? List.copyOf(signs.keySet()) : definitions.source().grounded()) {
      if (statement.kind() == Statement.Kind.RULE) {
        note(statement, Sign.FEEDS_CONFLICT, "it may take part in the failure");
        follow(SourceRule.parse(statement), false, true);
      }
    }
    descend();
    failure
        .steps()
        .forEach(
            step ->
                step.place()
                    .ifPresent(
                        place ->
                            note(
                                place,
                                Sign.IN_DERIVATION,
                                "it is the reason why "
                                    + step.atom()
                                    + (step.holds() ? " holds" : " is absent"))));
    failure.preferred().stream()
        .sorted(
            Comparator.comparing((Statement each) -> each.file().name())
                .thenComparingInt(Statement::start))
        .forEach(
            statement ->
                note(statement, Sign.CHANGED, "it belongs to the change that left no answer set"));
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
                      Sign.IN_DERIVATION,
                      "it lies on an odd cycle through " + belief.atom()));
    }
    int others = diagnosis.conflict().size() - 1;
    for (Place place : diagnosis.conflict()) {
      definitions.source().statementAt(place).ifPresent(conflict::add);
      if (others == 0) {
        note(place, Sign.IN_CONFLICT, "it cannot hold, even on its own");
        note(place, Sign.ONLY_CONFLICT, "it cannot hold, even on its own");
      } else if (diagnosis.conflictMinimal()) {
        note(
            place,
            Sign.IN_CONFLICT,
            "it cannot hold together with "
                + (others == 1 ? "one other constraint" : others + " other constraints"));
      } else {
        note(place, Sign.IN_DERIVATION, "it may take part in the conflict");
      }
    }
    for (Place place : diagnosis.violated().stream().map(Violation::place).distinct().toList()) {
      definitions.source().statementAt(place).ifPresent(violated::add);
      if (others < 0 || diagnosis.conflict().contains(place)) {
        note(place, Sign.VIOLATED, "it is violated in the nearest solution");
      }
    }
  }

  /** Without a diagnosis, all that is known is which atoms lie on odd loops. */
  private void weighLoops() {
    GroundProgram plain = failure.plain();
    for (Signature predicate :
        Bits.common(new Dependencies(plain).onOddLoops(), plain.atoms().ordinary()).stream()
            .mapToObj(atom -> Signature.of(plain.atoms().name(atom)))
            .distinct()
            .toList()) {
      definitions
          .rulesFor(predicate)
          .forEach(
              rule ->
                  note(
                      rule.statement(),
                      Sign.ODD_LOOP,
                      "it derives " + predicate + ", which depends on its own absence"));
    }
  }

  /** Asks for more or fewer of what a rule reads, so that the rule fires more or less. */
  private void follow(SourceRule rule, boolean more, boolean failing) {
    for (Occurrence each : rule.occurrences()) {
      // A head is followed only from a failing rule, where it may clash or exceed a bound.
      boolean either = !each.owner().isSimple() || each.derived();
      for (boolean way : List.of(true, false)) {
        boolean helps = either || way == (more != (each.atom().nots() == 1));
        each.atom().signatures().stream()
            .filter(
                predicate ->
                    helps
                        && (failing || !each.derived())
                        && (way ? wanted : unwanted).add(predicate))
            .forEach(predicate -> pending.add(Map.entry(predicate, way)));
      }
    }
  }

  /** Notes the statements that derive what was asked for, and what those read in turn. */
  private void descend() {
    while (!pending.isEmpty()) {
      Map.Entry<Signature, Boolean> next = pending.remove();
      String reason = "the failure depends on " + next.getKey() + ", which this derives";
      for (SourceRule rule : definitions.rulesFor(next.getKey())) {
        if (!rule.isFact()) {
          note(rule.statement(), Sign.FEEDS_CONFLICT, reason);
          follow(rule, next.getValue(), false);
        }
      }
      List<Statement> facts = definitions.factsNamed(next.getKey().name());
      facts.stream()
          .limit(facts.size() <= FEW_FACTS ? FEW_FACTS : 0)
          .forEach(fact -> note(fact, Sign.FEEDS_CONFLICT, reason));
    }
  }

  /** The facts come in later, from a search of their own. */
  synchronized void weigh(FactConflict clash) {
    List<FactConflict.Fact> facts =
        clash.facts().size() <= TELLING_CONFLICT ? clash.facts() : List.of();
    for (FactConflict.Fact fact : facts) {
      List<String> others =
          facts.stream()
              .map(FactConflict.Fact::atom)
              .filter(atom -> !atom.equals(fact.atom()))
              .toList();
      note(
          fact.place(),
          Sign.CLASHING_FACT,
          fact.atom()
              + (others.isEmpty()
                  ? " leaves no answer set, whatever the other facts are"
                  : " clashes with "
                      + (others.size() <= 2
                          ? String.join(" and ", others)
                          : others.size() + " other facts")));
    }
    // It alone spoils many facts like it, with which the rules cope.
    boolean odd =
        clash.minimal()
            && facts.size() <= TELLING_CONFLICT / 2
            && facts.stream()
                .anyMatch(
                    fact ->
                        definitions.factsNamed(Signature.of(fact.atom()).name()).size()
                            >= MANY_LIKE_IT);
    if (clash.repair().size() == 1) {
      for (FactConflict.Fact fact : odd && clash.eachIsRepair() ? facts : clash.repair()) {
        note(
            fact.place(),
            odd ? Sign.ODD_FACT_OUT : Sign.REPAIR,
            "without " + fact.atom() + " there is an answer set");
      }
    }
  }

  private void note(Place place, Sign sign, String reason) {
    definitions.source().statementAt(place).ifPresent(statement -> note(statement, sign, reason));
  }

  private void note(Statement statement, Sign sign, String reason) {
    signs.computeIfAbsent(statement, unused -> new EnumMap<>(Sign.class)).putIfAbsent(sign, reason);
  }

  /** Those of the user's statements that have some part. */
  synchronized List<Statement> statements() {
    return signs.keySet().stream().filter(each -> !failure.given().contains(each.file())).toList();
  }

  double weight(Statement statement) {
    return Sign.sum(signs(statement).keySet());
  }

  /** Each with its words, the weightiest first. */
  synchronized Map<Sign, String> signs(Statement statement) {
    return new TreeMap<>(signs.getOrDefault(statement, Map.of()));
  }

  /** Those that could matter, on statements that take a direct part or that are suspects. */
  List<Causes.Warning> warnings(Set<Statement> suspects) {
    return Warnings.of(failure.grounder().remarks(), definitions).stream()
        .filter(each -> !failure.given().contains(each.statement().file()))
        .filter(each -> each.missing().map(wanted::contains).orElse(true))
        .filter(each -> suspects.contains(each.statement()) || weight(each.statement()) > 0)
        .map(each -> new Causes.Warning(each.statement().place(), each.message()))
        .toList();
  }
}
