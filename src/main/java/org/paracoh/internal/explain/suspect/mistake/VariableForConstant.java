package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Splice;

/** A constant with a capital, which makes it a variable that stands for anything. */
final class VariableForConstant implements Mistake {
  @Override
  public void look(Site site) {
    List<Splice> splices = new ArrayList<>();
    for (Node variable : site.terms.stream().filter(site::isLoner).toList()) {
      String name = variable.text().toLowerCase(Locale.ROOT);
      Stream.of(name, '"' + variable.text() + '"')
          .filter(site.values(variable)::contains)
          .forEach(value -> splices.add(Splice.of(variable, value)));
    }
    splices.stream()
        .findFirst()
        .ifPresent(
            first ->
                site.propose(
                    first.text().matches("\\D{3,}") ? Sign.PLAIN : Sign.COMMON,
                    "a name with a capital is a variable, and matches any value; "
                        + first.text()
                        + " may be meant",
                    splices));
  }
}
