package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Shape;
import org.paracoh.internal.source.syntax.Spelling;
import org.paracoh.internal.source.syntax.Splice;

/** Blind: another number, operator or variable, or arguments in another order. */
final class WrongTerm implements Mistake {
  private static final Map<String, String> OTHER_OPERATOR =
      Map.of("+", "-", "-", "+", "*", "+", "/", "\\", "\\", "/", "#min", "#max", "#max", "#min");
  private static final Shape RANGE = Shape.of("0..Any", "1..Any");
  private static final Shape SHIFT = Shape.of("Any+1", "Any-1");
  private static final int MOST_ARGUMENTS = 12;

  @Override
  public void look(Site site) {
    for (Node term : site.terms) {
      switch (term.kind()) {
        case NUMBER -> number(term, site);
        case OPERATION -> operator(term, site);
        case FUNCTION -> swaps(term.parts(), site);
        case VARIABLE, ANONYMOUS -> variable(term, site);
        default -> {}
      }
    }
    for (Aggregate aggregate : RuleParts.aggregates(site.rule).values()) {
      String other = OTHER_OPERATOR.get(aggregate.function());
      if (other != null) {
        site.replace(Sign.COMMON, aggregate.core().get(0), other);
      }
      if (!aggregate.function().equals("#count")) {
        aggregate.elements().forEach(element -> swaps(element.terms(), site));
      }
    }
  }

  private static void number(Node number, Site site) {
    int value = number.number();
    // Ranges start at 0 or 1, and people mix the two up.
    boolean starts =
        RANGE.among(site.terms).stream()
            .anyMatch(range -> range.term().parts().get(0).equals(number));
    site.replace(
        !starts ? Sign.RARE : value == 0 ? Sign.COMMON : Sign.REMOTE,
        number.token(),
        "" + (value + 1));
    Optional<Shape.Match> shift =
        SHIFT.among(site.terms).stream()
            .filter(each -> each.term().parts().contains(number) && !each.get("Any").equals(number))
            .findFirst();
    // A bound of 0 empties a choice, or is none, which ExactBound tries.
    boolean bounds =
        RuleParts.isChoice(site.rule)
            && site.rule.head().stream()
                .filter(head -> head.aggregate() != null)
                .flatMap(RuleParts::terms)
                .anyMatch(number::equals);
    if (shift.isPresent()) {
      site.propose(
          Sign.COMMON,
          "the '" + shift.get().term().name() + "1' may not belong here",
          Splice.of(shift.get().term(), shift.get().get("Any").outer().text()));
    } else if (value > (bounds ? 1 : 0)) {
      site.replace(starts ? Sign.COMMON : Sign.RARE, number.token(), "" + (value - 1));
    }
  }

  private static void operator(Node term, Site site) {
    String other = OTHER_OPERATOR.get(term.name());
    if (other != null && term.parts().size() == 2) {
      boolean divides = term.applies("/") || term.applies("\\");
      site.replace(divides ? Sign.COMMON : Sign.RARE, term.token(), other);
    }
  }

  private static void variable(Node variable, Site site) {
    boolean lone = site.isLoner(variable);
    if (!lone) {
      site.replace(Sign.REMOTE, variable.token(), "_");
    }
    for (String other : site.variables()) {
      boolean misspelt = lone && Spelling.areNear(variable.name(), other);
      site.replace(misspelt ? Sign.LIKELY : Sign.REMOTE, variable.token(), other);
    }
  }

  private static void swaps(List<Node> arguments, Site site) {
    for (int i = 1; i < Math.min(arguments.size(), MOST_ARGUMENTS); i++) {
      Node first = arguments.get(i - 1);
      Node second = arguments.get(i);
      if (first.kind() != Node.Kind.UNREAD && second.kind() != Node.Kind.UNREAD) {
        site.propose(
            site.rule.isFact() ? gradeInFact(first, second, i, site) : Sign.COMMON,
            "the arguments '%s' and '%s' may be in the wrong order"
                .formatted(first.text(), second.text()),
            Splice.swapping(first, second));
      }
    }
  }

  /** By whether the other facts have such values in the other place. */
  private static Sign gradeInFact(Node first, Node second, int at, Site site) {
    Signature own = RuleParts.predicate(site.rule.head().get(0));
    Set<String> before = at < own.arity() ? site.reach.at(own, at - 1) : Set.of();
    if (before.size() < 2
        || before.contains(second.text())
        || site.reach.at(own, at).contains(first.text())) {
      return Sign.COMMON;
    }
    return before.stream().noneMatch(value -> Site.isInteger(value) == second.isNumber())
        ? Sign.REMOTE
        : first.isNumber() == second.isNumber() ? Sign.RARE : Sign.LIKELY;
  }
}
