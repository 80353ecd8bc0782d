package org.paracoh.internal.explain.suspect.mistake;

import java.util.stream.IntStream;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Numbers;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** A distance counted in places, where the values lie further apart. */
final class WrongUnit implements Mistake {
  @Override
  public void look(Site site) {
    for (Literal literal : RuleParts.literals(site.rule)) {
      Span core = literal.isSimple() ? literal.core() : Span.EMPTY;
      int[] values =
          core.variables().stream()
              .flatMap(variable -> site.reach.of(site.rule, variable).stream())
              .filter(value -> value.matches("-?\\d{1,9}"))
              .mapToInt(Integer::parseInt)
              .distinct()
              .sorted()
              .toArray();
      int step =
          IntStream.range(1, values.length).map(i -> values[i] - values[i - 1]).min().orElse(0);
      for (int i = 1; i < core.size() && step > 0; i++) {
        boolean distance =
            core.has(i - 1, "+")
                || core.has(i - 1, "-")
                || (i == core.size() - 1 && core.contains("-"));
        int number =
            distance && core.has(i, Token.Kind.NUMBER) ? Numbers.parse(core.get(i).text()) : 0;
        if (number > 0 && number < step) {
          site.propose(
              Sign.PLAIN,
              "the values here differ by " + step + " or more, and never by " + number,
              Splice.of(core.get(i), "" + number * step));
        }
      }
    }
  }
}
