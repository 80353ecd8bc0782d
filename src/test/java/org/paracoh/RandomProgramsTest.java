package org.paracoh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.paracoh.api.Algorithm;
import org.paracoh.api.Consequences;
import org.paracoh.api.Grounding;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Reasoning;
import org.paracoh.api.Result;
import org.paracoh.api.Rewriting;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.api.Status;
import org.paracoh.testing.BruteForce;
import org.paracoh.testing.Pair;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.RandomSchemas;
import org.paracoh.testing.RealSolvers;
import org.paracoh.testing.TinyProgram;
import org.paracoh.testing.TinyRule;

/** Every way to solve, against brute force. */
class RandomProgramsTest {
  /** Changes no model, and makes semi-equilibrium ground on demand. */
  private static final String ENDLESS = "\nstep(1). end(X) :- step(X), not step(X+1).";

  static Stream<Object[]> configurations() {
    List<Object[]> all = new ArrayList<>();
    for (Algorithm algorithm : Algorithm.values()) {
      for (Semantics semantics : BruteForce.paperSemantics()) {
        for (Rewriting rewriting : Rewriting.values()) {
          for (SolverKind solver : SolverKind.values()) {
            // Only auto races.
            for (int threads = 1; threads <= (algorithm == Algorithm.AUTO ? 3 : 1); threads++) {
              all.add(new Object[] {algorithm, semantics, rewriting, solver, threads, all.size()});
            }
          }
        }
      }
    }
    return all.stream();
  }

  static Stream<Object[]> semanticsAndSolvers() {
    return Stream.of(BruteForce.paperSemantics())
        .flatMap(
            semantics ->
                Stream.of(SolverKind.values()).map(solver -> new Object[] {semantics, solver}));
  }

  @ParameterizedTest
  @MethodSource("configurations")
  void eachConfigurationFindsAllModels(
      Algorithm algorithm,
      Semantics semantics,
      Rewriting rewriting,
      SolverKind solver,
      int threads,
      int index) {
    Options options =
        RealSolvers.options(solver)
            .algorithm(algorithm)
            .semantics(semantics)
            .rewriting(rewriting)
            .models(0)
            .threads(threads)
            .build();
    RandomPrograms.seeds(index, 9)
        .forEach(
            seed -> {
              TinyProgram program =
                  seed % 3 == 0 ? RandomPrograms.rich(seed) : RandomPrograms.plain(seed);
              assertModels(options, program.text(), program);
            });
  }

