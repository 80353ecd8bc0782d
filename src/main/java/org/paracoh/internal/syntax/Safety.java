package org.paracoh.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Picks the literals that can stand in a safe body together, and the variables that they bind. */
public final class Safety {
  private static final int DEEPEST_PATTERN = 32;
  private static final Set<String> LINEAR = Set.of("+", "-", "*", "(", ")");

  private final Set<String> globals;
  private final Set<String> bound = new HashSet<>();
  private final List<Literal> usable = new ArrayList<>();
  private final List<Literal> waiting;

  /**
   * An aggregate is picked only if it is needed to bind a variable.
   *
   * @param globals the global variables of the rule that the literals come from
   * @param given the variables that something else binds
   */
  public Safety(List<Literal> literals, Set<String> globals, Set<String> given) {
    this.globals = globals;
    waiting = new ArrayList<>(literals);
    bound.addAll(given);
    boolean progress = true;
    while (progress) {
      progress = admit(false) || admit(true);
    }
  }

  public List<Literal> usable() {
    return usable;
  }

  public boolean binds(Set<String> variables) {
    return bound.containsAll(variables);
  }

  private boolean admit(boolean aggregates) {
    int before = usable.size();
    for (Iterator<Literal> each = waiting.iterator(); each.hasNext(); ) {
      Literal literal = each.next();
      if (aggregates ? admitAssignment(literal) : literal.isSimple() && admitSimple(literal)) {
        usable.add(literal);
        each.remove();
      }
    }
    return usable.size() > before;
  }

  private boolean admitSimple(Literal literal) {
    Set<String> provided = new HashSet<>();
    if (literal.isPositiveAtom()) {
      provided = matched(literal.core().from(literal.nameIndex()), 0);
    } else if (literal.nots() == 0) {
      List<Span> sides = literal.core().split(Set.of("=", "=="));
      for (int i = 0; sides.size() == 2 && i < 2; i++) {
        if (binds(sides.get(i).variables())) {
          provided.addAll(matched(sides.get(1 - i), 0));
        }
      }
    }
    return admitIfCovered(literal.core().variables(), provided);
  }

  private boolean admitAssignment(Literal literal) {
    Aggregate aggregate = literal.aggregate();
    if (aggregate == null || literal.nots() > 0) {
      return false;
    }
    Set<String> provided = new HashSet<>();
    aggregate.assignedTerms().forEach(term -> provided.addAll(matched(term, 0)));
    Set<String> needed = literal.core().variables();
    needed.retainAll(globals);
    return !binds(provided) && admitIfCovered(needed, provided);
  }

  private boolean admitIfCovered(Set<String> needed, Set<String> provided) {
    needed.removeAll(provided);
    if (!binds(needed)) {
      return false;
    }
    bound.addAll(provided);
    return true;
  }

  /** The variables that gringo finds by matching a term against a value. */
  public static Set<String> matched(Span term) {
    return matched(term, 0);
  }

  private static Set<String> matched(Span term, int depth) {
    int open = term.has(0, Token.Kind.NAME) ? 1 : 0;
    if (depth == DEEPEST_PATTERN) {
      return term.variables();
    }
    if (!term.has(open, "(") || term.find(Set.of(")")) != term.size() - 1) {
      return isLinear(term) ? term.variables() : new HashSet<>();
    }
    Set<String> inEveryTuple = term.variables();
    for (Span tuple : term.slice(open + 1, term.size() - 1).split(Literal.SEMICOLON)) {
      Set<String> found = new HashSet<>();
      tuple.split(Literal.COMMA).forEach(argument -> found.addAll(matched(argument, depth + 1)));
      inEveryTuple.retainAll(found);
    }
    return inEveryTuple;
  }

  private static boolean isLinear(Span term) {
    int variables = 0;
    for (Token token : term.tokens()) {
      variables += token.kind() == Token.Kind.VARIABLE ? 1 : 0;
      if (token.kind() == Token.Kind.SYMBOL && !LINEAR.contains(token.text())) {
        return false;
      }
    }
    return variables == 1;
  }
}
