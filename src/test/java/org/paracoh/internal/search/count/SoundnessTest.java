package org.paracoh.internal.search.count;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.solver.Goal;
import org.paracoh.internal.solver.Solver;
import org.paracoh.internal.solver.SolverLocator;
import org.paracoh.internal.solver.Task;
import org.paracoh.testing.RandomPrograms;

/** Counting against clingo, on programs at and around the point where the demands just fit. */
class SoundnessTest {
  static final int BATCH = 40;
  static final Atoms NO_NAMES = CountingTest.ground("").atoms();

  @Test
  void nothingWithAnAnswerSetIsRefuted() {
    int[] seeds = RandomPrograms.halved(2100, 500).toArray();
    List<Allocations> refuted = new ArrayList<>();
    int shortages = 0;
    int linear = 0;
    for (int seed : seeds) {
      Allocations program = new Allocations(seed);
      Counting counting = counting(program);
      Optional<Proof> proof = counting.find(0);
      if (proof.isPresent()) {
        assertThat(counting.accepts(proof.get())).as("seed %d", seed).isTrue();
        refuted.add(program);
        shortages += proof.get().needs().size() > 1 ? 1 : 0;
      } else if (counting.findsShortage(0)) {
        refuted.add(program);
        linear++;
      }
      assertThat(counting.rejections()).as("seed %d", seed).isZero();
      if (refuted.size() == BATCH || seed == seeds[seeds.length - 1]) {
        assertThat(solvable(refuted).isEmpty()).as("up to seed %d", seed).isTrue();
        refuted.clear();
      }
    }
    System.out.println(seeds.length + " programs, shortages: " + shortages + " + " + linear);
    assertThat(linear).isPositive();
    assertThat(shortages).isGreaterThan(seeds.length / 20);
  }

  @Test
  void theProgramsLieOnBothSidesOfTheLine() {
    List<Allocations> programs = IntStream.range(0, 2 * BATCH).mapToObj(Allocations::new).toList();
    assertThat(solvable(programs).cardinality()).isBetween(BATCH / 2, 3 * BATCH / 2);
  }

  @Test
  void whatIsProvedHoldsInEveryAnswerSet() {
    int[] seeds = RandomPrograms.halved(2200, 300).toArray();
    List<Allocations> contradicted = new ArrayList<>();
    int checked = 0;
    for (int seed : seeds) {
      Allocations program = new Allocations(seed);
      Counting counting = counting(program);
      Rule allHold = new Rule();
      for (int i = 0; i < 8; i++) {
        int literal = program.literal();
        if (counting.proves(literal) || (i == 0 && counting.provesLinearly(literal, 0))) {
          allHold.when(literal);
        }
      }
      assertThat(counting.rejections()).as("seed %d", seed).isZero();
      if (!allHold.body.isEmpty() && !refutes(counting(program))) {
        program.rules.add(allHold);
        contradicted.add(program);
      }
      if (contradicted.size() == BATCH || seed == seeds[seeds.length - 1]) {
        assertThat(solvable(contradicted).isEmpty()).as("up to seed %d", seed).isTrue();
        checked += contradicted.size();
        contradicted.clear();
      }
    }
    assertThat(checked).isGreaterThanOrEqualTo(seeds.length / 8);
  }

  /** Each rule in turn gets a bound that is off by one, or a wrong sign, and the proof stays. */
  @Test
  void theCheckerRejectsAProofForAProgramThatIsOffByOne() {
    int caught = 0;
    for (int seed : RandomPrograms.halved(2300, 120).toArray()) {
      Allocations program = new Allocations(seed);
      Counting counting = counting(program);
      Optional<Proof> proof = counting.find(0).filter(found -> !found.needs().isEmpty());
      if (proof.isEmpty()) {
        continue;
      }
      Work work = new Work(new Stop());
      int[] steps =
          new Propagation(new Completion(program.atoms, program.rules, work), work).stepsSince(0);
      List<Allocations> variants = new ArrayList<>();
      for (int place = 0; place < program.rules.size(); place++) {
        variants.add(program.offByOne(place, 1));
        variants.add(program.offByOne(place, -1));
      }
      BitSet solvable = solvable(variants);
      for (int i : Bits.members(solvable)) {
        Inference known = new Inference(program.atoms, variants.get(i).rules);
        known.take(steps);
        assertThat(Checker.accepts(known, proof.get())).as("seed %d", seed).isFalse();
        caught++;
      }
    }
    assertThat(caught).isGreaterThan(20);
  }

  /** Premises that are made up at random must fail, or else hold in every answer set. */
  @Test
  void aForgedPremiseSaysNothingFalse() {
    List<Allocations> contradicted = new ArrayList<>();
    int failed = 0;
    for (int seed = 0; contradicted.size() < 2 * BATCH; seed++) {
      Allocations program = new Allocations(seed);
      Inference known = new Inference(program.atoms, program.rules);
      IntArrayList handles = new IntArrayList();
      program.rules.visit((handle, rule) -> handles.add(handle));
      int[] literals = IntStream.generate(program::literal).limit(1 + seed % 3).toArray();
      int[][] steps = Collections.nCopies(3, handles.toArray()).toArray(int[][]::new);
      Inequality says = new Premise.Exclusion(literals, steps).derive(known);
      if (says.isTrivial()) {
        failed++;
      } else {
        program.keepBelow(new Inequality(says.literals(), says.weights(), 0), says.bound());
        contradicted.add(program);
      }
    }
    assertThat(failed).isPositive();
    assertThat(solvable(contradicted).isEmpty()).isTrue();
  }

  private static boolean refutes(Counting counting) {
    return counting.find(0).filter(counting::accepts).isPresent() || counting.findsShortage(0);
  }

  private static Counting counting(Allocations program) {
    return new Counting(program.atoms, program.rules, NO_NAMES, new Stop());
  }

  /** One solver call: each program is switched on by an atom, which is brave if it can be. */
  static BitSet solvable(List<Allocations> programs) {
    RuleStore all = new RuleStore();
    int last = programs.size();
    for (int i = 0; i < programs.size(); i++) {
      int on = i + 1;
      int offset = last;
      all.add(new Rule().choose(on));
      programs
          .get(i)
          .rules
          .forEach(
              rule -> {
                shift(rule.head, offset);
                shift(rule.body, offset);
                all.add(rule.weighted ? rule : rule.when(on));
              });
      last += programs.get(i).atoms;
    }
    BitSet brave = new BitSet();
    Solver.Outcome outcome =
        Solver.of(SolverKind.CLINGO, SolverLocator.require(SolverKind.CLINGO, Optional.empty()))
            .solve(
                new Task(
                    last,
                    all::forEach,
                    Bits.members(Bits.upTo(programs.size())),
                    Goal.over(Goal.Kind.BRAVE, new int[0], 0),
                    true),
                new Stop(),
                answer -> {
                  brave.or(answer);
                  return true;
                });
    assertThat(outcome).isEqualTo(Solver.Outcome.EXHAUSTED);
    return brave.get(1, programs.size() + 1);
  }

  private static void shift(IntArrayList literals, int offset) {
    for (int i = 0; i < literals.size(); i++) {
      literals.set(i, literals.get(i) + Integer.signum(literals.get(i)) * offset);
    }
  }
}
