package org.paracoh.internal.gaps.split;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.paracoh.api.Semantics;
import org.paracoh.internal.diagnose.Constraints;
import org.paracoh.internal.diagnose.Softening;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Believable;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Layers;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.search.ModelCheck;
import org.paracoh.internal.search.Scope;
import org.paracoh.internal.search.Search;

/**
 * Finds split models. Each constraint gets an excuse that can only be believed, so a minimal gap is
 * a minimal set of beliefs and violations, and {@link LayerCheck} tests the rest of the definition.
 */
public final class SplitSearch {
  /** A minimal gap of the program with excuses, whose first candidate passes the check. */
  public record Start(Scope scope, Candidate candidate) {}

  private final Constraints constraints;
  private final GroundProgram rules;
  private final Function<GroundProgram, Search> searches;
  private final Layers layers;
  private final BitSet believable;
  private final boolean withholdsBeliefs;
  private final LayerCheck check;

  public SplitSearch(Constraints constraints, Function<GroundProgram, Search> searches) {
    this.constraints = constraints;
    this.searches = searches;
    rules = constraints.rules();
    layers = new Layers(rules);
    Believable all = Believable.of(rules, Semantics.SEMI_EQUILIBRIUM);
    believable = layers.troubled(all.atoms());
    withholdsBeliefs = !layers.troubled(all.withheld()).isEmpty();
    check = new LayerCheck(rules, layers, searches);
  }

  public ModelCheck check() {
    return check;
  }

  /** Whether an atom that may have to be believed cannot be. */
  public boolean withholdsBeliefs() {
    return withholdsBeliefs;
  }

  /**
   * Any minimal gap is tried first, as it nearly always passes. Empty only if beliefs are withheld.
   *
   * @param all whether the scope must hold every split model
   */
  public Optional<Start> first(
      boolean all, BiConsumer<GroundProgram, Candidate> progress, Stop stop) {
    Optional<Start> quick =
        new Scope(searches.apply(rules), () -> believable)
            .within(believable)
            .reportingTo(candidate -> progress.accept(rules, candidate))
            .minimal(stop)
            .map(candidate -> fewestViolations(candidate, all, progress, stop));
    boolean fails =
        quick
            .flatMap(
                start ->
                    check
                        .forGap(start.candidate().gap())
                        .flatMap(test -> test.objection(start.candidate(), stop)))
            .isPresent();
    return fails
        ? bottomUp(stop).map(candidate -> fewestViolations(candidate, all, progress, stop))
        : quick;
  }

  /** Minimizes the gap one level at a time. Every candidate with the result passes the check. */
  private Optional<Candidate> bottomUp(Stop stop) {
    // A level where nothing is read under "not" has no choice to make, and joins the next one.
    TreeSet<Integer> stages =
        Bits.common(believable, rules.helpers().readThere()).stream()
            .map(layers::level)
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    stages.add(Integer.MAX_VALUE);
    Optional<Candidate> found = Optional.of(new Candidate(new BitSet(), new BitSet()));
    int done = -1;
    for (int stage : stages) {
      BitSet settled = found.orElseThrow().gap();
      BitSet open = Bits.copy(settled);
      int lowest = done + 1;
      believable.stream()
          .filter(atom -> layers.level(atom) >= lowest && layers.level(atom) <= stage)
          .forEach(open::set);
      found = new Scope(searches.apply(upTo(stage)), () -> open).containing(settled).minimal(stop);
      if (found.isEmpty()) {
        return found;
      }
      done = stage;
    }
    return found;
  }

  private GroundProgram upTo(int level) {
    RuleStore lower = new RuleStore();
    BitSet facts = rules.atoms().facts();
    rules
        .rules()
        .forEach(
            rule -> {
              int[] heads =
                  Arrays.stream(rule.head.toArray())
                      .filter(
                          atom -> layers.level(atom) <= level || (rule.isFact() && facts.get(atom)))
                      .toArray();
              if (heads.length > 0 || rule.head.isEmpty()) {
                rule.head.clear();
                rule.head.add(heads);
                lower.add(rule);
              }
            });
    return rules.withRules(lower);
  }

  private Start fewestViolations(
      Candidate start, boolean all, BiConsumer<GroundProgram, Candidate> progress, Stop stop) {
    progress.accept(rules, start);
    Softening softening = Softening.of(constraints, start, all);
    GroundProgram program = softening.program().withCosts(constraints.whole().costs());
    Scope whole =
        new Scope(searches.apply(program), () -> Bits.union(believable, softening.excuses()))
            .withSubsets(softening.excusesByGroup());
    Candidate best =
        whole
            .within(Bits.union(start.gap(), softening.excuses()))
            .containing(start.gap())
            .startingFrom(softening.excused(start))
            .reportingTo(candidate -> progress.accept(program, candidate))
            .minimal(stop)
            .orElseThrow(whole.search()::lostAnswer);
    return new Start(whole, best);
  }
}
