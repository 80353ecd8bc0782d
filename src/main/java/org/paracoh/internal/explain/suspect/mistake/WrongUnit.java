package org.paracoh.internal.explain.suspect.mistake;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Shape;
import org.paracoh.internal.source.syntax.Splice;

/** A distance counted in places, where the values lie further apart. */
final class WrongUnit implements Mistake {
  private static final Shape SHIFT = Shape.of("Any+Num", "Any-Num");

  @Override
  public void look(Site site) {
    for (Literal literal :
        RuleParts.literals(site.rule).stream().filter(Literal::isSimple).toList()) {
      int[] values =
          literal.core().variables().stream()
              .flatMap(variable -> site.reach.of(site.rule, variable).stream())
              .filter(Site::isInteger)
              .mapToInt(Integer::parseInt)
              .distinct()
              .sorted()
              .toArray();
      int step =
          IntStream.range(1, values.length).map(i -> values[i] - values[i - 1]).min().orElse(0);
      distances(literal)
          .filter(distance -> distance.number() > 0 && distance.number() < step)
          .forEach(
              distance ->
                  site.propose(
                      Sign.PLAIN,
                      "the values here differ by "
                          + step
                          + " or more, and never by "
                          + distance.text(),
                      Splice.of(distance, "" + distance.number() * step)));
    }
  }

  /** The numbers that are added, taken off, or compared with a difference. */
  private static Stream<Node> distances(Literal literal) {
    return Stream.concat(
        SHIFT.among(RuleParts.terms(literal).flatMap(Node::all).toList()).stream()
            .map(shift -> shift.get("Num")),
        Comparison.of(literal).flatMap(each -> each.about(Node::isNumber)).stream()
            .filter(each -> each.object().all().anyMatch(term -> term.applies("-")))
            .map(Comparison::subject));
  }
}
