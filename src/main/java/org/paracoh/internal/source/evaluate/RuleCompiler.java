package org.paracoh.internal.source.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Token;
import org.paracoh.internal.source.term.Arithmetic;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Term;
import org.paracoh.internal.source.term.TermParser;
import org.paracoh.internal.source.term.Unevaluable;

/** Turns the literals of one rule into conditions. Each method may throw {@link Unevaluable}. */
public final class RuleCompiler {
  private final SourceRule rule;
  private final Constants constants;
  private final Set<String> globals;

  private final Parameters parameters;

  /**
   * The parameters of a rule's part, which are read as variables.
   *
   * @param values a term for each of them, for each time that the part is grounded
   */
  public record Parameters(List<String> names, List<List<String>> values) {
    public static final Parameters NONE = new Parameters(List.of(), List.of());
  }

  public RuleCompiler(SourceRule rule, Constants constants, Parameters parameters) {
    this.rule = rule;
    this.constants = constants;
    this.parameters = parameters;
    globals = rule.globalVariables();
    globals.addAll(parameters.names());
  }

  public List<Condition> body() {
    return instance(rule.body());
  }

  /** Some literals, and that the parameters have values with which the part is grounded. */
  public List<Condition> instance(List<Literal> literals) {
    List<Condition> conditions = all(literals);
    if (!parameters.names().isEmpty()) {
      List<Term> tuples = new ArrayList<>();
      parameters
          .values()
          .forEach(
              values ->
                  tuples.add(
                      new Term.Compound(
                          "",
                          values.stream()
                              .map(
                                  value ->
                                      TermParser.parse(
                                          Span.lex("", Text.fromBytes(value)), constants::resolve))
                              .toList())));
      conditions.add(
          Condition.Comparison.of(
              new Term.Compound(
                  "", parameters.names().stream().<Term>map(Term.Variable::new).toList()),
              "=",
              new Term.Pool(tuples)));
    }
    return conditions;
  }

  private Set<String> variables(Span span) {
    Set<String> names = span.variables();
    parameters.names().stream().filter(span::contains).forEach(names::add);
    return names;
  }

  /** The body, and that the head does not hold. */
  public List<Condition> violation() {
    List<Condition> conditions = body();
    for (Literal literal : rule.head()) {
      Aggregate aggregate = literal.aggregate();
      if (aggregate != null) {
        conditions.add(sum(literal, aggregate, true));
      } else if (literal.isConditional()) {
        List<Condition> met = all(literal.condition());
        met.addAll(simple(literal, literal.nots() == 1, false));
        conditions.add(new Condition.None(met, shared(literal.whole())));
      } else {
        conditions.addAll(simple(literal, literal.nots() != 1, false));
      }
    }
    return conditions;
  }

  public List<Condition> all(List<Literal> literals) {
    List<Condition> conditions = new ArrayList<>();
    literals.forEach(literal -> conditions.addAll(one(literal)));
    return conditions;
  }

  /** More than one condition for a chain of comparisons. */
  public List<Condition> one(Literal literal) {
    Aggregate aggregate = literal.aggregate();
    if (aggregate != null) {
      return List.of(sum(literal, aggregate, literal.nots() == 1));
    }
    if (!literal.isConditional()) {
      return simple(literal, literal.nots() == 1, false);
    }
    return List.of(new Condition.None(counterExample(literal), shared(literal.whole())));
  }

  /** What makes a conditional literal of a body false. Its own literal comes last. */
  public List<Condition> counterExample(Literal conditional) {
    List<Condition> failing = all(conditional.condition());
    Set<String> unbound = variables(conditional.core());
    unbound.removeAll(globals);
    conditional.condition().forEach(literal -> unbound.removeAll(literal.core().variables()));
    // gringo reads a variable that only the literal has, a pool and an interval as "for some".
    Set<String> bound = variables(conditional.core());
    bound.removeAll(unbound);
    failing.add(new Condition.None(simple(conditional, conditional.nots() == 1, false), bound));
    return failing;
  }

  /** The atom of a literal, without any "not". */
  public Condition.Atom atom(Literal literal) {
    return atom(literal, false, false);
  }

