package org.paracoh.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paracoh.internal.search.Unions.assertMinimal;
import static org.paracoh.internal.search.Unions.givingUpOn;
import static org.paracoh.internal.search.Unions.scope;
import static org.paracoh.internal.search.Unions.withModels;

import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.solver.Goal;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.TinyProgram;

/** Each part of the tuned path on its own, since in a race another one may always win. */
class LanesTest {
  private final Stop stop = new Stop();

  @ParameterizedTest
  @EnumSource
  void eachLaneAloneIsRight(SolverKind kind) {
    List<BiConsumer<FromBelow, FromAbove>> ways =
        List.of(
            (below, above) -> above.search(0, stop),
            (below, above) -> below.amongAll(0, stop),
            (below, above) -> {
              below.plain(0, stop);
              below.amongEachFocus(0, stop);
              above.search(0, stop);
            });
    RandomPrograms.seeds(410, 45)
        .forEach(
            seed -> {
              List<TinyProgram> parts = List.of(RandomPrograms.rich(seed));
              Scope scope = scope(parts, Semantics.values()[seed % 2], kind);
              Standing standing = new Standing(scope);
              ways.get(seed % 3)
                  .accept(new FromBelow(scope, standing), new FromAbove(scope, standing));
              assertMinimal(parts, scope, standing);
            });
  }

  @ParameterizedTest
  @EnumSource
  void hardStepsOnSeveralThreadsEndAtAMinimalGap(Semantics semantics) {
    RandomPrograms.seeds(420, 8)
        .forEach(
            seed -> {
              List<TinyProgram> parts =
                  withModels(seed, 60, semantics).stream()
                      .filter(part -> !part.text().matches("(?s).*[|;{].*"))
                      .toList();
              Scope scope = generous(scope(parts, semantics, SolverKind.CLINGO));
              assertThat(scope.search().isSafeOnThreads()).isTrue();
              Standing standing = new Standing(scope);
              FromAbove above = new FromAbove(scope, standing);
              while (standing.isOpen()) {
                assertThat(above.hardStep(0, 2, stop)).isTrue();
              }
              assertMinimal(parts, scope, standing);
            });
  }

  @ParameterizedTest
  @EnumSource
  void slicesEndAtAMinimalGap(Semantics semantics) {
    RandomPrograms.seeds(430, 2)
        .forEach(
            seed -> {
              List<TinyProgram> parts = withModels(seed, 400, semantics);
              Scope scope = generous(scope(parts, semantics, SolverKind.CLINGO));
              Standing standing = new Standing(scope);
              assertThat(new Slices(scope, standing).cutNext(stop)).isTrue();
              assertMinimal(parts, scope, standing);
            });
  }

  @ParameterizedTest
  @EnumSource
  void slicesThatProveHardAreHalved(Semantics semantics) {
    RandomPrograms.seeds(440, 2)
        .forEach(
            seed -> {
              List<TinyProgram> parts = withModels(seed, 400, semantics);
              Scope easy = generous(scope(parts, semantics, SolverKind.CLINGO));
              Scope scope =
                  givingUpOn(task -> task.goal().atoms().length > 40, easy)
                      .startingFrom(easy.start().orElseThrow());
              Standing standing = new Standing(scope);
              Slices slices = new Slices(scope, standing);
              while (standing.isOpen()) {
                assertThat(slices.cutNext(stop)).isTrue();
              }
              assertThat(scope.search().calls().get()).isGreaterThan(3);
              assertMinimal(parts, scope, standing);
            });
  }

  /** Without constraints, the odd loops are enough to believe. */
  @ParameterizedTest
  @EnumSource
  void fewAtomsOfALargeProgramGiveAMinimalGap(Semantics semantics) {
    RandomPrograms.seeds(450, 3)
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
              Standing standing = new Standing(scope);
              new FromBelow(scope, standing).amongFew(0, stop);
              assertMinimal(parts, scope, standing);
            });
  }

  private Scope generous(Scope scope) {
    Instance all = scope.instance();
    return scope.startingFrom(
        all.attempt(Goal.over(Goal.Kind.GENEROUS, all.gapAtoms(), 1), stop).found().orElseThrow());
  }
}
