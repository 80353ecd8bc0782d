package org.paracoh.internal.ground.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.paracoh.api.Violation;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Part;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/**
 * Takes constraints out, and has gringo name their instances instead. An instance has an atom of
 * its own, so none is merged with another or lost where the facts settle it. A bound that gives by
 * the unit is left out of that atom's body, and each of its tuples gets an atom.
 */
public final class SofteningEdit implements SourceEdit {
  /**
   * A constraint, or a choice with bounds, that may be violated.
   *
   * @param variables those that tell its instances apart
   * @param measured the literal of the head or the body whose aggregate gives by the unit
   * @param price a term, one UTF-8 byte in each char
   */
  public record Soft(
      SourceRule rule, List<String> variables, Optional<Literal> measured, String price) {

    /** Empty if it takes gringo to compute the price. */
    public Optional<Integer> fixedPrice() {
      return Optional.of(price).filter(text -> text.matches("[1-9]\\d{0,8}")).map(Integer::valueOf);
    }
  }

  private final List<Soft> softs;
  private final Map<Statement, Integer> numbers = new HashMap<>();

  /** An instance is named by a tuple: the index of its statement here, then its variables. */
  public SofteningEdit(List<Soft> softs) {
    this.softs = softs;
    softs.forEach(soft -> numbers.put(soft.rule().statement(), numbers.size()));
  }

  /** Whether a statement is a constraint, or a choice with bounds. */
  public static boolean fits(Statement statement) {
    return statement.kind() == Statement.Kind.RULE
        && TagEdit.kindOf(SourceRule.parse(statement))
            .filter(kind -> kind != Violation.Kind.RULE)
            .isPresent();
  }

  /** The head, if it is a choice. */
  public static Optional<Literal> choiceOf(SourceRule rule) {
    return rule.head().stream().filter(head -> head.aggregate() != null).findFirst();
  }

  /** What is left of such a statement without what it rules out, on one line. */
  public static String hardPart(Statement statement) {
    Draft draft = new Draft(statement, Part.BASE);
    return choiceOf(draft.rule()).isPresent() ? TagEdit.choice(draft).strip() : "";
  }

  @Override
  public void apply(Draft draft) {
    Integer number = numbers.get(draft.statement());
    if (number != null) {
      draft.rewrite(() -> hardPart(draft.statement()) + " " + instances(draft, number));
    }
  }

  private String instances(Draft draft, int number) {
    Soft soft = softs.get(number);
    String key = "(" + number + "," + String.join(",", soft.variables()) + ")";
    String instance =
        instance(key, ReservedNames.variable("Left"), ReservedNames.variable("Right"));
    StringBuilder text = new StringBuilder();
    if (soft.measured().isEmpty()) {
      List<String> head =
          choiceOf(draft.rule()).isPresent()
              ? List.of(TagEdit.negatedBounds(draft))
              : TagEdit.negatedHead(draft);
      text.append(instance(key, "0", "0") + " :- " + TagEdit.body(draft, head) + ". ");
    } else {
      Aggregate aggregate = requireNonNull(soft.measured().get().aggregate());
      text.append(instance(key, guard(aggregate.leftTerm()), guard(aggregate.rightTerm())));
      text.append(" :- " + rest(draft, soft.measured().get()) + ". ");
      for (Aggregate.Element element : aggregate.elements()) {
        text.append(
            aggregate.function().isEmpty()
                ? countedLiteral(key, instance, element.literals())
                : tuple(key, element.tuple().text(), List.of(instance), element.literals()));
      }
    }
    if (soft.fixedPrice().isEmpty()) {
      text.append(ReservedNames.PRICE + key + ",(" + soft.price() + ")) :- " + instance + ".");
    }
    return text.toString();
  }

  private static String instance(String key, String left, String right) {
    return ReservedNames.SOFT + key + "," + left + "," + right + ")";
  }

  private static String guard(Span term) {
    return term.isEmpty() ? "0" : term.text();
  }

  private static String rest(Draft draft, Literal measured) {
    StringJoiner body = new StringJoiner("; ").setEmptyValue("#true");
    for (Literal literal : draft.rule().body()) {
      if (!literal.whole().equals(measured.whole())) {
        body.add(draft.text(literal.whole()));
      }
    }
    return body.toString();
  }

  private static String tuple(String key, String terms, List<String> first, List<Literal> then) {
    List<String> body = new ArrayList<>(first);
    then.stream()
        .filter(literal -> !literal.whole().isEmpty())
        .forEach(literal -> body.add(literal.whole().text()));
    String head = ReservedNames.TUPLE + key + (terms.isEmpty() ? "" : "," + terms) + ")";
    return head + " :- " + String.join(", ", body) + ". ";
  }

  /**
   * Plain braces count distinct literals. An argument with several values goes through a variable,
   * so that the tuple and the atom agree on it.
   */
  private static String countedLiteral(String key, String instance, List<Literal> literals) {
    Literal counted = literals.get(0);
    StringBuilder rules = new StringBuilder();
    for (Span tuple : counted.tuples()) {
      List<String> body = new ArrayList<>(List.of(instance));
      List<String> arguments = new ArrayList<>();
      List<String> terms = new ArrayList<>(List.of(counted.nots() + ",\"" + counted.name() + "\""));
      for (Span argument : tuple.split(Literal.COMMA)) {
        boolean varies =
            argument.contains("..") || argument.contains(";") || argument.contains("@");
        String variable = ReservedNames.variable("Value" + arguments.size());
        boolean open = argument.contains(Token.Kind.ANONYMOUS);
        if (varies && !open) {
          body.add(variable + " = " + argument.text());
          arguments.add(variable);
          terms.add(variable);
        } else {
          // Under "not", an anonymous variable says "none at all", which is one literal.
          Function<Token, String> named =
              token ->
                  token.kind() != Token.Kind.ANONYMOUS
                      ? token.text()
                      : counted.nots() > 0
                          ? "\"_\""
                          : ReservedNames.variable("Any" + token.start());
          arguments.add(counted.nots() > 0 ? argument.text() : argument.text(named));
          terms.add(argument.text(named));
        }
      }
      body.add("not ".repeat(counted.nots()) + RuleParts.atom(counted.name(), arguments));
      rules.append(tuple(key, String.join(",", terms), body, literals.subList(1, literals.size())));
    }
    return rules.toString();
  }
}
