package org.paracoh.internal.explain.suspect.mistake;

import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

/** {@code -p} where {@code not p} was meant. It holds only where a rule derives it. */
final class StrongNegation implements Mistake {
  @Override
  public void look(Site site) {
    for (Literal atom : RuleParts.read(site.rule)) {
      Signature own = RuleParts.predicate(atom);
      if (atom.nameIndex() == 1
          && !site.program.defined.contains(own)
          && site.program.defined.contains(new Signature(own.name().substring(1), own.arity()))) {
        site.propose(
            Sign.PLAIN,
            "nothing derives "
                + own
                + ", and '-' does not mean that an atom is absent, as 'not' does",
            Splice.of(atom.whole(), (atom.nots() == 0 ? "not " : "") + atom.core().from(1).text()));
      }
    }
  }
}
