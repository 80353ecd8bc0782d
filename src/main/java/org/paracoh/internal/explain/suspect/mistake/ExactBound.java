package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;
import org.paracoh.internal.source.term.Arithmetic;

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
        && (aggregate.leftTerm().has(0, "1") || aggregate.rightTerm().has(0, "1"));
  }

  private static void look(Literal literal, Aggregate aggregate, Site site) {
    boolean onLeft = aggregate.right().isEmpty();
    boolean both =
        !aggregate.left().isEmpty()
            && aggregate.leftTerm().text().equals(aggregate.rightTerm().text());
    Span bound = onLeft ? aggregate.leftTerm() : aggregate.rightTerm();
    boolean inHead = site.rule.head().contains(literal);
    boolean demanded = inHead || site.isConstraint() == (literal.nots() == 1);
    String relation = aggregate.leftRelation() + aggregate.rightRelation();
    if (!(demanded ? both || relation.matches("==?") : relation.equals("!="))) {
      return;
    }
    // "Exactly one" is the usual way to assign, and a number for each item comes from the data.
    boolean chooses = inHead && !site.isConstraint();
    boolean limit =
        !bound.has(0, "1")
            && !aggregate.function().startsWith("#sum")
            && (chooses || site.rule.head().isEmpty());
    boolean overall = bound.variables().containsAll(site.rule.globalVariables());
    boolean likely = overall ? !RuleParts.isNumber(bound) : !chooses && bound.variables().isEmpty();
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
    Token sign =
        onLeft ? aggregate.left().get(aggregate.left().size() - 1) : aggregate.right().get(0);
    Function<String, Splice> relating =
        own -> Splice.of(sign, onLeft ? Arithmetic.mirrored(own) : own);
    Splice noLower = new Splice(literal.core().start(), aggregate.core().start(), "");
    Splice noUpper = new Splice(aggregate.core().end(), literal.core().end(), "");
    site.propose(
        grade,
        reason + "; \"at most\" may be meant",
        both ? noLower : relating.apply(demanded ? "<=" : ">"));
    site.propose(
        chooses ? Sign.REMOTE : overall ? Sign.COMMON : Sign.RARE,
        reason + "; \"at least\" may be meant",
        both ? noUpper : relating.apply(demanded ? ">=" : "<"));
    boolean demandsAll =
        inHead
            && !chooses
            && aggregate.elements().size() > 1
            && bound.has(0, "" + aggregate.elements().size());
    if (demandsAll || (limit && chooses && !overall)) {
      Stream<Span> bounds = both ? Stream.of(aggregate.leftTerm(), bound) : Stream.of(bound);
      site.propose(
          demandsAll ? Sign.LIKELY : Sign.COMMON,
          reason + "; one may be meant",
          bounds.map(each -> Splice.of(each, "1")).toList());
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
        && (choice.leftTerm().has(0, "1") || choice.rightTerm().has(0, "1"));
  }
}