  private Condition.Atom atom(Literal literal, boolean negated, boolean eachValue) {

    List<Term> patterns = new ArrayList<>();
    for (Span tuple : literal.tuples()) {
      patterns.addAll(new Term.Compound(literal.name(), terms(tuple)).unpooled());
    }
    return new Condition.Atom(
        literal,
        negated,
        patterns,
        "#" + literal.core().get(0).start(),
        eachValue,
        variables(literal.core()));
  }

  private List<Condition> simple(Literal literal, boolean negated, boolean eachValue) {
    Span core = literal.core();
    if (literal.isAtom()) {
      return List.of(atom(literal, negated, eachValue));
    }
    if (core.size() == 1) {
      return List.of(new Condition.Truth(core.has(0, "#true") != negated));
    }
    List<Span> sides = core.split(Literal.RELATIONS);
    List<Condition> chain = new ArrayList<>();
    for (int i = 0, at = 0; i + 1 < sides.size(); i++, at++) {
      at += sides.get(i).size();
      String relation = core.get(at).text();
      chain.add(
          Condition.Comparison.of(
              term(sides.get(i)),
              negated ? Arithmetic.opposite(relation) : relation,
              term(sides.get(i + 1))));
    }
    if (chain.isEmpty()) {
      throw new Unevaluable();
    }
    if (!negated || chain.size() == 1) {
      return chain;
    }
    List<Condition> eachFails =
        chain.stream()
            .<Condition>map(link -> new Condition.None(List.of(link), link.variables()))
            .toList();
    return List.of(new Condition.None(eachFails, variables(core)));
  }

  /** An aggregate of a head or a body. */
  public Condition.Sum sum(Literal literal, Aggregate aggregate, boolean negated) {
    List<Condition.Element> elements = new ArrayList<>();
    for (Aggregate.Element element : aggregate.elements()) {
      elements.add(
          aggregate.function().isEmpty()
              ? counted(element.literals(), elements.size())
              : new Condition.Element(
                  new Term.Compound("", terms(element.tuple())),
                  all(
                      element.literals().stream()
                          .filter(each -> !each.whole().isEmpty())
                          .toList())));
    }
    List<Condition.Guard> guards = new ArrayList<>();
    if (!aggregate.left().isEmpty()) {
      guards.add(
          new Condition.Guard(
              Arithmetic.mirrored(aggregate.leftRelation()), term(aggregate.leftTerm())));
    }
    if (!aggregate.right().isEmpty()) {
      guards.add(new Condition.Guard(aggregate.rightRelation(), term(aggregate.rightTerm())));
    }
    // gringo 5.4 and 5.8 disagree on the value of this.
    if (negated && guards.isEmpty()) {
      throw new Unevaluable();
    }
    return new Condition.Sum(
        literal,
        negated,
        aggregate.function().isEmpty() ? "#count" : aggregate.function(),
        elements,
        guards,
        shared(aggregate.core()),
        shared(literal.core()));
  }

  /** In plain braces, each ground literal is a tuple of its own. */
  private Condition.Element counted(List<Literal> literals, int index) {
    Literal first = literals.get(0);
    List<Condition> conditions = new ArrayList<>(simple(first, first.nots() == 1, true));
    List<Term> tuple = new ArrayList<>();
    if (conditions.get(0) instanceof Condition.Atom atom
        && (first.nots() == 0 || !first.core().contains(Token.Kind.ANONYMOUS))) {
      tuple.add(new Term.Variable(atom.slot()));
      tuple.add(new Term.Value(Symbol.of(first.nots())));
    } else if (first.core().contains(";") || first.core().contains("..")) {
      throw new Unevaluable();
    } else {
      tuple.add(new Term.Value(Symbol.of(index)));
      first.core().variables().forEach(variable -> tuple.add(new Term.Variable(variable)));
    }
    conditions.addAll(all(literals.subList(1, literals.size())));
    return new Condition.Element(new Term.Compound("", tuple), conditions);
  }

  private Set<String> shared(Span span) {
    Set<String> names = variables(span);
    names.retainAll(globals);
    return names;
  }

  private List<Term> terms(Span tuple) {
    return tuple.split(Literal.COMMA).stream().map(this::term).toList();
  }

  private Term term(Span span) {
    return TermParser.parse(
        span,
        name ->
            parameters.names().contains(name) ? new Term.Variable(name) : constants.resolve(name));
  }
}
