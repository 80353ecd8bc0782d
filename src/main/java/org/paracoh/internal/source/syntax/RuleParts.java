package org.paracoh.internal.source.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.internal.program.Signature;

/** The parts of a rule by their sort, wherever in it they stand. */
public final class RuleParts {
  private RuleParts() {}

  /** The first statement of a text that is no part of any file. */
  public static Optional<SourceRule> parse(String text) {
    return new SourceFile("", text).allStatements().stream().findFirst().map(SourceRule::parse);
  }

  /** Whether it only rules out: it has no head, or one that merely compares terms. */
  public static boolean isConstraint(SourceRule rule) {
    return rule.statement().kind() == Statement.Kind.RULE && derived(rule).isEmpty();
  }

  /** The head, if that is one atom. */
  public static Optional<Literal> plainHead(SourceRule rule) {
    return rule.head().stream()
        .filter(head -> rule.head().size() == 1 && head.isSimple() && head.isPositiveAtom())
        .findFirst();
  }

  /** Whether it derives atoms and leaves open which. */
  public static boolean isChoice(SourceRule rule) {
    return plainHead(rule).isEmpty() && !derived(rule).isEmpty();
  }

  public static List<Literal> derived(SourceRule rule) {
    return rule.occurrences().stream().filter(Occurrence::derived).map(Occurrence::atom).toList();
  }

  public static List<Literal> read(SourceRule rule) {
    return rule.occurrences().stream()
        .filter(each -> !each.derived())
        .map(Occurrence::atom)
        .toList();
  }

  /** The choices and aggregates, each with the literal that it is the core of. */
  public static Map<Literal, Aggregate> aggregates(SourceRule rule) {
    Map<Literal, Aggregate> found = new LinkedHashMap<>();
    for (Literal literal : outermost(rule)) {
      Aggregate aggregate = literal.aggregate();
      if (aggregate != null) {
        found.put(literal, aggregate);
      }
    }
    return found;
  }

  /** The body, the conditions and the elements of aggregates; none of them empty. */
  public static List<List<Literal>> conjunctions(SourceRule rule) {
    List<List<Literal>> lists = new ArrayList<>(List.of(rule.body()));
    outermost(rule).forEach(literal -> lists.add(literal.condition()));
    aggregates(rule)
        .values()
        .forEach(each -> each.elements().forEach(element -> lists.add(element.literals())));
    lists.removeIf(
        list -> list.isEmpty() || list.stream().anyMatch(literal -> literal.core().isEmpty()));
    return lists;
  }

  /** Those of the head and of all conjunctions. */
  public static List<Literal> literals(SourceRule rule) {
    return Stream.concat(rule.head().stream(), conjunctions(rule).stream().flatMap(List::stream))
        .toList();
  }

  public static List<Comparison> comparisons(SourceRule rule) {
    return literals(rule).stream().flatMap(literal -> Comparison.of(literal).stream()).toList();
  }

  /** Those of the head and the body, without what is inside them. */
  public static List<Literal> outermost(SourceRule rule) {
    return Stream.concat(rule.head().stream(), rule.body().stream()).toList();
  }

  /** Visits each pair of atoms of one predicate, in their order. */
  public static void forEachTwins(List<Literal> atoms, BiConsumer<Literal, Literal> visitor) {
    for (int i = 0; i < atoms.size(); i++) {
      for (Literal twin : atoms.subList(i + 1, atoms.size())) {
        if (predicate(twin).equals(predicate(atoms.get(i)))) {
          visitor.accept(atoms.get(i), twin);
        }
      }
    }
  }

  /** Of an atom; if it has a pool, of the first alternative. */
  public static List<Span> arguments(Literal atom) {
    return atom.tuples().get(0).split(Literal.COMMA);
  }

  public static Signature predicate(Literal atom) {
    return new Signature(atom.name(), arguments(atom).size());
  }

  /** An atom with other arguments. */
  public static String atom(String name, List<String> arguments) {
    return arguments.isEmpty() ? name : name + "(" + String.join(",", arguments) + ")";
  }

  /** Its atoms, bounds, tuples and sides of comparisons, and all terms in them, from the left. */
  public static List<Node> terms(SourceRule rule) {
    return literals(rule).stream()
        .flatMap(RuleParts::terms)
        .filter(term -> term.kind() != Node.Kind.UNREAD)
        .sorted(Comparator.comparingInt(term -> term.span().start()))
        .flatMap(Node::all)
        .toList();
  }

  /** Its own outermost terms, without those of the literals within it. */
  public static Stream<Node> terms(Literal literal) {
    Aggregate aggregate = literal.aggregate();
    return aggregate == null
        ? literal.core().split(Literal.RELATIONS).stream().map(Node::of)
        : Stream.concat(
            Bound.of(aggregate).stream().map(Bound::term),
            aggregate.elements().stream().flatMap(element -> element.terms().stream()));
  }

  /** Whether a literal of a body is the only simple one to bind some variable of a term. */
  public static boolean aloneBinds(Literal literal, List<Literal> body, Span term) {
    Set<String> own = literal.core().variables();
    own.retainAll(term.variables());
    body.stream()
        .filter(other -> !other.equals(literal) && other.isSimple())
        .forEach(other -> own.removeAll(other.core().variables()));
    return literal.isSimple() && literal.nots() == 0 && !own.isEmpty();
  }

  /** Literals as a body. */
  public static String joined(List<Literal> literals) {
    return literals.stream()
        .map(literal -> literal.whole().text())
        .collect(
            Collectors.joining(literals.stream().anyMatch(Literal::isConditional) ? "; " : ", "));
  }
}
