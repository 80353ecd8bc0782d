package org.paracoh.internal.search.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.paracoh.api.Grounding;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Believable;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;
import org.paracoh.internal.solver.SolverLocator;
import org.paracoh.internal.solver.Task;
import org.paracoh.testing.BruteForce;
import org.paracoh.testing.Pair;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.RealSolvers;
import org.paracoh.testing.TinyProgram;

/** Programs that share no atom: a gap of their union is minimal if it is so in each of them. */
final class Unions {
  private Unions() {}

  static List<TinyProgram> withModels(int seed, int count, Semantics semantics) {
    return withModels(RandomPrograms::plain, seed, count, semantics);
  }

  static List<TinyProgram> withModels(
      IntFunction<TinyProgram> random, int seed, int count, Semantics semantics) {
    List<TinyProgram> parts = new ArrayList<>();
    for (int i = 0; parts.size() < count; i++) {
      TinyProgram tiny = random.apply(seed * 37 + i);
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

  static Scope scope(List<TinyProgram> parts, Semantics semantics, SolverKind kind) {
    return scope(parts, "", semantics, kind);
  }

  static Scope scope(List<TinyProgram> parts, String more, Semantics semantics, SolverKind kind) {
    return scope(text(parts, more), RealSolvers.options(kind).build(), semantics);
  }

  static Scope scope(Input input, Options options, Semantics semantics) {
    SolverKind kind = options.solver();
    GroundProgram program =
        Grounder.read(List.of(input), options, Grounder.Purpose.SOLVE, new Stop())
            .ground(Request.of(Grounding.EXACT, semantics), new Stop())
            .program();
    Solver solver = Solver.of(kind, SolverLocator.require(kind, Optional.empty()));
    return new Scope(
        new Search(program, semantics, ComponentSearch::search, solver, options, new AtomicLong()),
        () -> Believable.of(program, semantics).atoms());
  }

  /** Runs some of the steps on one core. */
  static void run(Scope scope, SearchState state, Predicate<Step> chosen) {
    Schedule.run(
        new Auto(scope, state).steps().stream().filter(chosen).toList(),
        1,
        state,
        scope.search().options().observer(),
        new Stop());
  }

  static Input text(List<TinyProgram> parts, String more) {
    return Input.text(parts.stream().map(TinyProgram::text).collect(Collectors.joining()) + more);
  }

  /** The same scope, on a solver that runs out of conflicts on some tasks. */
  static Scope givingUpOn(Predicate<Task> hard, Scope easy) {
    Search search = easy.search();
    Solver shy = new Shy(search.solver(), hard);
    return new Scope(
        new Search(
            search.program(),
            search.semantics(),
            search.algorithm(),
            shy,
            search.options(),
            new AtomicLong()),
        easy::believable);
  }

  static void assertMinimal(List<TinyProgram> parts, Scope scope, SearchState state) {
    assertThat(state.isOpen()).isFalse();
    assertMinimal(parts, scope, state.verdict());
  }

  static void assertMinimal(List<TinyProgram> parts, Scope scope, Optional<Candidate> verdict) {
    assertMinimal(
        parts,
        scope.search().semantics(),
        verdict.map(found -> AtomOrder.names(scope.search().program().atoms(), found.gap())));
  }

  static void assertMinimal(
      List<TinyProgram> parts, Semantics semantics, Optional<List<String>> gap) {
    for (TinyProgram part : parts) {
      List<Set<String>> gaps =
          BruteForce.models(part, semantics).stream().map(Pair::believed).toList();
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

  /** Each candidate within the gap must believe the needed atoms. */
  static void assertNeeded(List<TinyProgram> parts, Scope scope, BitSet gap, BitSet needed) {
    for (TinyProgram part : parts) {
      int within = mask(part, scope, gap);
      int proved = mask(part, scope, needed);
      assertThat(BruteForce.candidates(part, scope.search().semantics()))
          .as(part.text())
          .noneMatch(each -> (each.gap() & ~within) == 0 && (proved & ~each.gap()) != 0);
    }
  }

  private record Shy(Solver real, Predicate<Task> hard) implements Solver {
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
      return hard.test(task) ? Outcome.STOPPED : real.solve(task, stop, answers);
    }
  }

  /** The same scope, starting from a candidate that believes all it can. */
  static Scope believingAll(Scope scope) {
    return scope.startingFrom(
        new FirstCandidate(scope, new SearchState(scope))
            .believingAll(0, new Stop())
            .orElseThrow());
  }

  /** A candidate's atoms of one part. */
  static BruteForce.Masks masks(TinyProgram part, Scope scope, Candidate candidate) {
    return new BruteForce.Masks(
        mask(part, scope, candidate.here()), mask(part, scope, candidate.gap()));
  }

  static int mask(TinyProgram part, Scope scope, BitSet atoms) {
    return part.maskOf(
        AtomOrder.names(scope.search().program().atoms(), atoms).stream()
            .filter(part.names()::contains)
            .toList());
  }
}
