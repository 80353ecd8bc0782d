package org.paracoh.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.paracoh.api.Semantics;

/** The definitions, tried on every pair of atom sets. It shares no code with the product. */
public final class BruteForce {
  /** True and believed atoms as bit masks. */
  public record Masks(int here, int gap) {
    public int there() {
      return here | gap;
    }
  }

  private BruteForce() {}

  /** Those that {@link #models} defines. */
  public static Semantics[] paperSemantics() {
    return new Semantics[] {Semantics.SEMI_EQUILIBRIUM, Semantics.SEMI_STABLE};
  }

  public static List<Pair> models(TinyProgram program, Semantics semantics) {
    return masks(program, semantics).stream()
        .map(model -> new Pair(program.namesOf(model.here()), program.namesOf(model.gap())))
        .toList();
  }

  public static List<Masks> masks(TinyProgram program, Semantics semantics) {
    List<Masks> candidates = candidates(program, semantics);
    List<Masks> minimal =
        candidates.stream()
            .filter(
                one ->
                    candidates.stream().noneMatch(other -> isStrictSubset(other.gap(), one.gap())))
            .toList();
    return minimal.stream()
        .filter(
            one ->
                minimal.stream()
                    .noneMatch(
                        other ->
                            other.gap() == one.gap() && cost(program, other) < cost(program, one)))
        .toList();
  }

  public static List<Masks> candidates(TinyProgram program, Semantics semantics) {
    List<TinyRule> rules = new ArrayList<>(program.rules());
    program.rules().stream()
        .filter(rule -> rule.bounds() != null)
        .forEach(rule -> rules.add(rule.constraint().orElseThrow()));
    boolean equilibrium = semantics == Semantics.SEMI_EQUILIBRIUM;
    List<Masks> candidates = new ArrayList<>();
    for (int there = 0; there < 1 << program.names().size(); there++) {
      if (equilibrium && !satisfies(rules, there, there, there)) {
        continue;
      }
      for (int here = 0; here <= there; here++) {
        if ((here & ~there) == 0
            && isMinimalModel(rules, here, there, equilibrium ? there : here)) {
          candidates.add(new Masks(here, there & ~here));
        }
      }
    }
    return candidates;
  }

  public static boolean isStrictSubset(int small, int large) {
    return small != large && (small & ~large) == 0;
  }

  /** Priorities are 0 and 1, and sums stay far below 1,000. */
  static int cost(TinyProgram program, Masks model) {
    return program.costs().stream()
        .filter(
            cost -> cost.body().stream().allMatch(sum -> sum.holds(model.here(), model.there())))
        .mapToInt(cost -> cost.weight() * (cost.priority() == 1 ? 1000 : 1))
        .sum();
  }

  private static boolean isMinimalModel(List<TinyRule> rules, int here, int there, int chosen) {
    return satisfies(rules, here, there, chosen)
        && IntStream.range(0, here)
            .noneMatch(
                fewer -> isStrictSubset(fewer, here) && satisfies(rules, fewer, there, chosen));
  }

  private static boolean satisfies(List<TinyRule> rules, int here, int there, int chosen) {
    for (TinyRule rule : rules) {
      boolean headHolds =
          rule.choice() ? (rule.headMask() & chosen & ~here) == 0 : (rule.headMask() & here) != 0;
      if (!headHolds && rule.bodyHolds(here, there)) {
        return false;
      }
    }
    return true;
  }
}