  @ParameterizedTest
  @MethodSource("semanticsAndSolvers")
  void choiceRulesAggregatesAndCosts(Semantics semantics, SolverKind solver) {
    Options options = RealSolvers.options(solver).semantics(semantics).models(0).build();
    RandomPrograms.seeds(100 + semantics.ordinal(), 60)
        .forEach(
            seed -> {
              TinyProgram program =
                  seed % 2 == 0 ? RandomPrograms.rich(seed) : RandomPrograms.withCosts(seed);
              assertModels(options, program.text(), program);
            });
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLIT")
  void exactGroundingEqualsTheNaiveInstantiation(Semantics semantics) {
    Options options =
        Options.builder().semantics(semantics).grounding(Grounding.EXACT).models(0).build();
    RandomPrograms.seeds(110, 80)
        .mapToObj(RandomSchemas::new)
        .forEach(schema -> assertModels(options, schema.text(), schema.instantiation()));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLIT")
  void oneModelIsFoundWheneverThereIsOne(Semantics semantics) {
    RandomPrograms.seeds(120, 60)
        .mapToObj(RandomSchemas::new)
        .forEach(
            schema -> {
              List<Pair> expected = BruteForce.models(schema.instantiation(), semantics);
              List<Pair> found =
                  Pair.all(
                      new Paracoh(Options.builder().semantics(semantics).build())
                          .solve(Input.text(schema.text() + ENDLESS)));
              assertThat(found)
                  .as(schema.text())
                  .hasSize(Math.min(1, expected.size()))
                  .isSubsetOf(expected);
            });
  }

  @ParameterizedTest
  @MethodSource("semanticsAndSolvers")
  void consequences(Semantics semantics, SolverKind solver) {
    Paracoh paracoh = new Paracoh(RealSolvers.options(solver).semantics(semantics).build());
    RandomPrograms.seeds(130, 40)
        .forEach(
            seed -> {
              TinyProgram program =
                  seed % 3 == 0
                      ? RandomPrograms.withCosts(seed)
                      : seed % 3 == 1 ? RandomPrograms.rich(seed) : RandomPrograms.plain(seed);
              List<Pair> models = BruteForce.models(program, semantics);
              Reasoning reasoning = Reasoning.values()[seed % 2];
              boolean hidesA = seed % 5 == 0;
              String text =
                  program.text()
                      + (hidesA ? "#show b/0. #show c/0. #show d/0. #show e/0. #show f/0." : "");
              Consequences found = paracoh.query(reasoning, Input.text(text));
              BiPredicate<Pair, String> shown =
                  (model, atom) -> model.holding().contains(atom) && !(hidesA && atom.equals("a"));
              assertThat(found.trueAtoms())
                  .as(text)
                  .isEqualTo(holding(program, models, reasoning, shown));
              assertThat(found.trueOrBelieved())
                  .as(text)
                  .isEqualTo(
                      holding(
                          program,
                          models,
                          reasoning,
                          shown.or((model, atom) -> model.believed().contains(atom))));
              assertThat(found.complete()).isTrue();
              assertOneAtom(
                  paracoh.query(reasoning, "b", Input.text(program.text())), found, models);
            });
  }

  private static void assertOneAtom(Consequences one, Consequences all, List<Pair> models) {
    assertThat(one.trueAtoms().contains("b")).isEqualTo(all.trueAtoms().contains("b"));
    assertThat(one.trueOrBelieved().contains("b")).isEqualTo(all.trueOrBelieved().contains("b"));
    boolean hasExample =
        one.reasoning() == Reasoning.BRAVE
            ? !one.trueOrBelieved().isEmpty()
            : one.trueAtoms().isEmpty() && !models.isEmpty();
    assertThat(one.example().isPresent()).isEqualTo(hasExample);
    one.example()
        .ifPresent(
            model -> {
              assertThat(models).contains(Pair.of(model));
              assertThat(model.trueAtoms().contains("b")).isEqualTo(one.trueAtoms().contains("b"));
            });
  }

  private static List<String> holding(
      TinyProgram program, List<Pair> models, Reasoning reasoning, BiPredicate<Pair, String> has) {
    return program.names().stream()
        .filter(
            atom -> {
              long count = models.stream().filter(model -> has.test(model, atom)).count();
              return count > 0 && (reasoning == Reasoning.BRAVE || count == models.size());
            })
        .toList();
  }

  @Test
  void namesAndTheOrderOfRulesDoNotMatter() {
    RandomPrograms.seeds(140, 25)
        .forEach(
            seed -> {
              TinyProgram program = RandomPrograms.rich(seed);
              List<TinyRule> shuffled = new ArrayList<>(program.rules());
              Collections.shuffle(shuffled, new Random(seed));
              List<String> names =
                  List.of("k(a)", "gap(b)", "-z", "p(\"x, {y}\")", "_atom(1)", "lambda(1)")
                      .subList(0, program.names().size());
              assertModels(
                  Options.builder().models(0).build(),
                  new TinyProgram(names, shuffled, List.of()).text(),
                  new TinyProgram(names, program.rules(), List.of()));
            });
  }

  private static void assertModels(Options options, String text, TinyProgram program) {
    List<Pair> expected = BruteForce.models(program, options.semantics());
    Result result =
        org.junit.jupiter.api.Assertions.assertDoesNotThrow(
            () -> new Paracoh(options).solve(Input.text(text)), text);
    assertThat(Pair.all(result)).as(text).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(result.exhausted()).as(text).isTrue();
    assertThat(result.status())
        .as(text)
        .isEqualTo(
            expected.isEmpty()
                ? Status.NO_MODEL
                : expected.get(0).believed().isEmpty() ? Status.COHERENT : Status.PARACOHERENT);
  }
}
