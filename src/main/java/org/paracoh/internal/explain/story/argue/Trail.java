package org.paracoh.internal.explain.story.argue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.explain.story.theory.Formula;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Theory;

/** The literals that are established so far, in order, and the law behind each. */
final class Trail {
  private static final int MOST_CONFLICTS_COMPARED = 20;

  final byte[] values;
  final List<Law> laws;

  private final Effort effort;
  private final Loops loops;
  private final int[] literals;
  private final int[] positions;
  private final @Nullable Law[] reasons;
  private final @Nullable Inference[] inferences;

  /** By literal, the laws that are closer to failing once it holds. */
  private final List<List<Law>> rules = new ArrayList<>();

  private final List<List<Law>> constraints = new ArrayList<>();
  private int size;
  private int rulesDone;
  private int constraintsDone;

  Trail(Theory theory, List<Law> laws, Effort effort) {
    this.laws = laws;
    this.effort = effort;
    int atoms = theory.atoms() + 1;
    values = new byte[atoms];
    literals = new int[atoms];
    positions = new int[atoms];
    reasons = new Law[atoms];
    inferences = new Inference[atoms];
    rules.addAll(Collections.nCopies(2 * atoms, List.of()));
    constraints.addAll(rules);
    for (Law law : laws) {
      law.formula.forEachLiteral(literal -> watch(law, slot(-literal)));
    }
    loops = new Loops(theory, laws, effort);
    effort.spend(laws.size() + atoms);
  }

  private void watch(Law law, int slot) {
    List<List<Law>> index = law.isConstraint() ? constraints : rules;
    if (index.get(slot).isEmpty()) {
      index.set(slot, new ArrayList<>(2));
    }
    List<Law> watching = index.get(slot);
    if (watching.isEmpty() || !watching.get(watching.size() - 1).equals(law)) {
      watching.add(law);
    }
  }

  private static int slot(int literal) {
    return 2 * Math.abs(literal) + (literal < 0 ? 1 : 0);
  }

  /** Whether the literal would bring any law closer to failing. */
  boolean matters(int literal) {
    return !rules.get(slot(literal)).isEmpty() || !constraints.get(slot(literal)).isEmpty();
  }

  /** Takes in the facts, then what the rules make of them, and only then the constraints. */
  @Nullable Law begin() {
    for (int pass = 0; pass < 3; pass++) {
      for (Law law : laws) {
        int turn = law.kind == Law.Kind.FACT ? 0 : law.isConstraint() ? 2 : 1;
        if (turn == pass && !require(law.formula, law)) {
          return law;
        }
      }
      Law failed = pass == 1 ? propagate(0) : null;
      if (failed != null) {
        return failed;
      }
    }
    return null;
  }

  int size() {
    return size;
  }

  int literal(int position) {
    return literals[position];
  }

  boolean isOpen(int literal) {
    return values[Math.abs(literal)] == 0;
  }

  void establish(Inference inference) {
    set(inference.literal, null);
    inferences[Math.abs(inference.literal)] = inference;
  }

  private void set(int literal, @Nullable Law reason) {
    int atom = Math.abs(literal);
    values[atom] = (byte) Integer.signum(literal);
    positions[atom] = size;
    reasons[atom] = reason;
    inferences[atom] = null;
    literals[size++] = literal;
  }

  /** Back to a size at which propagation had ended. */
  void undo(int mark) {
    while (size > mark) {
      values[Math.abs(literals[--size])] = 0;
    }
    rulesDone = Math.min(rulesDone, mark);
    constraintsDone = Math.min(constraintsDone, mark);
  }

  /** Follows the rules to their end between any two rounds of constraints. Returns a failed law. */
  @Nullable Law propagate(int rounds) {
    for (int round = 0; ; ) {
      Law failed = null;
      while (failed == null && rulesDone < size) {
        failed = require(rules.get(slot(literals[rulesDone++])));
      }
      if (failed == null && constraintsDone < size && round++ < rounds) {
        for (int end = size; failed == null && constraintsDone < end; ) {
          failed = require(constraints.get(slot(literals[constraintsDone++])));
        }
      } else if (failed == null) {
        Law loop = loops.unfounded(values);
        if (loop == null) {
          return null;
        }
        failed = require(List.of(loop));
      }
      if (failed != null) {
        return failed;
      }
    }
  }

  private @Nullable Law require(List<Law> some) {
    for (Law law : some) {
      if (!require(law.formula, law)) {
        return law;
      }
    }
    return null;
  }

