package org.paracoh.internal.explain.relax;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.ground.SoftAtoms;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Components;
import org.paracoh.internal.search.reduce.Reduced;
import org.paracoh.internal.search.reduce.Residual;
import org.paracoh.internal.search.reduce.RuleIndex;
import org.paracoh.internal.solver.Goal;

/** Improves the best answer by keeping most of its decisions, and solving the rest anew. */
final class Rearranging {
  private static final long LEAST_CONFLICTS = 2000;
  private static final double PATIENCE = 1.005;
  private static final double GROWTH = 1.15;

  /** So many steps add no waste, so that what there is gathers until it can be used. */
  private static final double GUIDED_SHARE = 0.9;

  private final Problem problem;
  private final Standing standing;
  private final Random random;
  private @Nullable Decisions decisions;
  private @Nullable RuleIndex index;
  private Optional<Waste> waste = Optional.empty();
  private double conflicts = LEAST_CONFLICTS;

  Rearranging(Problem problem, Standing standing, int seed) {
    this.problem = problem;
    this.standing = standing;
    random = new Random(seed);
  }

  /** Goes on while it is told to, and the standing is open. */
  void run(BooleanSupplier goOn, Stop stop) {
    while (goOn.getAsBoolean() && standing.isOpen()) {
      stop.check();
      Optional<BitSet> best = standing.best();
      if (best.isPresent()) {
        improve(best.get(), stop);
      } else {
        problem.optimize(
            problem.whole(List.of(standing.objective())),
            Goal.Hint.LEAPS,
            (long) conflicts,
            stop,
            standing::offer);
        conflicts = standing.best().isPresent() ? LEAST_CONFLICTS : 2 * conflicts;
      }
    }
  }

  private void improve(BitSet best, Stop stop) {
    Atoms atoms = problem.program().atoms();
    if (decisions == null) {
      decisions =
          new Decisions(
              problem.program(), problem.concessions()::isOwn, problem.facts().switches());
    }
    Optional<Waste> known = standing.waste();
    if (index == null || !known.equals(waste)) {
      waste = known;
      index =
          new RuleIndex(
              known.map(Waste::atoms).orElse(atoms.count()),
              atoms.facts(),
              sink -> {
                problem.program().rules().forEach(sink);
                known.ifPresent(each -> each.define(sink));
              });
    }
    long start = System.nanoTime();
    Decisions.Axis axis = decisions.mostPromising();
    BitSet free = decisions.free(axis, best, troubled(best), random);
    Residual residual = new Residual(index);
    Bits.minus(decisions.atoms(), free).stream()
        .forEach(atom -> residual.fix(atom, best.get(atom)));
    if (known.isPresent() && random.nextDouble() < GUIDED_SHARE) {
      for (int literal : known.get().avoidedBy(best)) {
        residual.fix(Math.abs(literal), literal < 0);
      }
    }
    boolean solved =
        problem.optimize(
            question(residual.reduce(), free, best),
            Goal.Hint.NONE,
            (long) conflicts,
            stop,
            standing::offer);
    boolean gained = standing.value() < standing.objective().in(best);
    axis.learn(solved ? GROWTH : 1 / GROWTH, gained, System.nanoTime() - start);
    conflicts = gained ? LEAST_CONFLICTS : conflicts * PATIENCE;
  }

  /** The terms that the concessions of an answer speak of. */
  private Set<String> troubled(BitSet best) {
    Set<String> terms = new HashSet<>();
    problem.concessions().violated(best).forEach(breach -> terms.addAll(breach.values()));
    problem.concessions().dropped(best).forEach(fact -> terms.addAll(SoftAtoms.arguments(fact)));
    return terms;
  }

  /**
   * Leaves out the rules that no free decision reaches. Their slack would cost the solver a proof
   * for each bound that is violated there.
   */
  private Problem.Question question(Reduced reduced, BitSet free, BitSet best) {
    Components components = new Components(reduced.atomCount(), reduced.rules(), new BitSet());
    BitSet reached = new BitSet();
    reduced.among(free).stream().forEach(atom -> reached.set(components.of(atom)));
    BitSet kept = reduced.among(best);
    BitSet before = Bits.copy(kept);
    before.stream().filter(atom -> reached.get(components.of(atom))).forEach(kept::clear);

    Sum whole = standing.objective();
    IntArrayList literals = new IntArrayList();
    LongStream.Builder weights = LongStream.builder();
    for (int i = 0; i < whole.literals().length; i++) {
      for (int literal : reduced.literals(IntStream.of(whole.literals()[i]))) {
        if (reached.get(components.of(Math.abs(literal)))) {
          literals.add(literal);
          weights.add(whole.weights()[i]);
        }
      }
    }
    Sum objective = Sum.of(literals.toArray(), weights.build().toArray());
    return new Problem.Question(
            reduced.atomCount(),
            sink ->
                reduced
                    .rules()
                    .forEach(
                        rule -> {
                          if (reached.get(components.of(rule))) {
                            sink.add(rule);
                          }
                        }),
            List.of(objective),
            answer -> reduced.expand(Bits.union(answer, kept)))
        .atMost(objective.in(before));
  }
}
