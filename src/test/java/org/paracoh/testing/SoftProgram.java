package org.paracoh.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded random program with facts to drop and constraints to soften, and all its ways out by
 * brute force. It shares no code with the product.
 */
public final class SoftProgram {
  /**
   * A way out.
   *
   * @param concessions each with its amount: a dropped fact, or a line with its bindings
   */
  public record Out(
      Set<String> atoms, Map<String, Long> concessions, long price, List<Long> cost) {}

  /** A part of a body, with its value for each X. */
  private record Part(String text, BiPredicate<Set<String>, Integer> holds) {}

  /** A count or a sum, and the values for which it holds with its guards. */
  private record Total(
      String core, ToIntBiFunction<Set<String>, Integer> value, boolean open, Guards guards) {
    String text() {
      return guards.left + " " + core + " " + guards.right;
    }

    boolean holds(Set<String> atoms, int x) {
      return guards.hold.test(value.applyAsInt(atoms, x), x);
    }
  }

  private record Guards(String left, String right, BiPredicate<Integer, Integer> hold) {}

  /** Its amount is 0 where it is satisfied, and its price is 0 if it is hard. */
  private record Constraint(
      int line, int[] xs, IntUnaryOperator price, ToIntBiFunction<Set<String>, Integer> amount) {}

  private static final List<String> RELATIONS = List.of("<", "<=", ">", ">=", "!=", "=");
  private static final List<String> GUESSED = List.of("a(1)", "a(2)", "a(3)", "b(1)", "b(2)", "c");

  private final Random random;
  private final List<String> lines = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<String> facts = new ArrayList<>();
  private final int dropPrice;
  private final Part guardOfA;
  private final Part causeOfD;
  private final List<ToLongFunction<Set<String>>> costs = new ArrayList<>();

  public SoftProgram(int seed) {
    random = new Random(seed * 7919L + 5);
    random.nextInt();
    int stated = random.nextInt(3);
    lines.add("n(1..3). " + List.of("f(1..3).", "f(1;3).", "f(2). f(3). f(2).").get(stated));
    facts.addAll(
        List.of(List.of("f(1)", "f(2)", "f(3)"), List.of("f(1)", "f(3)"), List.of("f(2)", "f(3)"))
            .get(stated));
    dropPrice = random.nextInt(4) == 0 ? 0 : 1 + random.nextInt(6);
    lines.add(dropPrice > 0 ? "% paracoh: drop f/1=" + dropPrice : "");
    guardOfA = pick(List.of(literal("f", 0), literal("f", 1), literal("n", 0)));
    choiceOfA();
    lines.add("b(X) :- X = 1..2, not c(X). c(X) :- X = 1..2, not b(X). {c}.");
    causeOfD =
        random.nextBoolean()
            ? literal(pick(List.of("a", "b", "f")), random.nextInt(2))
            : part(total(false, "a", "b", "f"));
    lines.add("d(X) :- n(X), " + causeOfD.text + ".");
    for (int i = 2 + random.nextInt(3); i > 0; i--) {
      constraint(i == 1 || random.nextInt(4) > 0);
    }
    for (int priority = random.nextInt(3); priority > 0; priority--) {
      weakConstraint(priority == 2 ? 1_000_000 : -3);
    }
  }

