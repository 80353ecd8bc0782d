package org.paracoh.testing;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.paracoh.api.Semantics;

/** The definition of split models, tried on every candidate. It shares no code with the product. */
public final class SplitBruteForce {
  /** {@code violated} has a bit for each rule. */
  public record Split(int here, int gap, int violated) {}

  private SplitBruteForce() {}

  public static List<Split> models(TinyProgram program) {
    List<TinyRule> rules =
        program.rules().stream()
            .filter(rule -> !rule.head().isEmpty())
            .map(rule -> new TinyRule(rule.head(), rule.choice(), null, rule.body()))
            .toList();
    List<Split> candidates =
        BruteForce.candidates(
                new TinyProgram(program.names(), rules, List.of()), Semantics.SEMI_EQUILIBRIUM)
            .stream()
            .map(each -> new Split(each.here(), each.gap(), violated(program, each.there())))
            .toList();
    int[] reach = reach(rules, program.names().size());
    List<Split> models =
        candidates.stream()
            .filter(
                one ->
                    candidates.stream()
                        .noneMatch(
                            other ->
                                (other.gap() & ~one.gap()) == 0
                                    && (other.violated() & ~one.violated()) == 0
                                    && (other.gap() != one.gap()
                                        || other.violated() != one.violated())))
            .filter(
                one ->
                    IntStream.range(0, reach.length)
                        .noneMatch(atom -> canBelieveLess(one, atom, reach, candidates)))
            .toList();
    ToIntFunction<Split> cost =
        each -> BruteForce.cost(program, new BruteForce.Masks(each.here(), each.gap()));
    return models.stream()
        .filter(
            one ->
                models.stream()
                    .noneMatch(
                        other ->
                            other.gap() == one.gap()
                                && other.violated() == one.violated()
                                && cost.applyAsInt(other) < cost.applyAsInt(one)))
        .toList();
  }

  private static boolean canBelieveLess(
      Split model, int atom, int[] reach, List<Split> candidates) {
    int component =
        IntStream.range(0, reach.length)
            .filter(other -> TinyRule.has(reach[atom], other) && TinyRule.has(reach[other], atom))
            .map(other -> 1 << other)
            .sum();
    int below = reach[atom] & ~component;
    return candidates.stream()
        .anyMatch(
            other ->
                ((other.here() ^ model.here()) & below) == 0
                    && ((other.gap() ^ model.gap()) & below) == 0
                    && BruteForce.isStrictSubset(other.gap() & component, model.gap() & component));
  }

  /** For each atom, itself and all that it depends on. */
  private static int[] reach(List<TinyRule> rules, int atoms) {
    int[] reach = IntStream.range(0, atoms).map(atom -> 1 << atom).toArray();
    for (int round = 0; round < atoms; round++) {
      for (TinyRule rule : rules) {
        IntStream read =
            rule.body().stream().flatMap(sum -> sum.terms().stream()).mapToInt(TinyRule.Term::atom);
        int all =
            IntStream.concat(
                    read,
                    rule.choice() ? IntStream.empty() : rule.head().stream().mapToInt(atom -> atom))
                .map(atom -> reach[atom])
                .reduce(0, (a, b) -> a | b);
        rule.head().forEach(head -> reach[head] |= all);
      }
    }
    return reach;
  }

  public static int violated(TinyProgram program, int there) {
    return IntStream.range(0, program.rules().size())
        .filter(
            index ->
                program
                    .rules()
                    .get(index)
                    .constraint()
                    .filter(rule -> rule.bodyHolds(there, there))
                    .isPresent())
        .map(index -> 1 << index)
        .sum();
  }

  /** Prints seeded programs with their models, for comparison with another checker. */
  public static void main(String[] args) {
    for (int seed = 0; seed < Integer.parseInt(args[0]); seed++) {
      TinyProgram program = RandomPrograms.plain(seed);
      System.out.println(program.text().replace('\n', ' ') + "\t" + models(program));
    }
  }
}
