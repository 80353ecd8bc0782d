package org.paracoh.internal.ground;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.api.Grounding;
import org.paracoh.api.Semantics;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.syntax.Literal;
import org.paracoh.internal.syntax.Occurrence;
import org.paracoh.internal.syntax.SourceProgram;
import org.paracoh.internal.syntax.SourceRule;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.syntax.Token;

/**
 * Grows the set of atoms whose consequences are grounded, for an exact grounding on demand.
 *
 * <p>Leaving out the consequences of the other atoms, the frontier, nearly always weakens a
 * program. The exceptions are predicates whose instances come from whatever atoms there are: under
 * "not" with an anonymous variable, in an aggregate that is read among the beliefs, and in the
 * condition of a disjunction. The frontier atoms that could add to those are <em>influential</em>.
 */
public final class Frontier {
  private static final int ROUNDS = 24;

  /**
   * Without a rule that feeds itself, the whole grounding is finite, and cheaper than many rounds.
   */
  private static final int ROUNDS_IF_FINITE = 3;

  /**
   * Every so often all of the frontier is taken, so that no endless branch keeps out a finite
   * model.
   */
  private static final int ROUNDS_BETWEEN_SWEEPS = 4;

  private final Set<String> demanded = new HashSet<>();
  private final Set<Signature> influential = new HashSet<>();
  private final boolean mayNotEnd;
  private int round;

  Frontier(SourceProgram source) {
    mayNotEnd = TerminationCheck.of(source, false).mayNotEnd();
    Map<Signature, Set<Signature>> premises = new HashMap<>();
    Set<Signature> open = new HashSet<>();
    for (Statement statement : source.grounded()) {
      List<Occurrence> all =
          statement.kind() == Statement.Kind.RULE
              ? SourceRule.parse(statement).occurrences()
              : List.of();
      Set<Signature> positive = new HashSet<>();
      all.stream()
          .filter(each -> !each.derived() && each.atom().nots() == 0)
          .forEach(each -> positive.addAll(each.atom().signatures()));
      for (Occurrence each : all) {
        if (each.derived()) {
          each.atom()
              .signatures()
              .forEach(
                  head ->
                      premises.computeIfAbsent(head, unused -> new HashSet<>()).addAll(positive));
          if (each.owner().isConditional()) {
            each.siblings().stream()
                .filter(Literal::isAtom)
                .forEach(condition -> influential.addAll(condition.signatures()));
          }
        } else if (each.readThere()
            && (each.atom().core().contains(Token.Kind.ANONYMOUS)
                || (each.atom().nots() == 0 && !each.atom().core().variables().isEmpty()))) {
          open.addAll(each.atom().signatures());
          // The other atoms of its element may be what gives it its instances.
          each.siblings().stream()
              .filter(Literal::isAtom)
              .forEach(sibling -> influential.addAll(sibling.signatures()));
        }
      }
    }
    open.addAll(influential);
    for (Deque<Signature> queue = new ArrayDeque<>(open); !queue.isEmpty(); ) {
      premises.getOrDefault(queue.remove(), Set.of()).stream()
          .filter(influential::add)
          .forEach(queue::add);
    }
  }

  public boolean mayNotEnd() {
    return mayNotEnd;
  }

  /**
   * The grounding for what has been demanded, or the whole exact one once the rounds are used up.
   */
  public Request next() {
    return round++ < (mayNotEnd ? ROUNDS : ROUNDS_IF_FINITE)
        ? Request.onDemand(demanded)
        : Request.of(Grounding.EXACT, Semantics.SEMI_EQUILIBRIUM);
  }

  /** Takes in the frontier atoms that a candidate believed. */
  public void demand(Atoms atoms, BitSet believed) {
    demanded.addAll(
        AtomOrder.names(
            atoms,
            round % ROUNDS_BETWEEN_SWEEPS == 0
                ? atoms.frontier()
                : Bits.common(believed, atoms.frontier())));
  }

  /**
   * Where no candidate exists: takes in the influential atoms. If there is none, that is a proof.
   */
  public boolean demandInfluential(Atoms atoms) {
    return demanded.addAll(
        AtomOrder.names(atoms, atoms.frontier()).stream()
            .filter(name -> influential.contains(Signature.of(name)))
            .toList());
  }
}
