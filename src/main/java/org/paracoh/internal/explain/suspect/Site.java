package org.paracoh.internal.explain.suspect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.internal.diagnose.trace.Reach;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/** One statement as a {@link Mistake} sees it, with what is known of the program around it. */
public final class Site {
  public final SourceRule rule;
  public final Span tokens;
  public final Vocabulary program;
  public final Reach reach;
  final Sorts sorts;
  private final Map<String, Proposal> byText = new LinkedHashMap<>();
  private String looking = "";

  Site(Statement statement, Vocabulary program, Reach reach) {
    this.program = program;
    this.reach = reach;
    rule = SourceRule.parse(statement);
    tokens = statement.tokens();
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
        && RuleParts.isVariable(literal.arguments())
        && program.clocks.contains(RuleParts.predicate(literal));
  }

  /** Whether a variable takes the value 1, and not 0. */
  public boolean startsAtOne(String variable) {
    Set<String> values = reach.of(rule, variable);
    return values.contains("1") && !values.contains("0");
  }

  /** Whether it is an atom that holds or not whatever is chosen. */
  public boolean isData(Literal literal) {
    return literal.isAtom() && reach.isFixed(RuleParts.predicate(literal));
  }
}
