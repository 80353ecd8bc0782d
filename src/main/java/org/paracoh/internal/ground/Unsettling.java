package org.paracoh.internal.ground;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Semantics;
import org.paracoh.internal.syntax.Literal;
import org.paracoh.internal.syntax.Occurrence;
import org.paracoh.internal.syntax.Safety;
import org.paracoh.internal.syntax.SourceRule;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.syntax.Token;

/**
 * The edit behind exact grounding: it declares as external every atom that may be believed, so that
 * gringo settles nothing under "not".
 */
final class Unsettling implements Edit {

  private final boolean variableFree;
  private final boolean usesStandIns;
  private final Edit base;
  private final StandIns standIns = new StandIns();
  private final Set<String> declared = new HashSet<>();

  /** {@code base} may replace rules under semi-equilibrium semantics only. */
  Unsettling(boolean variableFree, Semantics semantics, Edit base) {
    this.variableFree = variableFree;
    this.base = base;
    usesStandIns = !variableFree && semantics == Semantics.SEMI_STABLE;
  }

  String appendix() {
    return standIns.copyRules();
  }

  @Override
  public @Nullable String replace(Statement statement) {
    Statement.Kind kind = statement.kind();
    String replaced = base.replace(statement);
    if (kind != Statement.Kind.RULE
        && !(usesStandIns && (kind == Statement.Kind.COST || kind == Statement.Kind.SHOW))) {
      return replaced;
    }
    SourceRule rule = SourceRule.parse(statement);
    List<Occurrence> open = new ArrayList<>(rule.occurrences());
    open.removeIf(occurrence -> variableFree ? occurrence.derived() : !occurrence.readThere());
    if (open.isEmpty()) {
      return replaced;
    }
    Function<Token, String> spelling = usesStandIns ? standIns.replacing(open) : Token::text;
    if (kind == Statement.Kind.SHOW) {
      return ShowStatements.replace(statement, spelling);
    }
    StringBuilder text =
        new StringBuilder(
            usesStandIns
                ? respelled(statement, spelling)
                : replaced != null ? replaced : statement.text());
    for (Occurrence occurrence : kind == Statement.Kind.RULE ? open : List.<Occurrence>of()) {
      text.append(variableFree ? groundExternal(occurrence) : external(rule, occurrence, spelling));
    }
    return text.toString();
  }

  /** To be called where the program part may change, since a declaration holds within its own. */
  void forgetDeclared() {
    declared.clear();
  }

  private static String respelled(Statement statement, Function<Token, String> spelling) {
    Span tokens = statement.tokens();
    return tokens.text(spelling)
        + statement.file().text().substring(tokens.get(tokens.size() - 1).end(), statement.end());
  }

  private String groundExternal(Occurrence occurrence) {
    Literal atom = occurrence.atom();
    return declared.add(atom.core().text()) ? declaration(atom, Token::text, List.of()) : "";
  }

  /**
   * clingo 5.4 fails on a pool or a tuple in an external's atom, so those move to the condition.
   */
  private static String declaration(
      Literal atom, Function<Token, String> spelling, List<String> condition) {
    if (atom.arguments().tokens().stream().noneMatch(token -> token.is("(") || token.is(";"))) {
      return " #external "
          + atom.core().text(spelling)
          + (condition.isEmpty() ? "" : " : " + String.join("; ", condition))
          + ".";
    }
    StringBuilder text = new StringBuilder();
    for (Span tuple : atom.arguments().split(Set.of(";"))) {
      StringJoiner arguments = new StringJoiner(",", "(", ")");
      List<String> body = new ArrayList<>(condition);
      for (Span argument : tuple.split(Set.of(","))) {
        String variable = "Argument_paracoh" + body.size();
        arguments.add(variable);
        body.add(variable + " = " + argument.text(spelling));
      }
      text.append(" #external ")
          .append(atom.core().slice(0, atom.nameIndex() + 1).text(spelling))
          .append(arguments);
      text.append(body.isEmpty() ? "" : " : " + String.join("; ", body)).append('.');
    }
    return text.toString();
  }

  /** Empty if only the atom itself binds one of its variables: it then ranges over known atoms. */
  private static String external(
      SourceRule rule, Occurrence occurrence, Function<Token, String> spelling) {
    Span atom = occurrence.atom().core();
    if (atom.contains(Token.Kind.ANONYMOUS)) {
      return "";
    }
    Set<String> globals = rule.globalVariables();
    List<Literal> outer = binders(rule.body(), occurrence.owner());
    List<Literal> all = new ArrayList<>(outer);
    all.addAll(binders(occurrence.siblings(), occurrence.owner()));
    Safety safety = new Safety(all, globals, Set.of());
    List<Literal> condition = safety.usable();
    if (!safety.binds(atom.variables())) {
      if (!globals.containsAll(atom.variables()) || occurrence.owner().aggregate() != null) {
        return "";
      }
      // The rule is safe, so gringo knows a way to bind these that Safety does not.
      condition = outer;
    }
    // A local variable turns global here, and must not capture one of another aggregate.
    Function<Token, String> own =
        token ->
            token.kind() == Token.Kind.VARIABLE && !globals.contains(token.text())
                ? token.text() + "_paracoh"
                : token.text();
    List<String> body = new ArrayList<>();
    for (Literal literal : condition) {
      body.add(literal.whole().text(literal.isSimple() ? own : spelling));
    }
    return declaration(
        occurrence.atom(),
        token -> (token.kind() == Token.Kind.VARIABLE ? own : spelling).apply(token),
        body);
  }

  @SuppressWarnings("ReferenceEquality")
  private static List<Literal> binders(List<Literal> literals, Literal except) {
    List<Literal> binders = new ArrayList<>(literals);
    binders.removeIf(
        literal ->
            literal == except
                || !literal.condition().isEmpty()
                || (literal.nots() > 0 && (literal.isAtom() || !literal.isSimple())));
    return binders;
  }
}
