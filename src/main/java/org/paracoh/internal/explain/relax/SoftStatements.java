package org.paracoh.internal.explain.relax;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.paracoh.api.InputException;
import org.paracoh.api.Leeway;
import org.paracoh.api.Observer;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.ground.edit.SofteningEdit;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Pragma;
import org.paracoh.internal.source.syntax.Pragmas;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;
import org.paracoh.internal.source.term.Term;
import org.paracoh.internal.source.term.TermParser;
import org.paracoh.internal.source.term.Unevaluable;

/** Finds the constraints that flags and comments soften, and what gives by the unit in each. */
final class SoftStatements {
  private static final Set<String> SUMS = Set.of("", "#count", "#sum", "#sum+");

  private final Definitions definitions;
  private final SourceProgram source;
  private final OpenPredicates open;
  private final Observer observer;
  private final Map<Statement, SofteningEdit.Soft> found = new LinkedHashMap<>();

  private SoftStatements(Definitions definitions, Set<Signature> droppable, Observer observer) {
    this.definitions = definitions;
    this.observer = observer;
    source = definitions.source();
    open = new OpenPredicates(definitions, droppable);
  }

  /** In the order of the program. */
  static List<SofteningEdit.Soft> of(
      Leeway leeway,
      Pragmas pragmas,
      Definitions definitions,
      Set<Signature> droppable,
      Observer observer) {
    SoftStatements softs = new SoftStatements(definitions, droppable, observer);
    leeway.softenings().forEach(softs::readFlag);
    Set<Statement> flagged = Set.copyOf(softs.found.keySet());
    pragmas.with(Pragma.Keyword.SOFTEN).stream()
        .filter(pragma -> pragma.statement().filter(flagged::contains).isEmpty())
        .forEach(softs::readComment);
    return softs.source.grounded().stream().map(softs.found::get).filter(Objects::nonNull).toList();
  }

  private void readFlag(Leeway.Soften flag) {
    String named = "--soften " + flag.file() + ":" + flag.line() + ": ";
    SourceFile file = Negotiable.file(source, flag.file(), named);
    List<Statement> constraints =
        source.statements().stream()
            .filter(each -> each.file().equals(file) && SofteningEdit.fits(each))
            .toList();
    List<Statement> onLine = constraints.stream().filter(each -> away(each, flag) == 0).toList();
    if (onLine.isEmpty()) {
      String nearest =
          constraints.stream()
              .min(
                  Comparator.comparingInt((Statement each) -> away(each, flag))
                      .thenComparingInt(each -> -each.start()))
              .map(each -> "; the nearest is on line " + file.line(each.start()))
              .orElse(", and neither does the rest of that file");
      throw new InputException(
          named + "this line holds no constraint and no choice with bounds" + nearest);
    }
    if (!onLine.stream().allMatch(source.grounded()::contains)) {
      throw new InputException(named + "this line lies in a part that is not grounded; add --part");
    }
    onLine.forEach(each -> add(each, flag.price(), why -> new InputException(named + why)));
  }

  private static int away(Statement statement, Leeway.Soften flag) {
    int first = statement.file().line(statement.start());
    int last = statement.file().line(statement.end() - 1);
    return Math.max(0, Math.max(first - flag.line(), flag.line() - last));
  }

  private void readComment(Pragma pragma) {
    Function<String, InputException> error = why -> pragma.file().error(pragma.start(), why);
    Statement statement =
        pragma
            .statement()
            .filter(SofteningEdit::fits)
            .orElseThrow(
                () ->
                    error.apply(
                        "soften must stand directly above a constraint or a choice with bounds"));
    String price = pragma.argument().isEmpty() ? "1" : pragma.argument();
    if (term(price).isEmpty()) {
      observer.warning(pragma.unreadable("write soften PRICE, such as soften 8"));
    } else {
      add(statement, price, error);
    }
  }

