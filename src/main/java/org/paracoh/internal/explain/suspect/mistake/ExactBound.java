package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Bound;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Relation;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

/** An exact number where "at most" or "at least" was meant. */
final class ExactBound implements Mistake {
  @Override
  public void look(Site site) {
    RuleParts.aggregates(site.rule).forEach((literal, aggregate) -> look(literal, aggregate, site));
  }

  /** Whether it counts what an earlier choice has bounded, which then leaves some over. */
  private static boolean isSecondSide(Aggregate aggregate, Site site) {
    return !site.rule.globalVariables().isEmpty()
        && site.program.rules.stream()
            .takeWhile(rule -> !rule.statement().equals(site.rule.statement()))
            .filter(
                rule -> RuleParts.aggregates(rule).values().stream().anyMatch(Aggregate::hasGuards))
            .flatMap(rule -> RuleParts.derived(rule).stream())
            .anyMatch(atom -> site.isChosen(atom) && aggregate.core().contains(atom.name()))
        && !aggregate.function().startsWith("#sum")
        && hasBoundOne(aggregate);
  }

  private static void look(Literal literal, Aggregate aggregate, Site site) {
    List<Bound> bounds = Bound.of(aggregate);
    Optional<Bound> lower = Bound.of(aggregate, Relation.AT_LEAST);
    Optional<Bound> upper = Bound.of(aggregate, Relation.AT_MOST);
    boolean both =
        lower.isPresent()
            && upper.map(each -> each.term().key()).equals(lower.map(each -> each.term().key()));
    boolean inHead = site.rule.head().contains(literal);
    boolean demanded = inHead || site.isConstraint() == (literal.nots() == 1);
    boolean exact =
        bounds.size() == 1
            && bounds.get(0).relation() == (demanded ? Relation.EQUAL : Relation.UNEQUAL);
    if (!exact && !(both && demanded)) {
      return;
    }
    Node bound = bounds.get(0).term();
    // "Exactly one" is the usual way to assign, and a number for each item comes from the data.
    boolean chooses = inHead && !site.isConstraint();
    boolean limit =
        !bound.is("1")
            && !aggregate.function().startsWith("#sum")
            && (chooses || site.rule.head().isEmpty());
    boolean overall = bound.variables().containsAll(site.rule.globalVariables());
    boolean likely = overall ? !bound.isNumber() : !chooses && bound.variables().isEmpty();
    int offered = site.reach.shortfall(site.rule, literal, aggregate).orElse(0);
    Sign grade =
        limit && overall && offered > 0
            ? Sign.PLAIN
            : (limit && likely) || isSecondSide(aggregate, site)
                ? Sign.LIKELY
                : chooses && assigns(aggregate, site) ? Sign.RARE : Sign.COMMON;
    String reason =
        "this asks for exactly "
            + bound.text()
            + (offered > 0 ? ", where only " + offered + " can be had" : "");
    Function<Relation, Splice> keeping =
        kept ->
            both
                ? Bound.of(aggregate, kept.mirrored()).orElseThrow().dropping(aggregate)
                : bounds.get(0).relating(demanded ? kept : kept.opposite());
    site.propose(grade, reason + "; \"at most\" may be meant", keeping.apply(Relation.AT_MOST));
    site.propose(
        chooses ? Sign.REMOTE : overall ? Sign.COMMON : Sign.RARE,
        reason + "; \"at least\" may be meant",
        keeping.apply(Relation.AT_LEAST));
    boolean demandsAll =
        inHead
            && !chooses
            && aggregate.elements().size() > 1
            && bound.is("" + aggregate.elements().size());
    if (demandsAll || (limit && chooses && !overall)) {

      site.propose(
          demandsAll ? Sign.LIKELY : Sign.COMMON,
          reason + "; one may be meant",
          bounds.stream().map(each -> Splice.of(each.term(), "1")).toList());
    }
  }

  /** Whether it gives each thing of one domain a value of another, which is the usual way. */
  private static boolean assigns(Aggregate choice, Site site) {
    List<Literal> domains =
        Stream.concat(
                site.rule.body().stream(),
                choice.elements().stream().flatMap(each -> each.literals().stream().skip(1)))
            .toList();
    return !site.rule.body().isEmpty()
        && domains.size() > 1
        && domains.stream()
            .allMatch(each -> site.isData(each) && RuleParts.arguments(each).size() == 1)
        && site.rule.body().stream().noneMatch(site::isClock)
        && hasBoundOne(choice);
  }

  private static boolean hasBoundOne(Aggregate aggregate) {
    return Bound.of(aggregate).stream().anyMatch(bound -> bound.term().is("1"));
  }
}
