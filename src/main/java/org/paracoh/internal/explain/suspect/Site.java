package org.paracoh.internal.explain.suspect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Place;
import org.paracoh.internal.diagnose.trace.Reach;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/** One statement as a {@link Mistake} sees it, with what is known of the program around it. */
public final class Site {
  public final SourceRule rule;

  /** All terms of the statement, the atoms among them, from the left. */
  public final List<Node> terms;

  public final List<Comparison> comparisons;
  public final Vocabulary program;
  public final Reach reach;
  final Sorts sorts;

  private final Span tokens;
  private final List<Token> loners;
  private final Map<String, Proposal> byText = new LinkedHashMap<>();
  private String looking = "";
  private @Nullable List<Literal> tests;

  Site(Statement statement, Vocabulary program, Reach reach) {
    this.program = program;
    this.reach = reach;
    rule = SourceRule.parse(statement);
    terms = RuleParts.terms(rule);
    comparisons = RuleParts.comparisons(rule);
    tokens = statement.tokens();
    loners = Sorts.loners(tokens);
    sorts = new Sorts(rule, program.usesBeside(statement), reach, program.definitions.constants());
  }

  List<Proposal> proposals(List<Mistake> mistakes) {
    for (Mistake mistake : mistakes) {
      looking = mistake.name();
      mistake.look(this);
    }
    return List.copyOf(byText.values());
  }

  /** With no splice, it names a mistake for which it knows no edit. */
  public void propose(Sign grade, String reason, Splice... splices) {
    propose(grade, reason, List.of(splices));
  }

  public void propose(Sign grade, String reason, List<Splice> splices) {
    Proposal made =
        new Proposal(rule.statement(), looking, grade, Text.fromBytes(reason), splices, Map.of());
    if (splices.isEmpty() || !made.text().equals(rule.statement().text())) {
      byText.merge(
          splices.isEmpty() ? looking : made.text(),
          made,
          (one, other) -> other.grade().weight > one.grade().weight ? other : one);
    }
  }

  /** Proposes one word for another. */
  public void replace(Sign grade, Token token, String word) {
    propose(
        grade,
        "'" + word + "' may be meant in place of '" + token.text() + "'",
        Splice.of(token, word));
  }

  /** Respells each token with this text. */
  public List<Splice> everywhere(String word, String other) {
    return tokens.tokens().stream()
        .filter(token -> token.is(word))
        .map(token -> Splice.of(token, other))
        .toList();
  }

  /** The names, strings and numbers that are none of the values at their place, with those. */
  public Map<Token, Set<String>> strangers() {
    return sorts.strangers(rule);
  }

  /** The parts that do nothing, as {@link Reach#idleParts} finds them. */
  public List<Reach.Idle> idleParts() {
    return reach.idleParts(rule, rule.statement());
  }

  public boolean isConstraint() {
    return RuleParts.isConstraint(rule);
  }

  /** Whether it is an atom of a predicate that a choice or a disjunction derives. */
  public boolean isChosen(Literal literal) {
    return literal.isAtom() && program.chosen.contains(RuleParts.predicate(literal));
  }

  /** Whether it lists the values of a variable that some rule takes step by step. */
  public boolean isClock(Literal literal) {
    return literal.nots() == 0
        && isData(literal)
        && literal.terms().size() == 1
        && literal.terms().get(0).isVariable()
        && program.clocks.contains(RuleParts.predicate(literal));
  }

  /** Whether a predicate, a value, a variable or an operator is written in the statement. */
  public boolean mentions(String word) {
    return tokens.contains(word);
  }

  public Set<String> variables() {
    return tokens.variables();
  }

  /** Whether it is a variable that occurs once. */
  public boolean isLoner(Node term) {
    return term.isVariable() && loners.contains(term.token());
  }

  /** The values that reach a variable; none for any other term. */
  public Set<String> values(Node term) {
    return term.isVariable() ? reach.of(rule, term.name()) : Set.of();
  }

  /** Words for the place of a statement, in a reason about another. */
  public static String where(Statement statement, Statement from) {
    Place place = statement.place();
    return statement.file().equals(from.file())
        ? "on line " + place.line()
        : "at " + place.position();
  }

  public static boolean isInteger(String value) {
    return value.matches("-?\\d{1,9}");
  }

  /** What a constraint without a head tests, beside the domains of its variables. */
  public List<Literal> tests() {
    if (tests == null) {
      tests =
          rule.body().stream().filter(each -> rule.head().isEmpty() && !isDomain(each)).toList();
    }
    return tests;
  }

  private boolean isDomain(Literal literal) {
    return literal.isPositiveAtom()
        && isData(literal)
        && rule.body().stream()
            .filter(other -> other.isAtom() && !isData(other))
            .filter(other -> other.core().variables().containsAll(literal.core().variables()))
            .anyMatch(other -> reach.implies(rule, other, literal));
  }

  /** Whether a variable takes the value 1, and not 0. */
  public boolean startsAtOne(Node variable) {
    Set<String> values = values(variable);
    return values.contains("1") && !values.contains("0");
  }

  /** Whether it is an atom that holds or not whatever is chosen. */
  public boolean isData(Literal literal) {
    return literal.isAtom() && reach.isFixed(RuleParts.predicate(literal));
  }
}
