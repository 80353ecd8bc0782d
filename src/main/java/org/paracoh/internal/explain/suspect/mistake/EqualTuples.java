package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Splice;

/** Tuples of an aggregate that lack what tells them apart, and so count once. */
final class EqualTuples implements Mistake {
  @Override
  public void look(Site site) {
    for (Aggregate aggregate : RuleParts.aggregates(site.rule).values()) {
      List<Splice> splices = new ArrayList<>();
      boolean single = true;
      for (Aggregate.Element element : aggregate.elements()) {
        Set<String> missing = new LinkedHashSet<>();
        element.literals().forEach(literal -> missing.addAll(literal.core().variables()));
        missing.removeAll(site.rule.globalVariables());
        missing.removeAll(element.tuple().variables());
        if (aggregate.elements().stream()
                .filter(other -> Node.key(other.terms()).equals(Node.key(element.terms())))
                .count()
            > 1) {
          element.literals().stream()
              .limit(1)
              .filter(Literal::isAtom)
              .forEach(atom -> missing.add(atom.name()));
        }
        if (!missing.isEmpty() && !element.tuple().isEmpty()) {
          splices.add(Splice.after(element.tuple(), "," + String.join(",", missing)));
          single &= site.rule.globalVariables().containsAll(element.tuple().variables());
        }
      }
      boolean sum = aggregate.function().startsWith("#sum");
      if (!splices.isEmpty() && (sum || aggregate.function().equals("#count"))) {
        site.propose(
            single || (sum && aggregate.elements().get(0).terms().size() == 1)
                ? Sign.PLAIN
                : Sign.COMMON,
            "equal tuples count once; they may need a term that tells them apart",
            splices);
      }
    }
  }
}
