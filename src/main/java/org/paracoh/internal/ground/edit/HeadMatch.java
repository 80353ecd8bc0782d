package org.paracoh.internal.ground.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Token;

/**
 * The literals that make the arguments of an atom those of an instance of a head.
 *
 * <p>The head's rule need not apply, so its atoms filter nothing. A variable of the head gets its
 * value from the atom, from a comparison, or else by being looked up in {@link Ranges}.
 */
final class HeadMatch {
  private static final Set<String> EQUALS = Set.of("=", "==");
  private static final Set<String> NOT_LINEAR =
      Set.of("/", "\\", "**", "|", "..", "&", "?", "^", "~", "@");

  /** What a term of the atom is to the match. */
  enum Role {
    /** It has a value, which the head must fit. */
    KNOWN,
    /** It gets its values from the head. */
    OPEN,
    IGNORED
  }

  /** An argument of a positive atom of the head's rule that can give a variable its values. */
  record Binder(String name, List<Span> arguments, int index) {
    Signature signature() {
      return new Signature(name, arguments.size());
    }

    /** The atom, with a variable of its own for each other argument. */
    String alone() {
      return IntStream.range(0, arguments.size())
          .mapToObj(i -> i == index ? arguments.get(i).text() : ReservedNames.variable("Any" + i))
          .collect(Collectors.joining(",", name + "(", ")"));
    }
  }

  private record Pair(Span own, Span theirs) {}

  private final Heads.Head head;
  private final Set<String> globals;
  private final List<Pair> pairs = new ArrayList<>();
  private final Set<String> bound = new HashSet<>();
  private final Set<String> visited = new HashSet<>();
  private final Set<String> lookedUp = new LinkedHashSet<>();
  private final List<Literal> assignments = new ArrayList<>();
  private boolean builds;

  private HeadMatch(Heads.Head head) {
    this.head = head;
    globals = head.rule().globalVariables();
  }

  /** Empty if their function symbols differ. */
  static Optional<HeadMatch> of(List<Span> arguments, Function<Span, Role> role, Heads.Head head) {
    HeadMatch match = new HeadMatch(head);
    if (!match.pair(arguments, head.tuple().split(Literal.COMMA))) {
      return Optional.empty();
    }
    match.pairs.removeIf(pair -> role.apply(pair.own()) == Role.IGNORED);
    match.pairs.stream()
        .filter(pair -> role.apply(pair.own()) == Role.KNOWN && pair.theirs().size() == 1)
        .forEach(pair -> match.bound.addAll(pair.theirs().variables()));
    for (Pair pair : match.pairs) {
      if (role.apply(pair.own()) == Role.OPEN) {
        pair.theirs().variables().forEach(match::bind);
        match.builds |=
            !pair.theirs().variables().isEmpty() && pair.own().size() + pair.theirs().size() > 2;
      }
    }
    return Optional.of(match);
  }

  private boolean pair(List<Span> own, List<Span> theirs) {
    boolean fits = own.size() == theirs.size();
    for (int i = 0; fits && i < own.size(); i++) {
      List<Span> left = parts(own.get(i));
      List<Span> right = parts(theirs.get(i));
      if (left.isEmpty() || right.isEmpty()) {
        pairs.add(new Pair(own.get(i), theirs.get(i)));
      } else {
        fits = own.get(i).get(0).is(theirs.get(i).get(0).text()) && pair(left, right);
      }
    }
    return fits;
  }

  /** The arguments of a function term or a tuple; empty for any other term, and with a pool. */
  private static List<Span> parts(Span term) {
    int open = term.has(0, Token.Kind.NAME) ? 1 : 0;
    if (!term.has(open, "(") || term.find(Set.of(")")) != term.size() - 1 || term.contains(";")) {
      return List.of();
    }
    List<Span> parts = term.slice(open + 1, term.size() - 1).split(Literal.COMMA);
    return (open == 0 && parts.size() < 2) || parts.contains(Span.EMPTY) ? List.of() : parts;
  }

