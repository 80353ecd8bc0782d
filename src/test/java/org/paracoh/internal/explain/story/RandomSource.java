package org.paracoh.internal.explain.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seeded random program with variables, whose parts are kept apart so that a test can cite them.
 */
final class RandomSource {
  static final List<String> DERIVED = List.of("p(X)", "q(X)", "-q(X)", "r(X,Y)", "s", "t", "n(X)");

  final List<String> facts = new ArrayList<>();
  final List<Clause> clauses = new ArrayList<>();
  private final Random random;

  /**
   * One statement.
   *
   * @param derives each atom that it can derive, with the positive atoms of that atom's condition
   * @param variables the global ones
   */
  record Clause(
      String head, List<List<String>> derives, List<String> body, List<String> variables) {
    String with(List<String> more) {
      return head
          + " :- "
          + String.join("; ", Stream.concat(body.stream(), more.stream()).toList())
          + ".";
    }
  }

  RandomSource(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    int size = 3 + random.nextInt(4);
    for (int x = 1; x <= size; x++) {
      facts.add("d(" + x + ")");
      maybe(0.4, "f(" + x + ")");
      maybe(x <= 2 ? 1 : x == 3 ? 0.5 : 0, "c(" + x + ")");
      for (int y = 1; y <= size; y++) {
        maybe(x == y ? 0 : 0.45, "e(" + x + "," + y + ")");
      }
    }
    boolean assigns = random.nextInt(4) > 0;
    if (assigns) {
      add("1 { r(X,K) : c(K) } " + pick("1", "1", "2"), List.of(List.of("r(X,K)", "c(K)")), "d(X)");
      constraint(
          pick(
              "e(X,Y); r(X,Z); r(Y,Z)",
              "e(X,Y); r(X,Z); r(Y,W); Z >= W",
              "c(Y); 2 { r(K,Y) : d(K) }",
              "c(Y); #sum { K : r(K,Y) } > 4",
              "e(X,Y); r(X,Z); not r(Y,Z+1); r(Y,W); W <= Z"));
    }
    for (int i = assigns ? random.nextInt(3) * random.nextInt(2) : 2 + random.nextInt(5);
        i > 0;
        i--) {
      rule();
    }
    for (int i = assigns ? random.nextInt(4) / 3 : 1 + random.nextInt(2); i > 0; i--) {
      constraint(body(2));
    }
  }

  /** The clauses come first, each on the line of its number. */
  String text() {
    return Stream.concat(
            clauses.stream().map(clause -> clause.with(List.of())),
            facts.stream().map(fact -> fact + "."))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private void maybe(double chance, String fact) {
    if (random.nextDouble() < chance) {
      facts.add(fact);
    }
  }

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  private String atom() {
    return pick("p(X)", "p(Y)", "q(X)", "q(Y)", "p(X)", "q(Y)", "r(X,Y)", "s", "t", "-q(X)");
  }

  private void rule() {
    String one = atom();
    String other = atom();
    switch (random.nextInt(9)) {
      case 0, 1 -> add("{ " + one + " }", List.of(List.of(one)), body(1));
      case 2 -> add(one + " ; " + other, List.of(List.of(one), List.of(other)), body(1));
      case 3 ->
          add(
              pick("1", "2") + " { p(K) : e(X,K), not f(K) } 2",
              List.of(List.of("p(K)", "e(X,K)")),
              body(1));
      case 4 ->
          add(
              "n(N)",
              List.of(List.of("n(N)")),
              "N = " + pick("#count", "#sum") + " { K : p(K) }; N < 7");
      default -> add(one, List.of(List.of(one)), body(2));
    }
  }

  private void constraint(String body) {
    add("", List.of(), body);
  }

  private String body(int most) {
    List<String> literals =
        new ArrayList<>(List.of(pick("e(X,Y)", "e(X,Y)", "f(X); d(Y)", "d(X); c(Y); X != Y")));
    for (int i = random.nextInt(most) + most - 1; i > 0; i--) {
      literals.add(
          random.nextInt(4) > 0
              ? pick("", "", "not ", "not ", "not ", "not not ") + atom()
              : pick(
                  "not r(X,_)",
                  "not f(Y)",
                  "n(Y)",
                  "not n(X)",
                  "p(K) : e(X,K)",
                  "not q(K) : f(K)",
                  "#count { K : p(K); K : q(K) } " + pick("<", ">", "=", "!=") + " Y",
                  "#sum { K-2,K : p(K) } " + pick("<", ">=") + " 1",
                  pick("#min", "#max") + " { K : q(K) } " + pick("<=", ">") + " X"));
    }
    return String.join("; ", literals);
  }

  private void add(String head, List<List<String>> derives, String body) {
    List<String> variables =
        Stream.of("X", "Y", "Z", "W", "N").filter((head + body)::contains).toList();
    clauses.add(new Clause(head, derives, List.of(body.split("; (?![^{]*})")), variables));
  }
}
