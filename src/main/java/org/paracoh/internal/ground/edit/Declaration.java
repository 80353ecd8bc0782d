package org.paracoh.internal.ground.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Token;

/**
 * An {@code #external} statement for an atom of a rule, with the literals that bind its variables.
 *
 * @param twin the predicate to declare in place of the atom's own, if any
 * @param tuple the atom's arguments: one alternative of its pool
 * @param respelled the atoms of the condition that stand for their twins
 * @param globals the global variables of the rule
 * @param open the variables that, like each anonymous one, are left to {@link Ranges}
 * @param closing the literals that bind those; until there are some, they are spelled as 0
 */
record Declaration(
    Literal atom,
    Span tuple,
    List<Literal> condition,
    Set<String> globals,
    Optional<ReservedNames.Twin> twin,
    List<Literal> respelled,
    Set<String> open,
    List<String> closing) {

  /** For an atom without variables. */
  static Declaration of(Literal atom, Span tuple) {
    return new Declaration(
        atom, tuple, List.of(), Set.of(), Optional.empty(), List.of(), Set.of(), List.of());
  }

  static String external(String atom, List<String> condition) {
    return "#external "
        + atom
        + (condition.isEmpty() ? "" : " : " + String.join("; ", condition))
        + ".";
  }

  /** Whether a term of the atom has a variable that the condition does not bind. */
  boolean isOpen(Span term) {
    return term.contains(Token.Kind.ANONYMOUS) || !Collections.disjoint(term.variables(), open);
  }

  Declaration closedBy(List<String> literals) {
    return new Declaration(atom, tuple, condition, globals, twin, respelled, open, literals);
  }

  private Set<String> toBind() {
    Set<String> names = tuple.variables();
    names.removeAll(open);
    return names;
  }

  /** Whether each variable is a whole argument of a positive atom, which needs no judge. */
  boolean isPlainlySafe() {
    Set<String> unbound = toBind();
    condition.forEach(literal -> unbound.addAll(variables(literal)));
    for (Literal literal : condition) {
      if (literal.isPositiveAtom() && literal.tuples().size() == 1) {
        for (Span argument : literal.arguments().split(Literal.COMMA)) {
          unbound.remove(argument.text());
        }
      }
    }
    return unbound.isEmpty();
  }

  /** Whether the condition so much as mentions each variable that it must bind. */
  boolean mentionsAll() {
    Set<String> unmentioned = toBind();
    condition.forEach(literal -> unmentioned.removeAll(variables(literal)));
    return unmentioned.isEmpty();
  }

  /** Whether one of these variables, as {@link #text} spells them, is the atom's. */
  boolean needsAny(Set<String> spelled) {
    return toBind().stream().map(this::spelling).anyMatch(spelled::contains);
  }

  /** Without the literals that use them. That can only declare more atoms, which is harmless. */
  Declaration without(Set<String> spelled) {
    List<Literal> rest = new ArrayList<>(condition);
    rest.removeIf(
        literal -> variables(literal).stream().map(this::spelling).anyMatch(spelled::contains));
    return new Declaration(atom, tuple, rest, globals, twin, respelled, open, closing);
  }

  private Set<String> variables(Literal literal) {
    Set<String> names = literal.whole().variables();
    if (!literal.isSimple()) {
      names.retainAll(globals);
    }
    return names;
  }

  /** A local variable turns global here, and must not capture one of an aggregate. */
  private String spelling(String variable) {
    return globals.contains(variable) ? variable : ReservedNames.variable(variable);
  }

  /** A token of the atom, once it is closed. */
  String spelling(Token token) {
    return switch (token.kind()) {
      case VARIABLE -> spelling(token.text());
      case ANONYMOUS -> ReservedNames.variable("Any'" + token.start());
      default -> token.text();
    };
  }

  /**
   * clingo 5.4 fails on a pool or a tuple in an external's atom, so those move to the condition.
   */
  String text() {
    Map<Integer, String> names = new HashMap<>();
    twin.ifPresent(prefixes -> respelled.forEach(each -> prefixes.respell(each, names)));
    Function<Token, String> outer = token -> names.getOrDefault(token.start(), token.text());
    Function<Token, String> own =
        token -> token.kind() == Token.Kind.VARIABLE ? spelling(token.text()) : outer.apply(token);
    Function<Token, String> inAtom =
        token -> closing.isEmpty() && isOpen(new Span(List.of(token))) ? "0" : spelling(token);
    List<String> body = new ArrayList<>(closing);
    condition.forEach(literal -> body.add(literal.whole().text(literal.isSimple() ? own : outer)));
    StringJoiner arguments = new StringJoiner(",", "(", ")").setEmptyValue("");
    for (Span argument : tuple.split(Literal.COMMA)) {
      if (argument.contains("(") || argument.contains(";")) {
        String variable = ReservedNames.variable(ReservedNames.variable("Argument" + body.size()));
        arguments.add(variable);
        body.add(variable + " = " + argument.text(inAtom));
      } else {
        arguments.add(argument.text(inAtom));
      }
    }
    String name = atom.name();
    return external(twin.map(prefixes -> prefixes.of(name)).orElse(name) + arguments, body);
  }
}
