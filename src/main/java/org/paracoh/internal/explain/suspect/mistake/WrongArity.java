package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

/** An atom with one argument more or fewer than its predicate has elsewhere. */
final class WrongArity implements Mistake {
  @Override
  public void look(Site site) {
    for (Occurrence each : site.rule.occurrences()) {
      Signature own = RuleParts.predicate(each.atom());
      Set<Signature> partners = each.derived() ? site.program.read : site.program.defined;
      List<String> fillers = new ArrayList<>(site.variables());
      fillers.removeAll(each.atom().core().variables());
      fillers.addAll(0, each.derived() ? List.of() : List.of("_"));
      for (Signature other : partners.contains(own) ? Set.<Signature>of() : partners) {
        int more = other.name().equals(own.name()) ? other.arity() - own.arity() : 0;
        boolean rarer =
            site.program.mentions(own) < site.program.mentions(other) + (each.derived() ? 0 : 1);
        for (int at = Math.min(own.arity(), other.arity()); at >= 0 && Math.abs(more) == 1; at--) {
          for (String filler : more > 0 ? fillers : List.of("")) {
            site.propose(
                rarer ? Sign.PLAIN : Sign.LIKELY,
                (each.derived() ? "nothing reads " : "nothing derives ")
                    + own
                    + "; "
                    + other
                    + " may be meant",
                respell(site, own, at, filler));
          }
        }
      }
    }
  }

  /** An empty filler takes the argument away. */
  private static List<Splice> respell(Site site, Signature predicate, int at, String filler) {
    List<Splice> splices = new ArrayList<>();
    for (Occurrence each : site.rule.occurrences()) {
      List<String> arguments =
          new ArrayList<>(each.atom().terms().stream().map(Node::text).toList());
      if (each.atom().tuples().size() == 1 && RuleParts.predicate(each.atom()).equals(predicate)) {
        arguments.add(at, filler);
        arguments.subList(at, filler.isEmpty() ? at + 2 : at).clear();
        splices.add(Splice.of(each.atom().core(), RuleParts.atom(predicate.name(), arguments)));
      }
    }
    return splices;
  }
}
