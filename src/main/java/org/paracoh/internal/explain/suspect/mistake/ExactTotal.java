package org.paracoh.internal.explain.suspect.mistake;

import java.util.Optional;
import java.util.stream.Stream;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.term.Arithmetic;

/** A sum or a count that is set equal to its limit, where "at most" was meant. */
final class ExactTotal implements Mistake {
  @Override
  public void look(Site site) {
    for (Comparison each : RuleParts.comparisons(site.rule)) {
      boolean demanded = site.rule.head().contains(each.literal()) || !site.isConstraint();
      Optional<Span> total =
          Stream.of(each.left(), each.right()).filter(side -> isTotal(side, site)).findFirst();
      if (total.isPresent() && (demanded ? each.isEquation() : each.isInequality())) {
        String atMost = demanded ? "<=" : ">";
        site.propose(
            Sign.LIKELY,
            "this asks for an exact total; \"at most\" may be meant",
            Splice.of(
                each.relation(),
                total.get().equals(each.left()) ? atMost : Arithmetic.mirrored(atMost)));
      }
    }
  }

  /**
   * Whether it is a variable that an aggregate sets, here or in the rule for an atom that is read.
   */
  static boolean isTotal(Span term, Site site) {
    return RuleParts.isVariable(term)
        && (assigns(site.rule, term)
            || RuleParts.read(site.rule).stream()
                .filter(
                    atom ->
                        !site.isData(atom) && atom.core().has(atom.core().size() - 2, term.text()))
                .flatMap(
                    atom -> site.program.definitions.rulesFor(RuleParts.predicate(atom)).stream())
                .anyMatch(
                    rule ->
                        RuleParts.plainHead(rule)
                            .filter(head -> assigns(rule, head.core()))
                            .isPresent()));
  }

  private static boolean assigns(SourceRule rule, Span term) {
    return RuleParts.aggregates(rule).values().stream()
        .filter(Aggregate::assigns)
        .anyMatch(
            each ->
                term.contains(each.leftTerm().text()) || term.contains(each.rightTerm().text()));
  }
}
