package org.paracoh.internal.explain.story.argue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Support;
import org.paracoh.internal.explain.story.theory.Theory;

/**
 * Refutes some laws in the way that a person would: by what follows at once, then by a shortage or
 * by cases that fail at once, and only then by cases within cases.
 */
public final class Prover {
  /** Inferences in the cases of one round. Along a chain, each atom has a case as long as it. */
  private static final int MOST_HELD = 50_000;

  private static final int DEEPEST = 40;

  private final Theory theory;
  private final Trail trail;
  private final Effort effort;
  private final Manner manner;

  /**
   * Choices that change how long the argument is.
   *
   * @param nests whether a case may have cases
   * @param wide whether all the cases that fail at once are used together, or the simplest first
   * @param whole whether every option of a demand gets a case, also the last that is left
   * @param opening which of the tightest demands is split first
   */
  public record Manner(boolean nests, boolean wide, boolean whole, int opening) {}

  private Prover(Theory theory, List<Law> laws, Manner manner, Effort effort) {
    this.theory = theory;
    this.manner = manner;
    this.effort = effort;
    trail = new Trail(theory, laws, effort);
  }

  /** Empty if none is found within so many steps of work. */
  public static Optional<Inference> refute(
      Theory theory, List<Law> laws, Manner manner, Effort effort, long steps) {
    effort.allow(steps);
    try {
      Prover prover = new Prover(theory, laws, manner, effort);
      return Optional.ofNullable(
          prover.trail.begin() == null ? prover.refute(0) : prover.trail.shortestContradiction());
    } catch (Effort.Spent e) {
      return Optional.empty();
    }
  }

  private @Nullable Inference refute(int depth) {
    for (boolean first = true; depth < DEEPEST; first = false) {
      Inference found = first ? null : trail.shortestContradiction();
      Law failed = found == null ? trail.propagate(Integer.MAX_VALUE) : null;
      if (failed != null) {
        found =
            failed.kind == Law.Kind.LOOP
                ? trail.contradiction(failed)
                : trail.shortestContradiction();
      }
      if (found != null) {
        return found;
      }
      effort.spend(8 * trail.laws.size());
      List<Quota> quotas = Quota.of(trail);
      found = new Pigeonhole(trail, quotas, depth, effort).find();
      if (found != null) {
        return found;
      }
      int[] reach = new int[trail.values.length];
      List<Inference> cases = failingAtOnce(depth, reach);
      if (cases.isEmpty() && manner.nests()) {
        cases = split(options(quotas, reach, depth), depth);
      }
      if (cases.isEmpty() || cases.get(0).kind != Inference.Kind.CASE) {
        return cases.isEmpty() ? null : cases.get(0);
      }
      cases.stream().filter(each -> trail.isOpen(each.literal)).forEach(trail::establish);
    }
    return null;
  }

  /** Supposing that a chosen atom holds reads best, so the others get their turn only after it. */
  private List<Inference> failingAtOnce(int depth, int[] reach) {
    List<Inference> cases = new ArrayList<>();
    int held = 0;
    for (int turn = 0; turn < 3 && cases.isEmpty(); turn++) {
      for (int atom = 1; atom < reach.length; atom++) {
        int literal = turn < 2 ? atom : -atom;
        if (trail.isOpen(atom)
            && trail.matters(literal)
            && (turn == 2 || isChosen(atom) == (turn == 0))) {
          int mark = trail.size();
          Inference supposed = Inference.supposing(literal, depth);
          trail.establish(supposed);
          Law failed = trail.propagate(Integer.MAX_VALUE);
          if (failed != null) {
            cases.add(Inference.closing(List.of(supposed), trail.contradiction(failed)));
          }
          held += failed == null ? 0 : trail.size() - mark;
          reach[atom] += trail.size() - mark;
          trail.undo(mark);
          if (held > MOST_HELD) {
            return cases;
          }
        }
      }
    }
    if (!manner.wide() && !cases.isEmpty()) {
      int least = cases.stream().mapToInt(Prover::statements).min().orElseThrow();
      cases.removeIf(each -> statements(each) > least);
    }
    return cases;
  }

  private boolean isChosen(int atom) {
    for (Support support : theory.supports(atom)) {
      if (support.chosen()) {
        return true;
      }
    }
    return false;
  }

  /** How many turns from one statement to another a case takes. */
  private static int statements(Inference failing) {
    Map<Inference, Integer> lengths = new HashMap<>();
    int length = 0;
    for (Inference each : failing.inside) {
      length = 0;
      for (Inference premise : each.premises) {
        length = Math.max(length, lengths.getOrDefault(premise, 0));
      }
      length += each.law != null && each.law.isConstraint() ? 1 : 0;
      lengths.put(each, length);
    }
    return length;
  }

  /** The literals to refute one by one: those of a tight demand, or else the most telling atom. */
  private int[] options(List<Quota> quotas, int[] reach, int depth) {
    List<Quota> demands = new ArrayList<>(quotas);
    demands.removeIf(quota -> !quota.isDemand());
    demands.sort(
        Comparator.comparingInt(Quota::spare)
            .thenComparingInt(
                quota -> -Arrays.stream(quota.literals()).map(atom -> reach[atom]).sum()));
    if (!demands.isEmpty()) {
      Quota chosen = demands.get(depth == 0 ? manner.opening() % demands.size() : 0);
      return Arrays.copyOf(chosen.literals(), chosen.spare() + (manner.whole() ? 1 : 0));
    }
    int best = 0;
    for (int atom = 1; atom < reach.length; atom++) {
      best = reach[atom] > reach[best] ? atom : best;
    }
    return best == 0 ? new int[0] : new int[] {best};
  }

  /** A case for each option, or else one contradiction that needs none; nothing if one survives. */
  private List<Inference> split(int[] options, int depth) {
    List<Inference> cases = new ArrayList<>();
    for (int option : options) {
      int mark = trail.size();
      Inference supposed = Inference.supposing(option, depth);
      trail.establish(supposed);
      Inference refutation = refute(depth + 1);
      trail.undo(mark);
      if (refutation == null || (refutation.depths & supposed.depths) == 0) {
        return refutation == null ? List.of() : List.of(refutation);
      }
      cases.add(Inference.closing(List.of(supposed), refutation));
    }
    return cases;
  }
}
