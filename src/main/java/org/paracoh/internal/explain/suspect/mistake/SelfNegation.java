package org.paracoh.internal.explain.suspect.mistake;

import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

/** A rule that needs the absence of its own head, where that of another atom was meant. */
final class SelfNegation implements Mistake {
  @Override
  public void look(Site site) {
    Literal head = RuleParts.plainHead(site.rule).orElse(null);
    for (Literal literal : site.rule.body()) {
      if (head == null || literal.nots() != 1 || !literal.coreKey().equals(head.coreKey())) {
        continue;
      }
      Signature own = RuleParts.predicate(head);
      String reason = head.core().text() + " can be derived only while it is absent";
      for (Signature other : site.program.defined) {
        boolean opposed =
            site.program.definitions.rulesFor(other).stream()
                .flatMap(rule -> rule.body().stream())
                .anyMatch(
                    each ->
                        each.nots() == 1 && each.isAtom() && RuleParts.predicate(each).equals(own));
        if (other.arity() == own.arity() && !other.equals(own)) {
          site.propose(
              opposed ? Sign.PLAIN : Sign.RARE,
              reason + "; " + other + " may be meant after 'not'",
              Splice.of(literal.core().slice(0, literal.nameIndex() + 1), other.name()));
        }
      }
      site.propose(
          Sign.COMMON,
          reason + "; a choice may be meant",
          Splice.of(head.whole(), "{ " + head.whole().text() + " }"),
          Splice.dropping(site.rule, site.rule.body(), literal));
    }
  }
}
