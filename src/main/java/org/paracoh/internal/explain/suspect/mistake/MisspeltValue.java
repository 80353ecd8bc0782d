package org.paracoh.internal.explain.suspect.mistake;

import java.util.Locale;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Spelling;

/** A name or a string that is none of the values at its place, but nearly one. */
final class MisspeltValue implements Mistake {
  @Override
  public void look(Site site) {
    site.strangers()
        .forEach(
            (token, values) ->
                values.stream()
                    .filter(value -> resembles(token.text(), value))
                    .limit(3)
                    .forEach(
                        value ->
                            site.propose(
                                site.rule.isFact() ? Sign.LIKELY : Sign.PLAIN,
                                token.text()
                                    + " is none of the values here; "
                                    + value
                                    + " may be meant",
                                site.everywhere(token.text(), value))));
  }

  /** Names that differ in a number are not misspelt. One may be short for the other. */
  private static boolean resembles(String one, String other) {
    String own = one.replaceAll("[\"_ ]", "").toLowerCase(Locale.ROOT);
    String rival = other.replaceAll("[\"_ ]", "").toLowerCase(Locale.ROOT);
    return (own.equals(rival) && one.startsWith("\"") == other.startsWith("\""))
        || ((own + " " + rival).matches("\\D{3,} \\D{3,}")
            && (own.startsWith(rival) || rival.startsWith(own)))
        || Spelling.areNear(one.replaceAll("[\"\\d]", ""), other.replaceAll("[\"\\d]", ""));
  }
}
