package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Spelling;
import org.paracoh.internal.source.syntax.Splice;

/** A value that is none of those at its place but nearly one, or a number in quotes. */
final class MisspeltValue implements Mistake {
  private static final int MOST_RIVALS = 3;

  @Override
  public void look(Site site) {
    Sign grade = site.rule.isFact() ? Sign.LIKELY : Sign.PLAIN;
    List<Splice> requoted = new ArrayList<>();
    site.strangers()
        .forEach(
            (token, values) -> {
              String own = token.text();
              values.stream()
                  .filter(
                      value -> isString(value) != isString(own) && bare(value).equals(bare(own)))
                  .limit(1)
                  .forEach(value -> requoted.add(Splice.of(token, value)));
              values.stream()
                  .filter(value -> resembles(own, value))
                  .limit(MOST_RIVALS)
                  .forEach(
                      value ->
                          site.propose(
                              grade,
                              own + " is none of the values here; " + value + " may be meant",
                              site.everywhere(own, value)));
            });
    quotes(requoted, grade, site);
  }

  /** Numbers that are computed with lose their quotes. Other values are written as elsewhere. */
  private static void quotes(List<Splice> requoted, Sign grade, Site site) {
    List<Splice> unquoted =
        site.terms.stream()
            .filter(term -> isQuotedNumber(term.name()))
            .map(term -> Splice.of(term, bare(term.name())))
            .toList();
    boolean computes =
        !(requoted.isEmpty() && unquoted.isEmpty())
            && site.program.rules.stream().anyMatch(rule -> computesWithStrings(rule, site));
    requoted.removeIf(splice -> computes && isQuotedNumber(splice.text()));
    if (!requoted.isEmpty()) {
      String value = requoted.get(0).text();
      site.propose(
          grade,
          "a string never equals a %s; the value is written %s elsewhere"
              .formatted(Site.isInteger(bare(value)) ? "number" : "name", value),
          requoted);
    } else if (computes && !unquoted.isEmpty()) {
      site.propose(
          Sign.PLAIN,
          "the program computes with these values, but in quotes they are strings and no numbers",
          unquoted);
    }
  }

  private static boolean computesWithStrings(SourceRule rule, Site site) {
    return Stream.of(
            RuleParts.terms(rule).stream()
                .filter(term -> term.kind() == Node.Kind.OPERATION && term.parts().size() == 2),
            RuleParts.comparisons(rule).stream()
                .filter(each -> each.relation().isOrder())
                .flatMap(each -> each.sides().stream()),
            RuleParts.aggregates(rule).values().stream()
                .filter(each -> each.function().startsWith("#sum"))
                .flatMap(each -> each.elements().stream())
                .flatMap(element -> element.terms().stream().limit(1)))
        .flatMap(terms -> terms.flatMap(term -> term.variables().stream()))
        .flatMap(variable -> site.reach.of(rule, variable).stream())
        .anyMatch(MisspeltValue::isQuotedNumber);
  }

  /** Names that differ in a number are not misspelt. One may be short for the other. */
  private static boolean resembles(String one, String other) {
    String own = bare(one);
    String rival = bare(other);
    return own.equals(rival)
        ? isString(one) == isString(other)
        : ((own + " " + rival).matches("\\D{3,} \\D{3,}")
                && (own.startsWith(rival) || rival.startsWith(own)))
            || Spelling.areNear(one.replaceAll("[\"\\d]", ""), other.replaceAll("[\"\\d]", ""));
  }

  private static boolean isString(String value) {
    return value.startsWith("\"");
  }

  private static boolean isQuotedNumber(String value) {
    return isString(value) && bare(value).matches("0|[1-9]\\d{0,8}");
  }

  /** Without quotes, blanks, underscores, capitals, and a currency's sign. */
  private static String bare(String value) {
    return Text.fromBytes(value).replaceAll("[\"_ \\p{Sc}]", "").toLowerCase(Locale.ROOT);
  }
}
