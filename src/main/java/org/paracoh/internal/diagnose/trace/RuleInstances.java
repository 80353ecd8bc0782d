package org.paracoh.internal.diagnose.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.evaluate.Condition;
import org.paracoh.internal.source.evaluate.Evaluator;
import org.paracoh.internal.source.evaluate.RuleCompiler;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/** Finds the instance of a source rule behind a step of the ground program. */
final class RuleInstances {
  /** A statement, and the values of those of its variables that could be found. */
  record Instance(Statement statement, Map<String, String> bindings) {}

  private final Definitions definitions;
  private final Evaluator evaluator;
  private final Set<Signature> undecided;

  RuleInstances(Definitions definitions, Evaluator evaluator, Atoms atoms) {
    this.definitions = definitions;
    this.evaluator = evaluator;
    undecided = undecided(atoms);
  }

  /** The predicates that have an atom which is no fact. */
  static Set<Signature> undecided(Atoms atoms) {
    return Bits.minus(atoms.ordinary(), atoms.facts()).stream()
        .mapToObj(atom -> Signature.of(atoms.name(atom)))
        .collect(Collectors.toSet());
  }

  /** The fact that states an atom, or else the rule that derives it. */
  Instance deriving(String atom) {
    Optional<Statement> fact =
        attempt(() -> definitions.stating(Symbol.parse(atom)).stream().findFirst());
    return fact.isPresent() ? new Instance(fact.get(), Map.of()) : find(atom, Optional.empty());
  }

  /** The rule that derives one atom and reads the other. */
  Instance reading(String head, String body) {
    return find(head, Optional.of(body));
  }

  /** Prefers an instance whose other literals hold, then one that the facts allow, then any. */
  private Instance find(String head, Optional<String> body) {
    List<Predicate<Literal>> demands = List.of(literal -> true, this::isDecided, literal -> false);
    List<Definitions.Head> heads = definitions.headsFor(head);
    for (Predicate<Literal> demanded : demands) {
      for (Definitions.Head each : heads) {
        for (Occurrence read :
            body.isEmpty() ? List.of(each.occurrence()) : readers(each.rule(), body.get())) {
          Optional<Bindings> found =
              attempt(() -> match(each, head, read, body.orElse(head), demanded));
          if (found.isPresent()) {
            return new Instance(
                each.rule().statement(), found.get().texts(definitions.variables(each.rule())));
          }
        }
      }
    }
    return heads.stream()
        .sorted(
            Comparator.comparing(
                each -> body.isPresent() && readers(each.rule(), body.get()).isEmpty()))
        .map(each -> new Instance(each.rule().statement(), Map.of()))
        .findFirst()
        .orElseGet(() -> new Instance(definitions.start(), Map.of()));
  }

  private static List<Occurrence> readers(SourceRule rule, String atom) {
    return rule.occurrences().stream()
        .filter(each -> !each.derived() && each.atom().signatures().contains(Signature.of(atom)))
        .toList();
  }

  private boolean isDecided(Literal literal) {
    return literal.isSimple()
        && (!literal.isAtom() || Collections.disjoint(literal.signatures(), undecided));
  }

  @SuppressWarnings("ReferenceEquality")
  private Optional<Bindings> match(
      Definitions.Head head,
      String made,
      Occurrence read,
      String atom,
      Predicate<Literal> demanded) {
    RuleCompiler compiler = definitions.compiler(head.rule());
    List<Literal> others = new ArrayList<>(head.rule().body());
    others.addAll(head.occurrence().siblings());
    others.addAll(read.siblings());
    others.removeIf(
        literal ->
            literal == read.owner()
                || literal == read.atom()
                || literal == head.occurrence().atom()
                || !demanded.test(literal));
    for (Evaluator.Match first :
        Evaluator.matches(
            compiler.atom(head.occurrence().atom()), Symbol.parse(made), Bindings.NONE)) {
      for (Evaluator.Match both :
          Evaluator.matches(compiler.atom(read.atom()), Symbol.parse(atom), first.bindings())) {
        List<Condition> conditions = compiler.instance(others);
        conditions.addAll(first.postponed());
        conditions.addAll(both.postponed());
        Optional<Bindings> found = evaluator.first(conditions, both.bindings());
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Empty too where the text cannot be evaluated, or time has run out. */
  static <T> Optional<T> attempt(Supplier<Optional<T>> evaluation) {
    try {
      return evaluation.get();
    } catch (Unevaluable | LimitReached e) {
      return Optional.empty();
    }
  }
}
