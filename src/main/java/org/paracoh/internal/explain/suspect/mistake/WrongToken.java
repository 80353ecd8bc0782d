package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Numbers;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Spelling;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** Blind: another number, relation, sign or variable, or arguments in another order. */
final class WrongToken implements Mistake {
  private static final List<String> RELATIONS = List.of("=", "!=", "<", "<=", ">", ">=");
  private static final Set<String> NEAR =
      Set.of(
          "= !=", "!= =", "!= <", "< <=", "< >", "<= <", "<= >=", "> >=", "> <", ">= >", ">= <=");
  private static final Map<String, String> OTHER_OPERATOR =
      Map.of("+", "-", "-", "+", "*", "+", "/", "\\", "\\", "/", "#min", "#max", "#max", "#min");
  private static final int MOST_ARGUMENTS = 12;

  @Override
  public void look(Site site) {
    Span tokens = site.tokens;
    List<Token> loners = Sorts.loners(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.kind() == Token.Kind.NUMBER) {
        numbers(i, site);
      } else if (Literal.RELATIONS.contains(token.text())) {
        relations(i, site);
      } else if (OTHER_OPERATOR.containsKey(token.text())
          && (!token.is("-") || (i > 0 && tokens.get(i - 1).endsTerm()))) {
        site.replace(
            token.is("*") || token.is("+") || token.is("-") ? Sign.RARE : Sign.COMMON,
            token,
            OTHER_OPERATOR.get(token.text()));
      } else if (token.is("(")) {
        tokens
            .from(i)
            .slice(1, tokens.from(i).find(Set.of(")")))
            .split(Set.of(";"))
            .forEach(tuple -> swaps(tuple, site));
      } else if (token.kind() == Token.Kind.VARIABLE || token.is("_")) {
        site.replace(Sign.REMOTE, token, loners.contains(token) ? token.text() : "_");
        tokens
            .variables()
            .forEach(
                other ->
                    site.replace(
                        loners.contains(token) && Spelling.areNear(token.text(), other)
                            ? Sign.LIKELY
                            : Sign.REMOTE,
                        token,
                        other));
      }
    }
    RuleParts.aggregates(site.rule).values().stream()
        .filter(each -> !each.function().equals("#count"))
        .forEach(each -> each.elements().forEach(element -> swaps(element.tuple(), site)));
  }

  private static void numbers(int at, Site site) {
    Token token = site.tokens.get(at);
    int value = Numbers.parse(token.text());
    // Ranges start at 0 or 1, and people mix the two up.
    boolean starts = site.tokens.has(at + 1, "..") && value <= 1;
    site.replace(
        !starts ? Sign.RARE : value == 0 ? Sign.COMMON : Sign.REMOTE, token, "" + (value + 1));
    if (value == 1
        && at > 1
        && site.tokens.get(at - 2).endsTerm()
        && (site.tokens.has(at - 1, "+") || site.tokens.has(at - 1, "-"))) {
      Span shift = site.tokens.slice(at - 1, at + 1);
      site.propose(
          Sign.COMMON,
          "the '" + shift.text() + "' may not belong here",
          new Splice(site.tokens.get(at - 2).end(), shift.end(), ""));
    } else if (value
        > (at == 0 || (site.tokens.has(at - 2, "}") && RuleParts.isChoice(site.rule)) ? 1 : 0)) {
      // A bound of 0 empties a choice, or is none, which ExactBound tries.
      site.replace(starts ? Sign.COMMON : Sign.RARE, token, "" + (value - 1));
    }
  }

  /** Nobody means "any number but this" as the bound of a choice. */
  private static void relations(int at, Site site) {
    Token token = site.tokens.get(at);
    boolean atBraces = site.tokens.has(at - 1, "}") || site.tokens.has(at + 1, "{");
    boolean boundsChoice =
        atBraces
            && site.rule.head().stream().anyMatch(head -> head.aggregate() != null)
            && token.start() < site.rule.headSpan().end();
    String own = token.is("==") ? "=" : token.is("<>") ? "!=" : token.text();
    boolean demandsTotal = own.equals("!=") && (atBraces || site.tokens.has(at + 2, "{"));
    boolean counted =
        RuleParts.aggregates(site.rule).values().stream()
            .anyMatch(
                each ->
                    site.isConstraint()
                        && each.function().isEmpty()
                        && each.core().tokens().contains(token));
    RELATIONS.stream()
        .filter(
            other ->
                !other.equals(own)
                    && !(boundsChoice && (other.equals("!=") || own.equals("=")))
                    && (!demandsTotal || other.equals("=")))
        .forEach(
            other ->
                site.replace(
                    NEAR.contains(own + " " + other) && !counted && !demandsTotal
                        ? Sign.COMMON
                        : Sign.RARE,
                    token,
                    other));
  }

  private static void swaps(Span tuple, Site site) {
    List<Span> arguments = tuple.split(Literal.COMMA);
    for (int i = 1;
        i < Math.min(arguments.size(), MOST_ARGUMENTS) && !arguments.contains(Span.EMPTY);
        i++) {
      Span first = arguments.get(i - 1);
      Span second = arguments.get(i);
      site.propose(
          site.rule.isFact() ? gradeInFact(first, second, i, site) : Sign.COMMON,
          "the arguments '"
              + first.text()
              + "' and '"
              + second.text()
              + "' may be in the wrong order",
          Splice.of(first, second.text()),
          Splice.of(second, first.text()));
    }
  }

  /** By whether the other facts have such values in the other place. */
  private static Sign gradeInFact(Span first, Span second, int at, Site site) {
    Signature own = RuleParts.predicate(site.rule.head().get(0));
    Set<String> before = at < own.arity() ? site.reach.at(own, at - 1) : Set.of();
    if (before.size() < 2
        || before.contains(second.text())
        || site.reach.at(own, at).contains(first.text())) {
      return Sign.COMMON;
    }
    boolean numbers = RuleParts.isNumber(second);
    return before.stream().noneMatch(value -> value.matches("\\d+") == numbers)
        ? Sign.REMOTE
        : RuleParts.isNumber(first) == numbers ? Sign.RARE : Sign.LIKELY;
  }
}