  public String text() {
    return String.join("\n", lines) + "\n";
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static Part literal(String name, int nots) {
    return new Part(
        "not ".repeat(nots) + name + "(X)",
        (atoms, x) -> atoms.contains(name + "(" + x + ")") == (nots != 1));
  }

  private static Part part(Total total) {
    return new Part(total.text(), total::holds);
  }

  private Guards guards(boolean withX, int range) {
    List<BiPredicate<Integer, Integer>> tests = new ArrayList<>();
    String[] sides = {"", ""};
    int which = random.nextInt(4);
    for (int side = 0; side < 2; side++) {
      if (which == 3 || (which == 0) == (side == 0)) {
        String relation = pick(RELATIONS);
        int number = random.nextInt(range) - range / 4;
        int factor = withX && random.nextBoolean() && !relation.equals("=") ? 1 : 0;
        String term = factor == 1 ? "X+(" + (number - 2) + ")" : String.valueOf(number);
        int sign = side == 0 ? -1 : 1;
        sides[side] = side == 0 ? term + " " + relation : relation + " " + term;
        tests.add((value, x) -> relates(sign * (value - number - factor * (x - 2)), relation));
      }
    }
    return new Guards(
        sides[0], sides[1], (value, x) -> tests.stream().allMatch(test -> test.test(value, x)));
  }

  private static boolean relates(int difference, String relation) {
    return relation.equals("!=")
        ? difference != 0
        : relation.contains(difference < 0 ? "<" : difference > 0 ? ">" : "=");
  }

  /** Elements may share their tuples, and weights may be negative. */
  private Total total(boolean withX, String... predicates) {
    String function = pick(List.of("#count", "#sum", "#sum", "#sum+", ""));
    List<String> texts = new ArrayList<>();
    List<BiFunction<Set<String>, Integer, Stream<List<Object>>>> elements = new ArrayList<>();
    boolean open = false;
    for (int i = 1 + random.nextInt(2); i > 0; i--) {
      String name = pick(List.of(predicates));
      Part literal = literal(name, random.nextInt(5) / 2 % 2 == 0 ? 0 : 1 + random.nextInt(4) / 3);
      boolean others = withX && random.nextInt(3) == 0;
      int factor = pick(List.of(1, 1, 2, 5, -1, -3));
      boolean shared = random.nextBoolean();
      open |= !name.equals("f") && !name.equals("d") || isOpen(name);
      String counted = literal.text.replace('X', 'Y');
      String condition = "n(Y)" + (others ? ", Y != X" : "");
      String tuple = "(" + factor + ")*Y" + (shared ? "" : "," + name);
      texts.add(
          function.isEmpty()
              ? counted + " : " + condition
              : tuple + " : " + counted + ", " + condition);
      elements.add(
          (atoms, x) ->
              IntStream.rangeClosed(1, 3)
                  .filter(y -> literal.holds.test(atoms, y) && !(others && y == x))
                  .mapToObj(
                      y ->
                          function.isEmpty()
                              ? List.of(y, counted)
                              : List.of(factor * y, shared ? "" : name)));
    }
    IntUnaryOperator weight =
        first ->
            function.equals("#sum") ? first : function.equals("#sum+") ? Math.max(0, first) : 1;
    return new Total(
        function + "{ " + String.join("; ", texts) + " }",
        (atoms, x) ->
            elements.stream()
                .flatMap(element -> element.apply(atoms, x))
                .distinct()
                .mapToInt(tuple -> weight.applyAsInt((Integer) tuple.get(0)))
                .sum(),
        open,
        guards(withX, function.startsWith("#sum") ? 16 : 5));
  }

  private boolean isOpen(String predicate) {
    return dropPrice > 0 || (predicate.equals("d") && causeOfD.text.matches(".*[ab]\\(.*"));
  }

  private void choiceOfA() {
    String elements = "{ a(Y) : n(Y), " + guardOfA.text.replace('X', 'Y') + " }";
    if (random.nextBoolean()) {
      lines.add(elements + ".");
      return;
    }
    ToIntBiFunction<Set<String>, Integer> chosen =
        (atoms, x) -> (int) atoms.stream().filter(atom -> atom.startsWith("a(")).count();
    Total total = new Total(elements, chosen, true, guards(false, 5));
    add(
        total.text() + ".",
        false,
        random.nextInt(3) > 0,
        (atoms, x) -> distance(total, true, atoms, x));
  }

  private void constraint(boolean soft) {
    boolean withX = random.nextInt(3) > 0;
    List<Part> parts =
        new ArrayList<>(withX ? List.of(literal(pick(List.of("n", "n", "f")), 0)) : List.of());
    List<Total> totals = new ArrayList<>();
    List<Integer> nots = new ArrayList<>();
    for (int i = pick(List.of(0, 1, 1, 1, 2)); i > 0; i--) {
      totals.add(total(withX, "a", "b", "d", "f"));
      nots.add(pick(List.of(0, 0, 0, 1, 1, 2)));
    }
    if (totals.isEmpty() || random.nextInt(3) == 0) {
      Part literal = literal(pick(List.of("a", "b", "d", "f")), random.nextInt(2));
      int x = 1 + random.nextInt(3);
      parts.add(
          withX
              ? literal
              : new Part(
                  literal.text.replace("X", "" + x),
                  (atoms, unused) -> literal.holds.test(atoms, x)));
    }
    List<Integer> open =
        IntStream.range(0, totals.size()).filter(i -> totals.get(i).open).boxed().toList();
    List<String> texts = new ArrayList<>(parts.stream().map(Part::text).toList());
    IntStream.range(0, totals.size())
        .forEach(i -> texts.add("not ".repeat(nots.get(i)) + totals.get(i).text()));
    add(
        ":- " + String.join(", ", texts) + ".",
        withX,
        soft,
        (atoms, x) -> {
          boolean violated =
              parts.stream().allMatch(part -> part.holds.test(atoms, x))
                  && IntStream.range(0, totals.size())
                      .allMatch(i -> totals.get(i).holds(atoms, x) == (nots.get(i) != 1));
          return !violated
              ? 0
              : open.size() == 1
                  ? distance(totals.get(open.get(0)), nots.get(open.get(0)) == 1, atoms, x)
                  : 1;
        });
  }

  /** The least change of the value after which it holds, or fails; 1 if there is none. */
  private static int distance(Total total, boolean hold, Set<String> atoms, int x) {
    int value = total.value.applyAsInt(atoms, x);
    return IntStream.range(0, 100)
        .filter(
            change ->
                total.guards.hold.test(value + change, x) == hold
                    || total.guards.hold.test(value - change, x) == hold)
        .findFirst()
        .orElse(1);
  }

  private void add(
      String text, boolean withX, boolean soft, ToIntBiFunction<Set<String>, Integer> amount) {
    int base = soft ? 1 + random.nextInt(5) : 0;
    int factor = soft && withX ? random.nextInt(2) : 0;
    lines.add(soft ? "% paracoh: soften " + base + (factor > 0 ? "+X" : "") : "");
    lines.add(text);
    constraints.add(
        new Constraint(
            lines.size(),
            withX ? new int[] {1, 2, 3} : new int[] {0},
            x -> base + factor * x,
            amount));
  }

  /** The weight of 0 keeps its priority in the cost, whatever is grounded. */
  private void weakConstraint(int priority) {
    Part literal = literal(pick(List.of("a", "b", "d", "f")), random.nextInt(2));
    int shift = random.nextInt(4);
    lines.add(":~ n(X), " + literal.text + ". [X-" + shift + "@" + priority + ",X]");
    lines.add(":~ c. [1@" + priority + "]");
    costs.add(
        atoms ->
            (atoms.contains("c") ? 1 : 0)
                + IntStream.rangeClosed(1, 3)
                    .filter(x -> literal.holds.test(atoms, x))
                    .map(x -> x - shift)
                    .sum());
  }

  /** Every way out, in no order. */
  public List<Out> ways() {
    List<Out> ways = new ArrayList<>();
    for (int dropped = 0; dropped < (dropPrice > 0 ? 1 << facts.size() : 1); dropped++) {
      for (int guess = 0; guess < 1 << GUESSED.size(); guess++) {
        Set<String> atoms = new TreeSet<>(List.of("n(1)", "n(2)", "n(3)"));
        atoms.addAll(subset(facts, ~dropped));
        atoms.addAll(subset(GUESSED, guess));
        IntStream.rangeClosed(1, 2)
            .filter(x -> !atoms.contains("b(" + x + ")"))
            .forEach(x -> atoms.add("c(" + x + ")"));
        IntStream.rangeClosed(1, 3)
            .filter(x -> causeOfD.holds.test(atoms, x))
            .forEach(x -> atoms.add("d(" + x + ")"));
        if (IntStream.rangeClosed(1, 3)
            .allMatch(x -> !atoms.contains("a(" + x + ")") || guardOfA.holds.test(atoms, x))) {
          priced(atoms, subset(facts, dropped)).ifPresent(ways::add);
        }
      }
    }
    return ways;
  }

  private static List<String> subset(List<String> all, int bits) {
    return IntStream.range(0, all.size())
        .filter(i -> (bits >> i & 1) == 1)
        .mapToObj(all::get)
        .toList();
  }

  private Optional<Out> priced(Set<String> atoms, List<String> dropped) {
    Map<String, Long> concessions = new TreeMap<>();
    dropped.forEach(fact -> concessions.put(fact, 1L));
    long price = (long) dropPrice * dropped.size();
    for (Constraint constraint : constraints) {
      for (int x : constraint.xs) {
        long amount = constraint.amount.applyAsInt(atoms, x);
        if (amount > 0 && constraint.price.applyAsInt(x) == 0) {
          return Optional.empty();
        } else if (amount > 0) {
          concessions.put(constraint.line + (x == 0 ? "{}" : "{X=" + x + "}"), amount);
          price += amount * constraint.price.applyAsInt(x);
        }
      }
    }
    return Optional.of(
        new Out(
            atoms,
            concessions,
            price,
            costs.stream().map(cost -> cost.applyAsLong(atoms)).toList()));
  }
}
