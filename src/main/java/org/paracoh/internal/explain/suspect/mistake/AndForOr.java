package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

/** Alternatives in one body, where a comma and a semicolon both mean "and". */
final class AndForOr implements Mistake {
  @Override
  public void look(Site site) {
    List<Literal> body = site.rule.body();
    for (int i = 1; i < body.size() && RuleParts.plainHead(site.rule).isPresent(); i++) {
      Literal one = body.get(i - 1);
      Literal other = body.get(i);
      boolean semicolon =
          site.rule
              .statement()
              .file()
              .text()
              .substring(one.whole().end(), other.whole().start())
              .contains(";");
      boolean twins =
          one.isAtom() && other.isAtom() && one.name().equals(other.name()) && !site.isData(one);
      boolean exclusive =
          Comparison.of(one).isPresent()
              && Comparison.of(other).isPresent()
              && one.core().variables().equals(other.core().variables())
              && site.idleParts().stream().anyMatch(idle -> !idle.always());
      if (one.isSimple() && (semicolon || twins || exclusive)) {
        site.propose(
            exclusive ? Sign.PLAIN : semicolon ? Sign.LIKELY : Sign.COMMON,
            "the body needs both "
                + one.whole().text()
                + " and "
                + other.whole().text()
                + "; if either is enough, each needs a rule of its own",
            Splice.dropping(site.rule, body, other),
            Splice.after(
                site.rule.statement(),
                Splice.apply(
                    site.rule.statement(), List.of(Splice.dropping(site.rule, body, one)))));
      }
    }
  }
}
