package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Splice;

/** A variable in lower case, which makes it a constant. */
final class ConstantForVariable implements Mistake {
  @Override
  public void look(Site site) {
    Set<String> names =
        new LinkedHashSet<>(site.program.definitions.unsetConstants(site.rule.statement()));
    site.strangers().keySet().forEach(token -> names.add(token.text()));
    Sorts.usesIn(site.rule).stream()
        .map(use -> use.token().text())
        .filter(word -> site.mentions(capital(word)))
        .forEach(names::add);
    names.removeIf(
        name -> !name.matches("[a-z]\\w*") || site.program.isValue(name) || site.rule.isFact());
    List<Splice> splices = new ArrayList<>();
    for (String name : names) {
      site.terms.stream()
          .filter(term -> term.is(name))
          .forEach(term -> splices.add(Splice.of(term, capital(name))));
      if (site.program.defined.contains(new Signature(name, 1))
          && !site.mentions(capital(name))
          && site.program.definitions.unsetConstants(site.rule.statement()).contains(name)) {
        splices.add(Splice.adding(site.rule, site.rule.body(), name + "(" + capital(name) + ")"));
      }
    }
    names.stream()
        .findFirst()
        .ifPresent(
            name ->
                site.propose(
                    site.mentions(capital(name)) || splices.size() > 1 ? Sign.PLAIN : Sign.COMMON,
                    name
                        + " is a constant, since it starts in lower case; the variable "
                        + capital(name)
                        + " may be meant",
                    splices));
  }

  private static String capital(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
