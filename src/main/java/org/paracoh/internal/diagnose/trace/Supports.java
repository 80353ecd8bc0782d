package org.paracoh.internal.diagnose.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.evaluate.Condition;
import org.paracoh.internal.source.evaluate.Evaluator;
import org.paracoh.internal.source.evaluate.RuleCompiler;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/**
 * Finds for a true atom an instance of a rule that derives it, and that does not go round in a
 * circle.
 */
final class Supports {
  private static final int MOST_FOR_ONE_ATOM = 30;
  private static final int MOST_EXPLORED = 5000;

  /** An instance whose body, and the condition of its head, hold. */
  record Support(Definitions.Head head, List<Condition> conditions, Bindings bindings) {
    List<Symbol> premises() {
      return Condition.matchedAtoms(conditions, bindings);
    }
  }

  private final Definitions definitions;
  private final Evaluator evaluator;
  private final Predicate<Symbol> isGiven;
  private final Map<Symbol, Support> founded = new HashMap<>();

  /** {@code isGiven} tells the atoms that need no rule. */
  Supports(Definitions definitions, Evaluator evaluator, Predicate<Symbol> isGiven) {
    this.definitions = definitions;
    this.evaluator = evaluator;
    this.isGiven = isGiven;
  }

  /** The body of a rule, with the condition of one of its heads. */
  static List<Literal> premisesOf(Definitions.Head head) {
    List<Literal> literals = new ArrayList<>(head.occurrence().siblings());
    literals.addAll(head.rule().body());
    return literals;
  }

  Optional<Support> of(Symbol atom) {
    if (!founded.containsKey(atom)) {
      found(explore(atom), atom.signature());
    }
    return Optional.ofNullable(founded.get(atom)).or(() -> all(atom).stream().findFirst());
  }

  /** The supports of the atom, and of the atoms of its own recursion that they rest on. */
  private Map<Symbol, List<Support>> explore(Symbol atom) {
    Map<Symbol, List<Support>> explored = new LinkedHashMap<>();
    for (Deque<Symbol> queue = new ArrayDeque<>(List.of(atom));
        !queue.isEmpty() && explored.size() < MOST_EXPLORED; ) {
      Symbol next = queue.remove();
      if (!explored.containsKey(next)) {
        List<Support> supports = all(next);
        explored.put(next, supports);
        if (supports.stream().noneMatch(support -> open(support, atom.signature()).isEmpty())) {
          supports.forEach(support -> queue.addAll(open(support, atom.signature())));
        }
      }
    }
    return explored;
  }

  private void found(Map<Symbol, List<Support>> explored, Signature recursion) {
    List<Symbol> waiting = new ArrayList<>(explored.keySet());
    Collections.reverse(waiting);
    for (boolean progress = true; progress; ) {
      progress = false;
      for (Symbol atom : waiting) {
        for (Support support : explored.getOrDefault(atom, List.of())) {
          if (!founded.containsKey(atom) && open(support, recursion).isEmpty()) {
            founded.put(atom, support);
            progress = true;
          }
        }
      }
    }
  }

  private List<Symbol> open(Support support, Signature recursion) {
    List<Symbol> premises = support.premises();
    premises.removeIf(
        atom ->
            founded.containsKey(atom)
                || !definitions.graph().dependsOn(atom.signature(), recursion)
                || isGiven.test(atom));
    return premises;
  }

  /** Those of plain rules first, since an atom that is forced was no decision. */
  private List<Support> all(Symbol atom) {
    List<Support> supports = new ArrayList<>();
    for (Definitions.Head head : definitions.headsFor(atom)) {
      try {
        RuleCompiler compiler = definitions.compiler(head.rule());
        List<Condition> conditions = compiler.instance(premisesOf(head));
        int most = supports.size() + MOST_FOR_ONE_ATOM;
        for (Evaluator.Match match :
            Evaluator.matches(compiler.atom(head.occurrence().atom()), atom, Bindings.NONE)) {
          evaluator.forEach(
              match.with(conditions),
              match.bindings(),
              solution ->
                  supports.add(new Support(head, conditions, solution)) && supports.size() < most);
        }
      } catch (Unevaluable e) {
        // Another rule may derive it too.
      }
    }
    supports.sort(Comparator.comparing(support -> support.head().isChoice()));
    return supports;
  }
}
