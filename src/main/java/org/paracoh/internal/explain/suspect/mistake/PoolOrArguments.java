package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;

/** Commas where semicolons list values, or a semicolon that splits the whole list of arguments. */
final class PoolOrArguments implements Mistake {
  @Override
  public void look(Site site) {
    for (Occurrence each : site.rule.occurrences()) {
      Literal atom = each.atom();
      Signature own = RuleParts.predicate(atom);
      Signature single = new Signature(own.name(), 1);
      if (atom.signatures().size() > 1 && !atom.tuples().contains(Span.EMPTY)) {
        List<Span> first = RuleParts.arguments(atom);
        List<Span> last = atom.tuples().get(atom.tuples().size() - 1).split(Literal.COMMA);
        site.propose(
            Sign.PLAIN,
            "the ';' in "
                + atom.core().text()
                + " splits the whole list of arguments, unless it is in parentheses",
            Splice.before(first.get(first.size() - 1), "("),
            Splice.after(last.get(0), ")"));
      } else if (site.rule.isFact()
          && own.arity() > 1
          && !site.program.read.contains(own)
          && site.program.read.contains(single)
          && !site.program.defined.contains(single)) {
        site.propose(
            Sign.PLAIN,
            "with commas this is one fact of " + own + "; semicolons would give " + single,
            site.everywhere(",", ";"));
      }
    }
  }
}
