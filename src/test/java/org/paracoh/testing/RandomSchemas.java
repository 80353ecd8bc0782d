package org.paracoh.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seeded random program with variables over the constants 1 and 2, and its naive instantiation.
 */
public final class RandomSchemas {
  private static final List<String> NAMES =
      List.of("p(1)", "p(2)", "q(1)", "q(2)", "-q(1)", "-q(2)", "r");
  private static final List<String> PREDICATES = List.of("p", "q", "p", "q", "-q");
  private static final List<String> TERMS = List.of("X", "X", "Y", "1", "3-X");

  private final Random random;
  private final StringBuilder text =
      new StringBuilder("#show p/1. #show q/1. #show -q/1. #show r/0. d(X) :- X = 1..2.\n");
  private final List<TinyRule> instances = new ArrayList<>();

  /** An atom, or with the term "*" a count over all atoms of the predicate. */
  private record Pattern(int nots, String predicate, String term) {
    String text() {
      String atom = predicate.equals("r") ? "r" : predicate + "(" + term + ")";
      return "not ".repeat(nots)
          + (term.equals("*") ? "1 { " + predicate + "(Z) : d(Z) } 1" : atom);
    }

    int atom(int x, int y) {
      int value =
          switch (term) {
            case "X" -> x;
            case "Y" -> y;
            case "3-X" -> 3 - x;
            default -> 1;
          };
      return NAMES.indexOf(predicate.equals("r") ? "r" : predicate + "(" + value + ")");
    }

    TinyRule.Sum sum(int x, int y) {
      int first = atom(x, y);
      return term.equals("*")
          ? new TinyRule.Sum(
              nots,
              1,
              List.of(new TinyRule.Term(first, true, 1), new TinyRule.Term(first + 1, true, 1)),
              1)
          : TinyRule.Sum.literal(nots, first);
    }
  }

  public RandomSchemas(int seed) {
    random = new Random(seed * 104_729L + 5);
    for (int left = 2 + random.nextInt(5); left > 0; left--) {
      addRule();
    }
    for (int value = 0; value < 2; value++) {
      instances.add(
          new TinyRule(
              List.of(),
              false,
              null,
              List.of(TinyRule.Sum.literal(0, 2 + value), TinyRule.Sum.literal(0, 4 + value))));
    }
  }

  public String text() {
    return text.toString();
  }

  public TinyProgram instantiation() {
    return new TinyProgram(NAMES, instances, List.of());
  }

  private Pattern pattern(int nots, boolean mayCount) {
    if (random.nextInt(7) == 0) {
      return new Pattern(nots, "r", "");
    }
    return new Pattern(
        nots,
        PREDICATES.get(random.nextInt(PREDICATES.size())),
        mayCount && random.nextInt(7) == 0 ? "*" : TERMS.get(random.nextInt(TERMS.size())));
  }

  private void addRule() {
    int kind = random.nextInt(10);
    List<Pattern> head =
        Stream.generate(() -> pattern(0, kind == 9))
            .limit(kind < 2 ? 0 : kind < 4 ? 2 : 1)
            .toList();
    List<Pattern> body =
        Stream.generate(() -> pattern(random.nextInt(5) < 2 ? 0 : 1, true))
            .limit(1 + random.nextInt(2))
            .toList();
    boolean choice = kind >= 8;
    boolean counts = choice && head.get(0).term().equals("*");
    boolean differ = random.nextInt(4) == 0;
    List<String> parts = new ArrayList<>(body.stream().map(Pattern::text).toList());
    for (String variable : List.of("X", "Y")) {
      // Where an atom of the rule binds the variable, exact grounding must manage without d.
      if (body.stream().noneMatch(each -> each.nots() == 0 && each.term().endsWith(variable))) {
        parts.add("d(" + variable + ")");
      }
    }
    String left = head.stream().map(Pattern::text).collect(Collectors.joining(" | "));
    text.append(choice && !counts ? "{" + left + "}" : left)
        .append(" :- ")
        .append(String.join("; ", parts))
        .append(differ ? ", X != Y.\n" : ".\n");
    for (int pair = 0; pair < 4; pair++) {
      int x = 1 + pair / 2;
      int y = 1 + pair % 2;
      TinyRule.Sum bounds = counts ? head.get(0).sum(x, y) : null;
      List<Integer> atoms =
          counts
              ? bounds.terms().stream().map(TinyRule.Term::atom).toList()
              : head.stream().map(each -> each.atom(x, y)).toList();
      if (!differ || x != y) {
        instances.add(
            new TinyRule(
                atoms, choice, bounds, body.stream().map(each -> each.sum(x, y)).toList()));
      }
    }
  }
}