  private static Optional<Span> term(String text) {
    try {
      Span tokens = Span.lex("", text);
      TermParser.parse(tokens, name -> new Term.Variable(name));
      boolean sound =
          !tokens.contains(Token.Kind.ANONYMOUS) && !tokens.contains(Token.Kind.KEYWORD);
      return sound ? Optional.of(tokens) : Optional.empty();
    } catch (InputException | Unevaluable e) {
      return Optional.empty();
    }
  }

  private void add(Statement statement, String text, Function<String, InputException> error) {
    Span price =
        term(text)
            .orElseThrow(
                () -> error.apply("a price is a term, such as 8 or 2*K, not '" + text + "'"));
    if (price.text().matches("0|-\\s*\\d+")) {
      throw error.apply("a price must be positive, not " + text);
    }
    if (price.text().matches("\\d{10,}")) {
      throw error.apply("a price must be below 1000000000");
    }
    SourceRule rule = SourceRule.parse(statement);
    List<String> variables = variables(rule);
    for (String variable : price.variables()) {
      if (!variables.contains(variable)) {
        throw error.apply(
            "the price uses "
                + variable
                + (variables.isEmpty()
                    ? ", but this statement has no global variable"
                    : ", but the global variables here are " + String.join(", ", variables)));
      }
    }
    Optional<Literal> measured = measured(rule);
    if (measured.isEmpty() && price.variables().isEmpty() && namesASum(rule)) {
      observer.warning(
          statement.place().position()
              + ": warning: a violation here costs the same whatever its size; for a price by the unit, compare the aggregate itself with its bound");
    }
    found.put(statement, new SofteningEdit.Soft(rule, variables, measured, price.text()));
  }

  /** Without those that some alternative of a pool leaves out. */
  private List<String> variables(SourceRule rule) {
    Set<String> everywhere = new HashSet<>();
    for (Literal literal : RuleParts.outermost(rule)) {
      for (String variable : literal.globalVariables()) {
        if (!literal.isAtom()
            || literal.tuples().stream().allMatch(tuple -> tuple.contains(variable))) {
          everywhere.add(variable);
        }
      }
    }
    return definitions.variables(rule).stream()
        .filter(name -> everywhere.contains(name) || !rule.globalVariables().contains(name))
        .toList();
  }

  private List<Literal> openSums(SourceRule rule) {
    return rule.body().stream()
        .filter(literal -> isSum(literal) && open.bearOn(requireNonNull(literal.aggregate())))
        .toList();
  }

  private static boolean isSum(Literal literal) {
    Aggregate aggregate = literal.aggregate();
    return aggregate != null && SUMS.contains(aggregate.function()) && aggregate.hasGuards();
  }

  /** As in {@code N = #count { ... }}, where N is no bound. */
  private static boolean assigns(Literal sum) {
    return sum.nots() == 0 && requireNonNull(sum.aggregate()).assigns();
  }

  private boolean namesASum(SourceRule rule) {
    return openSums(rule).stream().anyMatch(SoftStatements::assigns);
  }

  /** The bounds of a choice, or the one count or sum of a body that the facts leave open. */
  private Optional<Literal> measured(SourceRule rule) {
    Optional<Literal> choice = SofteningEdit.choiceOf(rule);
    List<Literal> candidates =
        choice.isPresent()
            ? choice.filter(SoftStatements::isSum).stream().toList()
            : openSums(rule).stream().filter(sum -> !assigns(sum)).toList();
    if (candidates.size() != 1) {
      return Optional.empty();
    }
    Aggregate aggregate = requireNonNull(candidates.get(0).aggregate());
    if (aggregate.function().isEmpty()
        && !aggregate.elements().stream().allMatch(each -> each.literals().get(0).isAtom())) {
      throw rule.statement()
          .error(
              InputException.Kind.UNSUPPORTED,
              "these braces count a comparison, on which clingo's versions disagree; to soften the bound, write it as a #count");
    }
    return Optional.of(candidates.get(0));
  }
}
