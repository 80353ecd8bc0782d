package org.paracoh.internal.program;

import java.util.BitSet;
import java.util.List;
import org.paracoh.api.Size;

/**
 * A ground program. A weight body occurs only in a rule that defines a helper.
 *
 * @param costs the highest priority first
 * @param projection the atoms that tell models apart under {@code --project}
 * @param extended whether it has a choice rule or a weight body, which the paper does not cover
 * @param lines for ground input that is to be explained, the line of each rule
 */
public record GroundProgram(
    Atoms atoms,
    RuleStore rules,
    Helpers helpers,
    List<CostLevel> costs,
    BitSet projection,
    boolean extended,
    boolean disjunctive,
    int[] lines) {

  public Size size() {
    return new Size(atoms.count(), rules.size());
  }

  /** Other rules over the same atoms, without costs. */
  public GroundProgram withRules(RuleStore others) {
    return withRules(others, 0, new BitSet());
  }

  /** The same rules, with these costs. */
  public GroundProgram withCosts(List<CostLevel> levels) {
    return levels.isEmpty() && costs.isEmpty()
        ? this
        : new GroundProgram(
            atoms,
            rules,
            new Helpers(atoms, rules, levels),
            levels,
            projection,
            extended,
            disjunctive,
            lines);
  }

  /** The same with some ordinary atoms added, which leaves this program as it is. */
  public GroundProgram withRules(RuleStore others, int newAtoms, BitSet noLongerFacts) {
    Atoms more = newAtoms == 0 ? atoms : atoms.extendedBy(newAtoms, noLongerFacts);
    return new GroundProgram(
        more,
        others,
        new Helpers(more, others, List.of()),
        List.of(),
        projection,
        extended,
        disjunctive,
        new int[0]);
  }
}
