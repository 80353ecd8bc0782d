package org.paracoh.internal.search.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paracoh.internal.search.auto.Unions.assertMinimal;
import static org.paracoh.internal.search.auto.Unions.believingAll;
import static org.paracoh.internal.search.auto.Unions.givingUpOn;
import static org.paracoh.internal.search.auto.Unions.scope;
import static org.paracoh.internal.search.auto.Unions.withModels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.paracoh.api.Input;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverException;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.solver.Task;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.TinyProgram;

/** Each part of the tuned path on its own, since in a race another one may always win. */
class LanesTest {
  private final Stop stop = new Stop();

  @Test
  void aClingoWithoutThreadsStillAnswers() {
    List<String> warnings = new ArrayList<>();
    Observer observer =
        new Observer() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };
    Scope easy =
        Unions.scope(
            Input.text("a :- not a. b :- not c. c :- not b."),
            Options.builder().threads(2).observer(observer).build(),
            Semantics.SEMI_STABLE);
    Predicate<Task> refusingThreads =
        task -> {
          if (task.goal().cores() > 1) {
            throw new SolverException("unknown option: 'parallel-mode'");
          }
          // One thread gets nowhere until several have been tried.
          return warnings.isEmpty();
        };
    Scope scope =
        Unions.givingUpOn(refusingThreads, easy)
            .startingFrom(Unions.believingAll(easy).start().orElseThrow());
    SearchState state = new SearchState(scope);
    Unions.run(scope, state, step -> step.name().startsWith("from above"));
    assertThat(
            AtomOrder.names(scope.search().program().atoms(), state.verdict().orElseThrow().gap()))
        .containsExactly("a");
    assertThat(warnings).singleElement().asString().contains("parallel-mode");
  }

  @ParameterizedTest
  @EnumSource
  void eachLaneAloneIsRight(SolverKind kind) {
    List<BiConsumer<Scope, SearchState>> ways =
        List.of(
            this::improve,
            (scope, state) -> Unions.run(scope, state, step -> step.kind() == Step.Kind.PROVING),
            (scope, state) -> new FromBelow(scope, state).amongAll(FromBelow.Order.ACTIVE, 0, stop),
            (scope, state) ->
                new FromBelow(scope, state).amongAll(FromBelow.Order.FORWARD, 0, stop),
            (scope, state) ->
                new FromBelow(scope, state).amongAll(FromBelow.Order.BACKWARD, 0, stop),
            (scope, state) -> {
              new FromBelow(scope, state).plain(0, stop);
              new FromBelow(scope, state).amongEachSubset(0, stop);
              improve(scope, state);
            });
    RandomPrograms.halved(410, 72)
        .forEach(
            seed -> {
              List<TinyProgram> parts = List.of(RandomPrograms.rich(seed));
              Scope scope = scope(parts, Semantics.values()[seed % 2], kind);
              SearchState state = new SearchState(scope);
              ways.get(seed / 2 % ways.size()).accept(scope, state);
              assertMinimal(parts, scope, state);
            });
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLIT")
  void hardStepsOnSeveralThreadsEndAtAMinimalGap(Semantics semantics) {
    RandomPrograms.halved(420, 8)
        .forEach(
            seed -> {
              List<TinyProgram> parts =
                  withModels(seed, 60, semantics).stream()
                      .filter(part -> !part.text().matches("(?s).*[|;{].*"))
                      .toList();
              Scope scope = believingAll(scope(parts, semantics, SolverKind.CLINGO));
              assertThat(scope.search().isSafeOnThreads()).isTrue();
              SearchState state = new SearchState(scope);
              new FromAbove(scope, state, scope.start().orElseThrow()).search(0, 2, stop);
              assertMinimal(parts, scope, state);
            });
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLIT")
  void slicesEndAtAMinimalGap(Semantics semantics) {
    RandomPrograms.halved(430, 2)
        .forEach(
            seed -> {
              List<TinyProgram> parts = withModels(seed, 400, semantics);
              Scope scope = believingAll(scope(parts, semantics, SolverKind.CLINGO));
              SearchState state = new SearchState(scope);
              new FromAbove(scope, state, scope.start().orElseThrow()).strides(Tuning.STRIDE, stop);
              assertMinimal(parts, scope, state);
            });
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLIT")
  void slicesThatProveHardAreHalved(Semantics semantics) {
    RandomPrograms.halved(440, 2)
        .forEach(
            seed -> {
              List<TinyProgram> parts = withModels(seed, 400, semantics);
              Scope easy = believingAll(scope(parts, semantics, SolverKind.CLINGO));
              Scope scope =
                  givingUpOn(task -> task.goal().atoms().length > 40, easy)
                      .startingFrom(easy.start().orElseThrow());
              SearchState state = new SearchState(scope);
              new FromAbove(scope, state, scope.start().orElseThrow()).strides(Tuning.STRIDE, stop);
              assertThat(scope.search().calls().get()).isGreaterThan(3);
              assertMinimal(parts, scope, state);
            });
  }

  /** Without constraints, the odd loops are enough to believe. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SPLIT")
  void fewAtomsOfALargeProgramGiveAMinimalGap(Semantics semantics) {
    RandomPrograms.halved(450, 3)
        .forEach(
            seed -> {
              List<TinyProgram> parts =
                  withModels(seed, 40, semantics).stream()
                      .filter(
                          part ->
                              part.text().lines().noneMatch(line -> line.strip().startsWith(":-")))
                      .toList();
              String evenLoops =
                  "n(1..2000). in(X) :- n(X), not out(X). out(X) :- n(X), not in(X).";
              Scope scope = scope(parts, evenLoops, semantics, SolverKind.CLINGO);
              SearchState state = new SearchState(scope);
              new FromBelow(scope, state).amongFew(Tuning.STRIDE, stop);
              assertMinimal(parts, scope, state);
            });
  }

  private void improve(Scope scope, SearchState state) {
    Unions.run(scope, state, step -> step.kind() == Step.Kind.IMPROVING);
  }
}
