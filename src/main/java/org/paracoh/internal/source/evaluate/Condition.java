package org.paracoh.internal.source.evaluate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.term.Arithmetic;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Term;

/** A literal of the source, ready to be evaluated. */
public sealed interface Condition {
  /** The variables that must have values before it is simply true or false. */
  Set<String> variables();

  /** The ground atoms that the positive ones among the conditions were matched with. */
  static List<Symbol> matchedAtoms(List<Condition> conditions, Bindings bindings) {
    List<Symbol> atoms = new ArrayList<>();
    for (Condition condition : conditions) {
      Symbol atom =
          condition instanceof Atom literal && !literal.negated() ? literal.in(bindings) : null;
      if (atom != null) {
        atoms.add(atom);
      }
    }
    return atoms;
  }

  /** {@code #true} or {@code #false}. */
  record Truth(boolean value) implements Condition {
    @Override
    public Set<String> variables() {
      return Set.of();
    }
  }

  /**
   * An atom or its negation.
   *
   * @param patterns one for each alternative of its pools
   * @param slot the hidden variable that receives the ground atom
   * @param eachValue whether every value of an interval or pool counts, as in an aggregate
   */
  record Atom(
      Literal source,
      boolean negated,
      List<Term> patterns,
      String slot,
      boolean eachValue,
      Set<String> variables)
      implements Condition {
    /**
     * The ground atom that it was matched with; null for a negated one with an anonymous variable.
     */
    public @Nullable Symbol in(Bindings bindings) {
      return bindings.get(slot);
    }

    public Atom positive() {
      return new Atom(source, false, patterns, slot, eachValue, variables);
    }

    /**
     * As far as the bindings say, with {@code _} for each other argument. Empty if a term is
     * undefined.
     */
    public Optional<Symbol> sketch(Bindings bindings) {
      return Patterns.sketch(patterns.get(0), bindings);
    }

    /** The same, with a solution for each atom that fits. */
    public Atom everyMatch() {
      return new Atom(source, negated, patterns, slot, true, variables);
    }

    /** The same for one alternative of its pools. */
    public Atom only(Term pattern) {
      return new Atom(source, negated, List.of(pattern), slot, eachValue, variables);
    }

    /** The atoms that it stands for. Throws {@link Unevaluable} if a variable has no value. */
    public List<Symbol> values(Bindings bindings) {
      return new Term.Pool(patterns).values(bindings);
    }
  }

  /** Two terms in a relation. */
  record Comparison(Term left, String relation, Term right, Set<String> variables)
      implements Condition {
    Comparison mirrored() {
      return new Comparison(
          /* left= */ right, Arithmetic.mirrored(relation), /* right= */ left, variables);
    }

    public static Comparison of(Term left, String relation, Term right) {
      Set<String> variables = new HashSet<>();
      left.collectVariables(variables);
      right.collectVariables(variables);
      return new Comparison(left, relation, right, variables);
    }
  }

  /** True if the conditions have no solution: a negated chain, or one side of an implication. */
  record None(List<Condition> conditions, Set<String> variables) implements Condition {}

  /** The value must stand in this relation to the term. */
  record Guard(String relation, Term term) {
    public List<Symbol> bounds(Bindings bindings) {
      return term.values(bindings);
    }

    public boolean admits(Symbol value, Symbol bound) {
      return Arithmetic.compares(value, relation, bound);
    }
  }

  /** {@code tuple} is what the element contributes for each solution of its conditions. */
  record Element(Term tuple, List<Condition> conditions) {}

  /**
   * An aggregate.
   *
   * @param shared the global variables of its elements
   */
  record Sum(
      Literal source,
      boolean negated,
      String function,
      List<Element> elements,
      List<Guard> guards,
      Set<String> shared,
      Set<String> variables)
      implements Condition {}
}
