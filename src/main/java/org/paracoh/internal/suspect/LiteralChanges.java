package org.paracoh.internal.suspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.paracoh.internal.syntax.Literal;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.syntax.Token;

/** Changes that negate, drop or add one literal. */
final class LiteralChanges {
  private static final int MOST_BORROWED = 12;

  private final List<Literal> idioms = new ArrayList<>();

  /** A literal that is missing from one rule often stands in another, with the same variables. */
  LiteralChanges(List<Statement> statements) {
    Set<String> seen = new HashSet<>();
    for (Statement statement : statements) {
      if (statement.kind() == Statement.Kind.RULE && statement.hasVariables()) {
        Changes other = new Changes(statement);
        Stream.concat(
                other.conjunctions().stream().flatMap(List::stream), other.rule().head().stream())
            .filter(
                literal ->
                    literal.isSimple()
                        && !literal.core().variables().isEmpty()
                        && seen.add(literal.whole().text().replace(" ", "")))
            .forEach(idioms::add);
      }
    }
  }

  void addTo(Changes changes) {
    for (List<Literal> list : changes.conjunctions()) {
      for (int i = 0; i < list.size(); i++) {
        if (!changes.isDerived(list.get(i))) {
          negate(list.get(i), changes);
          drop(list, i, changes);
        }
      }
      if (list.size() > 1 || !changes.isDerived(list.get(0))) {
        extend(list, changes);
      }
    }
  }

  private static void negate(Literal literal, Changes changes) {
    String core = literal.core().text();
    if (literal.nots() > 0) {
      changes.replace(
          literal.whole().start(),
          literal.whole().get(1).start(),
          "",
          Change.Kind.NEGATION,
          "the 'not' before '" + core + "' may be one too many");
    } else if (literal.isAtom() || literal.aggregate() != null) {
      changes.replace(
          literal.whole().start(),
          literal.whole().start(),
          "not ",
          Change.Kind.NEGATION,
          "a 'not' may be missing before '" + core + "'");
    }
  }

  private static void drop(List<Literal> list, int index, Changes changes) {
    Span literal = list.get(index).whole();
    String reason = "'" + literal.text() + "' may not belong here";
    if (index + 1 < list.size()) {
      changes.replace(
          literal.start(),
          list.get(index + 1).whole().start(),
          "",
          Change.Kind.SURPLUS_LITERAL,
          reason);
    } else if (index > 0) {
      changes.replace(
          list.get(index - 1).whole().end(),
          literal.end(),
          "",
          Change.Kind.SURPLUS_LITERAL,
          reason);
    }
  }

  private void extend(List<Literal> list, Changes changes) {
    Literal last = list.get(list.size() - 1);
    int end = last.whole().end();
    String separator = last.isConditional() ? "; " : ", ";
    Set<String> known = changes.rule().globalVariables();
    list.stream()
        .filter(Literal::isSimple)
        .forEach(literal -> known.addAll(literal.core().variables()));
    for (List<String> pair : twins(list)) {
      String inequality = pair.get(0) + " != " + pair.get(1);
      changes.replace(
          end,
          end,
          separator + inequality,
          Change.Kind.MISSING_INEQUALITY,
          "nothing keeps " + pair.get(0) + " and " + pair.get(1) + " from being the same");
      changes.replace(
          end,
          end,
          separator + inequality.replace("!=", "<"),
          Change.Kind.MISSING_LITERAL,
          "'" + inequality.replace("!=", "<") + "' may be missing");
    }
    String own = changes.tokens().text().replace(" ", "");
    idioms.stream()
        .filter(
            idiom ->
                known.containsAll(idiom.core().variables())
                    && !own.contains(idiom.core().text().replace(" ", "")))
        .sorted(Comparator.comparing(idiom -> -idiom.core().variables().size()))
        .limit(MOST_BORROWED)
        .forEach(
            idiom ->
                changes.replace(
                    end,
                    end,
                    separator + idiom.whole().text(),
                    Change.Kind.MISSING_LITERAL,
                    "a condition such as '" + idiom.whole().text() + "' may be missing"));
  }

  /** Variables in the same position of two atoms of one predicate, which no comparison relates. */
  private static Set<List<String>> twins(List<Literal> list) {
    Set<List<String>> pairs = new LinkedHashSet<>();
    List<Literal> atoms =
        list.stream().filter(literal -> literal.isSimple() && literal.isPositiveAtom()).toList();
    for (int i = 0; i < atoms.size(); i++) {
      List<Span> first = atoms.get(i).arguments().split(Literal.COMMA);
      for (Literal other : atoms.subList(i + 1, atoms.size())) {
        List<Span> second = other.arguments().split(Literal.COMMA);
        for (int at = 0;
            atoms.get(i).name().equals(other.name()) && at < Math.min(first.size(), second.size());
            at++) {
          if (isVariable(first.get(at))
              && isVariable(second.get(at))
              && !first.get(at).text().equals(second.get(at).text())) {
            pairs.add(List.of(first.get(at).text(), second.get(at).text()));
          }
        }
      }
    }
    pairs.removeIf(
        pair ->
            list.stream()
                .anyMatch(
                    literal ->
                        literal.isSimple()
                            && !literal.isAtom()
                            && literal.core().size() == 3
                            && literal.core().variables().containsAll(pair)));
    return pairs;
  }

  private static boolean isVariable(Span argument) {
    return argument.size() == 1 && argument.has(0, Token.Kind.VARIABLE);
  }
}
