package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;

/** A variable that occurs only inside braces, so that all its values are counted together. */
final class LocalForGlobal implements Mistake {
  @Override
  public void look(Site site) {
    RuleParts.aggregates(site.rule).values().stream()
        .filter(aggregate -> aggregate.hasGuards() && !aggregate.elements().isEmpty())
        .forEach(aggregate -> look(aggregate, site));
  }

  private static void look(Aggregate aggregate, Site site) {
    SourceRule rule = site.rule;
    Span tuple = aggregate.elements().get(0).tuple();
    List<Literal> literals = aggregate.elements().get(0).literals();
    boolean alone = aggregate.elements().size() == 1;
    Set<String> locals = new LinkedHashSet<>();
    literals.forEach(each -> locals.addAll(each.core().variables()));
    locals.removeAll(rule.globalVariables());
    locals.removeAll(tuple.variables());
    if (locals.size() == 1 && alone && tuple.isEmpty()) {
      // Nothing would be left to count.
      return;
    }
    // Elements that share a variable which nothing binds look as if they spoke of one thing.
    boolean shared = literals.size() == 1 && !alone && tuple.isEmpty();
    Sign grade =
        !rule.globalVariables().isEmpty() ? Sign.COMMON : shared ? Sign.PLAIN : Sign.LIKELY;
    if (literals.size() > 3 && alone && RuleParts.derived(rule).contains(literals.get(0))) {
      int last = literals.size() - 1;
      String outer = RuleParts.joined(literals.subList(1, last));
      site.propose(
          grade,
          "the bounds hold for all of " + outer + " together; these may belong in the body",
          new Splice(literals.get(1).whole().start(), literals.get(last).whole().start(), ""),
          Splice.adding(rule, rule.body(), outer));
    }
    for (String variable : locals) {
      Optional<Literal> own =
          literals.stream()
              .skip(1)
              .filter(each -> site.isData(each) && Node.key(each.terms()).equals(variable))
              .findFirst();
      Optional<Signature> domain =
          own.map(RuleParts::predicate)
              .or(() -> site.reach.domainOf(site.reach.of(rule, variable)));
      if (domain.isPresent()) {
        String atom = domain.get().name() + "(" + variable + ")";
        List<Splice> splices = new ArrayList<>(List.of(Splice.adding(rule, rule.body(), atom)));
        own.ifPresent(each -> splices.add(Splice.dropping(rule, literals, each)));
        site.propose(
            grade,
            variable
                + " is local to the braces, so all its values are counted together; "
                + atom
                + " may belong in the body",
            splices);
      }
    }
    if (literals.size() == 2
        && alone
        && rule.body().size() == 1
        && site.isData(literals.get(1))
        && site.isData(rule.body().get(0))) {
      Span inner = literals.get(1).whole();
      Span outer = rule.body().get(0).whole();
      site.propose(
          Sign.COMMON,
          "the bounds hold for each " + outer.text() + "; each " + inner.text() + " may be meant",
          Splice.of(inner, outer.text()),
          Splice.of(outer, inner.text()));
    }
  }
}