  private void bind(String variable) {
    if (bound.contains(variable) || !visited.add(variable)) {
      return;
    }
    if (head.literals().stream().anyMatch(literal -> defines(literal, variable))) {
      builds = true;
    } else if (!binders(head, variable).isEmpty()) {
      lookedUp.add(variable);
    } else {
      builds = true;
      for (Literal literal : head.literals()) {
        boolean assigns = literal.aggregate() != null && literal.aggregate().assigns();
        if ((assigns || isComparison(literal)) && literal.globalVariables().contains(variable)) {
          variables(literal).forEach(this::bind);
          if (assigns) {
            assignments.add(literal);
          }
        }
      }
    }
    bound.add(variable);
  }

  /** Whether it sets the variable equal to a term that has its values already. */
  private boolean defines(Literal literal, String variable) {
    List<Span> sides = literal.core().split(EQUALS);
    return isComparison(literal)
        && literal.nots() == 0
        && sides.size() == 2
        && IntStream.of(0, 1)
            .anyMatch(
                side ->
                    sides.get(side).text().equals(variable)
                        && !sides.get(1 - side).contains(Token.Kind.ANONYMOUS)
                        && bound.containsAll(sides.get(1 - side).variables()));
  }

  private static boolean isComparison(Literal literal) {
    return literal.isSimple() && !literal.isAtom();
  }

  private Set<String> variables(Literal literal) {
    Set<String> names = literal.whole().variables();
    names.removeIf(name -> !literal.isSimple() && !globals.contains(name));
    return names;
  }

  static List<Binder> binders(Heads.Head head, String variable) {
    List<Binder> binders = new ArrayList<>();
    for (Literal literal : head.literals()) {
      for (Span tuple :
          literal.isSimple() && literal.isPositiveAtom() ? literal.tuples() : List.<Span>of()) {
        List<Span> arguments = tuple.split(Literal.COMMA);
        IntStream.range(0, arguments.size())
            .filter(index -> canBind(arguments.get(index), variable))
            .forEach(index -> binders.add(new Binder(literal.name(), arguments, index)));
      }
    }
    return binders;
  }

  private static boolean canBind(Span term, String variable) {
    List<Span> parts = parts(term.has(0, "-") ? term.from(1) : term);
    if (!parts.isEmpty()) {
      return parts.stream().anyMatch(part -> canBind(part, variable));
    }
    return term.contains(variable)
        && term.tokens().stream().filter(token -> token.kind() == Token.Kind.VARIABLE).count() == 1
        && NOT_LINEAR.stream().noneMatch(term::contains);
  }

  Heads.Head head() {
    return head;
  }

  /** The variables of the head whose values the literals ask for. */
  Set<String> lookedUp() {
    return lookedUp;
  }

  /** Whether the open terms can get values that no variable of the head had. */
  boolean builds() {
    return builds;
  }

  /** Whether looking up each variable on its own loses no tie to another variable. */
  boolean losesNoTie() {
    return head.literals().stream()
        .filter(Literal::isPositiveAtom)
        .map(literal -> literal.core().variables())
        .allMatch(names -> names.size() == 1 || Collections.disjoint(names, lookedUp));
  }

  /** All but the look-ups. {@code own} spells the atom's tokens. */
  List<String> literals(Function<Token, String> own) {
    List<String> literals = new ArrayList<>();
    for (Pair pair : pairs) {
      if (bound.containsAll(pair.theirs().variables())) {
        String term = text(pair.theirs(), pair.theirs().variables());
        literals.add(pair.own().text(own) + " = " + withParameters(":- 0 = ", term));
      }
    }
    for (Literal literal : head.literals()) {
      if (assignments.contains(literal)
          || (isComparison(literal) && bound.containsAll(variables(literal)))) {
        literals.add(withParameters(":- ", text(literal.whole(), variables(literal))));
      }
    }
    return literals;
  }

  /** The rule's variables are kept apart from the atom's, and from those local to an aggregate. */
  private static String text(Span span, Set<String> shared) {
    return span.text(
        token ->
            token.kind() != Token.Kind.VARIABLE
                ? token.text()
                : spelling(token.text() + (shared.contains(token.text()) ? "" : "'local")));
  }

  /** With the parameters as variables, for a text that could follow this start of a statement. */
  private String withParameters(String start, String text) {
    Map<String, String> variables = new HashMap<>();
    head.parameters().forEach(name -> variables.put(name, parameter(name)));
    return TermNames.rename(start + text, variables).substring(start.length());
  }

  static String parameter(String name) {
    return spelling("Parameter'" + name);
  }

  static String spelling(String variable) {
    return ReservedNames.variable(variable + "'head");
  }
}
