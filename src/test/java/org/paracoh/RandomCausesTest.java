package org.paracoh;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.paracoh.api.Belief;
import org.paracoh.api.Derivation;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Explanation;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.api.Verdict;
import org.paracoh.api.Violation;
import org.paracoh.testing.BruteForce;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.RandomSchemas;
import org.paracoh.testing.RealSolvers;
import org.paracoh.testing.TinyProgram;
import org.paracoh.testing.TinyRule;

/** Fact conflicts, repairs, derivations and fixes against their definitions. */
class RandomCausesTest {
  private static final List<String> SCHEMA_FACTS = List.of("p(1)", "q(2)", "-q(1)", "r");

  @ParameterizedTest
  @EnumSource
  void withoutVariables(SolverKind solver) {
    Options options = RealSolvers.options(solver).explainTime(Duration.ofMillis(600)).build();
    long checked =
        RandomPrograms.seeds(600, 30)
            .filter(
                seed -> {
                  TinyProgram rules = RandomPrograms.rich(seed);
                  rules =
                      new TinyProgram(
                          rules.names(),
                          rules.rules().stream()
                              .filter(
                                  rule ->
                                      !rule.body().isEmpty()
                                          || rule.choice()
                                          || rule.head().size() > 1)
                              .toList(),
                          List.of());
                  return verify(options, rules.text(), rules, someOf(rules.names(), seed));
                })
            .count();
    assertThat(checked).isPositive();
  }

  @Test
  void withVariables() {
    Options.Builder options = Options.builder().explainTime(Duration.ofMillis(600));
    List.of("p/1", "q/1", "-q/1", "r/0").forEach(options::factPredicate);
    long checked =
        RandomPrograms.seeds(610, 40)
            .filter(
                seed -> {
                  RandomSchemas schema = new RandomSchemas(seed);
                  return verify(
                      options.build(),
                      schema.text(),
                      schema.instantiation(),
                      someOf(SCHEMA_FACTS, seed));
                })
            .count();
    assertThat(checked).isPositive();
  }

  private static List<String> someOf(List<String> atoms, int seed) {
    Random random = new Random(seed * 31L);
    return atoms.stream()
        .filter(atom -> atom.equals(atoms.get(0)) || random.nextBoolean())
        .toList();
  }

  /** Tells whether there was a fact conflict to check. */
  private static boolean verify(
      Options options, String rules, TinyProgram program, List<String> facts) {
    String text = rules + String.join(".\n", facts) + ".\n";
    Explanation found = new Paracoh(options).explain(Input.text(text));
    int all = program.maskOf(facts);
    assertThat(found.verdict() == Verdict.COHERENT).as(text).isEqualTo(isCoherent(program, all));
    Assertions.assertAll(
        text,
        () -> {
          found.causes().facts().ifPresent(conflict -> verifyFacts(program, all, conflict));
          found
              .diagnoses()
              .forEach(diagnosis -> verifySteps(program, all, diagnosis, rules.lines().count()));
          found
              .causes()
              .suspects()
              .forEach(
                  suspect -> suspect.fix().ifPresent(fix -> verifyFix(text, suspect.place(), fix)));
        });
    return found.causes().facts().isPresent();
  }

  private static boolean isCoherent(TinyProgram program, int facts) {
    List<TinyRule> rules = new ArrayList<>(program.rules());
    members(facts).forEach(atom -> rules.add(new TinyRule(List.of(atom), false, null, List.of())));
    return BruteForce.candidates(
            new TinyProgram(program.names(), rules, List.of()), Semantics.SEMI_EQUILIBRIUM)
        .stream()
        .anyMatch(model -> model.gap() == 0);
  }

  private static IntStream members(int set) {
    return IntStream.range(0, Integer.SIZE - 1).filter(atom -> TinyRule.has(set, atom));
  }

  private static IntStream subsets(int set) {
    return IntStream.rangeClosed(0, set).filter(subset -> (subset & ~set) == 0);
  }

  private static void verifyFacts(TinyProgram program, int all, FactConflict found) {
    Set<Integer> coherent =
        subsets(all)
            .filter(present -> isCoherent(program, present))
            .boxed()
            .collect(Collectors.toSet());
    IntPredicate clashes = kept -> coherent.stream().noneMatch(present -> (kept & ~present) == 0);
    int conflict = program.maskOf(found.facts().stream().map(FactConflict.Fact::atom).toList());
    assertThat(clashes.test(conflict)).isTrue();
    if (found.minimal()) {
      assertThat(members(conflict).filter(atom -> clashes.test(conflict & ~(1 << atom)))).isEmpty();
    }
    int repair = program.maskOf(found.repair().stream().map(FactConflict.Fact::atom).toList());
    assertThat(
            subsets(repair).filter(dropped -> coherent.contains(all & ~dropped)).boxed().toList())
        .isEqualTo(coherent.isEmpty() ? List.of() : List.of(repair));
    if (found.eachIsRepair()) {
      assertThat(members(conflict)).allMatch(atom -> coherent.contains(all & ~(1 << atom)));
    }
    found.facts().forEach(fact -> assertThat(fact.place().rule()).isEqualTo(fact.atom() + "."));
  }

  private static void verifySteps(
      TinyProgram program, int facts, Diagnosis diagnosis, long ruleLines) {
    int believed = program.maskOf(diagnosis.believed().stream().map(Belief::atom).toList());
    int there = program.maskOf(diagnosis.trueAtoms()) | believed;
    for (Violation violation : diagnosis.violated()) {
      for (Derivation.Step step : violation.because().steps()) {
        int atom = program.names().indexOf(step.atom());
        if (atom < 0) {
          continue;
        }
        assertThat(step.holds()).as(step.text()).isEqualTo(TinyRule.has(there, atom));
        List<TinyRule> heads =
            program.rules().stream().filter(rule -> rule.head().contains(atom)).toList();
        List<TinyRule> applying =
            heads.stream().filter(rule -> rule.bodyHolds(there, there)).toList();
        boolean isTrue =
            switch (step.kind()) {
              case FACT ->
                  TinyRule.has(facts, atom) && step.place().orElseThrow().line() > ruleLines;
              case BELIEVED -> TinyRule.has(believed, atom);
              case DERIVED ->
                  applying.stream().anyMatch(rule -> !rule.choice() && rule.head().size() == 1);
              case CHOSEN, NOT_CHOSEN ->
                  applying.stream().anyMatch(rule -> rule.choice() || rule.head().size() > 1);
              case BLOCKED, LOOP ->
                  applying.size() < heads.size()
                      || step.place().orElseThrow().rule().matches(".*[XY].*");
              case UNDEFINED, UNMATCHED -> heads.isEmpty() && !TinyRule.has(facts, atom);
            };
        assertThat(isTrue).as(step.text()).isTrue();
      }
    }
  }

  private static void verifyFix(String text, Place place, String fix) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    String line = lines.get(place.line() - 1);
    lines.set(
        place.line() - 1,
        line.substring(0, place.column() - 1) + fix + line.substring(place.endColumn() - 1));
    assertThat(RealSolvers.clingo(String.join("\n", lines))).as(fix).contains("\nSATISFIABLE");
  }
}
