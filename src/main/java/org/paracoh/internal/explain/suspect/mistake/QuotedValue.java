package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** A string where a number or a name is needed, or the reverse. */
final class QuotedValue implements Mistake {
  @Override
  public void look(Site site) {
    List<Splice> splices = new ArrayList<>();
    site.strangers()
        .forEach(
            (token, values) ->
                values.stream()
                    .filter(
                        value ->
                            value.startsWith("\"") != token.text().startsWith("\"")
                                && bare(value).equals(bare(token.text())))
                    .limit(1)
                    .forEach(value -> splices.add(Splice.of(token, value))));
    boolean computes =
        (site.tokens.contains(Token.Kind.STRING) || !splices.isEmpty())
            && site.program.rules.stream().anyMatch(rule -> computesWithStrings(rule, site));
    splices.removeIf(splice -> computes && isQuotedNumber(splice.text()));
    if (!splices.isEmpty()) {
      String value = splices.get(0).text();
      site.propose(
          site.rule.isFact() ? Sign.LIKELY : Sign.PLAIN,
          "a string never equals a "
              + (bare(value).matches("\\d+") ? "number" : "name")
              + "; the value is written "
              + value
              + " elsewhere",
          splices);
      return;
    }
    site.tokens.tokens().stream()
        .filter(token -> isQuotedNumber(token.text()))
        .forEach(token -> splices.add(Splice.of(token, bare(token.text()))));
    if (!splices.isEmpty() && computes) {
      site.propose(
          Sign.PLAIN,
          "the program computes with these values, but in quotes they are strings and no numbers",
          splices);
    }
  }

  private static boolean computesWithStrings(SourceRule rule, Site site) {
    Stream<Span> computed =
        RuleParts.comparisons(rule).stream()
            .filter(
                each ->
                    each.isOrder()
                        || (each.literal().core().size() > 3 && !each.left().contains(",")))
            .map(each -> each.literal().core());
    Stream<Span> summed =
        RuleParts.aggregates(rule).values().stream()
            .filter(each -> each.function().startsWith("#sum"))
            .flatMap(each -> each.elements().stream())
            .map(Aggregate.Element::tuple);
    return Stream.concat(computed, summed)
        .flatMap(span -> span.variables().stream())
        .anyMatch(
            variable ->
                site.reach.of(rule, variable).stream().anyMatch(QuotedValue::isQuotedNumber));
  }

  private static boolean isQuotedNumber(String value) {
    return value.matches("\"\\$?(0|[1-9]\\d{0,8})\"");
  }

  private static String bare(String value) {
    return value.replaceAll("[\"_ $]", "").toLowerCase(Locale.ROOT);
  }
}
