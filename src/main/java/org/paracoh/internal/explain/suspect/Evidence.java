package org.paracoh.internal.explain.suspect;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.Statement;

/** The part that each statement has in the failure, before any change of it is tried. */
final class Evidence {

  private static final int TELLING_CONFLICT = 12;
  private static final int MANY_LIKE_IT = 30;

  /** A program with more rules is large, and so is a library that it includes. */
  static final int MANY_RULES = 100;

  private static final int LIBRARY_FACTOR = 4;

  final Wants wants;

  /** The constraints that cannot hold together; empty if they are not known. */
  final Set<Statement> conflict = new HashSet<>();

  /** Those that are violated in the nearest solution, in the conflict or not. */
  final Set<Statement> violated = new HashSet<>();

  private final Set<SourceFile> blameless;
  private final Set<SourceFile> library;
  private final Failure failure;
  private final Definitions definitions;
  private final Map<Statement, Map<Sign, String>> signs = new LinkedHashMap<>();

  Evidence(Failure failure, Definitions definitions) {
    this.failure = failure;
    this.definitions = definitions;
    blameless = failure.blameless();
    failure.diagnosis().ifPresentOrElse(this::weigh, this::weighLoops);
    boolean located =
        failure
            .diagnosis()
            .filter(each -> each.minimal() || !each.conflict().isEmpty())
            .isPresent();
    List<Statement> failing =
        (located ? signs.keySet() : definitions.source().grounded())
            .stream().filter(each -> each.kind() == Statement.Kind.RULE).toList();
    failing.forEach(each -> note(each, Sign.FEEDS_CONFLICT, "it may take part in the failure"));
    wants = new Wants(definitions, failing);
    wants.feeding.forEach(
        (statement, predicate) ->
            note(
                statement,
                Sign.FEEDS_CONFLICT,
                "the failure depends on " + predicate + ", which this derives"));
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
    library = findLibrary();
  }

  /** The included files, if they are large beside named ones that take part in the failure. */
  private Set<SourceFile> findLibrary() {
    Predicate<SourceFile> isIncluded =
        file -> !failure.named().contains(file.name()) && !failure.given().contains(file);
    List<Statement> rules = definitions.source().grounded();
    long included = rules.stream().map(Statement::file).filter(isIncluded).count();
    return included > Math.max(MANY_RULES, LIBRARY_FACTOR * (rules.size() - included))
            && !statements().stream().map(Statement::file).allMatch(isIncluded)
        ? definitions.source().files().stream().filter(isIncluded).collect(Collectors.toSet())
        : Set.of();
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
        note(place, Sign.IN_DERIVATION, "it is violated in the nearest solution");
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
    return signs.keySet().stream().filter(this::mayBlame).toList();
  }

  boolean mayBlame(Statement statement) {
    return !blameless.contains(statement.file());
  }

  /** Whether a proof names it, or it stands in the small file that includes a library. */
  boolean isClose(Statement statement) {
    return Sign.sum(signs(statement).keySet()) > 0
        || (!library.isEmpty() && !library.contains(statement.file()));
  }

  /** The words for its weightiest sign. */
  String reason(Statement statement) {
    return signs(statement).values().stream().findFirst().orElse("it bears on the failure");
  }

  double weight(Statement statement) {
    return Sign.sum(signs(statement).keySet())
        + (library.contains(statement.file()) ? Sign.IN_LIBRARY.weight : 0);
  }

  /** Each with its words, the weightiest first. */
  synchronized Map<Sign, String> signs(Statement statement) {
    return new TreeMap<>(signs.getOrDefault(statement, Map.of()));
  }

  /** Those that could matter, on statements that take a direct part or that are suspects. */
  List<Causes.Warning> warnings(Set<Statement> suspects) {
    List<Statement> close = statements().stream().filter(this::isClose).toList();
    return Warnings.of(failure.grounder().remarks(), close, definitions).stream()
        .filter(each -> mayBlame(each.statement()))
        .filter(each -> each.missing().map(wants.more::contains).orElse(true))
        .filter(each -> suspects.contains(each.statement()) || isClose(each.statement()))
        .map(each -> new Causes.Warning(each.statement().place(), each.message()))
        .toList();
  }
}
