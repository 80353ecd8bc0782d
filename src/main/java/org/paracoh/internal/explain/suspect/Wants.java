package org.paracoh.internal.explain.suspect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;

/** Of which predicates more atoms could end the failure, and which statements it depends on. */
final class Wants {
  /** The facts of a predicate with more statements count only where a proof names them. */
  static final int FEW_FACTS = 80;

  /** Past so many atoms, every head of its predicate is taken to fit an atom. */
  private static final int MOST_ATOMS = 2000;

  final Set<Signature> more = new LinkedHashSet<>();

  /** The statements that the failure depends on, each with a predicate that it derives. */
  final Map<Statement, Signature> feeding = new LinkedHashMap<>();

  /** The rules whose heads come nearest to an atom that is wanted, and that no head fits. */
  final Map<Statement, Literal> nearMisses = new HashMap<>();

  /** More or fewer of the atoms that a literal of a rule stands for. */
  private record Want(SourceRule reader, Literal atom, Signature predicate, boolean more) {}

  private final Definitions definitions;
  private final Deque<Want> pending = new ArrayDeque<>();
  private final Set<List<Object>> asked = new HashSet<>();
  private final Set<List<Object>> followed = new HashSet<>();

  Wants(Definitions definitions, List<Statement> failing) {
    this.definitions = definitions;
    failing.forEach(statement -> follow(SourceRule.parse(statement), false, true));
    while (!pending.isEmpty()) {
      descend(pending.remove());
    }
  }

  /** Asks for more or fewer of what a rule reads, so that the rule fires more or less. */
  private void follow(SourceRule rule, boolean fires, boolean failing) {
    for (Occurrence each : rule.occurrences()) {
      // A head is followed only from a failing rule, where it may clash or exceed a bound.
      boolean either = !each.owner().isSimple() || each.derived();
      for (boolean way : List.of(true, false)) {
        boolean helps = either || way == (fires != (each.atom().nots() == 1));
        for (Signature predicate : each.atom().signatures()) {
          if (helps
              && (failing || !each.derived())
              && asked.add(List.of(predicate, way, isExact() ? each.atom().coreKey() : ""))) {
            pending.add(new Want(rule, each.atom(), predicate, way));
          }
        }
      }
    }
  }

  private boolean isExact() {
    return asked.size() < MOST_ATOMS;
  }

  /** Notes the statements that derive what is wanted, and follows those whose heads fit. */
  private void descend(Want want) {
    Signature predicate = want.predicate();
    if (want.more()) {
      more.add(predicate);
    }
    List<SourceRule> rules = definitions.rulesFor(predicate);
    List<Statement> facts = definitions.factsNamed(predicate.name());
    List<Statement> near = new ArrayList<>();
    boolean fitted = facts.size() > FEW_FACTS;
    for (SourceRule rule : rules.stream().filter(each -> !each.isFact()).toList()) {
      feeding.putIfAbsent(rule.statement(), predicate);
      int misfits = isExact() && rules.size() <= FEW_FACTS ? misfits(want, rule) : 0;
      fitted |= misfits == 0;
      if (misfits == 1) {
        near.add(rule.statement());
      } else if (misfits == 0 && followed.add(List.of(rule.statement(), want.more()))) {
        follow(rule, want.more(), false);
      }
    }
    for (Statement fact : facts.size() <= FEW_FACTS ? facts : List.<Statement>of()) {
      feeding.putIfAbsent(fact, predicate);
      fitted = fitted || near.isEmpty() || misfits(want, SourceRule.parse(fact)) == 0;
    }
    if (want.more() && !fitted) {
      near.forEach(statement -> nearMisses.putIfAbsent(statement, want.atom()));
    }
  }

  /** In how many places the nearest head of a rule cannot be the atom. */
  private int misfits(Want want, SourceRule rule) {
    Set<String> open = new HashSet<>(definitions.variables(rule));
    open.addAll(definitions.variables(want.reader()));
    return RuleParts.derived(rule).stream()
        .filter(head -> head.signatures().contains(want.predicate()))
        .mapToInt(head -> misfits(Node.of(want.atom().core()), Node.of(head.core()), open))
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  private int misfits(Node one, Node other, Set<String> open) {
    if (!isRigid(one, open) || !isRigid(other, open)) {
      return 0;
    } else if (one.isNumber() && other.isNumber()) {
      return one.number() == other.number() ? 0 : 1;
    } else if (one.parts().size() != other.parts().size()) {
      return 1;
    }
    return (one.name().equals(other.name()) ? 0 : 1)
        + IntStream.range(0, one.parts().size())
            .map(i -> misfits(one.parts().get(i), other.parts().get(i), open))
            .sum();
  }

  private boolean isRigid(Node term, Set<String> open) {
    return switch (term.kind()) {
      case NUMBER, STRING -> true;
      case NAME, FUNCTION ->
          !term.parts().isEmpty()
              || (!open.contains(term.name())
                  && definitions.constants().text(term.name()).isEmpty());
      default -> false;
    };
  }
}
