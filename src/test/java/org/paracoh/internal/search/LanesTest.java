package org.paracoh.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.ground.Loaded;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.rewrite.Believable;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;
import org.paracoh.internal.solver.SolverLocator;
import org.paracoh.internal.solver.Task;
import org.paracoh.testing.BruteForce;
import org.paracoh.testing.Pair;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.RealSolvers;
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
              Search search = easy.search();
              Solver shy = new GivesUpOnThickSlices(search.solver());
              Scope scope =
                  new Scope(
                          new Search(
                              search.program(), semantics, shy, search.options(), new AtomicLong()),
                          easy::believable)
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

  private record GivesUpOnThickSlices(Solver real) implements Solver {
    @Override
    public String name() {
      return real.name();
    }

    @Override
    public boolean offers(Goal.Kind kind) {
      return real.offers(kind);
    }

    @Override
    public boolean countsConflicts() {
      return true;
    }

    @Override
    public Outcome solve(Task task, Stop stop, Predicate<BitSet> answers) {
      return task.goal().atoms().length > 40 ? Outcome.STOPPED : real.solve(task, stop, answers);
    }
  }

  /** Programs that share no atom: a gap of their union is minimal if it is so in each of them. */
  private static List<TinyProgram> withModels(int seed, int count, Semantics semantics) {
    List<TinyProgram> parts = new ArrayList<>();
    for (int i = 0; parts.size() < count; i++) {
      TinyProgram tiny = RandomPrograms.plain(seed * 37 + i);
      String suffix = "_" + i;
      if (!BruteForce.models(tiny, semantics).isEmpty()) {
        parts.add(
            new TinyProgram(
                tiny.names().stream().map(name -> name + suffix).toList(),
                tiny.rules(),
                List.of()));
      }
    }
    return parts;
  }

  private Scope generous(Scope scope) {
    Instance all = scope.instance();
    return scope.startingFrom(
        all.attempt(Goal.over(Goal.Kind.GENEROUS, all.gapAtoms(), 1), stop).found().orElseThrow());
  }

  private Scope scope(List<TinyProgram> parts, Semantics semantics, SolverKind kind) {
    return scope(parts, "", semantics, kind);
  }

  private Scope scope(List<TinyProgram> parts, String more, Semantics semantics, SolverKind kind) {
    Options options = RealSolvers.options(kind).build();
    Input text =
        Input.text(parts.stream().map(TinyProgram::text).collect(Collectors.joining()) + more);
    GroundProgram program =
        ((Loaded.Source) Loaded.read(List.of(text), options, false, stop))
            .grounder()
            .exact(semantics);
    Solver solver = Solver.of(kind, SolverLocator.require(kind, Optional.empty()));
    return new Scope(
        new Search(program, semantics, solver, options, new AtomicLong()),
        () -> Believable.of(program, semantics).atoms());
  }

  private static void assertMinimal(List<TinyProgram> parts, Scope scope, Standing standing) {
    assertThat(standing.isOpen()).isFalse();
    Optional<List<String>> gap =
        standing
            .verdict()
            .map(found -> AtomOrder.names(scope.search().program().atoms(), found.gap()));
    for (TinyProgram part : parts) {
      List<Set<String>> gaps =
          BruteForce.models(part, scope.search().semantics()).stream().map(Pair::believed).toList();
      assertThat(
              gap.stream()
                  .<Set<String>>map(
                      all ->
                          all.stream().filter(part.names()::contains).collect(Collectors.toSet())))
          .as(part.text())
          .hasSize(Math.min(1, gaps.size()))
          .isSubsetOf(gaps);
    }
  }
}