  /** Establishes what the formula cannot do without. False if it fails. */
  private boolean require(Formula formula, Law law) {
    if (formula.literal != 0) {
      if (isOpen(formula.literal)) {
        set(formula.literal, law);
      }
      return formula.value(values) > 0;
    }
    effort.spend(formula.parts.length);
    long spare = formula.spare;
    long heaviest = 0;
    for (int i = 0; i < formula.parts.length; i++) {
      int value = formula.parts[i].value(values);
      spare -= value < 0 ? formula.weights[i] : 0;
      heaviest = value == 0 ? Math.max(heaviest, formula.weights[i]) : heaviest;
    }
    if (spare < 0 || heaviest <= spare) {
      return spare >= 0;
    }
    for (int i = 0; i < formula.parts.length; i++) {
      if (formula.weights[i] > spare
          && formula.parts[i].value(values) == 0
          && !require(formula.parts[i], law)) {
        return false;
      }
    }
    return formula.value(values) >= 0;
  }

  /** The contradiction of a law that fails. */
  Inference contradiction(Law failed) {
    return Inference.by(failed, 0, premises(failed, 0));
  }

  /** The shortest among those of the laws that fail now, if any does. */
  @Nullable Inference shortestContradiction() {
    Inference best = null;
    int least = Integer.MAX_VALUE;
    int compared = 0;
    effort.spend(2 * laws.size());
    for (Law law : laws) {
      if (compared < MOST_CONFLICTS_COMPARED && law.formula.value(values) < 0) {
        compared++;
        Inference found = contradiction(law);
        int length = found.total();
        effort.spend(length);
        best = length < least ? found : best;
        least = Math.min(least, length);
      }
    }
    return best;
  }

  private List<Inference> premises(Law law, int concluded) {
    List<Inference> premises = new ArrayList<>();
    for (int atom : deciding(law, concluded)) {
      premises.add(inference(atom));
    }
    return premises;
  }

  /** Built from the earliest on, so that a long chain needs no deep recursion. */
  private Inference inference(int wanted) {
    Deque<Integer> due = new ArrayDeque<>(List.of(wanted));
    while (!due.isEmpty()) {
      int atom = due.peek();
      if (inferences[atom] != null) {
        due.pop();
        continue;
      }
      Law law = requireNonNull(reasons[atom]);
      int literal = literals[positions[atom]];
      List<Inference> premises = new ArrayList<>();
      Set<Integer> needed = deciding(law, literal);
      for (int other : needed) {
        if (inferences[other] == null) {
          due.push(other);
        } else {
          premises.add(inferences[other]);
        }
      }
      if (premises.size() == needed.size()) {
        inferences[atom] = Inference.by(law, literal, premises);
      }
    }
    return requireNonNull(inferences[wanted]);
  }

  /** The earliest atoms that make the law fail, if the literal is taken to be false. */
  private Set<Integer> deciding(Law law, int concluded) {
    Set<Integer> atoms = new LinkedHashSet<>();
    collect(law.formula, concluded, atoms);
    atoms.remove(Math.abs(concluded));
    return atoms;
  }

  private void collect(Formula formula, int concluded, Set<Integer> atoms) {
    if (formula.literal != 0) {
      atoms.add(Math.abs(formula.literal));
      return;
    }
    long[] order = failures(formula, concluded);
    int end = enough(formula, order);
    long excess = -formula.spare - 1;
    for (int i = 0; i < end; i++) {
      excess += formula.weights[(int) order[i]];
    }
    BitSet kept = new BitSet();
    for (int i = end - 1; i >= 0; i--) {
      long weight = formula.weights[(int) order[i]];
      kept.set((int) order[i], weight > excess);
      excess -= weight > excess ? 0 : weight;
    }
    kept.stream().forEach(part -> collect(formula.parts[part], concluded, atoms));
  }

  /** When it became false. The concluded literal counts as false from the start. */
  private int failure(Formula formula, int concluded) {
    if (formula.literal == 0) {
      long[] order = failures(formula, concluded);
      int end = enough(formula, order);
      return end == 0 ? -1 : (int) (order[end - 1] >> Integer.SIZE);
    }
    if (Math.abs(formula.literal) == Math.abs(concluded)) {
      return formula.literal == concluded ? -1 : Integer.MAX_VALUE;
    }
    return formula.value(values) < 0 ? positions[Math.abs(formula.literal)] : Integer.MAX_VALUE;
  }

  /** For each part the time of its failure and its index, the earliest first. */
  private long[] failures(Formula formula, int concluded) {
    effort.spend(formula.parts.length);
    long[] order = new long[formula.parts.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = ((long) failure(formula.parts[i], concluded) << Integer.SIZE) | i;
    }
    Arrays.sort(order);
    return order;
  }

  private static int enough(Formula formula, long[] order) {
    int end = 0;
    for (long spare = formula.spare; spare >= 0; end++) {
      spare -= formula.weights[(int) order[end]];
    }
    return end;
  }
}
